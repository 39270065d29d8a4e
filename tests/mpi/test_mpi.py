"""fairseed-mpi under Open MPI's mpirun, on one machine."""

import json
import os
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

SETTINGS = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    # Shared memory alone, which also starts sooner.
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
}
SOLVE = "solve problem -k 4 --accuracy 0.05 --work-limit 0.05"
LONG = "solve problem -k 20 --accuracy 0.0001 --work-limit 1000 -o plan --json"
SECONDS_OF_A_HANG = 120


class Mpi:
    def __init__(self, cli):
        self.cli = cli
        self.program = cli.program.with_name("fairseed-mpi")

    def ranks(self, count, line, before=":"):
        """Each rank leaves its process id, and runs the shell command `before`."""
        script = f'echo $$ >pids/$OMPI_COMM_WORLD_RANK; {before}; exec "$@"'
        return ["-n", str(count), "sh", "-c", script, "sh", self.program, *line.split()]

    def start(self, *groups):
        words = [word for group in groups for word in [":", *group]][1:]
        return subprocess.Popen(
            ["mpirun", "--oversubscribe", "--timeout", str(SECONDS_OF_A_HANG), *words],
            cwd=self.cli.folder,
            env={**os.environ, **SETTINGS},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )

    def run(self, *groups, status=0, stdin=b""):
        job = self.start(*groups)
        printed, errors = job.communicate(stdin)
        assert job.returncode == status, errors
        return printed.decode(), errors.decode()

    def complaint(self, *groups, status=2):
        """The one line of ours among mpirun's own. The job prints and leaves nothing else."""
        before = self.files()
        printed, errors = self.run(*groups, status=status)
        assert printed == ""
        assert self.files() == before
        (line,) = [line for line in errors.splitlines() if line.startswith("fairseed: ")]
        return line

    def files(self):
        return sorted(path.name for path in self.cli.folder.iterdir())

    def busy_rank(self, job, rank):
        """Its process id, once it has used far more CPU than starting takes."""
        path = self.cli.folder / f"pids/{rank}"
        while job.poll() is None:
            if pid := path.exists() and path.read_text().strip():
                ticks = int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11])
                if ticks > os.sysconf("SC_CLK_TCK") / 2:
                    return int(pid)
            time.sleep(0.02)
        pytest.fail(f"the job ended: {job.communicate()}")


@pytest.fixture
def mpi(cli):
    cli.run("generate barabasi-albert --node-count 150 --probability 0.1 -o problem")
    (cli.folder / "pids").mkdir()
    return Mpi(cli)


@pytest.mark.parametrize(("count", "threads"), [(1, 2), (2, 1), (3, 2), (5, 1)])
def test_ranks_print_and_save_what_one_process_does(cli, mpi, count, threads):
    line = f"{SOLVE} -o plan --report page"
    alone = cli.run(line)
    saved = [cli.read("plan"), cli.read("page")]
    (cli.folder / "plan").unlink()
    (cli.folder / "page").unlink()
    printed = mpi.run(mpi.ranks(count, f"{line} --threads {threads}"))
    assert printed == (alone.stdout.decode(), alone.stderr.decode())
    assert [cli.read("plan"), cli.read("page")] == saved


@pytest.mark.parametrize(
    "line",
    [
        "evaluate problem --solution plan --accuracy 0.1",
        "verify plan problem --rng-seed 7 --accuracy 0.02 --work-limit 0.1",
        "compare problem -k 2 --methods lottery,degree --work-limit 0.02",
        "frontier problem -k 2 --point-count 2 --work-limit 0.02",
    ],
)
def test_the_other_commands(cli, mpi, line):
    cli.run(f"{SOLVE} -o plan")
    alone = subprocess.run(cli.command(line, "--json"), cwd=cli.folder, capture_output=True)
    printed, _ = mpi.run(mpi.ranks(2, f"{line} --json"), status=alone.returncode)
    assert json.loads(printed) == json.loads(alone.stdout)
    command = line.split()[0]
    flags = [row for row in cli.text(f"{command} --help").split() if row.startswith("-")]
    printed, _ = mpi.run(mpi.ranks(2, f"{command} --help"))
    assert [row for row in printed.split() if row.startswith("-")] == flags


def test_only_the_first_rank_needs_the_output_folder_and_standard_input(cli, mpi):
    cli.write("ties.csv", "source,target,probability\na,b,0.5\na,b,0.5\nb,c,0.5\n")
    (cli.folder / "out").mkdir()
    line = "solve - -k 1 -o out/plan"
    alone = cli.run(line, input=cli.read("ties.csv"))
    expected = cli.read("out/plan")
    (cli.folder / "out/plan").unlink()
    printed = mpi.run(mpi.ranks(1, line), mpi.ranks(2, line, "cd pids"), stdin=cli.read("ties.csv"))
    assert printed == (alone.stdout.decode(), alone.stderr.decode())
    assert cli.read("out/plan") == expected


