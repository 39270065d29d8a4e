import json
import random
import statistics
import sys

import fairseed
import networkx as nx
from cynetdiff.utils import networkx_to_ic_model, networkx_to_lt_model

RUNS = 10_000
model = sys.argv[1]
chance = random.Random(1)
graph = nx.barabasi_albert_graph(1200, 3, seed=1).to_directed()
graph.remove_edges_from(chance.sample(list(graph.edges), 1000))
attribute = {"ic": "activation_prob", "lt": "influence"}[model]
for _, target, attributes in graph.edges(data=True):
    most = 0.3 if model == "ic" else 1 / graph.in_degree(target)
    attributes[attribute] = chance.uniform(most / 4, most)

network = fairseed.network(
    graph, groups={"all": list(graph)}, model=model, probability=f"column:{attribute}"
)
convert = networkx_to_ic_model if model == "ic" else networkx_to_lt_model
simulator, numbers = convert(graph, rng=1)


def simulate():
    simulator.reset_model()
    simulator.advance_until_completion()
    return simulator.get_num_activated_nodes()


results = []
for seeds in range(5), range(100, 120), chance.sample(range(1200), 60):
    simulator.set_seeds([numbers[seed] for seed in seeds])
    spreads = [simulate() for _ in range(RUNS)]
    theirs = {"mean": statistics.mean(spreads), "deviation": statistics.stdev(spreads)}
    results.append([vars(fairseed.evaluate(network, seeds).spread), theirs | {"runs": RUNS}])
print(json.dumps(results))
