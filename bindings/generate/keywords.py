"""Which fields of its request each operation takes as keyword arguments, in every host."""

from dataclasses import dataclass

from .schema import Field, Schema

METHOD_OPTIONS = {"eta", "guarantee_epsilon"}

# What a host makes from its own kinds of value.
CONVERTED = {"edges", "groups", "nodes", "triggering"}

# The fields of a problem that bear on measuring a given strategy.
MEASURED = {
    "objective",
    "already",
    "acceptance",
    "acceptance_by_node",
    "acceptance_column",
    "node_weights",
    "node_weights_column",
    "decimal_mark",
    "quotas",
    "quotas_column",
    "scenario",
}

# The request of each operation, and the fields that are no keywords: those that the host fills from
# positional arguments, and those that mean nothing to the operation.
REQUESTS: dict[str, tuple[str, set[str]]] = {
    "network": ("LoadRequest", {*CONVERTED, "group_by", "intersect", "undirected"}),
    "load": ("LoadRequest", CONVERTED),
    "read_values": ("ReadValuesRequest", {"file", "as_quotas"}),
    "generate": ("GenerateRequest", set()),
    "problem": ("Problem", {"format_version", "network"}),
    "save_problem": ("SaveProblemRequest", {"path", "format_version", "network"}),
    "load_problem": ("LoadProblemRequest", {"path", "content"}),
    "solve": ("SolveRequest", {"format_version", "network"}),
    "evaluate": ("EvaluateRequest", {"network", "solution", "strategy", *METHOD_OPTIONS}),
    "verify": ("VerifyRequest", {"network", "solution", *METHOD_OPTIONS}),
    "draw": ("DrawRequest", {"solution", "record"}),
    "draw_record": ("DrawRequest", {"solution", "record"}),
    "tickets": ("TicketsRequest", {"network", "solution", *METHOD_OPTIONS}),
    "compare": ("CompareRequest", {"format_version", "network"}),
    "frontier": ("FrontierRequest", {"format_version", "network", "min_spread", *METHOD_OPTIONS}),
    "report": ("ReportRequest", {"network", "solution", "comparison", "frontier", "tickets"}),
}

# The fields of these parts of a request are keywords themselves.
FLATTENED = {"problem", "options", "diffusion"}

# How to read an operation's files. Those of the groups have a prefix, as their flags do.
FILES = {"load": {"edges": "", "groups": "groups_"}, "read_values": {"file": ""}}
FILE_OPTIONS = {"encoding", "delimiter", "header", "sheet"}


@dataclass(frozen=True)
class Keyword:
    name: str
    field: Field
    part: str  # The request's field that holds it, or "".
    help: str

    @property
    def zero_is_default(self) -> bool:
        """Whether the library would read 0, or an empty list, as a default that means otherwise."""
        field = self.field
        countable = field.repeated or field.kind in ("double", "uint32", "uint64")
        default = field.comment.partition("Default")[2]
        return countable and not field.optional and default not in ("", " 0.")


@dataclass(frozen=True)
class Operation:
    request: str
    keywords: list[Keyword]


def find_keywords(schema: Schema) -> dict[str, Operation]:
    operations = {}
    for name, (request, left_out) in REQUESTS.items():
        placed = []
        for field in schema.messages[request].fields:
            if field.name in FLATTENED:
                placed += [(inner, field.name) for inner in schema.messages[field.type_name].fields]
            else:
                placed.append((field, ""))
        if name == "evaluate":
            placed = [(f, part) for f, part in placed if part != "problem" or f.name in MEASURED]
        keywords = [
            Keyword(field.name, field, part, _help(schema, field))
            for field, part in placed
            if field.name not in left_out
        ]
        keywords += [
            Keyword(prefix + field.name, field, part, f"For `{part}`. {field.comment}")
            for part, prefix in FILES.get(name, {}).items()
            for field in schema.messages["File"].fields
            if field.name in FILE_OPTIONS
        ]
        operations[name] = Operation(request, keywords)
    return operations


def _help(schema: Schema, field: Field) -> str:
    if field.kind == "enum":
        unspecified, *values = schema.enums[field.type_name]
        choices = ", ".join(f'"{value.name}"' for value in values)
        comment = field.comment.replace('see "unspecified".', unspecified.comment)
        return f"{'Any' if field.repeated else 'One'} of {choices}. {comment}"
    if field.kind == "message" and not field.repeated:
        parts = ", ".join(f"`{inner.name}`" for inner in schema.messages[field.type_name].fields)
        return f"The fields {parts}. {field.comment}"
    return field.comment
