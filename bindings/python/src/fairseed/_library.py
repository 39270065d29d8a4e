"""Calls into libfairseed."""

import ctypes
import queue
import sys
import threading
import weakref
from collections.abc import Callable
from concurrent.futures import Future
from pathlib import Path
from typing import TypeVar

from . import _abi, errors
from ._progress import Progress, reporter

T = TypeVar("T")

_PROGRESS = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_double)


def _open_library() -> ctypes.CDLL:
    suffix = {"darwin": "dylib", "win32": "dll"}.get(sys.platform, "so")
    library = ctypes.CDLL(str(Path(__file__).with_name(f"libfairseed.{suffix}")))
    for name, (result, parameters) in _abi.SIGNATURES.items():
        function = getattr(library, name)
        function.restype, function.argtypes = result, parameters
    return library


_c = _open_library()


def version() -> str:
    return str(_c.fairseed_version().decode())


class Handle:
    """Owns a pointer from the library. It can be passed to a C function."""

    def __init__(self, address: int | None, destroy: Callable[[int], None]) -> None:
        if not address:
            raise errors.OutOfMemoryError("out of memory")
        self._as_parameter_ = ctypes.c_void_p(address)
        # At exit, a daemon thread may still be using it.
        weakref.finalize(self, destroy, address).atexit = False


def call_for_bytes(name: str, *arguments: object, progress: Progress = False) -> bytes:
    """Calls fairseed_NAME(context, arguments..., &result, &size)."""

    def call(context: Handle) -> bytes:
        result, size = ctypes.c_void_p(), ctypes.c_size_t()
        _call(name, context, *arguments, ctypes.byref(result), ctypes.byref(size))
        try:
            return ctypes.string_at(result, size.value)
        finally:
            _c.fairseed_free(result)

    return _supervise(call, progress)


def call_for_network(name: str, *arguments: object, progress: Progress = False) -> Handle:
    """Calls fairseed_NAME(context, arguments..., &network)."""

    def call(context: Handle) -> Handle:
        result = ctypes.c_void_p()
        _call(name, context, *arguments, ctypes.byref(result))
        return Handle(result.value, _c.fairseed_network_destroy)

    return _supervise(call, progress)


def call_for_network_and_bytes(
    name: str, *arguments: object, progress: Progress = False
) -> tuple[Handle, bytes]:
    """Calls fairseed_NAME(context, arguments..., &network, &result, &size)."""
    network = ctypes.c_void_p()
    try:
        result = call_for_bytes(name, *arguments, ctypes.byref(network), progress=progress)
    except BaseException:
        _c.fairseed_network_destroy(network)
        raise
    return Handle(network.value, _c.fairseed_network_destroy), result


def _call(name: str, context: Handle, *arguments: object) -> None:
    status = getattr(_c, f"fairseed_{name}")(context, *arguments)
    if status:
        error = errors.BY_STATUS.get(_abi.STATUSES.get(status, ""), errors.FairseedError)
        raise error(_c.fairseed_context_message(context).decode(errors="replace"))


def _supervise(call: Callable[[Handle], T], progress: Progress) -> T:
    """Runs `call` in a thread of its own, while this one shows progress and takes signals.

    ctypes drops an exception that leaves a callback, so a KeyboardInterrupt could be lost if the
    library called back on the main thread.
    """
    context = Handle(_c.fairseed_context_create(), _c.fairseed_context_destroy)
    _c.fairseed_context_set_spelling(context, b"python")
    updates: queue.SimpleQueue[tuple[str, float] | None] = queue.SimpleQueue()
    outcome: Future[T] = Future()

    def pass_on(_: object, phase: bytes, fraction: float) -> int:
        if updates.empty():
            updates.put((phase.decode(), fraction))
        return 0

    def work() -> None:
        try:
            callback = _PROGRESS(pass_on)
            _c.fairseed_context_set_progress(context, callback, None)
            outcome.set_result(call(context))
        except BaseException as error:
            outcome.set_exception(error)
        finally:
            updates.put(None)

    worker = threading.Thread(target=work, name="fairseed")
    with reporter(progress) as report:
        try:
            worker.start()
            while update := updates.get():
                if report and report(*update) is True:
                    _c.fairseed_context_cancel(context)
        finally:
            _c.fairseed_context_cancel(context)
            if worker.is_alive():
                worker.join()
    return outcome.result()
