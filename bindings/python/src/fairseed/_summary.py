"""Results as text for a person."""

import functools
import math
from collections.abc import Iterable

from . import messages
from ._message import Message
from ._rows import Row, rows

_SHOWN = 5


@functools.singledispatch
def summarize(message: Message) -> str:
    fields = (f"{name}={_abridged(value)}" for name, value in message._stated().items())
    return f"{type(message).__name__}({', '.join(fields)})"


def _abridged(value: object) -> str:
    if isinstance(value, tuple) and len(value) > _SHOWN:
        return f"<{len(value)} values>"
    if isinstance(value, str) and len(value) > 80:
        return f"<{len(value)} characters>"
    return repr(value)


def _lines(title: str, body: Iterable[str]) -> str:
    # A label may hold control characters, which a terminal would obey.
    safe = ("".join(c if c.isprintable() else ascii(c)[1:-1] for c in line) for line in body)
    return "\n  ".join([title, *safe])


def _interval(estimate: messages.Estimate) -> str:
    return f"{estimate.value:.4g} [{estimate.lower:.4g}, {estimate.upper:.4g}]"


def _figures(evaluation: messages.Evaluation) -> list[str]:
    worst = sorted(evaluation.groups, key=lambda group: group.coverage.value)[:_SHOWN]
    return [
        f"ex ante  {_interval(evaluation.ex_ante)}",
        f"ex post  {_interval(evaluation.ex_post)}",
        f"spread   {_interval(evaluation.spread)}",
        f"intervals hold together with {evaluation.confidence * 100:g}% confidence",
        f"least covered of {len(evaluation.groups)} groups:",
        *(f"  {group.name}  {_interval(group.coverage)}" for group in worst),
    ]


def _table(table: list[Row], names: list[str]) -> list[str]:
    def cell(value: object) -> str:
        if isinstance(value, float):
            return "" if math.isnan(value) else f"{value:.4g}"
        return str(value)

    columns = [[name, *(cell(row[name]) for row in table)] for name in names]
    padded = [[text.ljust(max(map(len, column))) for text in column] for column in columns]
    return ["  ".join(line).rstrip() for line in zip(*padded, strict=True)]


@summarize.register
def _(solution: messages.Solution) -> str:
    lottery, certificate = solution.strategy.lottery, solution.certificate
    kind = f"lottery over {len(lottery.sets)} seed sets" if lottery else "independent probabilities"
    percent = math.floor(certificate.ratio * 1000) / 10
    likeliest = rows(solution, "seeds")[:_SHOWN]
    body = [
        *_figures(solution.evaluation),
        f"certified: {certificate.objective} is at least {percent:g}% of the optimum",
        "likeliest seeds: " + ", ".join(f"{r['node']} ({r['probability']:.0%})" for r in likeliest),
        *(f"warning: {text}" for text in solution.warnings),
    ]
    return _lines(f"Solution ({solution.method}, {solution.termination}): {kind}", body)


@summarize.register
def _(evaluation: messages.Evaluation) -> str:
    warnings = (f"warning: {text}" for text in evaluation.warnings)
    return _lines(f"Evaluation ({evaluation.termination})", [*_figures(evaluation), *warnings])


@summarize.register
def _(network: messages.Inspection) -> str:
    counts = f"{network.node_count} nodes, {network.arc_count} arcs, {network.group_count} groups"
    warnings = (f"warning: {text}" for text in network.warnings)
    return _lines(f"Network ({network.model}): {counts}", [*network.notes, *warnings])


@summarize.register
def _(comparison: messages.Comparison) -> str:
    names = ["method", "budget", "ex_ante", "ex_post", "spread", "price_of_fairness", "termination"]
    refusals = (f"{row.method}: {row.refusal}" for row in comparison.rows if row.refusal)
    return _lines("Comparison", [*_table(rows(comparison), names), *dict.fromkeys(refusals)])


@summarize.register
def _(frontier: messages.Frontier) -> str:
    names = ["min_spread", "ex_ante", "ex_post", "spread", "price_of_fairness"]
    return _lines("Frontier", _table(rows(frontier), names))
