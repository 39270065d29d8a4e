"""Runs and times whole processes: fairseed, the referee and the peers."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

FAIRSEED = Path(__file__).resolve().parents[2] / "build/bin/fairseed"

Command = Sequence[str | Path]
Result = TypeVar("Result")


@dataclass
class Timed:
    seconds: float
    megabytes: float
    output: str


def run(command: Command, cwd: Path | None = None) -> Timed:
    """GNU time reports the memory, because a child of this process would start at its size."""
    with tempfile.NamedTemporaryFile("r") as memory:
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", "-o", memory.name, *command],
            cwd=cwd,
            capture_output=True,
            text=True,
            check=False,
        )
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
        return Timed(seconds, int(memory.read()) / 1024, done.stdout)


def stolen_seconds() -> float:
    """How long, for each core, the host of a virtual machine has run something else instead."""
    ticks = int(Path("/proc/stat").read_text().split()[8])
    return ticks / os.sysconf("SC_CLK_TCK") / (os.cpu_count() or 1)


def undisturbed(measure: Callable[[], Result]) -> Result:
    """Measures again, for up to a minute, while the host takes over 3% of the time."""
    give_up = time.perf_counter() + 60
    while True:
        start, stolen = time.perf_counter(), stolen_seconds()
        result = measure()
        end = time.perf_counter()
        if stolen_seconds() - stolen <= 0.03 * (end - start):
            return result
        if end > give_up:
            print("The host kept taking the cores: the next row may be too slow.", file=sys.stderr)
            return result


def timed_run(command: Command, cwd: Path | None = None) -> Timed:
    return undisturbed(lambda: run(command, cwd))


def median_run(command: Command, repeats: int) -> Timed:
    runs = [timed_run(command) for _ in range(repeats)]
    return sorted(runs, key=lambda timed: timed.seconds)[len(runs) // 2]


def seconds_to_stop(command: Command, delay: float) -> float:
    """From a Ctrl-C after `delay` seconds to the end of the process."""

    def interrupt() -> float:
        quiet = subprocess.DEVNULL
        with subprocess.Popen(command, stdout=quiet, stderr=quiet) as process:
            time.sleep(delay)
            start = time.perf_counter()
            process.send_signal(signal.SIGINT)
            process.wait()
            return time.perf_counter() - start

    return undisturbed(interrupt)


def solve(arguments: Command, work: Path, repeats: int) -> tuple[Timed, dict[str, Any]]:
    stored = work / "solution.bin"
    timed = median_run([FAIRSEED, "solve", *arguments, "-o", stored], repeats)
    return timed, json.loads(run([FAIRSEED, "show", stored, "--json"]).output)


def referee(
    binary: Path, tables: Path, solution: dict[str, Any], work: Path, model: str = "ic"
) -> dict[str, Any]:
    """Scores a lottery on the edges.csv and groups.csv in the folder `tables`."""
    strategy = work / "strategy.txt"
    sets = solution["strategy"]["lottery"]["sets"]
    strategy.write_text(
        "".join(f"set {one['probability']} {' '.join(one['seeds'])}\n" for one in sets)
    )
    scores: dict[str, Any] = json.loads(
        run([binary, tables / "edges.csv", tables / "groups.csv", strategy, model]).output
    )
    return scores


def numbered_arcs(tables: Path) -> tuple[dict[str, int], list[tuple[int, int, str]]]:
    numbers: dict[str, int] = {}
    with (tables / "edges.csv").open() as file:
        arcs = [
            (
                numbers.setdefault(source, len(numbers)),
                numbers.setdefault(target, len(numbers)),
                chance,
            )
            for source, target, chance in list(csv.reader(file))[1:]
        ]
    return numbers, arcs


def authors_round(binary: Path, tables: Path, k: str, work: Path) -> float:
    """The seconds that the code of Becker et al. reports for one call of its TIM."""
    numbers, arcs = numbered_arcs(tables)
    (work / "attribute.txt").write_text(f"n={len(numbers)}\nm={len(arcs)}\n")
    (work / "graph_ic.txt").write_text("".join(f"{a} {b} {chance}\n" for a, b, chance in arcs))
    (work / "community.txt").write_text(" ".join(map(str, numbers.values())) + "\n")
    options = ["-model", "IC", "-epsilon", "0.1", "-k", k, "-setting", "tim"]
    timed_run([binary, "-dataset", work, *options, "-file_name", work / "tim.txt"])
    return float((work / "tim.txt").read_text().split()[0])


def opim(binary: Path, tables: Path, model: str, work: Path, repeats: int) -> tuple[float, float]:
    """OPIM-C's own seconds without loading and check of its spread, under weighted cascade."""
    numbers, arcs = numbered_arcs(tables)
    (work / "graphInfo").mkdir(exist_ok=True)
    (work / "graphInfo/graph").write_text(
        f"{len(numbers)} {len(arcs)}\n" + "".join(f"{a} {b}\n" for a, b, _ in arcs)
    )
    options = ["-alg=opim-c", "-mode=2", "-seedsize=100", "-eps=0.02", f"-model={model.upper()}"]
    # This step converts the file, and its status is 1 when it succeeds.
    subprocess.run([binary, "-func=0", "-gname=graph"], cwd=work, capture_output=True, check=False)
    runs = []
    for _ in range(repeats):
        timed = timed_run([binary, "-func=1", "-gname=graph", *options], work)
        figures = dict(re.findall(r"\|(.+?): ([\d.]+)", timed.output))
        runs.append((float(figures["Time (sec)"]), float(figures["Influence"])))
    return sorted(runs)[len(runs) // 2]
