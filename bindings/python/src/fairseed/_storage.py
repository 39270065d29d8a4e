"""Saving and opening problems and solutions."""

import os
import uuid
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar, Unpack

from . import _keywords, messages
from ._codec import decode, to_bytes
from ._library import call_for_bytes, call_for_network_and_bytes
from ._message import Message
from ._networks import Network, checked
from ._progress import Progress
from ._requests import request, warn, with_keyword_help

Stored = TypeVar("Stored", messages.Solution, messages.Problem)


def to_json(message: Message) -> str:
    """The message in protobuf's JSON form, with the schema's field names."""
    encoded = to_bytes(message)
    name = type(message).__name__.encode()
    return call_for_bytes("to_json", name, encoded, len(encoded)).decode()


def save(message: messages.Solution | messages.Problem, path: str | PathLike[str]) -> None:
    """Writes a solution or a problem, as JSON if the path ends in .json. Every host opens it."""
    if not isinstance(message, messages.Solution | messages.Problem):
        raise TypeError(f"expected a Solution or a Problem, not {type(message).__name__}")
    as_json = Path(path).suffix.lower() == ".json"
    write_whole(path, to_json(message).encode() if as_json else to_bytes(message))


def open_solution(source: str | PathLike[str] | bytes) -> messages.Solution:
    """Reads a saved solution from a path or from bytes, and refuses one that is damaged."""
    return _open(messages.Solution, source)


def open_problem(source: str | PathLike[str] | bytes) -> messages.Problem:
    """Reads a saved problem from a path or from bytes."""
    return _open(messages.Problem, source)


@with_keyword_help
def save_problem(
    network: Network,
    path: str | PathLike[str],
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.SaveProblemKeywords],
) -> messages.SavedProblem:
    """Writes a network of any size, with a campaign's demands, as a binary problem."""
    arguments = request("save_problem", keywords, path=os.fspath(path))
    saved = call_for_bytes("save_problem", checked(network)._handle, *arguments, progress=progress)
    return decode(messages.SavedProblem, saved)


@with_keyword_help
def load_problem(
    source: str | PathLike[str] | bytes,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.LoadProblemKeywords],
) -> tuple[Network, dict[str, Any]]:
    """Reads a saved problem of any size, as a network and the keywords that state its demands.

    network, demands = load_problem("problem.bin")
    solve(network, **demands)
    """
    file = {"content": source} if isinstance(source, bytes) else {"path": os.fspath(source)}
    arguments = request("load_problem", keywords, **file)
    handle, encoded = call_for_network_and_bytes("load_problem", *arguments, progress=progress)
    network, demands = Network(handle, {}), decode(messages.Problem, encoded)._stated()
    demands.pop("format_version", None)
    warn(network._inspection.warnings)
    return network, demands


def _open(kind: type[Stored], source: str | PathLike[str] | bytes) -> Stored:
    stored = source if isinstance(source, bytes) else Path(source).read_bytes()
    return decode(kind, call_for_bytes("open", kind.__name__.encode(), stored, len(stored)))


def write_whole(path: str | PathLike[str], content: bytes) -> None:
    """Leaves the file either as it was or complete."""
    target = Path(path).resolve()
    if target.exists() and not target.is_file():
        target.write_bytes(content)  # A device or a pipe must not be replaced.
        return
    partial = target.with_name(f"{target.name}.{uuid.uuid4().hex[:8]}")
    try:
        partial.write_bytes(content)
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)
