"""Runs the built command line in a test's own folder."""

import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


class Cli:
    root = ROOT
    program = Path(os.environ.get("FAIRSEED_PROGRAM", ROOT / "build/bin/fairseed"))

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)

    def read(self, name):
        return (self.folder / name).read_bytes()

    def command(self, line, *more):
        """`line` is split at spaces; `more` are whole arguments."""
        return [self.program, *line.split(), *more]

    def run(self, line, *more, status=0, **options):
        done = subprocess.run(
            self.command(line, *more), cwd=self.folder, capture_output=True, timeout=120, **options
        )
        assert done.returncode == status, done.stderr
        return done

    def text(self, line, *more, **options):
        return self.run(line, *more, **options).stdout.decode()

    def json(self, line, *more, **options):
        return json.loads(self.text(line, *more, "--json", **options))

    def refusal(self, line, *more, **options):
        done = self.run(line, *more, status=2, **options)
        assert done.stdout == b""
        return done.stderr.decode()


@pytest.fixture
def cli(tmp_path):
    """The folder holds stars.csv and sides.csv, where nothing is random: a reaches the four others
    of the group "big", and x the one other of "small"."""
    cli = Cli(tmp_path)
    cli.write("stars.csv", "source,target,probability\na,b,1\na,c,1\na,d,1\na,e,1\nx,y,1\n")
    cli.write("sides.csv", "node,group\na,big\nb,big\nc,big\nd,big\ne,big\nx,small\ny,small\n")
    return cli
