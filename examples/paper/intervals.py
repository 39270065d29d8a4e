"""Means over repeated runs, with 95% intervals."""

import math
import statistics
from collections.abc import Sequence
from typing import NamedTuple


class Estimate(NamedTuple):
    value: float
    lower: float
    upper: float


def student_quantile(freedom: int) -> float:
    """The 97.5% point of Student's t: tabled, then its expansion about the normal's."""
    table = {1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 5: 2.571}
    return table.get(freedom) or 1.96 + 2.372 / freedom + 2.823 / freedom**2 + 2.556 / freedom**3


def pool(graphs: Sequence[Sequence[Estimate]]) -> Estimate:
    """Pools the runs on each graph. Runs on one graph are alike, so with several graphs the graph
    is the unit. A single run keeps its own interval, which covers sampling error alone."""
    if len(graphs) > 1:
        values = [statistics.fmean(run.value for run in runs) for runs in graphs]
    elif len(graphs[0]) > 1:
        values = [run.value for run in graphs[0]]
    else:
        return graphs[0][0]
    mean = statistics.fmean(values)
    reach = student_quantile(len(values) - 1) * statistics.stdev(values) / math.sqrt(len(values))
    return Estimate(mean, mean - reach, mean + reach)
