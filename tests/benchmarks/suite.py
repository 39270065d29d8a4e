"""Times fairseed as whole processes at default settings, and prints Markdown tables."""

import argparse
import tempfile
from pathlib import Path

import campaigns
import cores
import fairness
import large
from bench import Bench
from processes import FAIRSEED, ROOT, build_commit

PARTS = {
    "lotteries": fairness.lotteries,
    "methods": fairness.methods,
    "fixed": fairness.fixed,
    "campaigns": campaigns.campaigns,
    "threads": fairness.threads,
    "paths": cores.paths,
    "ranks": cores.ranks,
    "cancel": fairness.cancel,
    "scale": large.scale,
    "spread": large.spread,
    "kernels": large.kernels,
}
METHODS = (
    "lottery,independent,young,young-node,tsang,node-lp,uniform,fixed-maximin,greedy-maximin,"
    "myopic,naive-myopic,spread,tsang-rounded"
)
PEERS = {
    "--authors": "the multiplicative_weight program of sajjad-ghobadi/fair_maximin_im",
    "--opim": "the program of tangj90/OPIM 1.1",
    "--subsim": "the program of qtguo/subsim, which is also HIST",
    "--pac-im": "the IM program of ucrparlay/Influence-Maximization",
    "--saturate": "a checkout of yhwang1990/code-bsm-release",
}


def whole_path(text: str) -> Path:
    return Path(text).resolve()


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    add = parser.add_argument
    add("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: the first)")
    add("--against", metavar="COMMIT", help="build this commit, and run the two in turns")
    add("--shared", type=whole_path, default=ROOT.parent / "shared", help="see docs/performance.md")
    add(
        "--sets",
        type=lambda text: text.split(","),
        help="of instances, hard and generated (default: the first two, if --shared has them)",
    )
    add("--only", default="*", metavar="PATTERN", help="the problems to run, by name")
    add("--repeats", type=int, default=3, help="runs to take the median of")
    add("--methods", default=METHODS, help="for the part of that name")
    add("--no-referee", action="store_true", help="skip the independent scores")
    for flag, peer in PEERS.items():
        add(flag, type=whole_path, metavar="PATH", help=peer)
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no part named {unknown.pop()}")
    present = [kind for kind in ("instances", "hard") if (options.shared / kind).is_dir()]
    options.sets = options.sets or present or ["generated"]
    if missing := set(options.sets) - {"generated", *present}:
        parser.error(f"{options.shared} has no {missing.pop()}")
    return options


def main() -> None:
    options = parse_options()
    binaries = [FAIRSEED, build_commit(options.against)] if options.against else [FAIRSEED]
    with tempfile.TemporaryDirectory() as work:
        bench = Bench(options, Path(work), binaries)
        for part in options.parts or ["lotteries"]:
            PARTS[part](bench)


if __name__ == "__main__":
    main()
