import dataclasses
import importlib.metadata
import json
import math
import pickle

import fairseed
import matplotlib.figure
import numpy as np
import pandas as pd
import pytest
from fairseed import InvalidInputError, messages


def test_the_package_has_the_librarys_version():
    assert importlib.metadata.version("fairseed") == fairseed.__version__


@pytest.mark.parametrize(
    ("method", "value"), [("lottery", 3 / 4), ("independent", 5 / 8), ("fixed-maximin", 1 / 2)]
)
def test_known_optima(pair, method, value):
    solution = fairseed.solve(pair, k=1, method=method)
    assert (solution.method, solution.termination) == (method, "completed")
    assert solution.evaluation.ex_ante.value == pytest.approx(value, abs=0.03)
    assert sum(row["probability"] for row in fairseed.rows(solution, "seeds")) == pytest.approx(1)


def test_keywords_reach_the_library(blocks):
    solution = fairseed.solve(
        blocks,
        k=np.int64(2),
        candidates=(node for node in range(20, 40)),
        include=35,
        deadline=0,
        costs=pd.Series(1.5, range(40)),
        budget=3,
        rng_seed=2**64 - 1,
        accuracy=0.05,
    )
    problem = solution.problem
    assert (len(problem.candidates), problem.include, problem.deadline) == (20, ("35",), 0)
    assert {cost.value for cost in problem.costs} == {1.5}
    assert solution.options.rng_seed == 2**64 - 1
    assert solution.evaluation.spread.value == pytest.approx(2)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"k": 3}, "k"),
        ({"k": "1"}, "k must be a number"),
        ({"method": "best"}, "one of lottery, independent, fixed-maximin"),
        ({"rng_seed": -1}, "rng_seed must be an integer"),
        ({"rng_seed": 2**64}, "rng_seed must be an integer"),
        ({"rng_seed": 2.0**53}, "rng_seed must be an integer"),
        ({"threads": 1.5}, "threads must be an integer"),
        ({"candidates": []}, "candidates may not be 0 or empty"),
        ({"accuracy": 0}, "accuracy may not be 0"),
        ({"include": ["q"]}, "q"),
        ({"k_in_expectation": "no"}, "True or False"),
    ],
)
def test_bad_arguments_name_their_cause(pair, keywords, cause):
    with pytest.raises(InvalidInputError, match=cause):
        fairseed.solve(pair, **({"k": 1} | keywords))


def test_other_errors_have_their_own_classes(pair):
    with pytest.raises(TypeError, match="acuracy"):
        fairseed.solve(pair, k=1, acuracy=0.1)
    with pytest.raises(TypeError, match="Network"):
        fairseed.solve([("u", "v")], k=1)
    with pytest.raises(fairseed.InfeasibleError):
        fairseed.solve(pair, k=1, ex_post_floor=0.9)
    with pytest.raises(InvalidInputError, match="not both"):
        fairseed.generate(barabasi_albert={"node_count": 9}, stochastic_block={"sizes": [3]})
    with pytest.raises(InvalidInputError, match="no field 'nodes'"):
        fairseed.generate(barabasi_albert={"nodes": 9})


def test_evaluates_seeds_strategies_and_solutions(pair):
    coins = [messages.NodeProbability(node=node, probability=0.5) for node in "uv"]
    strategy = messages.Strategy(independent=messages.Independent(nodes=tuple(coins)))
    for subject, value in [(["u"], 1 / 2), (strategy, 5 / 8), (fairseed.solve(pair, k=1), 3 / 4)]:
        assert fairseed.evaluate(pair, subject).ex_ante.value == pytest.approx(value, abs=0.03)
    assert fairseed.evaluate(pair, "u", deadline=0).spread.value == 1


