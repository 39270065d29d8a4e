"""The user's ways of stating groups, as each group's members."""

from collections.abc import Iterable, Sequence
from typing import Any

from ._labels import is_collection, is_missing, text
from ._ties import Columns, Ties, columns
from .errors import InvalidInputError

_NODE_COLUMNS = ("node", "id", "name")

Memberships = list[tuple[Any, str | None]]  # A node without a group still counts as a node.


def read_groups(ties: Ties, groups: Any, group_by: Any, intersect: bool) -> dict[str, list[int]]:
    """The members of each group, by name. Adds those who have no ties to `ties.nodes`."""
    if group_by is not None:
        names = list(group_by) if is_collection(group_by) else [group_by]
        people, table = _graph_attributes(ties) if groups is None else _node_table(groups)
        memberships = _by_columns(people, table, names, intersect)
    elif intersect:
        raise InvalidInputError("intersect needs group_by")
    elif groups is None:
        return {}
    else:
        memberships = [(node, _name(group)) for node, group in _pairs(groups)]
    numbers = ties.nodes.number((node for node, _ in memberships), "groups")
    members: dict[str, list[int]] = {}
    for number, (_, name) in zip(numbers, memberships, strict=True):
        if name is not None:
            members.setdefault(name, []).append(number)
    if not members:
        raise InvalidInputError("no node is in any group")
    return members


def _name(value: Any) -> str | None:
    return None if is_missing(value) else text(value, "groups") or None


def _pairs(groups: Any) -> Iterable[Sequence[Any]]:
    if hasattr(groups, "columns"):
        people, table = _node_table(groups)
        if len(table) != 1:
            raise InvalidInputError(f"choose among the columns {', '.join(table)} with group_by")
        return zip(people, *table.values(), strict=True)
    if not hasattr(groups, "items"):
        rows = list(groups) if is_collection(groups) else [groups]
        if not all(is_collection(row) and len(row) == 2 for row in rows):
            raise InvalidInputError("groups must be a mapping, a table or (node, group) pairs")
        return rows
    entries = list(groups.items())
    listed = [is_collection(value) for _, value in entries]
    if not any(listed):
        return entries
    if not all(listed):
        raise InvalidInputError("groups must map all nodes to a group, or all groups to members")
    pairs = []
    for name, members in entries:
        rows = [(member, name) for member in members]
        if not rows:
            raise InvalidInputError(f"the group {name!r} is empty")
        pairs += rows
    return pairs


def _node_table(groups: Any) -> tuple[Sequence[Any], Columns]:
    table = columns(groups) if hasattr(groups, "keys") else {}
    if not table:
        raise InvalidInputError("groups must be a table with a column of nodes")
    if getattr(getattr(groups, "index", None), "name", None) is not None:
        return groups.index.tolist(), table
    spelt = {name.lower(): name for name in table}
    key = next((spelt[name] for name in _NODE_COLUMNS if name in spelt), next(iter(table)))
    return table.pop(key), table


def _graph_attributes(ties: Ties) -> tuple[Sequence[Any], Columns]:
    rows = ties.node_attributes
    names = dict.fromkeys(name for row in rows for name in row)
    table = {str(name): [row.get(name) for row in rows] for name in names}
    return ties.nodes.originals[: len(rows)], table


def _by_columns(
    people: Sequence[Any], table: Columns, names: list[str], intersect: bool
) -> Memberships:
    for name in names:
        if name not in table:
            known = ", ".join(table) or "none"
            raise InvalidInputError(f"the nodes have no column {name!r}; they have {known}")
    memberships: Memberships = []
    for row, person in enumerate(people):
        values = {name: _name(table[name][row]) for name in names}
        found = [f"{name}={value}" for name, value in values.items() if value is not None]
        if intersect:
            found = [" & ".join(found)] if len(found) == len(values) else []
        memberships += [(person, name) for name in (None, *found)]
    return memberships
