"""Each package's own tests, and the samples of its page in the manual."""

import re

import pytest


def test_python(hosts, run, root):
    run([hosts("python").launcher, "-m", "pytest", root / "bindings/python/tests"])


def test_r_check(installs, run, root, tmp_path):
    (archive,) = installs.glob("fairseed_*.tar.gz")
    # R would otherwise ask CRAN whether the dependencies form a cycle.
    (tmp_path / "src/contrib").mkdir(parents=True)
    (tmp_path / "src/contrib/PACKAGES").touch()
    (tmp_path / "profile.R").write_text(f'options(repos = c(CRAN = "{tmp_path.as_uri()}"))\n')
    output = run(
        ["R", "CMD", "check", "--no-manual", archive],
        FAIRSEED_LIBRARY=str(root / "build/lib/libfairseed.so"),
        R_PROFILE_USER=str(tmp_path / "profile.R"),
        _R_CHECK_TESTS_NLINES_="0",
    )
    assert re.search(r"^Status: (OK|\d+ NOTEs?)$", output, re.MULTILINE), output


def test_julia(hosts, run, installs):
    run(hosts("julia").command(installs / "archive/julia-packages/julia/test/runtests.jl"))


@pytest.mark.parametrize("route", ["archive", "git"])
def test_the_manuals_samples_run(host, hosts, route, run, root, tmp_path):
    page = (root / f"docs/{host.name}.md").read_text(encoding="utf-8")
    samples = re.findall(rf"^```{host.name}\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    script = tmp_path / "samples"
    # The first sample is the main job; the rest need to run only once.
    script.write_text("".join(samples if route == "git" else samples[:1]), encoding="utf-8")
    output = run(hosts(host.name, route).command(script))
    assert re.search(r"^Seeds: \w+ \w+$", output, re.MULTILINE), output
