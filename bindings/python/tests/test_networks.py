import pickle

import fairseed
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from fairseed import FairseedWarning, InvalidInputError, messages
from scipy import sparse

TIES = [(1, 2, 0.5), (2, 3, 0.25), (3, 1, 1.0)]
MATRIX = np.array([[0, 0.5, 0], [0, 0, 0.25], [1, 0, 0]])
FRAME = pd.DataFrame(TIES, columns=["source", "target", "probability"])
PEOPLE = pd.DataFrame({"age": [30, 30, None], "id": [1, 2, 3], "town": ["x", "y", "y"]})


def fingerprint(network):
    return fairseed.inspect(network).fingerprint


def from_text(text, **keywords):
    return fairseed.load(messages.File(path="ties.csv", content=text.encode()), **keywords)


def sizes(network):
    return {group.name: group.size for group in fairseed.inspect(network).groups}


def graph(kind=nx.DiGraph, attribute="probability"):
    return kind([(source, target, {attribute: p}) for source, target, p in TIES])


@pytest.mark.parametrize(
    ("ties", "keywords"),
    [
        (TIES, {}),
        (iter(TIES), {}),
        (FRAME, {}),
        (FRAME.astype(float), {}),
        (FRAME.astype({"source": str}), {}),
        (FRAME[["probability", "target", "source"]], {}),
        (FRAME.set_axis(["a", "b", "w"], axis=1).astype({"a": str}), {"probability": "column:w"}),
        (FRAME.to_dict("list"), {}),
        (graph(), {}),
        (graph(nx.MultiDiGraph, "weight"), {"probability": "column:weight"}),
        (MATRIX, {"nodes": [1, 2, 3]}),
        (sparse.csr_array(MATRIX), {"nodes": np.arange(1, 4)}),
        (sparse.csc_matrix(MATRIX), {"nodes": ["1", "2", "3"]}),
    ],
)
def test_every_form_of_ties_gives_the_network_of_the_file(ties, keywords):
    expected = from_text("source,target,probability\n1,2,.5\n2,3,.25\n3,1,1\n")
    assert fingerprint(fairseed.network(ties, **keywords)) == fingerprint(expected)


def test_a_graph_keeps_its_direction_and_its_lone_nodes():
    lonely = graph(nx.Graph)
    lonely.add_node("alone")
    found = fairseed.inspect(fairseed.network(lonely))
    assert (found.node_count, found.arc_count, found.isolated_node_count) == (4, 6, 1)


def test_a_rule_replaces_the_ties_own_probabilities():
    found = fairseed.inspect(fairseed.network(FRAME, probability=1e-5, model="lt"))
    assert (found.max_probability, found.model) == (1e-5, "linear-threshold")


@pytest.mark.parametrize(
    "groups",
    [
        {"x": [1], "y": {2, 3}},
        {1: "x", 2: "y", 3.0: "y"},
        [("1", "x"), (2, "y"), (3, "y")],
        PEOPLE[["id", "town"]],
        PEOPLE.set_index("id")["town"],
        PEOPLE.set_index("id")[["town"]],
    ],
)
def test_every_form_of_groups(groups):
    network = fairseed.network(TIES, groups=groups)
    assert fairseed.tables(network).groups_csv.split() == ["node,group", "1,x", "2,y", "3,y"]


def test_columns_and_node_attributes_make_groups():
    expected = {"age=30": 2, "town=x": 1, "town=y": 2}
    assert sizes(fairseed.network(TIES, groups=PEOPLE, group_by=["age", "town"])) == expected
    labelled = graph()
    nx.set_node_attributes(labelled, PEOPLE.set_index("id").to_dict("index"))
    assert sizes(fairseed.network(labelled, group_by=["age", "town"])) == expected
    crossed = fairseed.network(labelled, group_by=["age", "town"], intersect=True)
    assert sizes(crossed) == {"age=30 & town=x": 1, "age=30 & town=y": 1}


