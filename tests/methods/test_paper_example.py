"""Runs examples/paper in its quick mode."""

import csv
import runpy
import subprocess
import sys

import pytest


def rerun(cli, line, *more):
    script = cli.root / "examples/paper/rerun.py"
    command = [sys.executable, script, "out", "--quick", "--fairseed", cli.program]
    return subprocess.run(
        [*command, *line.split(), *more], cwd=cli.folder, capture_output=True, text=True
    )


def table(cli, name):
    assert cli.read(f"out/{name}.png").startswith(b"\x89PNG")
    rows = list(csv.DictReader(cli.read(f"out/{name}.csv").decode().splitlines()))
    assert all(float(row["lower"]) <= float(row["value"]) <= float(row["upper"]) for row in rows)
    return {(row["figure"], row["method"], row["group"]): float(row["value"]) for row in rows}


def test_quick_mode_shows_the_papers_main_findings(cli):
    done = rerun(cli, "")
    assert done.returncode == 0, done.stderr
    assert len(list((cli.folder / "out").glob("*.png"))) == 6

    split = table(cli, "motivation")
    assert split["coverage", "spread", "core"] > 1.5 * split["coverage", "spread", "periphery"]
    fair, plain = (split["coverage", method, "periphery"] for method in ("lottery", "spread"))
    assert fair > 0.97 * plain
    seeds = [split["seeds", "lottery", part] for part in ("core", "periphery")]
    assert sum(seeds) == pytest.approx(5)

    alone = table(cli, "barabasi-albert-singletons")
    assert alone["ex ante", "young", ""] > 2 * alone["ex ante", "spread", ""]
    assert alone["ex ante", "young", ""] > alone["ex ante", "uniform", ""] >= 0.9 * 20 / 120
    assert alone["spread", "spread", ""] > alone["spread", "young", ""]


def test_real_networks_come_from_a_folder(cli):
    data = cli.root.parent / "shared/data"
    if not data.is_dir():
        pytest.skip("../shared/data is absent")
    done = rerun(cli, "--only antelope-* eu-core-departments --methods uniform --data", data)
    assert done.returncode == 0, done.stderr
    for name in ("antelope-gender", "antelope-attributes", "eu-core-departments"):
        assert table(cli, name)["ex ante", "uniform", ""] > 20 / 986


def test_a_missing_network_is_named_and_a_misspelt_experiment_refused(cli):
    assert "ca-GrQc.txt is missing" in rerun(cli, "--data . --only grqc-bfs-10").stderr
    done = rerun(cli, "--only motivaton")
    assert done.returncode != 0
    assert "no experiment is motivaton" in done.stderr


def test_intervals_are_students_over_graphs(cli):
    module = runpy.run_path(cli.root / "examples/paper/intervals.py")
    for freedom, printed in {6: 2.447, 9: 2.262, 24: 2.064}.items():
        assert module["student_quantile"](freedom) == pytest.approx(printed, abs=0.002)
    graphs = [[module["Estimate"](x, x, x) for x in runs] for runs in ([0, 2], [2, 2], [1, 5])]
    reach = 4.303 / 3**0.5
    assert module["pool"](graphs) == pytest.approx((2, 2 - reach, 2 + reach))
