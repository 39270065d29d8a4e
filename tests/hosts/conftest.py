import os
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
SUFFIXES = {"python": ".py", "r": ".R", "julia": ".jl"}


class Host:
    """One language, with the package that install.sh gave it by one route."""

    def __init__(self, installs, name, route):
        self.name = name
        self.launcher = installs / route / name

    def command(self, script, *arguments):
        """`script` is a file, or the name of one in this host's folder of scripts."""
        if isinstance(script, str):
            script = HERE / self.name / (script + SUFFIXES[self.name])
        return [self.launcher, script, *arguments]


@pytest.fixture(scope="session")
def root():
    return HERE.parents[1]


@pytest.fixture(scope="session")
def installs():
    if "FAIRSEED_INSTALLS" not in os.environ:
        pytest.fail("run these tests with ./dev test hosts, which installs the packages first")
    return Path(os.environ["FAIRSEED_INSTALLS"])


@pytest.fixture(scope="session")
def hosts(installs):
    return lambda name, route="archive": Host(installs, name, route)


@pytest.fixture(params=SUFFIXES)
def host(request, hosts):
    return hosts(request.param)


@pytest.fixture
def run(tmp_path):
    """Runs a command outside the checkout, and returns its output if it succeeds."""

    def run(command, **variables):
        environment = os.environ | {"LC_ALL": "C.UTF-8", "MPLBACKEND": "agg"} | variables
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=900
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run
