"""The library as a guest in each host's process. Forking is among the packages' own tests."""

import signal
import subprocess
import threading

import pytest


def test_an_interrupt_stops_a_solve_and_the_next_one_works(host):
    with subprocess.Popen(host.command("interrupt"), stdout=subprocess.PIPE, text=True) as process:
        # Left alone, the solve would run for many minutes.
        guard = threading.Timer(120, process.kill)
        guard.start()
        first = process.stdout.readline()
        process.send_signal(signal.SIGINT)
        rest = process.stdout.read()
        guard.cancel()
    assert (first + rest).split() == ["solving", "interrupted", "completed"]
    assert process.returncode == 0


@pytest.fixture(scope="session")
def locales(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return str(folder)


def test_a_locale_with_decimal_commas_changes_nothing_and_is_left_alone(
    host, run, locales, tmp_path
):
    (tmp_path / "ties.txt").write_text("a b 0.25\nb c 1\n")
    output = run(host.command("commas"), LOCPATH=locales)
    assert output.split() == ["1,5", "1,5", "1,5"]


@pytest.mark.parametrize("first", ["protobuf", "fairseed"])
def test_loads_beside_the_hosts_own_copy_of_the_schema(host, first, run, root):
    proto = root / "proto"
    schema = "fairseed/v1/operations.proto"
    run(["protoc", f"-I{proto}", "--include_imports", "--descriptor_set_out=schema.binpb", schema])
    assert run(host.command("beside_protobuf", first, proto)).strip() == "completed"


def test_r_survives_unloading_and_reloading(hosts, run):
    assert run(hosts("r").command("reload")).split() == ["completed"] * 3
