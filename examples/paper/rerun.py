#!/usr/bin/env python3
"""Reruns the paper's experiments with the command line, and saves a table and a plot of each."""

import argparse
import csv
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from experiments import CORE_SIZE, MOTIVATION, Experiment, Point, all_experiments
from intervals import Estimate, pool
from plots import Row, plot

FULL = {"graphs": 5, "runs": 5, "points": 11, "accuracy": 0.01}
QUICK = {"graphs": 1, "runs": 1, "points": 1, "accuracy": 0.1}


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("output", type=Path, help="the folder for tables and plots")
    add("--fairseed", default="fairseed", help="the program (default: on the PATH)")
    add("--data", type=Path, help="the folder of real networks (default: skip them)")
    add("--only", nargs="+", default=["*"], metavar="NAME", help="experiments; * matches anything")
    add("--methods", nargs="+", metavar="NAME", help="leave out the other methods")
    add("--graphs", type=positive, help="random graphs at each point (default 5)")
    add("--runs", type=positive, help="runs on each graph (default 5)")
    add("--points", type=positive, help="at most this many places on each axis (default: all)")
    add("--accuracy", type=float, help="as for fairseed (default 0.01)")
    add("--quick", action="store_true", help="by default one rough run at one point")
    arguments = parser.parse_args()
    for name, default in (QUICK if arguments.quick else FULL).items():
        if getattr(arguments, name) is None:
            setattr(arguments, name, default)
    return arguments


def thin(points: Sequence[Point], most: int) -> list[Point]:
    """Evenly spaced points: both ends, or the middle one alone."""
    if most == 1:
        return [points[(len(points) - 1) // 2]]
    places = {round(step * (len(points) - 1) / (most - 1)) for step in range(most)}
    return [points[place] for place in sorted(places)]


class Runner:
    def __init__(self, arguments: argparse.Namespace, scratch: Path) -> None:
        self.arguments = arguments
        self.problem = scratch / "problem.bin"

    def call(self, *words: object) -> Any:
        command = [self.arguments.fairseed, *map(str, words), "--json"]
        try:
            done = subprocess.run(command, capture_output=True, text=True, check=False)
        except OSError as error:
            sys.exit(f"cannot run {command[0]}: {error.strerror}; name the program with --fairseed")
        if done.returncode != 0:
            sys.exit(f"{' '.join(command)}\n{done.stderr}")
        return json.loads(done.stdout)

    def compare(self, methods: Sequence[str], point: Point, flags: list[object]) -> Iterator[Row]:
        rows = self.call("compare", self.problem, "--methods", ",".join(methods), *flags)["rows"]
        for method, row in zip(methods, rows, strict=True):
            if row["refusal"]:
                sys.exit(f"{method} at {point.x}: {row['refusal']}")
            if row["termination"] != "TERMINATION_COMPLETED":
                print(f"  {method} at {point.x}: {row['termination']}", file=sys.stderr)
            for figure in ("ex_ante", "ex_post", "spread"):
                yield Row(figure.replace("_", " "), method, "", point.x, Estimate(**row[figure]))

    def motivate(self, methods: Sequence[str], point: Point, flags: list[object]) -> Iterator[Row]:
        for method in methods:
            solution = self.call("solve", self.problem, "--method", method, *flags)
            in_core = sum(
                one["probability"] * sum(int(seed) < CORE_SIZE for seed in one["seeds"])
                for one in solution["strategy"]["lottery"]["sets"]
            )
            for group in solution["evaluation"]["groups"]:
                seeds = in_core if group["name"] == "core" else point.k - in_core
                yield Row("coverage", method, group["name"], point.x, Estimate(**group["coverage"]))
                yield Row("seeds", method, group["name"], point.x, Estimate(seeds, seeds, seeds))

    def measure(self, experiment: Experiment, point: Point) -> Iterator[Row]:
        graphs = 1 if experiment.one_graph else self.arguments.graphs
        once = self.motivate if experiment.name == MOTIVATION else self.compare
        found: dict[tuple[str, str, str], list[list[Estimate]]] = {}
        for graph in range(graphs):
            recipe = point.recipes[graph % len(point.recipes)]
            frozen = ["--rng-seed", graph, "--probability-rng-seed", graph]
            self.call("generate", *recipe, *frozen, "-o", self.problem)
            for run in range(self.arguments.runs):
                rng_seed = graph * self.arguments.runs + run
                flags = [
                    "-k",
                    point.k,
                    "--rng-seed",
                    rng_seed,
                    "--accuracy",
                    self.arguments.accuracy,
                ]
                for row in once(experiment.methods, point, flags):
                    by_graph = found.setdefault(row[:3], [[] for _ in range(graphs)])
                    by_graph[graph].append(row.estimate)
        for line, by_graph in found.items():
            yield Row(*line, point.x, pool(by_graph))


def save(experiment: Experiment, rows: Sequence[Row], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / f"{experiment.name}.csv").open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["figure", "method", "group", "x", *Estimate._fields])
        table.writerows([*row[:4], *row.estimate] for row in rows)
    plot(experiment.name, experiment.axis, rows, folder / f"{experiment.name}.png")


def choose(arguments: argparse.Namespace) -> Iterator[Experiment]:
    known = all_experiments(arguments.data)
    for pattern in arguments.only:
        if not any(fnmatch(experiment.name, pattern) for experiment in known):
            sys.exit(f"no experiment is {pattern}; there are {', '.join(e.name for e in known)}")
    for method in arguments.methods or []:
        if not any(method in experiment.methods for experiment in known):
            sys.exit(f"no experiment has the method {method}")
    for experiment in known:
        methods = tuple(m for m in experiment.methods if m in (arguments.methods or [m]))
        if not methods or not any(fnmatch(experiment.name, name) for name in arguments.only):
            continue
        if missing := [file for file in experiment.files if not file.is_file()]:
            print(f"{experiment.name}: skipped, {missing[0]} is missing", file=sys.stderr)
        else:
            yield replace(experiment, methods=methods)


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as scratch:
        runner = Runner(arguments, Path(scratch))
        for experiment in choose(arguments):
            print(experiment.name, flush=True)
            points = thin(experiment.points, arguments.points)
            rows = [row for point in points for row in runner.measure(experiment, point)]
            save(experiment, rows, arguments.output)


if __name__ == "__main__":
    main()
