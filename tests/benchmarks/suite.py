"""Times fairseed as whole processes at default settings, and prints Markdown tables."""

import argparse
import gzip
import json
import os
import statistics
import tempfile
from pathlib import Path

from processes import (
    FAIRSEED,
    Command,
    authors_round,
    median_run,
    opim,
    referee,
    run,
    seconds_to_stop,
    solve,
    timed_run,
)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(title: str, *cells: str) -> None:
    print(f"\n{title}\n")
    row(*cells)
    row(*["---"] * len(cells))


class Suite:
    def __init__(self, options: argparse.Namespace, work: Path) -> None:
        self.options = options
        self.work = work
        self.referee = work / "referee"
        self.dblp = options.shared / "data/com-dblp"
        source = options.shared / "referee/referee.cc"
        if source.exists() and not options.no_referee:
            run(["g++", "-O2", "-std=c++20", source, "-o", self.referee])

    def problems(self) -> list[tuple[Path, str, Command]]:
        found: list[tuple[Path, str, Command]] = []
        for folder in sorted(self.options.shared.glob(f"instances/{self.options.only}")):
            k = (folder / "k").read_text().strip()
            found.append(
                (folder, k, [folder / "edges.csv", "--groups", folder / "groups.csv", "-k", k])
            )
        if not found:
            print(f"Skipped: no instances in {self.options.shared}")
        return found

    def export(self, network: Command) -> None:
        edges: Command = ["--edges-csv", self.work / "edges.csv"]
        groups: Command = ["--groups-csv", self.work / "groups.csv"]
        run([FAIRSEED, "generate", "groups", *network, *edges, *groups])

    def instances(self) -> None:
        header(
            "Lotteries",
            "problem",
            "s",
            "MB",
            "ex ante",
            "interval",
            "referee",
            "ratio",
            "referee's ex post",
            "authors' round, s",
        )
        for folder, k, arguments in self.problems():
            timed, solution = solve(arguments, self.work, self.options.repeats)
            ex_ante = solution["evaluation"]["ex_ante"]
            scored = post = peer = "-"
            if self.referee.exists():
                scores = referee(self.referee, folder, solution, self.work)
                scored = f"{scores['ex_ante']:.4f} ± {scores['ex_ante_error']:.4f}"
                post = f"{scores['ex_post']:.3f} ± {scores['ex_post_error']:.3f}"
            if self.options.authors:
                peer = f"{authors_round(self.options.authors, folder, k, self.work):.2f}"
            interval = f"{ex_ante['lower']:.4f} to {ex_ante['upper']:.4f}"
            ratio = f"{solution['certificate']['ratio']:.3f}"
            row(
                folder.name,
                f"{timed.seconds:.2f}",
                f"{timed.megabytes:.0f}",
                f"{ex_ante['value']:.4f}",
                interval,
                scored,
                ratio,
                post,
                peer,
            )

    def threads(self) -> None:
        header("Threads", "problem", "one, s", "two, s", "gain")
        for folder, _, arguments in self.problems():
            command: Command = [FAIRSEED, "solve", *arguments, "--threads"]
            # In turns, so that a drift in the machine's speed falls on both alike.
            pairs = [
                [timed_run([*command, count]).seconds for count in "12"]
                for _ in range(self.options.repeats)
            ]
            one, two = map(statistics.median, zip(*pairs, strict=True))
            row(folder.name, f"{one:.2f}", f"{two:.2f}", f"{one / two:.2f}")

    def methods(self) -> None:
        names = [
            "lottery",
            "independent",
            "young",
            "young-node",
            "tsang",
            "node-lp",
            "uniform",
            "fixed-maximin",
        ]
        names += ["greedy-maximin", "myopic", "naive-myopic", "spread", "tsang-rounded"]
        header("Ex ante by method, on common samples", "problem", *names)
        for folder, _, arguments in self.problems():
            done = run([FAIRSEED, "compare", *arguments, "--methods", ",".join(names), "--json"])
            rows = json.loads(done.output)["rows"]
            row(
                folder.name,
                *("-" if one["refusal"] else f"{one['ex_ante']['value']:.4f}" for one in rows),
            )

    def cancel(self) -> None:
        header("Ctrl-C at six points of a solve", "problem", "slowest answer, ms")
        for folder, _, arguments in self.problems():
            command: Command = [FAIRSEED, "solve", *arguments]
            whole = timed_run(command).seconds
            shares = (0.03, 0.15, 0.35, 0.55, 0.75, 0.9)
            slowest = max(seconds_to_stop(command, share * whole) for share in shares)
            row(folder.name, f"{1000 * slowest:.0f}")

    def large(self, name: str, network: Command) -> None:
        timed, solution = solve([*network, "-k", "100"], self.work, 1)
        ex_ante = solution["evaluation"]["ex_ante"]
        figure = f"{ex_ante['value']:.4f} ({ex_ante['lower']:.4f} to {ex_ante['upper']:.4f})"
        ended = solution["termination"].removeprefix("TERMINATION_").lower()
        row(
            name,
            f"{timed.seconds:.1f}",
            f"{timed.megabytes:.0f}",
            figure,
            f"{solution['certificate']['ratio']:.3f}",
            ended,
        )

    def dblp_network(self) -> Command:
        return [
            self.dblp / "com-dblp.ungraph.txt.gz",
            "--undirected",
            "--probability",
            "weighted-cascade",
        ]

    def scale(self) -> None:
        header("Large networks, k = 100", "problem", "s", "MB", "ex ante", "ratio", "ended by")
        for nodes in (100_000, 1_000_000):
            stored = self.work / "network.bin"
            recipe = [
                "--node-count",
                str(nodes),
                "--attachments",
                "5",
                "--probability",
                "weighted-cascade",
            ]
            run(
                [
                    FAIRSEED,
                    "generate",
                    "barabasi-albert",
                    *recipe,
                    "--grouping",
                    "bfs",
                    "--group-count",
                    "50",
                    "-o",
                    stored,
                ]
            )
            self.large(f"Barabási-Albert, {nodes:,} nodes, 50 groups", [stored])
        if not self.dblp.exists():
            print(f"Skipped: no {self.dblp}")
            return
        lines = gzip.decompress(
            (self.dblp / "com-dblp.top5000.cmty.txt.gz").read_bytes()
        ).splitlines()
        lines.sort(key=lambda line: -len(line.split()))
        for count in (100, 5000):
            groups = self.work / "communities.txt"
            groups.write_bytes(b"\n".join(lines[:count]))
            self.large(
                f"com-dblp, {count:,} largest communities",
                [*self.dblp_network(), "--groups", groups, "--groups-format", "lines"],
            )

    def spread(self) -> None:
        if not self.dblp.exists():
            print(f"Skipped: no {self.dblp}")
            return
        header(
            "Spread on com-dblp, k = 100, without loading",
            "model",
            "groups",
            "s",
            "spread",
            "ratio",
            "OPIM-C, s",
            "its spread",
        )
        self.export(self.dblp_network())
        everyone = self.work / "everyone.txt"
        everyone.write_text(
            " ".join(
                line.split(",")[0]
                for line in (self.work / "groups.csv").read_text().splitlines()[1:]
            )
        )
        for model in ("ic", "lt"):
            peer = (
                opim(self.options.opim, self.work, model, self.work, self.options.repeats)
                if self.options.opim
                else None
            )
            for name, groups in (
                ("one", ["--groups", str(everyone), "--groups-format", "lines"]),
                ("every node", []),
            ):
                network = [*self.dblp_network(), "--model", model, *groups]
                loading = median_run([FAIRSEED, "inspect", *network], self.options.repeats).seconds
                timed, solution = solve(
                    [*network, "-k", "100", "--method", "spread"], self.work, self.options.repeats
                )
                spread = solution["evaluation"]["spread"]
                figure = f"{spread['value']:.0f} ({spread['lower']:.0f} to {spread['upper']:.0f})"
                theirs = (f"{peer[0]:.2f}", f"{peer[1]:.0f}") if peer else ("-", "-")
                row(
                    model,
                    name,
                    f"{timed.seconds - loading:.2f}",
                    figure,
                    f"{solution['certificate']['ratio']:.3f}",
                    *theirs,
                )

    def kernels(self) -> None:
        print(run([FAIRSEED.with_name("kernel_benchmarks")]).output)


def main() -> None:
    parts = ["instances", "methods", "threads", "cancel", "scale", "spread", "kernels"]
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"of {', '.join(parts)} (default: all)"
    )
    parser.add_argument(
        "--shared",
        type=Path,
        default=FAIRSEED.parents[3] / "shared",
        help="the folder with instances/, data/ and referee/",
    )
    parser.add_argument("--only", default="*", metavar="PATTERN", help="the instances to run")
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the median of")
    parser.add_argument("--no-referee", action="store_true", help="skip the independent scores")
    parser.add_argument(
        "--authors",
        type=os.path.abspath,
        metavar="BINARY",
        help="the multiplicative_weight program of Becker et al.",
    )
    parser.add_argument("--opim", type=os.path.abspath, metavar="BINARY", help="OPIM 1.1")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no part named {unknown.pop()}")
    with tempfile.TemporaryDirectory() as work:
        suite = Suite(options, Path(work))
        for part in options.parts or parts:
            getattr(suite, part)()


if __name__ == "__main__":
    main()
