"""Fair influence maximization.

A campaign starts from k people in a network. fairseed finds a lottery over such seed sets that
maximizes the expected coverage of the worst-off group, and proves how near the optimum it is.

    network = fairseed.network(graph, group_by="club", probability=0.1)
    solution = fairseed.solve(network, k=3)
    seeds = fairseed.draw(solution, rng_seed=2025)[0]

Results are the frozen dataclasses of `fairseed.messages`.
"""

from . import messages
from ._codec import to_bytes
from ._library import version as _version
from ._networks import Network, generate, inspect, load, network, read_values, tables
from ._operations import (
    compare,
    draw,
    draw_record,
    evaluate,
    frontier,
    problem,
    report,
    solve,
    summarize,
    tickets,
    verify,
)
from ._plot import plot
from ._rows import rows
from ._storage import load_problem, open_problem, open_solution, save, save_problem, to_json
from .errors import (
    CancelledError,
    FairseedError,
    FairseedWarning,
    FileError,
    InfeasibleError,
    InternalError,
    InvalidInputError,
    OutOfMemoryError,
    UnsupportedError,
)

__version__ = _version()

__all__ = [
    "CancelledError",
    "FairseedError",
    "FairseedWarning",
    "FileError",
    "InfeasibleError",
    "InternalError",
    "InvalidInputError",
    "Network",
    "OutOfMemoryError",
    "UnsupportedError",
    "compare",
    "draw",
    "draw_record",
    "evaluate",
    "frontier",
    "generate",
    "inspect",
    "load",
    "load_problem",
    "messages",
    "network",
    "open_problem",
    "open_solution",
    "plot",
    "problem",
    "read_values",
    "report",
    "rows",
    "save",
    "save_problem",
    "solve",
    "summarize",
    "tables",
    "tickets",
    "to_bytes",
    "to_json",
    "verify",
]
