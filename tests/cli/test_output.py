"""Files are written whole or not at all."""

import json
import resource

import pytest

SOLVE = "solve stars.csv --groups sides.csv -k 1"


def disk_of(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def test_both_forms_hold_the_same_solution(cli):
    printed = cli.json(f"{SOLVE} -o plan.bin")
    cli.run("show plan.bin -o plan.json")
    assert json.loads(cli.read("plan.json")) == printed
    assert cli.run("show plan.json -o -").stdout == cli.read("plan.bin")


def test_a_full_disk_keeps_the_old_file_and_prints_the_result(cli):
    cli.write("plan.json", "old")
    before = set(cli.folder.iterdir())
    done = cli.run(f"{SOLVE} -o plan.json --json", status=1, preexec_fn=disk_of(100))
    assert b"cannot write plan.json" in done.stderr
    assert (cli.read("plan.json"), set(cli.folder.iterdir())) == (b"old", before)
    assert cli.json("draw - --rng-seed 1", input=done.stdout)["draws"]


def test_no_file_is_replaced_unless_all_can_be(cli):
    cli.write("long.csv", "node,group\na," + "g" * 200 + "\n")
    line = "inspect stars.csv --groups long.csv --edges-csv e --groups-csv g"
    cli.run(line, status=1, preexec_fn=disk_of(150))
    assert not (cli.folder / "e").exists()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("-o absent/plan", "No such file"),
        ("-o .", "folder"),
        ("-o ./stars.csv", "already reads or writes"),
        ("-o link", "already reads or writes"),
        ("-o same --edges-csv same", "already reads or writes"),
    ],
)
def test_bad_outputs_are_refused_before_the_work(cli, flags, cause):
    (cli.folder / "link").symlink_to("stars.csv")
    assert cause in cli.refusal(f"inspect stars.csv {flags}")


def test_a_replaced_file_keeps_its_link_and_permissions(cli):
    cli.write("private", "old")
    (cli.folder / "private").chmod(0o600)
    (cli.folder / "link").symlink_to("private")
    cli.run("inspect stars.csv --edges-csv link --groups-csv new", umask=0o022)
    assert cli.read("private").startswith(b"source,target")
    assert [(cli.folder / f).stat().st_mode & 0o777 for f in ("private", "new")] == [0o600, 0o644]


@pytest.mark.parametrize("name", ["plan.bin", "plan.json"])
def test_a_truncated_solution_is_refused(cli, name):
    cli.run(f"{SOLVE} -o {name}")
    cli.write(name, cli.read(name)[:-30])
    assert name in cli.refusal(f"draw {name} --rng-seed 1")
