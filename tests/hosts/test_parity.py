"""Every host gets the same bytes for the same problem.

C and the command line give the files to the library's readers. The other hosts read them in their
own way, and pass their own graphs and tables, with ids as numbers where the ids are numbers.
"""

import csv
import json
import random
from pathlib import Path

RNG_SEEDS = [str(seed) for seed in (0, 2**31, 2**32, 2**53, 2**53 + 1, 2**64 - 1)]
NAMES = ["Zoë", "李", "Ἀθηνᾶ", "o'Neil, jr", "🙂", "007", "NA"]
CASES = {
    "names": [f"{name} {i}" if i else name for name in NAMES for i in range(4)],
    "numbers": [100_000 * i for i in range(1, 15)] + [3_000_000_000 + i for i in range(14)],
}


def write_case(folder, nodes):
    chance = random.Random(len(folder.name))
    ties = [
        (source, target, chance.randrange(1, 32) / 64)
        for source in nodes[1:]
        for target in chance.sample([node for node in nodes[1:] if node != source], 3)
    ]
    people = [(node, chance.choice(["Köln", "東京"]), chance.choice([20, 65])) for node in nodes]
    folder.mkdir()
    for name, rows in {
        "edges.csv": [("source", "target", "probability"), *ties],
        "nodes.csv": [("node", "town", "age"), *people],
    }.items():
        with (folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


def run_command_line(run, program, case, seed):
    solution = f"{case}/cli-{seed}.fairseed"
    groups = ["--groups", f"{case}/nodes.csv", "--group-by", "town,age", "--intersect"]
    options = ["-k", "3", "--accuracy", "0.05", "--rng-seed", seed]
    run([program, "solve", f"{case}/edges.csv", *groups, *options, "-o", solution])
    return run([program, "draw", solution, "--rng-seed", seed, "--count", "8", "--json"])


def test_all_hosts_agree(hosts, run, root, tmp_path):
    for case, nodes in CASES.items():
        write_case(tmp_path / case, nodes)
    library = root / "build/lib"
    flags = [f"-I{root}/capi", f"-L{library}", f"-Wl,-rpath,{library}", "-lfairseed"]
    run(["cc", "-std=c99", "-o", "parity", Path(__file__).parent / "c/parity.c", *flags])
    for name in ("python", "r", "julia"):
        run(hosts(name).command("parity", *RNG_SEEDS))

    for case in CASES:
        distinct_draws = set()
        for seed in RNG_SEEDS:
            drawn = run_command_line(run, root / "build/bin/fairseed", case, seed)
            assert json.loads(run(["./parity", case, seed])) == json.loads(drawn)
            draws = "".join("\t".join(draw["seeds"]) + "\n" for draw in json.loads(drawn)["draws"])
            distinct_draws.add(draws)
            solution = (tmp_path / case / f"cli-{seed}.fairseed").read_bytes()
            for name in ("c", "python", "r", "julia"):
                stem = tmp_path / case / f"{name}-{seed}"
                assert stem.with_suffix(".fairseed").read_bytes() == solution, stem
                if name != "c":
                    assert stem.with_suffix(".txt").read_text(encoding="utf-8") == draws, stem
        assert len(distinct_draws) == len(RNG_SEEDS)
