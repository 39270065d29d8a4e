"""The parts of the suite that ask what more cores and machines would give."""

import json
import os
import sys
from collections.abc import Iterator
from fnmatch import fnmatch

from bench import Bench, header, row
from large import hubs_recipe
from problems import Problem, export, problems
from processes import FAIRSEED, Command, in_turns, run

PROJECTED_RANKS = 16
PROJECTED_THREADS = 64


def with_hubs(bench: Bench) -> Iterator[Problem]:
    yield from problems(bench)
    name = "hubs1000000-bfs50-k100"
    if fnmatch(name, bench.options.only):
        yield Problem(export(hubs_recipe(1_000_000), bench.work / name), "100")


def paths(bench: Bench) -> None:
    for problem in with_hubs(bench):
        load = {
            "edges": {"path": str(problem.folder / "edges.csv")},
            "groups": {"path": str(problem.folder / "groups.csv")},
            "diffusion": {"model": "MODEL_LINEAR_THRESHOLD"} if problem.model == "lt" else {},
        }
        solve = {"problem": {"k": float(problem.k)}}
        printed = run([FAIRSEED.with_name("critical_path"), json.dumps(load), json.dumps(solve)])
        lines = [line.split(",") for line in printed.output.splitlines()]
        phases = {name: [float(figure) for figure in figures] for name, *figures in lines}
        phases["all"] = [sum(column) for column in zip(*phases.values(), strict=True)]
        titles = ("work, s", "shared by ranks, s", "critical path, s", "work over path")
        header(f"Processor time on one thread: {problem.name}", "phase", *titles)
        for name, (work, shared, path) in phases.items():
            row(name, f"{work:.2f}", f"{shared:.2f}", f"{path:.3f}", f"{work / path:.1f}")
        work, shared, path = phases["all"]
        for ranks in (1, PROJECTED_RANKS):
            seconds = path + (work - shared + shared / ranks) / PROJECTED_THREADS
            cores = f"{ranks} x {PROJECTED_THREADS} cores"
            print(f"Projected for {cores}, without messages: {seconds:.2f} s")


def ranks(bench: Bench) -> None:
    program = FAIRSEED.with_name("fairseed-mpi")
    if not program.exists():
        sys.exit("Run ./dev mpi first.")
    launcher = ["mpirun", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
    header("Ranks of one thread", "problem", "one, s", "two, s", "gain", "same bytes")
    for problem in with_hubs(bench):
        files = {count: bench.work / f"ranks{count}.bin" for count in "12"}
        solve: Command = [program, "solve", *problem.arguments, "--threads", "1"]
        commands: list[Command] = [
            [*launcher, "-n", count, *solve, "-o", file] for count, file in files.items()
        ]
        one, two = (timed.seconds for timed in in_turns(commands, bench.options.repeats))
        same = files["1"].read_bytes() == files["2"].read_bytes()
        row(problem.name, f"{one:.2f}", f"{two:.2f}", f"{one / two:.2f}", "yes" if same else "NO")
