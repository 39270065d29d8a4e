"""The user's graph, table, matrix or list as numbered nodes and arcs.

NetworkX, pandas, NumPy and SciPy objects are known by their attributes, so none is imported.
"""

import numbers
from array import array
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ._labels import is_collection, is_missing, label
from .errors import InvalidInputError

Columns = Mapping[str, Sequence[Any]]

_END_COLUMNS = (("source", "target"), ("from", "to"))


class Nodes:
    """Numbers nodes in the order of their first appearance."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.originals: list[Any] = []

    def number(self, nodes: Iterable[Any], what: str) -> "array[int]":
        result = array("I")
        for node in nodes:
            name = (
                node if type(node) is str else str(node) if type(node) is int else label(node, what)
            )
            number = self.numbers.setdefault(name, len(self.numbers))
            if number == len(self.originals):
                self.originals.append(node)
            result.append(number)
        return result

    def add_distinct(self, nodes: Iterable[Any], what: str) -> None:
        for position, number in enumerate(self.number(nodes, what)):
            if number != position:
                name = label(self.originals[number], what)
                raise InvalidInputError(f"{what} has two nodes with the label {name!r}")


@dataclass
class Ties:
    nodes: Nodes
    sources: "array[int]"
    targets: "array[int]"
    arc_columns: Columns = field(default_factory=dict)
    node_attributes: Sequence[Mapping[str, Any]] = ()  # By node number.
    undirected: bool = False

    def probabilities(self, column: str) -> "array[float]":
        if column not in self.arc_columns:
            known = ", ".join(self.arc_columns) or "none"
            raise InvalidInputError(f"the ties have no column {column!r}; they have {known}")
        values = self.arc_columns[column]
        for row, value in enumerate(values):
            if (type(value) is not float and not isinstance(value, numbers.Real)) or value != value:
                source, target = (
                    self.nodes.originals[end[row]] for end in (self.sources, self.targets)
                )
                fault = "missing" if is_missing(value) else f"{value!r}, not a number"
                raise InvalidInputError(
                    f"the probability of the tie {source} -> {target} is {fault}"
                )
        return array("d", values)


def is_table(value: Any) -> bool:
    return hasattr(value, "columns") or isinstance(value, Mapping)


def columns(table: Any) -> dict[str, list[Any]]:
    """A pandas frame, or a mapping from names to columns, as lists."""
    result = {}
    for name in table.columns if hasattr(table, "columns") else table:
        column = table[name]
        if not is_collection(column):
            raise InvalidInputError(f"the table's column {name!r} is not a sequence")
        result[str(name)] = column.tolist() if hasattr(column, "tolist") else list(column)
    if len({len(column) for column in result.values()}) > 1:
        raise InvalidInputError("the table's columns differ in length")
    return result


def read_ties(ties: Any, nodes: Iterable[Any] | None) -> Ties:
    if hasattr(ties, "tocoo") or (hasattr(ties, "nonzero") and not is_table(ties)):
        return _from_matrix(ties, nodes)
    if hasattr(ties, "is_directed") and hasattr(ties, "adj"):
        result = _from_graph(ties)
    elif is_table(ties):
        result = _from_columns(columns(ties))
    elif is_collection(ties):
        result = _from_rows(list(ties))
    else:
        raise InvalidInputError(
            "ties must be a NetworkX graph, a table, a matrix or a list of pairs, "
            f"not {type(ties).__name__}; load() reads files"
        )
    if nodes is not None:
        result.nodes.number(nodes if is_collection(nodes) else [nodes], "nodes")
    return result


def _from_graph(graph: Any) -> Ties:
    nodes = Nodes()
    nodes.add_distinct(graph, "the graph")
    edges = list(graph.edges(data=True))
    names = dict.fromkeys(name for _, _, attributes in edges for name in attributes)
    return Ties(
        nodes,
        nodes.number((edge[0] for edge in edges), "the graph"),
        nodes.number((edge[1] for edge in edges), "the graph"),
        arc_columns={str(name): [edge[2].get(name) for edge in edges] for name in names},
        node_attributes=[attributes for _, attributes in graph.nodes(data=True)],
        undirected=not graph.is_directed(),
    )


def _from_columns(table: Columns) -> Ties:
    if len(table) < 2:
        raise InvalidInputError("a table of ties needs a source and a target column")
    spelt = {name.lower(): name for name in table}
    named = [[spelt[a], spelt[b]] for a, b in _END_COLUMNS if a in spelt and b in spelt]
    if not named and all(_is_matrix_column(column, len(table)) for column in table.values()):
        raise InvalidInputError(
            "the table is square and all numbers; pass it as a matrix, "
            "or name its columns source and target"
        )
    ends = named[0] if named else list(table)[:2]
    nodes = Nodes()
    sources, targets = (nodes.number(table[end], f"the column {end!r}") for end in ends)
    return Ties(nodes, sources, targets, {name: table[name] for name in table if name not in ends})


def _is_matrix_column(column: Sequence[Any], size: int) -> bool:
    return len(column) == size and all(isinstance(value, numbers.Real) for value in column)


def _from_rows(rows: list[Any]) -> Ties:
    widths = {len(row) if is_collection(row) else 0 for row in rows} or {2}
    if widths not in ({2}, {3}):
        raise InvalidInputError(
            "ties must all be (source, target) or all be (source, target, probability)"
        )
    names = ("source", "target", "probability")[: widths.pop()]
    return _from_columns({name: [row[i] for row in rows] for i, name in enumerate(names)})


def _from_matrix(matrix: Any, labels: Iterable[Any] | None) -> Ties:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InvalidInputError(
            f"a matrix of ties must be square, not {matrix.shape}; give pairs as a list"
        )
    size = matrix.shape[0]
    nodes = Nodes()
    nodes.add_distinct(range(size) if labels is None else labels, "nodes")
    if len(nodes.numbers) != size:
        raise InvalidInputError(f"nodes has {len(nodes.numbers)} labels for {size} rows")
    if hasattr(matrix, "tocoo"):
        # Repeated entries stay apart, for the rule on repeated arcs to settle.
        entries = matrix.tocoo()
        stored = entries.data != 0
        rows, cols, values = entries.row[stored], entries.col[stored], entries.data[stored]
    else:
        rows, cols = matrix.nonzero()
        values = matrix.__array__()[rows, cols]
    # A matrix of zeros and ones says who is tied, not that every tie is sure to pass the word.
    weights = {} if (values == 1).all() else {"probability": values.tolist()}
    return Ties(nodes, array("I", rows.tolist()), array("I", cols.tolist()), weights)