def test_ranks_on_the_same_cores_divide_them(mpi):
    cores = sorted(os.sched_getaffinity(0))[:2]
    before = f"taskset -pc {','.join(map(str, cores))} $$ >/dev/null"
    for count, threads in [(1, len(cores)), (2, 1), (3, 1)]:
        printed, _ = mpi.run(mpi.ranks(count, "solve --help", before))
        assert f"(default: {threads} here)" in printed


@pytest.mark.parametrize("line", ["solve absent -k 1", "solve problem -k 999", "solve --no-such"])
def test_an_error_that_all_share_is_printed_once(cli, mpi, line):
    said = mpi.complaint(mpi.ranks(3, f"{line} -o plan"))
    assert said.replace("fairseed-mpi", "fairseed") == cli.refusal(line).strip()


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (f"{SOLVE} --rng-seed 1", "rank 2 differs from rank 0 in the request's options.rng_seed"),
        (SOLVE.replace("problem", "stars.csv"), "rank 2 differs from rank 0 in the network's"),
        (SOLVE.replace("problem", "absent"), ": cannot read absent"),
        (SOLVE.replace("problem", "-"), "on standard input, but rank 0 to run"),
        ("compare problem -k 4", "is about to run 'fairseed-mpi compare'"),
        ("--help", "is about to end without work"),
    ],
)
def test_a_rank_with_other_input_ends_the_job(mpi, other, cause):
    line = mpi.complaint(mpi.ranks(2, f"{SOLVE} -o plan"), mpi.ranks(1, other))
    assert line.startswith("fairseed: rank 2 ")
    assert cause in line


def test_a_rank_that_fails_does_not_wait_for_one_that_is_still_reading(cli, mpi):
    os.mkfifo(cli.folder / "slow")
    line = mpi.complaint(mpi.ranks(1, "solve slow -k 1 -o plan"), mpi.ranks(1, "solve absent -k 1"))
    assert line.startswith("fairseed: rank 1 on ")
    assert ": cannot read absent" in line


def test_a_rank_that_runs_out_of_memory_ends_the_job(cli, mpi):
    cli.run("generate barabasi-albert --node-count 20000 --probability 0.1 -o problem")
    before = mpi.files()
    job = mpi.start(mpi.ranks(2, f"{LONG} --threads 1"))
    resource.prlimit(mpi.busy_rank(job, 1), resource.RLIMIT_AS, (0, 0))
    _, errors = job.communicate()
    assert job.returncode == 2, errors
    assert re.search(rb"fairseed: rank 1 on \S+: out of memory", errors)
    assert mpi.files() == before


@pytest.mark.parametrize("rank", [0, 1])
def test_a_killed_rank_ends_the_job_and_leaves_the_old_file(cli, mpi, rank):
    cli.write("plan", "old")
    before = mpi.files()
    job = mpi.start(mpi.ranks(2, LONG))
    os.kill(mpi.busy_rank(job, rank), signal.SIGKILL)
    printed, errors = job.communicate()
    assert job.returncode == 128 + signal.SIGKILL
    assert f"rank {rank}".encode() in errors
    assert (printed, mpi.files(), cli.read("plan")) == (b"", before, b"old")


@pytest.mark.parametrize("target", ["mpirun", "one rank"])
def test_a_signal_gives_the_best_plan_so_far(cli, mpi, target):
    job = mpi.start(mpi.ranks(2, LONG))
    rank = mpi.busy_rank(job, 1)
    os.kill(*((job.pid, signal.SIGUSR1) if target == "mpirun" else (rank, signal.SIGUSR2)))
    printed, errors = job.communicate()
    assert job.returncode == 0, errors
    assert json.loads(printed)["termination"] == "TERMINATION_CANCELLED"
    assert len(cli.json("draw plan --rng-seed 1")["draws"][0]["seeds"]) == 20


def test_a_time_limit_gives_the_best_plan_so_far(cli, mpi):
    printed, _ = mpi.run(mpi.ranks(3, f"{LONG} --time-limit 0.3"))
    assert json.loads(printed)["termination"] == "TERMINATION_TIME_LIMIT"
    assert len(cli.json("draw plan --rng-seed 1")["draws"][0]["seeds"]) == 20


def test_the_manuals_example(cli, mpi):
    page = (cli.root / "docs/cluster.md").read_text().replace("\\\n", "")
    line = re.search(r"^mpirun -n 2 fairseed-mpi (.*)", page, re.M)[1]
    (cli.folder / "examples").symlink_to(cli.root / "examples")
    assert mpi.run(mpi.ranks(2, line))[0] == cli.text(line)


@pytest.mark.parametrize(("count", "piece"), [(2, 96), (5, 200)])
def test_large_transfers_go_in_pieces(cli, mpi, count, piece):
    program = cli.program.with_name("mpi_collectives_test")
    printed, _ = mpi.run(["-n", str(count), program, "1001", str(piece)])
    assert printed == "gather right, sum right\n" * count


def test_only_fairseed_mpi_links_mpi(cli, mpi):
    assert b"libmpi" in subprocess.check_output(["ldd", mpi.program])
    linked = subprocess.check_output(["ldd", cli.program])
    assert b"libfairseed" in linked
    assert b"libmpi" not in linked
