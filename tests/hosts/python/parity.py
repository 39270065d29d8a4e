import sys
from pathlib import Path

import fairseed
import networkx as nx
import pandas as pd

for case in ("names", "numbers"):
    edges = pd.read_csv(f"{case}/edges.csv", keep_default_na=False)
    people = pd.read_csv(f"{case}/nodes.csv", keep_default_na=False, index_col="node")
    graph = nx.from_pandas_edgelist(edges, edge_attr=True, create_using=nx.DiGraph)
    graph.add_nodes_from(people.to_dict("index").items())
    network = fairseed.network(graph, group_by=["town", "age"], intersect=True)
    for seed in map(int, sys.argv[1:]):
        solution = fairseed.solve(network, k=3, accuracy=0.05, rng_seed=seed, threads=1)
        fairseed.save(solution, f"{case}/python-{seed}.fairseed")
        lines = (
            "\t".join(drawn) + "\n" for drawn in fairseed.draw(solution, rng_seed=seed, count=8)
        )
        Path(f"{case}/python-{seed}.txt").write_text("".join(lines), encoding="utf-8")
