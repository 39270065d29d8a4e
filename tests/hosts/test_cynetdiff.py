"""Spreads agree with those of CyNetDiff, a forward simulator that shares no code with ours."""

import json
import math

import pytest


@pytest.mark.parametrize("model", ["ic", "lt"])
def test_spreads_agree(hosts, run, model):
    results = json.loads(run(hosts("python").command("spreads", model)))
    assert len(results) == 3
    for ours, theirs in results:
        error = 4 * theirs["deviation"] / math.sqrt(theirs["runs"])
        assert ours["lower"] - error <= theirs["mean"] <= ours["upper"] + error
        # The comparison is sharp enough to tell a wrong model.
        assert ours["upper"] - ours["lower"] + 2 * error < 0.12 * theirs["mean"]
