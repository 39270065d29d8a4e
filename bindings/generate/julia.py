"""The generated files of the Julia package."""

import json
import textwrap

from .header import CType, Header
from .keywords import Operation
from .schema import NOTICE, Field, Message, Schema

SCALARS = {
    "bool": ("Bool", "false"),
    "bytes": ("Vector{UInt8}", "UInt8[]"),
    "double": ("Float64", "0.0"),
    "enum": ("String", '"unspecified"'),
    "string": ("String", '""'),
    "uint32": ("Int", "0"),
    "uint64": ("UInt64", "0"),
}
C_TYPES = {
    "char": "UInt8",
    "double": "Cdouble",
    "fairseed_context": "Cvoid",
    "fairseed_gather": "Ptr{Cvoid}",
    "fairseed_network": "Cvoid",
    "fairseed_progress": "Ptr{Cvoid}",
    "fairseed_status": "Int32",
    "fairseed_sum": "Ptr{Cvoid}",
    "size_t": "Csize_t",
    "uint8_t": "UInt8",
    "uint32_t": "UInt32",
    "uint64_t": "UInt64",
    "void": "Cvoid",
}


def files(schema: Schema, header: Header, operations: dict[str, Operation]) -> dict[str, str]:
    parts = {
        "messages": [line for message in schema.messages.values() for line in _struct(message)],
        "schema": _tables(schema),
        "abi": _abi(header),
        "keywords": _keywords(operations),
    }
    return {
        f"julia/src/generated/{name}.jl": "\n".join([f"# {NOTICE}", *lines, ""])
        for name, lines in parts.items()
    }


def _quoted(text: str) -> str:
    return json.dumps(text).replace("$", r"\$")


def _struct(message: Message) -> list[str]:
    lines = ["", '"""', f"    {message.name}", "", message.comment, ""]
    for field in message.fields:
        lines += textwrap.wrap(f"- `{field.name}`: {field.comment}", 92, subsequent_indent="  ")
    lines += ['"""', f"Base.@kwdef struct {message.name} <: Message"]
    lines += [f"    {field.name}::{_member(field)}" for field in message.fields]
    if message.name == "Solution":
        lines.append("    encoded::Vector{UInt8} = UInt8[]")
    return [*lines, "end"]


def _member(field: Field) -> str:
    name, default = SCALARS.get(field.kind) or (field.type_name, f"{field.type_name}()")
    if field.repeated:
        return f"Vector{{{name}}} = {name}[]"
    return f"Union{{{name},Nothing}} = nothing" if field.optional else f"{name} = {default}"


def _tables(schema: Schema) -> list[str]:
    lines = ["", "const ENUMS = Dict{Symbol,Vector{Pair{String,Int}}}("]
    for name, values in schema.enums.items():
        lines.append(f"    :{name} => [")
        lines += [f'        "{value.name}" => {value.number},' for value in values]
        lines.append("    ],")
    lines += [")", "", "const ONEOFS = Dict{Symbol,Vector{Vector{Symbol}}}("]
    for name, message in schema.messages.items():
        if message.oneofs:
            listed = ", ".join(f"[:{', :'.join(rivals)}]" for rivals in message.oneofs)
            lines.append(f"    :{name} => [{listed}],")
    lines += [")", "", "const FIELDS = Dict{Symbol,Vector{Field}}("]
    for name, message in schema.messages.items():
        lines.append(f"    :{name} => [")
        for field in message.fields:
            kinds = f":{field.kind}, :{field.type_name or field.kind}"
            flags = f"{field.repeated}, {field.optional}".lower()
            lines.append(f"        Field(:{field.name}, {field.number}, {kinds}, {flags}),")
        lines.append("    ],")
    return [*lines, ")"]


def _abi(header: Header) -> list[str]:
    lines = ["", "const STATUSES = Dict("]
    lines += [f"    {number} => :{name}," for number, name in header.statuses.items()]
    lines.append(")")
    for function in header.functions:
        names = ", ".join(function.parameters)
        types = "".join(f"{_ctype(ctype)}, " for ctype in function.parameters.values()).rstrip()
        lines += [
            "",
            f"{function.name}({names}) = ccall(",
            f"    (:{function.name}, LIBRARY), {_ctype(function.result)},",
            f"    ({types}),",
            f"    {names})",
        ]
    return lines


def _ctype(ctype: CType) -> str:
    return "Ptr{" * ctype.stars + C_TYPES[ctype.base] + "}" * ctype.stars


def _keywords(operations: dict[str, Operation]) -> list[str]:
    lines = ["", "const OPERATIONS = Dict{Symbol,Operation}("]
    for name, operation in operations.items():
        lines.append(f"    :{name} => Operation(:{operation.request}, [")
        for word in operation.keywords:
            part = f":{word.part}" if word.part else "nothing"
            flag = str(word.zero_is_default).lower()
            lines.append(f"        Keyword(:{word.name}, {part}, {flag},")
            lines.append(f"            {_quoted(word.help)}),")
        lines.append("    ]),")
    return [*lines, ")"]
