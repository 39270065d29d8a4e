"""The functions and status codes of fairseed.h."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class CType:
    base: str  # Without const.
    stars: int


@dataclass(frozen=True)
class Function:
    name: str
    result: CType
    parameters: dict[str, CType]


@dataclass(frozen=True)
class Header:
    functions: list[Function]
    statuses: dict[int, str]  # 1: "invalid_input", ...


def read_header(path: Path) -> Header:
    code = re.sub(r"/\*.*?\*/|^#[^\n]*", "", path.read_text(), flags=re.DOTALL | re.MULTILINE)
    functions = []
    for head, parameters in re.findall(r"FAIRSEED_API\s([^(]+)\(([^)]*)\);", code):
        name, result = _declaration(head)
        listed = [] if parameters == "void" else parameters.split(",")
        functions.append(Function(name, result, dict(map(_declaration, listed))))
    statuses = re.findall(r"FAIRSEED_(\w+) = (\d+)", code)
    return Header(functions, {int(number): name.lower() for name, number in statuses})


def _declaration(text: str) -> tuple[str, CType]:
    base, name = (word for word in re.findall(r"\w+", text) if word != "const")
    return name, CType(base, text.count("*"))
