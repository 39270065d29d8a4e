"""Results as matplotlib charts."""

from typing import TYPE_CHECKING

from . import messages
from ._rows import Row, rows

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_GROUPS = 30


def plot(
    result: messages.Solution | messages.Evaluation | messages.Comparison | messages.Frontier,
    ax: "Axes | None" = None,
) -> "Axes":
    """Draws a result with its intervals, on `ax` or in a new figure. It needs matplotlib.

    A solution or an evaluation shows its least covered groups, a comparison each method's ex-ante
    value by budget, and a frontier the ex-ante value against spread.
    """
    table = rows(result)
    if ax is None:
        try:
            from matplotlib import pyplot
        except ImportError as error:
            raise ImportError("plot() needs matplotlib: pip install matplotlib") from error
        ax = pyplot.subplots(layout="constrained")[1]
    if isinstance(result, messages.Comparison):
        for method in dict.fromkeys(row["method"] for row in table if not row["refusal"]):
            _curve(ax, [row for row in table if row["method"] == method], "budget", method)
        ax.legend()
    elif isinstance(result, messages.Frontier):
        _curve(ax, table, "spread", "frontier")
    else:
        _coverage(ax, table, result.baseline if isinstance(result, messages.Solution) else None)
    return ax


def _errors(table: list[Row], name: str) -> list[list[float]]:
    return [[abs(row[f"{name}_{end}"] - row[name]) for row in table] for end in ("lower", "upper")]


def _curve(ax: "Axes", table: list[Row], x: str, label: str) -> None:
    values = [row["ex_ante"] for row in table]
    errors = _errors(table, "ex_ante")
    ax.errorbar([row[x] for row in table], values, yerr=errors, marker="o", label=label)
    ax.set(xlabel=x, ylabel="least coverage, ex ante")


def _coverage(ax: "Axes", groups: list[Row], baseline: messages.Baseline | None) -> None:
    shown = sorted(groups, key=lambda row: row["coverage"])[:_MOST_GROUPS]
    places = range(len(shown))
    values = [row["coverage"] for row in shown]
    ax.errorbar(values, places, xerr=_errors(shown, "coverage"), fmt="o", label="this strategy")
    if baseline:
        plain = {group.name: group.coverage.value for group in baseline.evaluation.groups}
        values = [plain[row["name"]] for row in shown]
        ax.plot(values, places, "x", label="plain influence maximization")
        ax.legend()
    ax.set_yticks(places, [row["name"] for row in shown], parse_math=False)
    ax.set(xlabel="coverage", xlim=(0, 1.05 * ax.get_xlim()[1]), ylim=(len(shown) - 0.5, -0.5))
    if len(shown) < len(groups):
        ax.set_title(f"The {len(shown)} least covered of {len(groups)} groups")
