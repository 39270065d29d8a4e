"""Showing progress."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

ProgressFunction = Callable[[str, float], object]
Progress = ProgressFunction | bool | None


@contextmanager
def reporter(progress: Progress) -> Iterator[ProgressFunction | None]:
    """The function to call with progress. By default it keeps a line up to date for a person."""
    if callable(progress):
        yield progress
        return
    if not (_someone_watches() if progress is None else progress):
        yield None
        return
    width = 0

    def show(phase: str, fraction: float) -> None:
        nonlocal width
        line = f"{fraction:4.0%} {phase}".ljust(width)
        width = len(line)
        print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)


def _someone_watches() -> bool:
    return sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
