import json
from collections import Counter

import pytest

LOTTERY = {
    "sets": [{"probability": 0.25, "seeds": ["a", "b"]}, {"probability": 0.75, "seeds": ["c,d"]}]
}
COINS = {"nodes": [{"node": node, "probability": 0.5} for node in "abcd"]}


@pytest.fixture
def draw(cli):
    cli.write("lottery.json", json.dumps({"strategy": {"lottery": LOTTERY}}))
    cli.write("coins.json", json.dumps({"strategy": {"independent": COINS}}))
    return lambda line: [tuple(d["seeds"]) for d in cli.json("draw " + line)["draws"]]


def test_first_continues_a_run_of_draws(draw):
    run = draw("lottery.json --rng-seed 5 --count 40")
    assert draw("lottery.json --rng-seed 5 --first 15 --count 25") == run[15:]


def test_rng_seeds_are_decimal_and_neither_wrap_nor_round(draw):
    seeds = [0, 8, 10, 2**31, 2**32, 2**53, 2**53 + 1, 2**63, 2**64 - 1]
    runs = {seed: tuple(draw(f"coins.json --rng-seed {seed} --count 20")) for seed in seeds}
    assert len(set(runs.values())) == len(seeds)
    assert tuple(draw("coins.json --rng-seed 010 --count 20")) == runs[10]


@pytest.mark.parametrize("seed", ["-1", str(2**64), "1.0", "1e3", "0x10", "7 "])
def test_other_rng_seeds_are_refused(cli, draw, seed):
    assert f"'{seed}' is not a whole number" in cli.refusal("draw coins.json --rng-seed", seed)


def test_a_schedule_gives_each_set_its_share(draw):
    rounds = draw("lottery.json --rng-seed 1 --count 400 --schedule")
    assert Counter(rounds) == {("a", "b"): 100, ("c,d",): 300}


def test_exact_size(draw):
    assert len({len(seeds) for seeds in draw("coins.json --rng-seed 1 --count 50")}) > 1
    assert {len(seeds) for seeds in draw("coins.json --rng-seed 1 --count 50 --exact-size")} == {2}


def test_the_text_shows_the_same_draws(cli, draw):
    line = "lottery.json --rng-seed 3 --first 7 --count 20"
    shown = {("a", "b"): "a, b", ("c,d",): '"c,d"'}
    assert cli.text("draw " + line).splitlines() == [
        f"Draw {7 + i} with rng seed 3: {shown[seeds]}" for i, seeds in enumerate(draw(line))
    ]