def test_members_without_ties_count_and_are_reported():
    with pytest.warns(FairseedWarning, match="such as 'zed'"):
        network = fairseed.network(TIES, groups={"all": [1, 2, 3, "zed"]})
    assert sizes(network) == {"all": 4}


def test_labels_lead_back_to_the_graphs_nodes():
    network = fairseed.network(nx.grid_2d_graph(2, 2), probability=0.5)
    solution = fairseed.solve(network, k=1, include=[(0, 1)])
    assert network.nodes(fairseed.draw(solution, rng_seed=1)[0]) == [(0, 1)]


def test_triggering_distributions():
    rows = [("c", 0.25, ["a", "b"]), ("c", 0.5, ["b"])]
    network = fairseed.network([], triggering=rows)
    spread = fairseed.evaluate(network, ["b"]).spread
    assert spread.value == pytest.approx(1.75, abs=0.03)


def test_tables_and_pickles_give_the_same_network(blocks):
    tables = fairseed.tables(blocks)
    again = from_text(tables.edges_csv, groups={"content": tables.groups_csv.encode()})
    assert fingerprint(again) == fingerprint(blocks)
    assert fingerprint(pickle.loads(pickle.dumps(blocks))) == fingerprint(blocks)


def test_regrouping(blocks):
    assert (
        list(sizes(fairseed.generate(blocks, grouping="bfs", group_count=4)).values()) == [10] * 4
    )


@pytest.mark.parametrize(
    ("ties", "keywords", "cause"),
    [
        ([(1, 2)], {}, "probabilit"),
        (np.array([[0, 1], [1, 0]]), {}, "probabilit"),
        (graph(attribute="weight"), {}, "probabilit"),
        (FRAME, {"probability": "column:p"}, "no column 'p'; they have probability"),
        ([(1, 2, 0.5), (2, 3, None)], {}, "2 -> 3 is missing"),
        ([(1, 2, "0.5")], {}, "not a number"),
        ([(1, 2, 3.0)], {}, "3"),
        ([(1, 2, 0.5), (2, 3)], {}, "must all be"),
        ([(1, None, 0.5)], {}, "'target' has a missing value"),
        (FRAME.astype("Int64", errors="ignore").shift(), {}, "missing value"),
        ([(1, 2.0**53, 0.5)], {}, "not an exact whole number"),
        ([(0.5, 1, 0.5)], {}, "not an exact whole number"),
        (nx.Graph([(1, "1")]), {"probability": 0.5}, "two nodes with the label '1'"),
        (np.ones((3, 2)), {}, "square"),
        (nx.to_pandas_adjacency(nx.path_graph(4)), {"probability": 0.5}, "pass it as a matrix"),
        (MATRIX, {"nodes": ["a"]}, "1 labels for 3 rows"),
        ("ties.csv", {}, "load"),
        (TIES, {"groups": {"none": []}}, "'none' is empty"),
        (TIES, {"groups": {}}, "no node is in any group"),
        (TIES, {"groups": PEOPLE}, "age, town with group_by"),
        (TIES, {"groups": PEOPLE, "group_by": "city"}, "no column 'city'"),
        (TIES, {"intersect": True}, "needs group_by"),
        (TIES, {"model": "sir"}, "independent-cascade"),
    ],
)
def test_bad_input_names_its_cause(ties, keywords, cause):
    with pytest.raises(InvalidInputError, match=cause):
        fairseed.network(ties, **keywords)


def test_files_are_read_by_path(tmp_path):
    costs = tmp_path / "cöst.csv"
    with pytest.raises(OSError, match="cöst"):
        fairseed.load(costs)
    costs.write_text("node,cost\nu,2\nv,3.5\n")
    values = fairseed.read_values(costs, with_values=True)
    assert [(entry.label, entry.value) for entry in values] == [("u", 2), ("v", 3.5)]