def test_draws(solution):
    draws = fairseed.draw(solution, rng_seed=0, count=20)
    sets = [list(entry.seeds) for entry in solution.strategy.lottery.sets]
    assert len(draws) == 20 and all(drawn in sets for drawn in draws)
    assert fairseed.draw(solution, rng_seed=0, first=7, count=13) == draws[7:]
    with pytest.raises(InvalidInputError, match="rng_seed"):
        fairseed.draw(solution)


@pytest.mark.parametrize("name", ["plan.fairseed", "plan.json"])
def test_a_saved_solution_opens_unchanged(solution, tmp_path, name):
    fairseed.save(solution, tmp_path / name)
    opened = fairseed.open_solution(tmp_path / name)
    assert opened == solution and fairseed.to_bytes(opened) == fairseed.to_bytes(solution)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    with pytest.raises(InvalidInputError):
        fairseed.open_solution((tmp_path / name).read_bytes()[:-20])


def test_a_solution_survives_pickling_but_not_tampering(solution):
    assert fairseed.draw(pickle.loads(pickle.dumps(solution)), rng_seed=1)
    assert json.loads(fairseed.to_json(solution))["checksum"] == solution.checksum
    with pytest.raises(InvalidInputError):
        fairseed.draw(dataclasses.replace(solution, price_of_fairness=9), rng_seed=1)


@pytest.mark.parametrize("name", ["problem.fairseed", "problem.json"])
def test_a_saved_problem_gives_the_same_solution(blocks, solution, tmp_path, name):
    fairseed.save(fairseed.problem(blocks, k=2), tmp_path / name)
    problem = fairseed.open_problem(tmp_path / name)
    assert fairseed.solve(problem, accuracy=0.05) == solution
    assert fairseed.solve(fairseed.network(problem.network), k=2, accuracy=0.05) == solution
    with pytest.raises(InvalidInputError, match="k belongs to the problem"):
        fairseed.solve(problem, k=3)


@pytest.mark.parametrize("large_form", [False, True])
def test_a_problem_goes_between_a_network_and_a_file(blocks, tmp_path, large_form):
    path = tmp_path / "problem.bin"
    stated = {"k": 2, "deadline": 0, "exclude": [3], "node_weights": dict.fromkeys(range(40), 2)}
    saved = fairseed.save_problem(blocks, path, large_form=large_form, **stated)
    assert (saved.size, saved.large_form) == (path.stat().st_size, large_form)
    assert fairseed.open_problem(path) == fairseed.problem(blocks, **stated)
    for source in (path, path.read_bytes()):
        network, demands = fairseed.load_problem(source, threads=2)
        assert demands.keys() == stated.keys()
        assert fairseed.problem(network, **demands) == fairseed.problem(blocks, **stated)
    with pytest.raises(InvalidInputError, match="cut short"):
        fairseed.load_problem(path.read_bytes()[:-3])
    with pytest.raises(fairseed.FileError, match="cannot write"):
        fairseed.save_problem(blocks, tmp_path / "absent" / "problem.bin")


def new_axes():
    return matplotlib.figure.Figure().subplots()


def test_a_solution_as_text_table_chart_and_page(solution, tmp_path):
    assert f"{solution.evaluation.ex_ante.value:.4g}" in repr(solution)
    frame = pd.DataFrame(fairseed.rows(solution))
    assert list(frame["size"]) == [30, 10]
    assert (frame["coverage_lower"] <= frame["coverage"]).all()
    assert list(fairseed.plot(solution, new_axes()).lines[0].get_xdata()) == sorted(
        frame["coverage"]
    )
    page = fairseed.report(solution, tmp_path / "page.html", title="Frühling")
    assert "Frühling" in page.html == (tmp_path / "page.html").read_text(encoding="utf-8")


def test_labels_cannot_steer_a_terminal():
    network = fairseed.network([("\x1b[2J", "b", 1)])
    assert "\x1b" not in repr(fairseed.evaluate(network, ["b"]))


