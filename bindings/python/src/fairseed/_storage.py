"""Saving and opening problems and solutions."""

import uuid
from os import PathLike
from pathlib import Path
from typing import TypeVar

from . import messages
from ._codec import decode, to_bytes
from ._library import call_for_bytes
from ._message import Message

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
