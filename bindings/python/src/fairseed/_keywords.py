# Generated from the schema and the C header by ./dev generate. Do not edit.
"""Each operation's keyword arguments: their types, places in the request and help."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, Literal, TypedDict

from . import messages


class NetworkKeywords(TypedDict, total=False):
    format: messages.NetworkFormat | None
    groups_format: messages.GroupsFormat | None
    model: messages.Model | Literal["ic", "lt"] | None
    probability: str | float | None
    probability_rng_seed: int | None
    normalize_weights: bool | None
    repeated_arcs: messages.RepeatedArcs | None
    largest_component: bool | None
    source_column: str | int | None
    target_columns: Iterable[Hashable] | None
    tie_column: str | int | None
    relation: str | int | None
    missing: Iterable[Hashable] | None
    split: str | None
    ids_within: str | int | None
    reverse: bool | None
    people_columns: Iterable[Hashable] | None
    probability_columns: Iterable[Hashable] | None
    threads: int | None


class LoadKeywords(TypedDict, total=False):
    format: messages.NetworkFormat | None
    groups_format: messages.GroupsFormat | None
    group_by: Iterable[Hashable] | None
    intersect: bool | None
    undirected: bool | None
    model: messages.Model | Literal["ic", "lt"] | None
    probability: str | float | None
    probability_rng_seed: int | None
    normalize_weights: bool | None
    repeated_arcs: messages.RepeatedArcs | None
    largest_component: bool | None
    source_column: str | int | None
    target_columns: Iterable[Hashable] | None
    tie_column: str | int | None
    relation: str | int | None
    missing: Iterable[Hashable] | None
    split: str | None
    ids_within: str | int | None
    reverse: bool | None
    people_columns: Iterable[Hashable] | None
    probability_columns: Iterable[Hashable] | None
    threads: int | None
    encoding: str | None
    delimiter: str | None
    header: bool | None
    sheet: str | int | None
    groups_encoding: str | None
    groups_delimiter: str | None
    groups_header: bool | None
    groups_sheet: str | int | None


class ReadValuesKeywords(TypedDict, total=False):
    with_values: bool | None
    decimal_mark: str | None
    encoding: str | None
    delimiter: str | None
    header: bool | None
    sheet: str | int | None


class GenerateKeywords(TypedDict, total=False):
    barabasi_albert: messages.BarabasiAlbert | Mapping[str, Any] | None
    stochastic_block: messages.StochasticBlock | Mapping[str, Any] | None
    core_periphery: messages.CorePeriphery | Mapping[str, Any] | None
    model: messages.Model | Literal["ic", "lt"] | None
    probability: str | float | None
    probability_rng_seed: int | None
    normalize_weights: bool | None
    repeated_arcs: messages.RepeatedArcs | None
    largest_component: bool | None
    grouping: messages.Grouping | None
    group_count: int | None
    group_shares: Iterable[float] | None
    rng_seed: int | None
    threads: int | None


class ProblemKeywords(TypedDict, total=False):
    k: float | None
    k_in_expectation: bool | None
    candidates: Iterable[Hashable] | None
    exclude: Iterable[Hashable] | None
    include: Iterable[Hashable] | None
    costs: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    budget: float | None
    deadline: int | None
    targets: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    group_rationality: bool | None
    ex_post_floor: float | None
    min_spread: float | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    costs_column: str | None
    acceptance_column: str | None
    node_weights_column: str | None
    candidates_column: str | None
    decimal_mark: str | None
    quotas_column: str | None


class SaveProblemKeywords(TypedDict, total=False):
    k: float | None
    k_in_expectation: bool | None
    candidates: Iterable[Hashable] | None
    exclude: Iterable[Hashable] | None
    include: Iterable[Hashable] | None
    costs: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    budget: float | None
    deadline: int | None
    targets: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    group_rationality: bool | None
    ex_post_floor: float | None
    min_spread: float | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    costs_column: str | None
    acceptance_column: str | None
    node_weights_column: str | None
    candidates_column: str | None
    decimal_mark: str | None
    quotas_column: str | None
    large_form: bool | None
    threads: int | None


class LoadProblemKeywords(TypedDict, total=False):
    threads: int | None


class SolveKeywords(TypedDict, total=False):
    k: float | None
    k_in_expectation: bool | None
    candidates: Iterable[Hashable] | None
    exclude: Iterable[Hashable] | None
    include: Iterable[Hashable] | None
    costs: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    budget: float | None
    deadline: int | None
    targets: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    group_rationality: bool | None
    ex_post_floor: float | None
    min_spread: float | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    costs_column: str | None
    acceptance_column: str | None
    node_weights_column: str | None
    candidates_column: str | None
    decimal_mark: str | None
    quotas_column: str | None
    method: messages.Method | None
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None
    eta: float | None
    guarantee_epsilon: float | None


class EvaluateKeywords(TypedDict, total=False):
    deadline: int | None
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    acceptance_column: str | None
    node_weights_column: str | None
    decimal_mark: str | None
    quotas_column: str | None


class VerifyKeywords(TypedDict, total=False):
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None


class DrawKeywords(TypedDict, total=False):
    rng_seed: int | None
    count: int | None
    first: int | None
    schedule: bool | None
    exact_size: bool | None


class DrawRecordKeywords(TypedDict, total=False):
    rng_seed: int | None
    count: int | None
    first: int | None
    schedule: bool | None
    exact_size: bool | None


class TicketsKeywords(TypedDict, total=False):
    count: int | None
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None


class CompareKeywords(TypedDict, total=False):
    k: float | None
    k_in_expectation: bool | None
    candidates: Iterable[Hashable] | None
    exclude: Iterable[Hashable] | None
    include: Iterable[Hashable] | None
    costs: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    budget: float | None
    deadline: int | None
    targets: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    group_rationality: bool | None
    ex_post_floor: float | None
    min_spread: float | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    costs_column: str | None
    acceptance_column: str | None
    node_weights_column: str | None
    candidates_column: str | None
    decimal_mark: str | None
    quotas_column: str | None
    methods: Iterable[messages.Method] | None
    budgets: Iterable[float] | None
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None
    eta: float | None
    guarantee_epsilon: float | None


class FrontierKeywords(TypedDict, total=False):
    k: float | None
    k_in_expectation: bool | None
    candidates: Iterable[Hashable] | None
    exclude: Iterable[Hashable] | None
    include: Iterable[Hashable] | None
    costs: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    budget: float | None
    deadline: int | None
    targets: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    group_rationality: bool | None
    ex_post_floor: float | None
    objective: str | None
    already: Iterable[Hashable] | None
    acceptance: float | None
    acceptance_by_node: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    node_weights: Mapping[Any, float] | Iterable[messages.LabelledValue] | None
    quotas: messages.Quota | Mapping[str, Any] | None
    scenario: Iterable[Hashable] | None
    costs_column: str | None
    acceptance_column: str | None
    node_weights_column: str | None
    candidates_column: str | None
    decimal_mark: str | None
    quotas_column: str | None
    point_count: int | None
    rng_seed: int | None
    accuracy: float | None
    confidence: float | None
    threads: int | None
    time_limit: float | None
    work_limit: float | None
    memory_limit: int | None


class ReportKeywords(TypedDict, total=False):
    title: str | None


REQUESTS = {
    "network": "LoadRequest",
    "load": "LoadRequest",
    "read_values": "ReadValuesRequest",
    "generate": "GenerateRequest",
    "problem": "Problem",
    "save_problem": "SaveProblemRequest",
    "load_problem": "LoadProblemRequest",
    "solve": "SolveRequest",
    "evaluate": "EvaluateRequest",
    "verify": "VerifyRequest",
    "draw": "DrawRequest",
    "draw_record": "DrawRequest",
    "tickets": "TicketsRequest",
    "compare": "CompareRequest",
    "frontier": "FrontierRequest",
    "report": "ReportRequest",
}
# The part of the request that holds a keyword, and whether 0 would mean its default.
PLACES = {
    "network": {
        "format": ("", False),
        "groups_format": ("", False),
        "model": ("diffusion", False),
        "probability": ("diffusion", False),
        "probability_rng_seed": ("diffusion", False),
        "normalize_weights": ("diffusion", False),
        "repeated_arcs": ("diffusion", False),
        "largest_component": ("", False),
        "source_column": ("", False),
        "target_columns": ("", True),
        "tie_column": ("", False),
        "relation": ("", False),
        "missing": ("", True),
        "split": ("", False),
        "ids_within": ("", False),
        "reverse": ("", False),
        "people_columns": ("", False),
        "probability_columns": ("", False),
        "threads": ("", True),
    },
    "load": {
        "format": ("", False),
        "groups_format": ("", False),
        "group_by": ("", False),
        "intersect": ("", False),
        "undirected": ("", False),
        "model": ("diffusion", False),
        "probability": ("diffusion", False),
        "probability_rng_seed": ("diffusion", False),
        "normalize_weights": ("diffusion", False),
        "repeated_arcs": ("diffusion", False),
        "largest_component": ("", False),
        "source_column": ("", False),
        "target_columns": ("", True),
        "tie_column": ("", False),
        "relation": ("", False),
        "missing": ("", True),
        "split": ("", False),
        "ids_within": ("", False),
        "reverse": ("", False),
        "people_columns": ("", False),
        "probability_columns": ("", False),
        "threads": ("", True),
        "encoding": ("edges", False),
        "delimiter": ("edges", False),
        "header": ("edges", False),
        "sheet": ("edges", False),
        "groups_encoding": ("groups", False),
        "groups_delimiter": ("groups", False),
        "groups_header": ("groups", False),
        "groups_sheet": ("groups", False),
    },
    "read_values": {
        "with_values": ("", False),
        "decimal_mark": ("", False),
        "encoding": ("file", False),
        "delimiter": ("file", False),
        "header": ("file", False),
        "sheet": ("file", False),
    },
    "generate": {
        "barabasi_albert": ("", False),
        "stochastic_block": ("", False),
        "core_periphery": ("", False),
        "model": ("diffusion", False),
        "probability": ("diffusion", False),
        "probability_rng_seed": ("diffusion", False),
        "normalize_weights": ("diffusion", False),
        "repeated_arcs": ("diffusion", False),
        "largest_component": ("", False),
        "grouping": ("", False),
        "group_count": ("", False),
        "group_shares": ("", False),
        "rng_seed": ("", False),
        "threads": ("", True),
    },
    "problem": {
        "k": ("", False),
        "k_in_expectation": ("", False),
        "candidates": ("", True),
        "exclude": ("", False),
        "include": ("", False),
        "costs": ("", True),
        "budget": ("", False),
        "deadline": ("", False),
        "targets": ("", True),
        "group_rationality": ("", False),
        "ex_post_floor": ("", False),
        "min_spread": ("", False),
        "objective": ("", False),
        "already": ("", False),
        "acceptance": ("", True),
        "acceptance_by_node": ("", True),
        "node_weights": ("", True),
        "quotas": ("", True),
        "scenario": ("", True),
        "costs_column": ("", False),
        "acceptance_column": ("", False),
        "node_weights_column": ("", False),
        "candidates_column": ("", False),
        "decimal_mark": ("", False),
        "quotas_column": ("", False),
    },
    "save_problem": {
        "k": ("problem", False),
        "k_in_expectation": ("problem", False),
        "candidates": ("problem", True),
        "exclude": ("problem", False),
        "include": ("problem", False),
        "costs": ("problem", True),
        "budget": ("problem", False),
        "deadline": ("problem", False),
        "targets": ("problem", True),
        "group_rationality": ("problem", False),
        "ex_post_floor": ("problem", False),
        "min_spread": ("problem", False),
        "objective": ("problem", False),
        "already": ("problem", False),
        "acceptance": ("problem", True),
        "acceptance_by_node": ("problem", True),
        "node_weights": ("problem", True),
        "quotas": ("problem", True),
        "scenario": ("problem", True),
        "costs_column": ("problem", False),
        "acceptance_column": ("problem", False),
        "node_weights_column": ("problem", False),
        "candidates_column": ("problem", False),
        "decimal_mark": ("problem", False),
        "quotas_column": ("problem", False),
        "large_form": ("", False),
        "threads": ("", True),
    },
    "load_problem": {"threads": ("", True)},
    "solve": {
        "k": ("problem", False),
        "k_in_expectation": ("problem", False),
        "candidates": ("problem", True),
        "exclude": ("problem", False),
        "include": ("problem", False),
        "costs": ("problem", True),
        "budget": ("problem", False),
        "deadline": ("problem", False),
        "targets": ("problem", True),
        "group_rationality": ("problem", False),
        "ex_post_floor": ("problem", False),
        "min_spread": ("problem", False),
        "objective": ("problem", False),
        "already": ("problem", False),
        "acceptance": ("problem", True),
        "acceptance_by_node": ("problem", True),
        "node_weights": ("problem", True),
        "quotas": ("problem", True),
        "scenario": ("problem", True),
        "costs_column": ("problem", False),
        "acceptance_column": ("problem", False),
        "node_weights_column": ("problem", False),
        "candidates_column": ("problem", False),
        "decimal_mark": ("problem", False),
        "quotas_column": ("problem", False),
        "method": ("", False),
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
        "eta": ("options", True),
        "guarantee_epsilon": ("options", True),
    },
    "evaluate": {
        "deadline": ("", False),
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
        "objective": ("problem", False),
        "already": ("problem", False),
        "acceptance": ("problem", True),
        "acceptance_by_node": ("problem", True),
        "node_weights": ("problem", True),
        "quotas": ("problem", True),
        "scenario": ("problem", True),
        "acceptance_column": ("problem", False),
        "node_weights_column": ("problem", False),
        "decimal_mark": ("problem", False),
        "quotas_column": ("problem", False),
    },
    "verify": {
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
    },
    "draw": {
        "rng_seed": ("", False),
        "count": ("", True),
        "first": ("", False),
        "schedule": ("", False),
        "exact_size": ("", False),
    },
    "draw_record": {
        "rng_seed": ("", False),
        "count": ("", True),
        "first": ("", False),
        "schedule": ("", False),
        "exact_size": ("", False),
    },
    "tickets": {
        "count": ("", True),
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
    },
    "compare": {
        "k": ("problem", False),
        "k_in_expectation": ("problem", False),
        "candidates": ("problem", True),
        "exclude": ("problem", False),
        "include": ("problem", False),
        "costs": ("problem", True),
        "budget": ("problem", False),
        "deadline": ("problem", False),
        "targets": ("problem", True),
        "group_rationality": ("problem", False),
        "ex_post_floor": ("problem", False),
        "min_spread": ("problem", False),
        "objective": ("problem", False),
        "already": ("problem", False),
        "acceptance": ("problem", True),
        "acceptance_by_node": ("problem", True),
        "node_weights": ("problem", True),
        "quotas": ("problem", True),
        "scenario": ("problem", True),
        "costs_column": ("problem", False),
        "acceptance_column": ("problem", False),
        "node_weights_column": ("problem", False),
        "candidates_column": ("problem", False),
        "decimal_mark": ("problem", False),
        "quotas_column": ("problem", False),
        "methods": ("", True),
        "budgets": ("", True),
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
        "eta": ("options", True),
        "guarantee_epsilon": ("options", True),
    },
    "frontier": {
        "k": ("problem", False),
        "k_in_expectation": ("problem", False),
        "candidates": ("problem", True),
        "exclude": ("problem", False),
        "include": ("problem", False),
        "costs": ("problem", True),
        "budget": ("problem", False),
        "deadline": ("problem", False),
        "targets": ("problem", True),
        "group_rationality": ("problem", False),
        "ex_post_floor": ("problem", False),
        "objective": ("problem", False),
        "already": ("problem", False),
        "acceptance": ("problem", True),
        "acceptance_by_node": ("problem", True),
        "node_weights": ("problem", True),
        "quotas": ("problem", True),
        "scenario": ("problem", True),
        "costs_column": ("problem", False),
        "acceptance_column": ("problem", False),
        "node_weights_column": ("problem", False),
        "candidates_column": ("problem", False),
        "decimal_mark": ("problem", False),
        "quotas_column": ("problem", False),
        "point_count": ("", True),
        "rng_seed": ("options", False),
        "accuracy": ("options", True),
        "confidence": ("options", True),
        "threads": ("options", True),
        "time_limit": ("options", True),
        "work_limit": ("options", True),
        "memory_limit": ("options", True),
    },
    "report": {"title": ("", False)},
}
HELP = {
    "network": [
        'format: One of "edge-list", "adjacency-matrix", "graphml", "gml", "pajek",',
        '    "matrix-market", "adjacency-list", "dl", "gexf", "node-link". Default:',
        "    detected.",
        'groups_format: One of "pairs", "node-table", "lines", "named-lines". Default:',
        "    detected.",
        'model: One of "independent-cascade", "linear-threshold", "triggering". Default:',
        "    Triggering when the network has triggering distributions, else independent",
        "    cascade.",
        'probability: A number such as "0.1", "uniform:LOW,HIGH", "weighted-cascade",',
        '    "trivalency" or, for files, "column:NAME". Default: the probabilities that',
        "    come with the arcs.",
        'probability_rng_seed: Fixes the values of "uniform" and "trivalency". Default 0.',
        "normalize_weights: Under linear threshold, scale down incoming weights that sum",
        "    to more than 1. Default: refuse.",
        'repeated_arcs: One of "max", "mean", "combine", "refuse". Default: Copies that',
        "    agree count once, with a warning; copies that disagree are refused.",
        "largest_component: Keep only the largest weakly connected component. Default:",
        "    keep all.",
        "source_column: The column of those who name, by name or by position from 1.",
        "    Default: detected.",
        "target_columns: The columns of those named: names, positions from 1, or patterns",
        "    with `*`. Default: detected.",
        'tie_column: The column that says whether a row is a tie, or "none" if all are.',
        "    Default: detected.",
        'relation: Which of a file\'s several relations to read, or "*" for all. Default:',
        "    the only one.",
        "missing: The codes that stand for no answer. Numbers add to the default, and",
        '    words replace it, so "none" keeps a person called NA. Default: the usual',
        '    spellings of "not available".',
        'split: The one character between several answers in a cell, or "none". Default:',
        "    a cell is one answer.",
        "ids_within: The column of sites, when an id names a person only within their",
        "    site. Default: none.",
        "reverse: Word passes against the ties as they are written. Default: along them.",
        "people_columns: Columns of the table of people, or attributes of nodes, to keep",
        "    for a problem's use.",
        "probability_columns: Columns of probabilities in the file of ties, to keep for a",
        "    problem's scenarios.",
        "threads: It has no effect on the network. Default: one a core.",
    ],
    "load": [
        'format: One of "edge-list", "adjacency-matrix", "graphml", "gml", "pajek",',
        '    "matrix-market", "adjacency-list", "dl", "gexf", "node-link". Default:',
        "    detected.",
        'groups_format: One of "pairs", "node-table", "lines", "named-lines". Default:',
        "    detected.",
        'group_by: Columns or attributes whose values are groups, named "column=value".',
        "intersect: Make a group of each combination of the `group_by` values. Default:",
        "    of each value.",
        "undirected: Default: as the file states, and directed when it does not.",
        'model: One of "independent-cascade", "linear-threshold", "triggering". Default:',
        "    Triggering when the network has triggering distributions, else independent",
        "    cascade.",
        'probability: A number such as "0.1", "uniform:LOW,HIGH", "weighted-cascade",',
        '    "trivalency" or, for files, "column:NAME". Default: the probabilities that',
        "    come with the arcs.",
        'probability_rng_seed: Fixes the values of "uniform" and "trivalency". Default 0.',
        "normalize_weights: Under linear threshold, scale down incoming weights that sum",
        "    to more than 1. Default: refuse.",
        'repeated_arcs: One of "max", "mean", "combine", "refuse". Default: Copies that',
        "    agree count once, with a warning; copies that disagree are refused.",
        "largest_component: Keep only the largest weakly connected component. Default:",
        "    keep all.",
        "source_column: The column of those who name, by name or by position from 1.",
        "    Default: detected.",
        "target_columns: The columns of those named: names, positions from 1, or patterns",
        "    with `*`. Default: detected.",
        'tie_column: The column that says whether a row is a tie, or "none" if all are.',
        "    Default: detected.",
        'relation: Which of a file\'s several relations to read, or "*" for all. Default:',
        "    the only one.",
        "missing: The codes that stand for no answer. Numbers add to the default, and",
        '    words replace it, so "none" keeps a person called NA. Default: the usual',
        '    spellings of "not available".',
        'split: The one character between several answers in a cell, or "none". Default:',
        "    a cell is one answer.",
        "ids_within: The column of sites, when an id names a person only within their",
        "    site. Default: none.",
        "reverse: Word passes against the ties as they are written. Default: along them.",
        "people_columns: Columns of the table of people, or attributes of nodes, to keep",
        "    for a problem's use.",
        "probability_columns: Columns of probabilities in the file of ties, to keep for a",
        "    problem's scenarios.",
        "threads: It has no effect on the network. Default: one a core.",
        'encoding: For `edges`. "utf-8", "windows-1252" or any name that iconv knows.',
        "    Default: detected and reported.",
        "delimiter: For `edges`. The one character between fields. Default: detected and",
        "    reported.",
        "header: For `edges`. Whether a table has a header row. Default: detected and",
        "    reported.",
        "sheet: For `edges`. A workbook's sheet, by name or by position from 1. Default:",
        "    the only one that fits.",
        'groups_encoding: For `groups`. "utf-8", "windows-1252" or any name that iconv',
        "    knows. Default: detected and reported.",
        "groups_delimiter: For `groups`. The one character between fields. Default:",
        "    detected and reported.",
        "groups_header: For `groups`. Whether a table has a header row. Default: detected",
        "    and reported.",
        "groups_sheet: For `groups`. A workbook's sheet, by name or by position from 1.",
        "    Default: the only one that fits.",
    ],
    "read_values": [
        "with_values: Whether each label must have a number beside it. Default: labels",
        "    alone.",
        'decimal_mark: "point" or "comma"; the other then groups thousands. Default: as',
        "    the column shows.",
        'encoding: For `file`. "utf-8", "windows-1252" or any name that iconv knows.',
        "    Default: detected and reported.",
        "delimiter: For `file`. The one character between fields. Default: detected and",
        "    reported.",
        "header: For `file`. Whether a table has a header row. Default: detected and",
        "    reported.",
        "sheet: For `file`. A workbook's sheet, by name or by position from 1. Default:",
        "    the only one that fits.",
    ],
    "generate": [
        "barabasi_albert: The fields `node_count`, `attachments`. Preferential",
        "    attachment.",
        "stochastic_block: The fields `sizes`, `within`, `between`. Blocks.",
        "core_periphery: The fields `core_size`, `periphery_size`, `within_core`,",
        "    `within_periphery`, `between`. Core and periphery.",
        'model: One of "independent-cascade", "linear-threshold", "triggering". Default:',
        "    Triggering when the network has triggering distributions, else independent",
        "    cascade.",
        'probability: A number such as "0.1", "uniform:LOW,HIGH", "weighted-cascade",',
        '    "trivalency" or, for files, "column:NAME". Default: the probabilities that',
        "    come with the arcs.",
        'probability_rng_seed: Fixes the values of "uniform" and "trivalency". Default 0.',
        "normalize_weights: Under linear threshold, scale down incoming weights that sum",
        "    to more than 1. Default: refuse.",
        'repeated_arcs: One of "max", "mean", "combine", "refuse". Default: Copies that',
        "    agree count once, with a warning; copies that disagree are refused.",
        "largest_component: Keep only the largest weakly connected component, before",
        "    grouping. Default: keep all.",
        'grouping: One of "singletons", "bfs", "random". Default: keep the groups.',
        'group_count: For "bfs".',
        'group_shares: For "random": positive numbers, in any unit.',
        "rng_seed: Default 0.",
        "threads: It has no effect on the network. Default: one a core.",
    ],
    "problem": [
        "k: Seeds in every set: a whole number from 1 to the node count. With `costs` it",
        "    is an upper limit and may be left out.",
        "k_in_expectation: `k` is the expected size of a set, and may be fractional.",
        "    Default: exactly `k`.",
        "candidates: The only nodes that may be seeds. Default: all.",
        "exclude: Nodes that are never seeds.",
        "include: Nodes that are in every set. They count towards `k` and `budget`.",
        "costs: The cost of each node that may be a seed, at least 0. Default: no costs.",
        "budget: The total cost that no set exceeds. Required with `costs`.",
        "deadline: Only those reached within this many steps count; at 0, only seeds.",
        "    Default: no deadline.",
        "targets: A coverage in (0, 1] for every group: the least ratio of coverage to",
        "    target is maximized. Default: the least coverage is.",
        "group_rationality: Each group's target is what it would reach alone with its",
        "    share of the budget.",
        "ex_post_floor: Every set gives every group at least this coverage. Default 0.",
        "min_spread: The least expected number reached. Default 0.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "costs_column: One of the network's `people_columns`, in place of `costs`.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        "candidates_column: Likewise, in place of `candidates`: those with a mark such as",
        "    yes or 1.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
    ],
    "save_problem": [
        "k: Seeds in every set: a whole number from 1 to the node count. With `costs` it",
        "    is an upper limit and may be left out.",
        "k_in_expectation: `k` is the expected size of a set, and may be fractional.",
        "    Default: exactly `k`.",
        "candidates: The only nodes that may be seeds. Default: all.",
        "exclude: Nodes that are never seeds.",
        "include: Nodes that are in every set. They count towards `k` and `budget`.",
        "costs: The cost of each node that may be a seed, at least 0. Default: no costs.",
        "budget: The total cost that no set exceeds. Required with `costs`.",
        "deadline: Only those reached within this many steps count; at 0, only seeds.",
        "    Default: no deadline.",
        "targets: A coverage in (0, 1] for every group: the least ratio of coverage to",
        "    target is maximized. Default: the least coverage is.",
        "group_rationality: Each group's target is what it would reach alone with its",
        "    share of the budget.",
        "ex_post_floor: Every set gives every group at least this coverage. Default 0.",
        "min_spread: The least expected number reached. Default 0.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "costs_column: One of the network's `people_columns`, in place of `costs`.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        "candidates_column: Likewise, in place of `candidates`: those with a mark such as",
        "    yes or 1.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
        "large_form: Use the large form, which has a checksum. Default: only past",
        "    protobuf's 2 GiB.",
        "threads: It has no effect on the file. Default: one a core.",
    ],
    "load_problem": ["threads: It has no effect on the network. Default: one a core."],
    "solve": [
        "k: Seeds in every set: a whole number from 1 to the node count. With `costs` it",
        "    is an upper limit and may be left out.",
        "k_in_expectation: `k` is the expected size of a set, and may be fractional.",
        "    Default: exactly `k`.",
        "candidates: The only nodes that may be seeds. Default: all.",
        "exclude: Nodes that are never seeds.",
        "include: Nodes that are in every set. They count towards `k` and `budget`.",
        "costs: The cost of each node that may be a seed, at least 0. Default: no costs.",
        "budget: The total cost that no set exceeds. Required with `costs`.",
        "deadline: Only those reached within this many steps count; at 0, only seeds.",
        "    Default: no deadline.",
        "targets: A coverage in (0, 1] for every group: the least ratio of coverage to",
        "    target is maximized. Default: the least coverage is.",
        "group_rationality: Each group's target is what it would reach alone with its",
        "    share of the budget.",
        "ex_post_floor: Every set gives every group at least this coverage. Default 0.",
        "min_spread: The least expected number reached. Default 0.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "costs_column: One of the network's `people_columns`, in place of `costs`.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        "candidates_column: Likewise, in place of `candidates`: those with a mark such as",
        "    yes or 1.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
        'method: One of "lottery", "independent", "fixed-maximin", "young", "young-node",',
        '    "node-lp", "spread", "greedy-maximin", "myopic", "naive-myopic", "tsang",',
        '    "uniform", "tsang-rounded", "degree", "random-friend". Default: "lottery".',
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
        'eta: The step and stopping gap of "young" and "young-node", in [0.0001, 1).',
        "    Default 0.1.",
        'guarantee_epsilon: For those two and "node-lp": sample the number of worlds that',
        "    the guarantee of Becker et al. needs for this additive error, in [0.0001,",
        "    1). Default: as `accuracy` needs.",
    ],
    "evaluate": [
        "deadline: Default: the solution's, else none.",
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
    ],
    "verify": [
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
    ],
    "draw": [
        "rng_seed: Required: announce it in public, and anyone can check the draw.",
        "count: Default 1.",
        "first: The number of the first draw. Default 0.",
        "schedule: Make the draws a schedule: each set appears as near its share as",
        "    `count` allows, and each round alone still follows the lottery. Default:",
        "    independent draws.",
        "exact_size: For independent probabilities: draw exactly k seeds, each node",
        "    keeping its chance. Default: flip a coin for each node.",
    ],
    "draw_record": [
        "rng_seed: Required: announce it in public, and anyone can check the draw.",
        "count: Default 1.",
        "first: The number of the first draw. Default 0.",
        "schedule: Make the draws a schedule: each set appears as near its share as",
        "    `count` allows, and each round alone still follows the lottery. Default:",
        "    independent draws.",
        "exact_size: For independent probabilities: draw exactly k seeds, each node",
        "    keeping its chance. Default: flip a coin for each node.",
    ],
    "tickets": [
        "count: The number of tickets, at most a million. Default 1000.",
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
    ],
    "compare": [
        "k: Seeds in every set: a whole number from 1 to the node count. With `costs` it",
        "    is an upper limit and may be left out.",
        "k_in_expectation: `k` is the expected size of a set, and may be fractional.",
        "    Default: exactly `k`.",
        "candidates: The only nodes that may be seeds. Default: all.",
        "exclude: Nodes that are never seeds.",
        "include: Nodes that are in every set. They count towards `k` and `budget`.",
        "costs: The cost of each node that may be a seed, at least 0. Default: no costs.",
        "budget: The total cost that no set exceeds. Required with `costs`.",
        "deadline: Only those reached within this many steps count; at 0, only seeds.",
        "    Default: no deadline.",
        "targets: A coverage in (0, 1] for every group: the least ratio of coverage to",
        "    target is maximized. Default: the least coverage is.",
        "group_rationality: Each group's target is what it would reach alone with its",
        "    share of the budget.",
        "ex_post_floor: Every set gives every group at least this coverage. Default 0.",
        "min_spread: The least expected number reached. Default 0.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "costs_column: One of the network's `people_columns`, in place of `costs`.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        "candidates_column: Likewise, in place of `candidates`: those with a mark such as",
        "    yes or 1.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
        'methods: Any of "lottery", "independent", "fixed-maximin", "young", "young-',
        '    node", "node-lp", "spread", "greedy-maximin", "myopic", "naive-myopic",',
        '    "tsang", "uniform", "tsang-rounded", "degree", "random-friend". Default:',
        "    lottery, fixed-maximin, spread, myopic and uniform.",
        "budgets: Values of `k`, or of `budget` when the problem has costs. Default: the",
        "    problem's own.",
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
        'eta: The step and stopping gap of "young" and "young-node", in [0.0001, 1).',
        "    Default 0.1.",
        'guarantee_epsilon: For those two and "node-lp": sample the number of worlds that',
        "    the guarantee of Becker et al. needs for this additive error, in [0.0001,",
        "    1). Default: as `accuracy` needs.",
    ],
    "frontier": [
        "k: Seeds in every set: a whole number from 1 to the node count. With `costs` it",
        "    is an upper limit and may be left out.",
        "k_in_expectation: `k` is the expected size of a set, and may be fractional.",
        "    Default: exactly `k`.",
        "candidates: The only nodes that may be seeds. Default: all.",
        "exclude: Nodes that are never seeds.",
        "include: Nodes that are in every set. They count towards `k` and `budget`.",
        "costs: The cost of each node that may be a seed, at least 0. Default: no costs.",
        "budget: The total cost that no set exceeds. Required with `costs`.",
        "deadline: Only those reached within this many steps count; at 0, only seeds.",
        "    Default: no deadline.",
        "targets: A coverage in (0, 1] for every group: the least ratio of coverage to",
        "    target is maximized. Default: the least coverage is.",
        "group_rationality: Each group's target is what it would reach alone with its",
        "    share of the budget.",
        "ex_post_floor: Every set gives every group at least this coverage. Default 0.",
        'objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:',
        '    "maximin".',
        "already: Seeds of an earlier round. They are seeds for sure, outside `k`,",
        "    `budget` and `quotas`, and no set lists them.",
        "acceptance: The chance in (0, 1] that an invited node becomes a seed. One that",
        "    declines still hears and passes on. Default 1.",
        "acceptance_by_node: That chance, in [0, 1], for each node that may be invited;",
        "    `acceptance`, if set, serves those not listed. Default: the same for all.",
        "node_weights: What each node counts for in coverage and spread, at least 0.",
        "    Default: 1 each.",
        "quotas: Limits on the seeds of every set. Two quotas are disjoint, or one lies",
        "    within the other. Default: none.",
        "scenario: Probabilities that might be true, in place of the network's: each a",
        '    rule as for `probability`, or "column:NAME" for one of its',
        "    `probability_columns`. The least, over scenarios, of the value over that",
        "    scenario's own optimum is maximized. Default: none.",
        "costs_column: One of the network's `people_columns`, in place of `costs`.",
        "acceptance_column: Likewise, in place of `acceptance_by_node`.",
        "node_weights_column: Likewise, in place of `node_weights`.",
        "candidates_column: Likewise, in place of `candidates`: those with a mark such as",
        "    yes or 1.",
        'decimal_mark: In those columns: "point" or "comma". Default: as the column',
        "    shows.",
        "quotas_column: One of the network's `people_columns`, whose values the `quotas`",
        "    name. Default: they name groups.",
        "point_count: From 2 to 100. Default 6.",
        "rng_seed: Default 0.",
        "accuracy: The relative sampling error to aim for, in [0.0001, 0.5]. Default",
        "    0.01.",
        "confidence: The chance that all reported bounds hold together, in [0.5, 1).",
        "    Default 0.95.",
        "threads: Default: one a core. It has no effect on results and is not recorded in",
        "    them.",
        "time_limit: Seconds. A run that this cuts short cannot be repeated exactly.",
        "    Default: none.",
        "work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds",
        "    on one core. Default: grows with the problem.",
        "memory_limit: Mebibytes for samples and working space, beside the network",
        "    itself. Default 2048.",
    ],
    "report": ['title: Default: "Seeding plan", or the like for another result.'],
}
