"""Draws an experiment: a panel for each figure, a line for each method."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from experiments import ON_SMALL
from intervals import Estimate
from matplotlib.figure import Figure

MARKERS = "os^Dv<>PXph"


class Row(NamedTuple):
    panel: str
    method: str
    group: str  # Empty for a figure of the whole network.
    x: float | str
    estimate: Estimate


def plot(title: str, axis: str, rows: Sequence[Row], path: Path) -> None:
    panels = list(dict.fromkeys(row.panel for row in rows))
    figure = Figure(figsize=(3.2 * len(panels) + 1.6, 3.3), layout="constrained")
    legend: dict[str, Any] = {}
    for place, panel in enumerate(panels, start=1):
        axes = figure.add_subplot(1, len(panels), place, title=panel, xlabel=axis)
        lines: dict[tuple[str, str], list[Row]] = {}
        for row in rows:
            if row.panel == panel:
                lines.setdefault((row.method, row.group), []).append(row)
        for (method, group), line in lines.items():
            values, lowers, uppers = zip(*(row.estimate for row in line), strict=True)
            below = [max(0, value - lower) for value, lower in zip(values, lowers, strict=True)]
            above = [max(0, upper - value) for value, upper in zip(values, uppers, strict=True)]
            style = ON_SMALL.index(method)
            named = isinstance(line[0].x, str)
            legend[f"{method} {group}".strip()] = axes.errorbar(
                [row.x for row in line],
                values,
                yerr=[below, above],
                color=f"C{style}" if style < 10 else "black",
                marker=MARKERS[style],
                markersize=3.5,
                linewidth=1,
                elinewidth=0.6,
                linestyle="none" if named else "dashed" if group == "periphery" else "solid",
            )
            axes.tick_params("x", labelrotation=45 if named else 0)
        axes.set_ylim(bottom=0)
        axes.spines[["top", "right"]].set_visible(False)
    figure.suptitle(f"{title}, with 95% intervals", fontsize="medium")
    figure.legend(
        legend.values(), legend.keys(), loc="outside right center", frameon=False, fontsize="small"
    )
    figure.savefig(path, dpi=90)
