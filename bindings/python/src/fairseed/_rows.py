"""Results as tables."""

import math
from typing import Any, Literal

from . import messages
from ._message import Message
from .errors import InvalidInputError

Row = dict[str, Any]


def rows(
    result: messages.Solution | messages.Evaluation | messages.Comparison | messages.Frontier,
    what: Literal["groups", "seeds"] = "groups",
) -> list[Row]:
    """A result as a list of dicts, which `pandas.DataFrame` takes.

    A solution or an evaluation has a row for each group, a comparison for each run, and a frontier
    for each point. With what="seeds", a solution gives each node's chance of being chosen.
    """
    if what == "seeds" and isinstance(result, messages.Solution):
        return _chances(result.strategy)
    if what != "groups":
        raise InvalidInputError(f"a {type(result).__name__} has no table of {what!r}")
    if isinstance(result, messages.Solution):
        return rows(result.evaluation)
    if isinstance(result, messages.Evaluation):
        return [_flat(group) for group in result.groups]
    if isinstance(result, messages.Comparison):
        return [
            _flat(row) | ({"price_of_fairness": math.nan} if row.refusal else {})
            for row in result.rows
        ]
    if isinstance(result, messages.Frontier):
        return [_point(point) for point in result.points]
    raise TypeError(f"a {type(result).__name__} has no table")


def _estimate(name: str, estimate: messages.Estimate | None) -> Row:
    figures = (estimate.value, estimate.lower, estimate.upper) if estimate else (math.nan,) * 3
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), figures, strict=True))


def _flat(message: Message) -> Row:
    row: Row = {}
    for name, value in vars(message).items():
        is_estimate = value is None or isinstance(value, messages.Estimate)
        row |= _estimate(name, value) if is_estimate else {name: value}
    return row


def _point(solution: messages.Solution) -> Row:
    row = {"min_spread": solution.problem.min_spread}
    for name in ("ex_ante", "ex_post", "spread"):
        row |= _estimate(name, getattr(solution.evaluation, name))
    return row | {"price_of_fairness": solution.price_of_fairness}


def _chances(strategy: messages.Strategy) -> list[Row]:
    chances: dict[str, float] = {}
    if strategy.independent:
        chances = {entry.node: entry.probability for entry in strategy.independent.nodes}
    for seed_set in strategy.lottery.sets if strategy.lottery else ():
        for seed in seed_set.seeds:
            chances[seed] = min(1.0, chances.get(seed, 0) + seed_set.probability)
    ranked = sorted(chances.items(), key=lambda entry: -entry[1])
    return [{"node": node, "probability": chance} for node, chance in ranked]
