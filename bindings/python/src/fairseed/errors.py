"""One exception for each status of the library."""


class FairseedError(Exception):
    """The base of the package's errors."""


class InvalidInputError(FairseedError, ValueError):
    """An argument or a file is wrong."""


class InfeasibleError(FairseedError):
    """No strategy was found that meets the problem's demands."""


class UnsupportedError(FairseedError, NotImplementedError):
    """This method or version cannot honour the request."""


class FileError(FairseedError, OSError):
    """A file cannot be read."""


class OutOfMemoryError(FairseedError, MemoryError):
    """The system, or a stated limit, does not allow it."""


class CancelledError(FairseedError):
    """The progress function stopped the call before there was any result."""


class InternalError(FairseedError, RuntimeError):
    """A fault in the library."""


class FairseedWarning(UserWarning):
    """Something in the input looks wrong, or a result has a caveat."""


BY_STATUS: dict[str, type[FairseedError]] = {
    "invalid_input": InvalidInputError,
    "infeasible": InfeasibleError,
    "unsupported": UnsupportedError,
    "io_error": FileError,
    "out_of_memory": OutOfMemoryError,
    "cancelled": CancelledError,
    "internal": InternalError,
}
