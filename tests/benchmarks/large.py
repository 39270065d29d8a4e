"""The parts of the suite that run on large networks."""

import gzip
from collections.abc import Callable, Iterator
from dataclasses import replace
from fnmatch import fnmatch
from functools import partial
from pathlib import Path

import peers
from bench import Bench, header, row
from problems import Problem, export
from processes import FAIRSEED, Command, ask, in_turns, run

WEIGHTED = "weighted-cascade"


def dblp_folder(bench: Bench) -> Path | None:
    folder: Path = bench.options.shared / "data/com-dblp"
    if folder.exists():
        return folder
    print(f"Skipped: no {folder}")
    return None


def dblp_network(folder: Path, rule: str) -> Command:
    return [folder / "com-dblp.ungraph.txt.gz", "--undirected", "--probability", rule]


def hubs_recipe(nodes: int) -> Command:
    recipe = f"barabasi-albert --node-count {nodes} --attachments 5 --probability {WEIGHTED}"
    return f"{recipe} --grouping bfs --group-count 50".split()


def scale(bench: Bench) -> None:
    bench.header("Large networks, under weighted cascade")

    def solve(name: str, arguments: Callable[[], Command]) -> None:
        if fnmatch(name, bench.options.only):
            bench.row(name, bench.solve(arguments(), repeats=1))

    def hubs(nodes: int) -> Command:
        stored = bench.work / "network.bin"
        run([bench.binaries[-1], "generate", *hubs_recipe(nodes), "-o", stored])
        return [stored, "-k", "100"]

    for nodes in (100_000, 1_000_000, 10_000_000):
        solve(f"hubs{nodes}-bfs50-k100", partial(hubs, nodes))
    if not (folder := dblp_folder(bench)):
        return
    network = dblp_network(folder, WEIGHTED)

    def communities(count: int) -> Command:
        lines = gzip.decompress((folder / "com-dblp.top5000.cmty.txt.gz").read_bytes()).splitlines()
        lines.sort(key=lambda line: -len(line.split()))
        groups = bench.work / "communities.txt"
        groups.write_bytes(b"\n".join(lines[:count]))
        return [*network, "--groups", groups, "--groups-format", "lines", "-k", "100"]

    for count in (100, 5000):
        solve(f"dblp-communities{count}-k100", partial(communities, count))
    solve("dblp-singletons-k1000", lambda: [*network, "-k", "1000"])


def spread_peers(
    bench: Bench, problem: Problem, rule: str
) -> Iterator[tuple[str, Callable[[], peers.Seeding]]]:
    options, work = bench.options, bench.work
    if options.opim and rule == WEIGHTED:
        yield "OPIM-C", partial(peers.opim, options.opim, problem, work)
    if problem.model == "lt":
        return
    if options.subsim:
        # Where word spreads easily, SUBSIM takes minutes: that is what HIST is for.
        if rule != "0.1":
            yield "SUBSIM", partial(peers.subsim, options.subsim, problem, rule, False, work)
        yield "HIST", partial(peers.subsim, options.subsim, problem, rule, True, work)
    if options.pac_im and rule != WEIGHTED:
        yield "PaC-IM", partial(peers.pac_im, options.pac_im, problem, rule, work)


def spread(bench: Bench) -> None:
    if not (folder := dblp_folder(bench)):
        return
    header("Spread on com-dblp, k = 100, without loading", "case", "program", "s", "spread")
    repeats = bench.options.repeats
    tables = Problem(export(["groups", *dblp_network(folder, WEIGHTED)], bench.work / "d"), "100")
    everyone = bench.work / "everyone.txt"
    everyone.write_text(" ".join(tables.numbered_arcs()[0]))
    for model, rule in (("ic", WEIGHTED), ("ic", "0.02"), ("ic", "0.1"), ("lt", WEIGHTED)):
        case = f"{model}-{rule}"
        if not fnmatch(case, bench.options.only):
            continue
        network: Command = [*dblp_network(folder, rule), "--model", model, "--groups", everyone]
        network = [*network, "--groups-format", "lines"]
        loads = in_turns([[binary, "inspect", *network] for binary in bench.binaries], repeats)
        results = bench.solve([*network, "-k", "100", "--method", "spread"])
        seedings = {}
        for name, load, solved in zip(("fairseed", "earlier"), loads, results, strict=False):
            seeds = solved.solution["strategy"]["lottery"]["sets"][0]["seeds"]
            seedings[name] = peers.Seeding(solved.timed.seconds - load.seconds, seeds)
        for name, peer in spread_peers(bench, replace(tables, model=model), rule):
            runs = sorted((peer() for _ in range(repeats)), key=lambda one: one.seconds)
            seedings[name] = runs[repeats // 2]
        for name, seeding in seedings.items():
            figures = ask("evaluate", *network, "--seeds", ",".join(seeding.seeds))
            reach = figures["spread"]
            interval = f"{reach['value']:.0f} ({reach['lower']:.0f} to {reach['upper']:.0f})"
            row(case, name, f"{seeding.seconds:.2f}", interval)


def kernels(_: Bench) -> None:
    print(run([FAIRSEED.with_name("kernel_benchmarks")]).output)
