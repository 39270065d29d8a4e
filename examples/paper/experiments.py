"""The experiments of Becker, D'Angelo, Ghobadi and Gilbert (arXiv 2010.03438), as data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

# The paper runs its slower competitors on small networks only. The first three are fairseed's own.
OURS = ("lottery", "independent", "fixed-maximin")
ON_LARGE = (*OURS, "young", "spread", "myopic", "uniform")
ON_SMALL = (*ON_LARGE, "young-node", "tsang", "tsang-rounded", "greedy-maximin")

MOTIVATION = "motivation"
CORE_SIZE = 50
SIXTEEN_SIZES = ",".join(map(str, [5] * 6 + [10] * 4 + [20] * 4 + [25] * 2))
EMAIL_BUDGETS = (5, 10, 20, 50, 100)


@dataclass(frozen=True)
class Point:
    """One place on an experiment's axis."""

    x: float | str
    k: int
    # The words after `fairseed generate`, for each graph; random graphs share one recipe.
    recipes: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Experiment:
    name: str
    axis: str
    points: tuple[Point, ...]
    methods: tuple[str, ...] = ON_SMALL
    files: tuple[Path, ...] = ()
    # A real network is one graph, and only the runs on it are repeated.
    one_graph: bool = False


@dataclass(frozen=True)
class RealNetwork:
    name: str
    path: str
    undirected: bool
    node_count: int  # Of the largest weakly connected component.

    def recipe(self, data: Path, flags: str, *more: str) -> tuple[str, ...]:
        direction = "--undirected" if self.undirected else "--directed"
        common = f"{direction} --largest-component {flags}"
        return ("groups", str(data / self.path), *common.split(), *more)


ARENAS = RealNetwork("arenas", "arenas-email/out.arenas-email", True, 1133)
EU_CORE = RealNetwork("eu-core", "email-Eu-core/email-Eu-core.txt", False, 986)
GR_QC = RealNetwork("grqc", "ca-GrQc/ca-GrQc.txt", True, 4158)
HEP_TH = RealNetwork("hepth", "ca-HepTh/ca-HepTh.txt", True, 8638)
FACEBOOK = RealNetwork("facebook", "facebook/facebook_combined.txt", True, 4039)
IRVINE = RealNetwork("irvine", "irvine/CollegeMsg.txt", False, 1893)
YOUTUBE = RealNetwork("youtube", "youtube/com-youtube_train.txt", True, 4790)


def generated(x: float, k: int, recipe: str) -> Point:
    return Point(x, k, (tuple(recipe.split()),))


def by_budget(budgets: Sequence[int], *recipes: tuple[str, ...]) -> tuple[Point, ...]:
    return tuple(Point(k, k, recipes) for k in budgets)


def on_random_networks() -> Iterator[Experiment]:
    core_periphery = (
        f"core-periphery --core-size {CORE_SIZE} --periphery-size 150 --within-core 0.5"
        " --within-periphery 0.1 --between 0.1 --probability 0.05"
    )
    points = tuple(generated(k, k, core_periphery) for k in range(1, 11))
    yield Experiment(MOTIVATION, "k", points, ("spread", "lottery"))

    for name, grouping in {
        "singletons": "singletons",
        "bfs": "bfs --group-count 20",
        "imbalanced": "random --group-shares 4,3,2,1",
    }.items():
        recipe = f"barabasi-albert --probability uniform:0,0.4 --grouping {grouping} --node-count"
        points = tuple(generated(n, 20, f"{recipe} {n}") for n in range(40, 201, 20))
        yield Experiment(f"barabasi-albert-{name}", "nodes", points)

    blocks = f"stochastic-block --sizes {SIXTEEN_SIZES} --probability 0.05"
    within = [step / 10 for step in range(1, 11)]
    points = tuple(generated(p, 8, f"{blocks} --within {p} --between 0.1") for p in within)
    yield Experiment("blocks-within", "chance of a tie within a block", points)
    between = [step / 100 for step in range(11)]
    points = tuple(generated(q, 8, f"{blocks} --within 0.1 --between {q}") for q in between)
    yield Experiment("blocks-between", "chance of a tie between blocks", points)


def on_antelope_valley(data: Path) -> Iterator[Experiment]:
    pairs = [
        [data / f"antelope-valley/graph_spa_500_{graph}_{part}.csv" for part in ("edges", "nodes")]
        for graph in range(5)
    ]
    for name, columns in {"gender": "gender", "attributes": "region,gender,ethnicity"}.items():
        flags = f"--group-by {columns} --probability uniform:0,0.4".split()
        recipes = [("groups", str(edges), "--groups", str(nodes), *flags) for edges, nodes in pairs]
        files = tuple(file for pair in pairs for file in pair)
        yield Experiment(f"antelope-{name}", "k", by_budget(range(5, 51, 5), *recipes), files=files)


def on_real_networks(data: Path) -> Iterator[Experiment]:
    def real(name: str, axis: str, points: tuple[Point, ...], *paths: str) -> Experiment:
        files = tuple(data / path for path in paths)
        return Experiment(name, axis, points, ON_LARGE, files, one_graph=True)

    def regrouped(network: RealNetwork, groups: str) -> tuple[str, ...]:
        grouping = {
            "bfs-10": "bfs --group-count 10",
            "bfs-tenth": f"bfs --group-count {network.node_count // 10}",
            "bfs-half": f"bfs --group-count {network.node_count // 2}",
            "imbalanced": f"random --group-shares {SIXTEEN_SIZES}",
        }[groups]
        return network.recipe(data, f"--probability uniform:0,0.2 --grouping {grouping}")

    six = (ARENAS, IRVINE, EU_CORE, GR_QC, HEP_TH, FACEBOOK)
    for groups in ("bfs-10", "bfs-tenth", "bfs-half", "imbalanced"):
        points = tuple(Point(network.name, 100, (regrouped(network, groups),)) for network in six)
        yield real(f"six-networks-{groups}", "network", points, *(network.path for network in six))

    for network in (ARENAS, EU_CORE, GR_QC, HEP_TH):
        for groups in ("bfs-10", "bfs-tenth"):
            points = by_budget(EMAIL_BUDGETS, regrouped(network, groups))
            yield real(f"{network.name}-{groups}", "k", points, network.path)

    for name, network, path, layout, most in (
        ("departments", EU_CORE, "email-Eu-core/email-Eu-core-department-labels.txt", "pairs", 0.2),
        ("groups", YOUTUBE, "youtube/com-youtube.sampled.cmty.txt", "lines", 0.1),
    ):
        flags = f"--probability uniform:0,{most} --groups-format {layout} --groups"
        points = by_budget(EMAIL_BUDGETS, network.recipe(data, flags, str(data / path)))
        yield real(f"{network.name}-{name}", "k", points, network.path, path)


def all_experiments(data: Path | None) -> list[Experiment]:
    on_data = [*on_antelope_valley(data), *on_real_networks(data)] if data else []
    return [*on_random_networks(), *on_data]
