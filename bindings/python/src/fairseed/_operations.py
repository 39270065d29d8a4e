"""Solving, and using solutions."""

import dataclasses
from collections.abc import Hashable, Iterable, Mapping
from os import PathLike
from typing import Any, Unpack

from . import _keywords, messages
from ._codec import decode
from ._labels import is_collection
from ._library import call_for_bytes
from ._networks import Network, checked
from ._progress import Progress
from ._requests import request, warn, with_keyword_help
from ._storage import write_whole
from ._summary import Result, summary_of


def _run(
    operation: str,
    subject: Network | messages.Problem,
    keywords: Mapping[str, Any],
    progress: Progress,
) -> bytes:
    if isinstance(subject, messages.Problem):
        handle, arguments = None, request(operation, keywords, problem=subject)
    else:
        handle, arguments = checked(subject)._handle, request(operation, keywords)
    return call_for_bytes(operation, handle, *arguments, progress=progress)


def _handle_of(network: Network | None) -> object:
    return None if network is None else checked(network)._handle


@with_keyword_help
def problem(network: Network, **keywords: Unpack[_keywords.ProblemKeywords]) -> messages.Problem:
    """A network with a campaign's demands, which `save` can store and `solve` takes."""
    demands = decode(messages.Problem, request("problem", keywords, format_version=1)[0])
    encoded = call_for_bytes("network_to_message", checked(network)._handle)
    return dataclasses.replace(demands, network=decode(messages.Network, encoded))


@with_keyword_help
def solve(
    network: Network | messages.Problem,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.SolveKeywords],
) -> messages.Solution:
    """Finds a strategy for choosing seeds, evaluates it and certifies it.

    Other threads run meanwhile, and Ctrl-C raises KeyboardInterrupt at once.

    Args:
        network: A network, or a problem that holds one.
        progress: Whether to show progress; by default, on a terminal and in a notebook. Or a
            function of (phase, fraction), which may return True to stop with the best strategy
            so far.
    """
    solution = decode(messages.Solution, _run("solve", network, keywords, progress))
    warn(solution.warnings)
    return solution


@with_keyword_help
def evaluate(
    network: Network,
    subject: messages.Solution | messages.Strategy | Iterable[Hashable],
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.EvaluateKeywords],
) -> messages.Evaluation:
    """Measures a solution, a strategy or a list of seeds on samples that no solver saw."""
    fields: dict[str, Any]
    if isinstance(subject, messages.Solution):
        fields = {"solution": subject}
    elif isinstance(subject, messages.Strategy | Mapping):
        fields = {"strategy": subject}
    else:
        seeds = subject if is_collection(subject) else [subject]
        fields = {"strategy": {"lottery": {"sets": [{"probability": 1, "seeds": seeds}]}}}
    arguments = request("evaluate", keywords, **fields)
    encoded = call_for_bytes("evaluate", checked(network)._handle, *arguments, progress=progress)
    evaluation = decode(messages.Evaluation, encoded)
    warn(evaluation.warnings)
    return evaluation


@with_keyword_help
def verify(
    network: Network,
    solution: messages.Solution,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.VerifyKeywords],
) -> messages.Verification:
    """Checks a solution's claims on samples of your own. `stands` says whether they all do.

    Give an `rng_seed` that the solution's maker could not know.
    """
    arguments = request("verify", keywords, solution=solution)
    encoded = call_for_bytes("verify", checked(network)._handle, *arguments, progress=progress)
    return decode(messages.Verification, encoded)


@with_keyword_help
def draw(
    solution: messages.Solution, **keywords: Unpack[_keywords.DrawKeywords]
) -> list[list[str]]:
    """Draws seed sets, each a list of labels. `Network.nodes` turns labels back into nodes."""
    encoded = call_for_bytes("draw", *request("draw", keywords, solution=solution))
    return [list(drawn.seeds) for drawn in decode(messages.Draws, encoded).draws]


@with_keyword_help
def draw_record(
    solution: messages.Solution, **keywords: Unpack[_keywords.DrawKeywords]
) -> messages.Draws:
    """The same draws as `draw`, with all that fixes them: digest, rng seed, first and mode."""
    arguments = request("draw_record", keywords, solution=solution, record=True)
    record = decode(messages.Draws, call_for_bytes("draw", *arguments))
    warn(record.warnings)
    return record


@with_keyword_help
def tickets(
    solution: messages.Solution,
    network: Network | None = None,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.TicketsKeywords],
) -> messages.Tickets:
    """Rounds a lottery to equally likely numbered tickets, and measures them on `network`."""
    arguments = request("tickets", keywords, solution=solution)
    encoded = call_for_bytes("tickets", _handle_of(network), *arguments, progress=progress)
    result = decode(messages.Tickets, encoded)
    warn(result.warnings)
    return result


@with_keyword_help
def compare(
    network: Network | messages.Problem,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.CompareKeywords],
) -> messages.Comparison:
    """Runs several methods at several budgets, and evaluates them on common samples."""
    return decode(messages.Comparison, _run("compare", network, keywords, progress))


@with_keyword_help
def frontier(
    network: Network | messages.Problem,
    *,
    progress: Progress = None,
    **keywords: Unpack[_keywords.FrontierKeywords],
) -> messages.Frontier:
    """Traces the trade-off from the greatest spread to the fairest lottery."""
    result = decode(messages.Frontier, _run("frontier", network, keywords, progress))
    warn(dict.fromkeys(text for point in result.points for text in point.warnings))
    return result


@with_keyword_help
def report(
    solution: messages.Solution | messages.Comparison | messages.Frontier | messages.Tickets,
    path: str | PathLike[str] | None = None,
    *,
    network: Network | None = None,
    **keywords: Unpack[_keywords.ReportKeywords],
) -> messages.Report:
    """Makes a self-contained HTML page about a result, and writes it to `path` if given.

    Args:
        solution: A solution, or a comparison, a frontier or tickets.
        path: Where to write the page.
        network: The solution's network, which the page then draws.
    """
    is_other = isinstance(solution, messages.Comparison | messages.Frontier | messages.Tickets)
    field = type(solution).__name__.lower() if is_other else "solution"
    arguments = request("report", keywords, **{field: solution})
    result = decode(
        messages.Report, call_for_bytes("report_with_network", _handle_of(network), *arguments)
    )
    warn(result.warnings)
    if path is not None:
        write_whole(path, result.html.encode())
    return result


def summarize(
    result: Network | Result, network: Network | None = None, *, html: bool = False
) -> str:
    """Explains a network or a result, as the command line does. Printing one gives only figures.

    Args:
        result: A network, or what any operation but `draw` and `report` returns.
        network: The result's network, to start with how its input was read.
        html: Return a fragment of HTML.
    """
    subject = result._inspection if isinstance(result, Network) else result
    if not isinstance(subject, Result):
        raise TypeError(f"a {type(result).__name__} has no summary")
    summary = summary_of(subject, network=network and checked(network)._inspection)
    return str(summary.html if html else summary.text)
