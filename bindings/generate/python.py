"""The generated modules of the Python package."""

import subprocess
import sys
import textwrap
from pathlib import Path

from .header import CType, Header
from .keywords import Operation
from .schema import NOTICE, Field, Message, Schema

SCALARS = {
    "bool": ("bool", "False"),
    "bytes": ("bytes", 'b""'),
    "double": ("float", "0.0"),
    "string": ("str", '""'),
    "uint32": ("int", "0"),
    "uint64": ("int", "0"),
}
BY_NAME_OR_POSITION = {"source_column", "tie_column", "ids_within", "relation", "sheet"}
C_TYPES = {
    "double": "c.c_double",
    "fairseed_gather": "c.c_void_p",
    "fairseed_progress": "c.c_void_p",
    "fairseed_status": "c.c_int32",
    "fairseed_sum": "c.c_void_p",
    "size_t": "c.c_size_t",
    "uint32_t": "c.c_uint32",
    "uint64_t": "c.c_uint64",
    "void": "None",
}


def files(schema: Schema, header: Header, operations: dict[str, Operation]) -> dict[str, str]:
    modules = {
        "messages": _messages(schema),
        "_abi": _abi(header),
        "_keywords": _keywords(operations),
    }
    return {
        f"python/src/fairseed/{name}.py": _formatted(f"# {NOTICE}\n" + "\n".join(lines))
        for name, lines in modules.items()
    }


def _formatted(code: str) -> str:
    command = [sys.executable, "-m", "ruff", "format", "--stdin-filename", "generated.py"]
    return subprocess.check_output(command, input=code, text=True, cwd=Path(__file__).parents[2])


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 80, initial_indent=indent, subsequent_indent=indent + "    ")


def _messages(schema: Schema) -> list[str]:
    lines = [
        '"""The messages of fairseed.v1, as frozen dataclasses."""',
        "",
        "from dataclasses import dataclass, field",
        "from typing import Literal",
        "",
        "from ._message import Message",
        "from ._summary import Result",
        "",
    ]
    summarized = {field.type_name for field in schema.messages["SummaryRequest"].fields}
    for name, values in schema.enums.items():
        lines.append(f"{name} = Literal{[value.name for value in values]}")
    for message in schema.messages.values():
        if not message.name.endswith("Request"):
            lines += _dataclass(message, "Result" if message.name in summarized else "Message")
    return lines


def _dataclass(message: Message, base: str) -> list[str]:
    lines = [
        "@dataclass(frozen=True, kw_only=True, repr=False)",
        f"class {message.name}({base}):",
        f'    """{message.comment}',
        "",
        "    Attributes:",
    ]
    for field in message.fields:
        lines += _wrapped(f"{field.name}: {field.comment}", " " * 8)
    lines.append('    """')
    lines += [f"    {field.name}: {_attribute(field)}" for field in message.fields]
    if message.name == "Solution":
        lines.append('    _encoded: bytes = field(default=b"", init=False, compare=False)')
    return lines


def _attribute(field: Field) -> str:
    if field.kind == "message":
        name, default = field.type_name, f"field(default_factory={field.type_name})"
    elif field.kind == "enum":
        name, default = field.type_name, '"unspecified"'
    else:
        name, default = SCALARS[field.kind]
    if field.repeated:
        return f"tuple[{name}, ...] = ()"
    return f"{name} | None = None" if field.optional else f"{name} = {default}"


def _abi(header: Header) -> list[str]:
    lines = [
        '"""The C functions\' result and parameter types, and the status codes."""',
        "",
        "import ctypes as c",
        "from typing import Any",
        "",
        f"STATUSES = {header.statuses}",
        "SIGNATURES: dict[str, tuple[Any, list[Any]]] = {",
    ]
    for function in header.functions:
        parameters = ", ".join(map(_ctype, function.parameters.values()))
        lines.append(f'"{function.name}": ({_ctype(function.result)}, [{parameters}]),')
    return [*lines, "}"]


def _ctype(ctype: CType) -> str:
    if ctype == CType("char", 1):
        return "c.c_char_p"
    return "c.c_void_p" if ctype.stars else C_TYPES[ctype.base]


def _keywords(operations: dict[str, Operation]) -> list[str]:
    lines = [
        '"""Each operation\'s keyword arguments: their types, places in the request and help."""',
        "",
        "from collections.abc import Hashable, Iterable, Mapping",
        "from typing import Any, Literal, TypedDict",
        "",
        "from . import messages",
        "",
    ]
    for name, operation in operations.items():
        lines.append(f"class {name.title().replace('_', '')}Keywords(TypedDict, total=False):")
        for keyword in operation.keywords:
            lines.append(f"    {keyword.name}: {_argument(keyword.field)} | None")
    requests = {name: operation.request for name, operation in operations.items()}
    places = {
        name: {word.name: (word.part, word.zero_is_default) for word in operation.keywords}
        for name, operation in operations.items()
    }
    lines += [
        f"REQUESTS = {requests}",
        "# The part of the request that holds a keyword, and whether 0 would mean its default.",
        f"PLACES = {places}",
        "HELP = {",
    ]
    for name, operation in operations.items():
        entries = [_wrapped(f"{word.name}: {word.help}") for word in operation.keywords]
        lines.append(f'"{name}": {[line for entry in entries for line in entry]},')
    return [*lines, "}"]


def _argument(field: Field) -> str:
    if field.type_name == "LabelledValue":
        return "Mapping[Any, float] | Iterable[messages.LabelledValue]"
    if field.name in BY_NAME_OR_POSITION:
        return "str | int"
    if field.type_name == "Model":
        return 'messages.Model | Literal["ic", "lt"]'
    if field.name == "probability":
        return "str | float"
    if field.kind == "message":
        return f"messages.{field.type_name} | Mapping[str, Any]"
    name = f"messages.{field.type_name}" if field.kind == "enum" else SCALARS[field.kind][0]
    if field.repeated:
        return f"Iterable[{'Hashable' if field.kind == 'string' else name}]"
    return name