def test_compare(pair):
    result = fairseed.compare(pair, k=1, methods=["lottery", "spread"], budgets=[1, 2])
    values = [row["ex_ante"] for row in fairseed.rows(result)]
    assert values == pytest.approx([0.75, 0.5, 1, 1], abs=0.03)
    assert len(repr(result).splitlines()) == 6
    assert len(fairseed.plot(result, new_axes()).get_legend().texts) == 2


def test_a_refused_method_has_no_figures(pair):
    result = fairseed.compare(pair, k=1, ex_post_floor=0.1, methods=["lottery", "uniform"])
    refused = fairseed.rows(result)[1]
    assert math.isnan(refused["ex_ante"]) and refused["refusal"] in repr(result)


def test_frontier_points_are_solutions(blocks):
    result = fairseed.frontier(blocks, k=2, point_count=3, accuracy=0.05)
    assert [len(fairseed.draw(point, rng_seed=1)[0]) for point in result.points] == [2, 2, 2]
    assert len(repr(result).splitlines()) == 5
    assert len(fairseed.plot(result, new_axes()).lines[0].get_xdata()) == 3


def test_help_lists_the_schemas_defaults():
    assert "Default 0.95" in " ".join(fairseed.solve.__doc__.split())


def test_a_campaign_takes_columns_quotas_and_scenarios():
    people = {"id": ["u", "v", "w"], "size": [1, 3, 1], "site": ["a", "a", "b"]}
    ties = {"source": ["u"], "target": ["v"], "probability": [0.5], "high": [1.0]}
    kept = {"people_columns": ["size", "site"], "probability_columns": ["high"]}
    network = fairseed.network(ties, groups=pd.DataFrame(people), group_by="site", **kept)
    setting = {"already": ["w"], "acceptance": 0.5, "node_weights_column": "size"}
    quotas = [{"group": "site=a", "least": 1, "most": 1}]
    plan = fairseed.solve(network, k=1, quotas=quotas, scenario=["0", "column:high"], **setting)
    optima = [each.optimum for each in plan.evaluation.scenarios]
    assert optima == pytest.approx([0.375, 0.5], abs=0.02)
    result = fairseed.evaluate(network, ["v"], objective="welfare:0", **setting)
    assert result.equivalent_coverage.value == pytest.approx(0.375**0.8, abs=0.02)


def test_verify_tells_the_right_network_from_another(blocks, pair, solution):
    verification = fairseed.verify(blocks, solution, rng_seed=7)
    assert (verification.stands, verification.rng_seed) == (True, 7)
    assert "The claims stand" in repr(verification)
    assert fairseed.verify(pair, solution, rng_seed=7).findings[0].verdict == "fails"


def test_a_record_has_the_draws_and_what_fixes_them(solution):
    record = fairseed.draw_record(solution, rng_seed=5, first=3, count=2)
    drawn = fairseed.draw(solution, rng_seed=5, first=3, count=2)
    assert [list(draw.seeds) for draw in record.draws] == drawn
    assert (record.rng_seed, record.first, record.mode) == (5, 3, "sets")
    assert record.solution_digest == fairseed.tickets(solution).solution_digest


def test_tickets_and_the_other_pages(pair):
    solution = fairseed.solve(pair, k=1)
    tickets = fairseed.tickets(solution, pair, count=2)
    assert sorted(each.seeds for each in tickets.ranges) == [("u",), ("v",)]
    assert tickets.evaluation.ex_ante.value == pytest.approx(3 / 4, abs=0.03)
    assert "2 equally likely tickets" in fairseed.report(tickets).html
    assert "Methods compared" in fairseed.report(fairseed.compare(pair, k=1)).html
    assert "Each dot is a person" in fairseed.report(solution, network=pair).html


def test_an_edited_solution_prints_as_a_claim(solution):
    edited = dataclasses.replace(solution, price_of_fairness=1e-3)
    assert "certified" in repr(solution)
    assert "certified" not in repr(edited)
