# Generated from the schema and the C header by ./dev generate. Do not edit.
"""The messages of fairseed.v1, as frozen dataclasses."""

from dataclasses import dataclass, field
from typing import Literal

from ._message import Message
from ._summary import Result

Model = Literal["unspecified", "independent-cascade", "linear-threshold", "triggering"]
RepeatedArcs = Literal["unspecified", "max", "mean", "combine", "refuse"]
NetworkFormat = Literal[
    "unspecified",
    "edge-list",
    "adjacency-matrix",
    "graphml",
    "gml",
    "pajek",
    "matrix-market",
    "adjacency-list",
    "dl",
    "gexf",
    "node-link",
]
GroupsFormat = Literal["unspecified", "pairs", "node-table", "lines", "named-lines"]
Grouping = Literal["unspecified", "singletons", "bfs", "random"]
Method = Literal[
    "unspecified",
    "lottery",
    "independent",
    "fixed-maximin",
    "young",
    "young-node",
    "node-lp",
    "spread",
    "greedy-maximin",
    "myopic",
    "naive-myopic",
    "tsang",
    "uniform",
    "tsang-rounded",
    "degree",
    "random-friend",
]
Termination = Literal[
    "unspecified", "completed", "time-limit", "work-limit", "memory-limit", "cancelled"
]
Objective = Literal["unspecified", "ex-ante", "target-ratio", "spread", "welfare", "scenario-ratio"]
DrawMode = Literal["unspecified", "sets", "schedule", "coins", "exact-size"]
Verdict = Literal["unspecified", "stands", "unconfirmed", "fails"]


@dataclass(frozen=True, kw_only=True, repr=False)
class Diffusion(Message):
    """How arcs get their probabilities and what those mean.

    Attributes:
        model: Default: see "unspecified".
        probability: A number such as "0.1", "uniform:LOW,HIGH", "weighted-
            cascade", "trivalency" or, for files, "column:NAME". Default: the
            probabilities that come with the arcs.
        probability_rng_seed: Fixes the values of "uniform" and "trivalency".
            Default 0.
        normalize_weights: Under linear threshold, scale down incoming weights
            that sum to more than 1. Default: refuse.
        repeated_arcs: Default: see "unspecified".
    """

    model: Model = "unspecified"
    probability: str = ""
    probability_rng_seed: int = 0
    normalize_weights: bool = False
    repeated_arcs: RepeatedArcs = "unspecified"


@dataclass(frozen=True, kw_only=True, repr=False)
class Group(Message):
    """People whose coverage is measured together. Groups may overlap and may leave nodes out.

    Attributes:
        name: Unique. Default: the group's position, counted from 0.
        members: Node indices; at least one.
    """

    name: str = ""
    members: tuple[int, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class TriggeringSet(Message):
    """One outcome of a node's triggering distribution.

    Attributes:
        probability: The chance of this outcome.
        sources: Indices of the in-neighbours that can then pass the word to the
            node.
    """

    probability: float = 0.0
    sources: tuple[int, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class PeopleColumn(Message):
    """A column of the table of people.

    Attributes:
        name: Unique.
        cells: One a node; empty where there is no value.
    """

    name: str = ""
    cells: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class ProbabilityColumn(Message):
    """Other probabilities for a network's arcs.

    Attributes:
        name: Unique.
        probabilities: One an arc, in [0, 1].
    """

    name: str = ""
    probabilities: tuple[float, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class GroupSize(Message):
    """A group's name and head count.

    Attributes:
        name: The group's name.
        size: The number of members.
    """

    name: str = ""
    size: int = 0


@dataclass(frozen=True, kw_only=True, repr=False)
class Reading(Message):
    """What lets a reader see at a glance that a network was misread.

    Attributes:
        layout: How the file of ties is laid out, in a sentence. Empty for a
            network that came from no file.
        first_ties: The file's first few ties, in words.
        left_out: The rows, columns and cells that made no tie, and why: an
            entry for each reason.
        no_answer: The labels of those who gave no answer in a survey, in the
            order of the file.
        component_count: Sets of two or more nodes with no arc, in either
            direction, to the rest.
        component_sizes: Of the largest ten of those, largest first.
    """

    layout: str = ""
    first_ties: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    no_answer: tuple[str, ...] = ()
    component_count: int = 0
    component_sizes: tuple[int, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Column(Message):
    """One column of a table in memory: texts or numbers, one a row.

    Attributes:
        name: The header. Default: none.
        texts: An empty text is a missing value.
        numbers: In place of `texts`. NaN is a missing value.
    """

    name: str = ""
    texts: tuple[str, ...] = ()
    numbers: tuple[float, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class TriggeringRow(Message):
    """One outcome of a node's triggering distribution, by labels.

    Attributes:
        node: The node.
        probability: The chance of this outcome.
        sources: Those who can then pass the word to the node.
    """

    node: str = ""
    probability: float = 0.0
    sources: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class LabelledValue(Message):
    """A node or group with a number.

    Attributes:
        label: A node's label or a group's name.
        value: The number.
    """

    label: str = ""
    value: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Quota(Message):
    """How many of a set's seeds come from one group of nodes.

    Attributes:
        group: A group of the network, or "COLUMN=VALUE" for one of its
            `people_columns`. With `members`, any name.
        least: Default 0.
        most: Default: no limit.
        members: Labels. Default: those of `group`.
    """

    group: str = ""
    least: int = 0
    most: int | None = None
    members: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class BarabasiAlbert(Message):
    """Preferential attachment.

    Attributes:
        node_count: Required.
        attachments: Ties from each new node to older ones. Default 2.
    """

    node_count: int = 0
    attachments: int = 0


@dataclass(frozen=True, kw_only=True, repr=False)
class StochasticBlock(Message):
    """Blocks with one chance of a tie inside and another between. The blocks are the groups.

    Attributes:
        sizes: Required.
        within: The chance of a tie within a block.
        between: The chance of a tie between blocks.
    """

    sizes: tuple[int, ...] = ()
    within: float = 0.0
    between: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class CorePeriphery(Message):
    """A dense core and a sparse periphery, which are the groups.

    Attributes:
        core_size: Required.
        periphery_size: Required.
        within_core: The chance of a tie within the core.
        within_periphery: The chance of a tie within the periphery.
        between: The chance of a tie between the two.
    """

    core_size: int = 0
    periphery_size: int = 0
    within_core: float = 0.0
    within_periphery: float = 0.0
    between: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class NetworkTables(Message):
    """A network as the two CSV files that `LoadRequest` reads back.

    Attributes:
        edges_csv: source,target,probability: one directed arc a row.
        groups_csv: node,group: one membership a row.
    """

    edges_csv: str = ""
    groups_csv: str = ""


@dataclass(frozen=True, kw_only=True, repr=False)
class Options(Message):
    """How hard to work.

    Attributes:
        rng_seed: Default 0.
        accuracy: The relative sampling error to aim for, in [0.0001, 0.5].
            Default 0.01.
        confidence: The chance that all reported bounds hold together, in [0.5,
            1). Default 0.95.
        threads: Default: one a core. It has no effect on results and is not
            recorded in them.
        time_limit: Seconds. A run that this cuts short cannot be repeated
            exactly. Default: none.
        work_limit: Deterministic work, in [1e-6, 1e9]; a unit takes one to two
            seconds on one core. Default: grows with the problem.
        memory_limit: Mebibytes for samples and working space, beside the
            network itself. Default 2048.
        eta: The step and stopping gap of "young" and "young-node", in [0.0001,
            1). Default 0.1.
        guarantee_epsilon: For those two and "node-lp": sample the number of
            worlds that the guarantee of Becker et al. needs for this additive
            error, in [0.0001, 1). Default: as `accuracy` needs.
    """

    rng_seed: int = 0
    accuracy: float = 0.0
    confidence: float = 0.0
    threads: int = 0
    time_limit: float = 0.0
    work_limit: float = 0.0
    memory_limit: int = 0
    eta: float = 0.0
    guarantee_epsilon: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class SavedProblem(Message):
    """What was written.

    Attributes:
        size: In bytes.
        large_form: Whether the file is in the large form, or else a Problem
            message.
    """

    size: int = 0
    large_form: bool = False


@dataclass(frozen=True, kw_only=True, repr=False)
class SeedSet(Message):
    """One outcome of a lottery.

    Attributes:
        probability: The chance that this set is drawn.
        seeds: Distinct labels.
    """

    probability: float = 0.0
    seeds: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class NodeProbability(Message):
    """A node's chance of being a seed.

    Attributes:
        node: Its label.
        probability: In [0, 1].
    """

    node: str = ""
    probability: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Estimate(Message):
    """A figure with a confidence interval.

    Attributes:
        value: The best guess.
        lower: The true figure is at least this.
        upper: The true figure is at most this.
    """

    value: float = 0.0
    lower: float = 0.0
    upper: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Level(Message):
    """One step of leximin. Its figures are in the units of the certificate's.

    Attributes:
        groups: The groups that could go no higher at this step.
        lower_bound: These groups, and those of all later levels, have at least
            this.
        upper_bound: No strategy that keeps the earlier levels' lower bounds
            gives all those groups more. Absent for a level that is not
            certified.
    """

    groups: tuple[str, ...] = ()
    lower_bound: float = 0.0
    upper_bound: float | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Draw(Message):
    """One drawn set.

    Attributes:
        seeds: Labels.
    """

    seeds: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class TicketRange(Message):
    """The tickets that stand for one set.

    Attributes:
        first: The first number, counted from 1.
        last: The last number.
        seeds: Labels.
    """

    first: int = 0
    last: int = 0
    seeds: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Finding(Message):
    """One claim, checked.

    Attributes:
        subject: What it is about.
        verdict: What became of it.
        detail: What was claimed and what was found.
    """

    subject: str = ""
    verdict: Verdict = "unspecified"
    detail: str = ""


@dataclass(frozen=True, kw_only=True, repr=False)
class Report(Message):
    """The answer to a ReportRequest.

    Attributes:
        html: One self-contained page.
        groups_csv: Each group's coverage, safe to open in a spreadsheet.
        seeds_csv: Each person's chance of being chosen, safe to open in a
            spreadsheet.
        warnings: For instance, that the solution is unchecked.
    """

    html: str = ""
    groups_csv: str = ""
    seeds_csv: str = ""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Summary(Message):
    """The answer to a SummaryRequest.

    Attributes:
        text: Lines that are safe to print on a terminal. Unless brief, they
            leave the warnings out.
        html: The same with the warnings, as a fragment of HTML for a notebook.
        warnings: The caveats of the network and the result.
    """

    text: str = ""
    html: str = ""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class TriggeringDistribution(Message):
    """A node's distribution over sets of in-neighbours.

    Attributes:
        node: The node's index. A node without a distribution is reached only as
            a seed.
        sets: Probabilities sum to at most 1; the rest goes to the empty set.
    """

    node: int = 0
    sets: tuple[TriggeringSet, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Inspection(Result):
    """What the library understood of a network.

    Attributes:
        node_count: Nodes, those without ties included.
        arc_count: Distinct directed arcs without self-loops; an undirected tie
            counts twice.
        group_count: The number of groups.
        warnings: What was dropped, merged or looks wrong.
        notes: How the input was read: format, encoding, columns, direction,
            probabilities.
        model: The model in force.
        groups: Every group, in canonical order.
        isolated_node_count: Nodes with no arc in or out.
        ungrouped_node_count: Nodes in no group.
        min_probability: The least arc probability.
        mean_probability: The mean arc probability.
        max_probability: The greatest arc probability.
        fingerprint: A hash of labels, arcs, model and groups, as hexadecimal
            digits.
        reading: A solution's record of its network leaves it out.
    """

    node_count: int = 0
    arc_count: int = 0
    group_count: int = 0
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    model: Model = "unspecified"
    groups: tuple[GroupSize, ...] = ()
    isolated_node_count: int = 0
    ungrouped_node_count: int = 0
    min_probability: float = 0.0
    mean_probability: float = 0.0
    max_probability: float = 0.0
    fingerprint: str = ""
    reading: Reading | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Table(Message):
    """A table or matrix in memory, read by the same rules as a file.

    Attributes:
        columns: All equally long.
        row_names: One a row, such as a frame's index. Unless they only number
            the rows, they are read as a first column. Default: none.
    """

    columns: tuple[Column, ...] = ()
    row_names: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Graph(Message):
    """A graph or square matrix in memory: ties whose layout needs no detecting.

    Attributes:
        labels: Distinct names of the nodes.
        sources: Tie i leads from labels[sources[i]] to labels[targets[i]].
        targets: As many as `sources`.
        entries: Of a matrix: the entry at each of these places. NaN is a
            missing answer. Default: a graph.
        undirected: Whether every tie works both ways. Default: not stated.
        tie_attributes: Each with a row for every tie.
        node_attributes: Each with a row for every node.
    """

    labels: tuple[str, ...] = ()
    sources: tuple[int, ...] = ()
    targets: tuple[int, ...] = ()
    entries: tuple[float, ...] = ()
    undirected: bool | None = None
    tie_attributes: tuple[Column, ...] = ()
    node_attributes: tuple[Column, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class LabelledValues(Message):
    """The rows of a list.

    Attributes:
        values: In the file's order.
        quotas: In their place, for `as_quotas`.
    """

    values: tuple[LabelledValue, ...] = ()
    quotas: tuple[Quota, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Lottery(Message):
    """A distribution over seed sets. A fixed set is a lottery of one.

    Attributes:
        sets: Probabilities sum to 1.
    """

    sets: tuple[SeedSet, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Independent(Message):
    """A coin for each node.

    Attributes:
        nodes: Nodes not listed are never seeds.
    """

    nodes: tuple[NodeProbability, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class GroupCoverage(Message):
    """What one group gets.

    Attributes:
        name: The group's name.
        size: The number of members.
        coverage: The expected share of members reached.
        target: The group's target, or 0 when the problem has none.
    """

    name: str = ""
    size: int = 0
    coverage: Estimate = field(default_factory=Estimate)
    target: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Outcome(Message):
    """What one drawn set leaves its worst-off group with.

    Attributes:
        probability: The share of draws that this outcome stands for.
        least_coverage: The set's least coverage.
    """

    probability: float = 0.0
    least_coverage: Estimate = field(default_factory=Estimate)


@dataclass(frozen=True, kw_only=True, repr=False)
class ScenarioFigures(Message):
    """How a strategy fares if one scenario is true.

    Attributes:
        scenario: As the problem gives it.
        ex_ante: The least coverage before the draw.
        value: The objective's value: the least coverage or ratio to target, or
            the equivalent coverage. It leaves out the groups that are set
            aside.
        optimum: An estimate of the best value that a lottery made for this
            scenario has; 0 when not known.
    """

    scenario: str = ""
    ex_ante: Estimate = field(default_factory=Estimate)
    value: Estimate = field(default_factory=Estimate)
    optimum: float = 0.0


@dataclass(frozen=True, kw_only=True, repr=False)
class Alternative(Message):
    """A simpler way to seed the same campaign, found and measured quickly.

    Attributes:
        method: "fixed-maximin" for a good fixed set, or "uniform" for seeding
            at random.
        seeds: The fixed set.
        ex_ante: The least coverage. That of a fixed set is the same ex post.
        spread: The expected number reached. The two intervals hold together,
            apart from all others.
    """

    method: Method = "unspecified"
    seeds: tuple[str, ...] = ()
    ex_ante: Estimate = field(default_factory=Estimate)
    spread: Estimate = field(default_factory=Estimate)


@dataclass(frozen=True, kw_only=True, repr=False)
class ComparisonRow(Message):
    """One method at one budget.

    Attributes:
        method: The method.
        budget: The budget.
        ex_ante: The least coverage before the draw.
        ex_post: The expected least coverage of the drawn set.
        spread: The expected number reached.
        price_of_fairness: Plain influence maximization's spread over this one.
        termination: Why the run ended.
        refusal: Why the method refused the problem; the figures are then
            absent.
    """

    method: Method = "unspecified"
    budget: float = 0.0
    ex_ante: Estimate | None = None
    ex_post: Estimate | None = None
    spread: Estimate | None = None
    price_of_fairness: float = 0.0
    termination: Termination = "unspecified"
    refusal: str = ""


@dataclass(frozen=True, kw_only=True, repr=False)
class Certificate(Message):
    """How near the optimum a strategy is proven to be.

    Attributes:
        objective: What the bounds are about.
        lower_bound: The strategy achieves at least this.
        optimum_upper_bound: No strategy that the problem allows achieves more
            than this.
        ratio: lower_bound / optimum_upper_bound, or 1 when both are 0.
        confidence: The chance that these bounds and the evaluation's all hold.
        group_weights: The group weights that prove the upper bound. They sum to
            1; groups without weight are left out. The heaviest groups hold the
            value down.
        set_aside: Groups that no allowed seed can reach. The bounds are about
            the others.
        levels: For a lottery under leximin, the worst off first. The bounds
            above are the first level's.
    """

    objective: Objective = "unspecified"
    lower_bound: float = 0.0
    optimum_upper_bound: float = 0.0
    ratio: float = 0.0
    confidence: float = 0.0
    group_weights: tuple[LabelledValue, ...] = ()
    set_aside: tuple[str, ...] = ()
    levels: tuple[Level, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Draws(Message):
    """The answer to a DrawRequest. The optional fields are set only if it asks for a `record`.

    Attributes:
        draws: In order of their numbers.
        solution_digest: The SHA-256 of the solution's strategy and checksum,
            the same for its binary and JSON forms.
        rng_seed: As requested.
        first: The number of the first draw, or of the schedule.
        mode: How they were made.
        warnings: For instance, that the solution's ex-post figures are about
            another kind of draw.
    """

    draws: tuple[Draw, ...] = ()
    solution_digest: str | None = None
    rng_seed: int | None = None
    first: int | None = None
    mode: DrawMode | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Network(Message):
    """A network with its groups. Nodes are indices into `labels`, counted from 0.

    Attributes:
        labels: Unique, non-empty names. Default: "0", "1", ... up to
            `node_count`.
        node_count: Default: the number of labels.
        sources: Arc i leads from sources[i] to targets[i].
        targets: As many as `sources`.
        probabilities: One an arc, in [0, 1]. Empty when `diffusion.probability`
            or `triggering` gives them.
        undirected: Every arc also stands for its reverse. Default: directed.
        groups: Default: every node is its own group.
        diffusion: Default: independent cascade on `probabilities`.
        triggering: For the triggering model. With no arcs given, the
            distributions imply them.
        people_columns: From which a problem may take costs, acceptance,
            weights, candidates and quotas.
        probability_columns: From which a problem may take scenarios.
        threads: For building it. It has no effect on the network, and is never
            written out. Default: the request's `options.threads`, else one a
            core.
    """

    labels: tuple[str, ...] = ()
    node_count: int = 0
    sources: tuple[int, ...] = ()
    targets: tuple[int, ...] = ()
    probabilities: tuple[float, ...] = ()
    undirected: bool = False
    groups: tuple[Group, ...] = ()
    diffusion: Diffusion = field(default_factory=Diffusion)
    triggering: tuple[TriggeringDistribution, ...] = ()
    people_columns: tuple[PeopleColumn, ...] = ()
    probability_columns: tuple[ProbabilityColumn, ...] = ()
    threads: int | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class File(Message):
    """A file, gzipped or not, or a table or graph in its place.

    Attributes:
        path: Where to read it. With `content`, only the name to use in
            messages.
        content: The file's bytes. Default: read `path`.
        encoding: "utf-8", "windows-1252" or any name that iconv knows. Default:
            detected and reported.
        delimiter: The one character between fields. Default: detected and
            reported.
        header: Whether a table has a header row. Default: detected and
            reported.
        sheet: A workbook's sheet, by name or by position from 1. Default: the
            only one that fits.
        table: In place of a file. `path` is then only the name to use in
            messages.
        graph: Likewise, in place of a file of ties.
    """

    path: str = ""
    content: bytes | None = None
    encoding: str = ""
    delimiter: str = ""
    header: bool | None = None
    sheet: str = ""
    table: Table | None = None
    graph: Graph | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Strategy(Message):
    """A random way to choose seeds.

    Attributes:
        lottery: One draw picks a whole set.
        independent: Each node is drawn by itself.
    """

    lottery: Lottery | None = None
    independent: Independent | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Evaluation(Result):
    """A strategy's figures, from samples that no solver saw. All intervals hold together.

    Attributes:
        ex_ante: The least coverage before the draw.
        ex_post: The expected least coverage of the drawn set. For independent
            probabilities it describes a coin for each node, and not draws of an
            exact size.
        spread: The expected number reached, seeds included.
        groups: Every group, in canonical order.
        confidence: The chance that all intervals hold.
        outcomes: The outcomes behind `ex_post`: every set, or a sample of draws
            when there are many.
        warnings: For instance, that the solution was made for another network.
        termination: Whether a limit widened the intervals.
        scenarios: With these, coverage is a group's least over the scenarios,
            and spread is their mean.
        equivalent_coverage: For the objective of welfare: the coverage that,
            given to all groups, would have the same welfare. With targets, the
            same for ratios to them.
    """

    ex_ante: Estimate = field(default_factory=Estimate)
    ex_post: Estimate = field(default_factory=Estimate)
    spread: Estimate = field(default_factory=Estimate)
    groups: tuple[GroupCoverage, ...] = ()
    confidence: float = 0.0
    outcomes: tuple[Outcome, ...] = ()
    warnings: tuple[str, ...] = ()
    termination: Termination = "unspecified"
    scenarios: tuple[ScenarioFigures, ...] = ()
    equivalent_coverage: Estimate = field(default_factory=Estimate)


@dataclass(frozen=True, kw_only=True, repr=False)
class Comparison(Result):
    """The answer to a CompareRequest.

    Attributes:
        rows: By budget, then by method.
        csv: The same rows as CSV.
        checksum: Detects damage to the rows.
    """

    rows: tuple[ComparisonRow, ...] = ()
    csv: str = ""
    checksum: str = ""


@dataclass(frozen=True, kw_only=True, repr=False)
class Problem(Message):
    """A campaign. Nodes are named by label. A method honours each field or refuses the problem.

    Attributes:
        format_version: 1 in a stored problem; 0 means the current version.
        network: Absent when a network handle is passed beside the request.
        k: Seeds in every set: a whole number from 1 to the node count. With
            `costs` it is an upper limit and may be left out.
        k_in_expectation: `k` is the expected size of a set, and may be
            fractional. Default: exactly `k`.
        candidates: The only nodes that may be seeds. Default: all.
        exclude: Nodes that are never seeds.
        include: Nodes that are in every set. They count towards `k` and
            `budget`.
        costs: The cost of each node that may be a seed, at least 0. Default: no
            costs.
        budget: The total cost that no set exceeds. Required with `costs`.
        deadline: Only those reached within this many steps count; at 0, only
            seeds. Default: no deadline.
        targets: A coverage in (0, 1] for every group: the least ratio of
            coverage to target is maximized. Default: the least coverage is.
        group_rationality: Each group's target is what it would reach alone with
            its share of the budget.
        ex_post_floor: Every set gives every group at least this coverage.
            Default 0.
        min_spread: The least expected number reached. Default 0.
        objective: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1.
            Default: "maximin".
        already: Seeds of an earlier round. They are seeds for sure, outside
            `k`, `budget` and `quotas`, and no set lists them.
        acceptance: The chance in (0, 1] that an invited node becomes a seed.
            One that declines still hears and passes on. Default 1.
        acceptance_by_node: That chance, in [0, 1], for each node that may be
            invited; `acceptance`, if set, serves those not listed. Default: the
            same for all.
        node_weights: What each node counts for in coverage and spread, at least
            0. Default: 1 each.
        quotas: Limits on the seeds of every set. Two quotas are disjoint, or
            one lies within the other. Default: none.
        scenario: Probabilities that might be true, in place of the network's:
            each a rule as for `probability`, or "column:NAME" for one of its
            `probability_columns`. The least, over scenarios, of the value over
            that scenario's own optimum is maximized. Default: none.
        costs_column: One of the network's `people_columns`, in place of
            `costs`.
        acceptance_column: Likewise, in place of `acceptance_by_node`.
        node_weights_column: Likewise, in place of `node_weights`.
        candidates_column: Likewise, in place of `candidates`: those with a mark
            such as yes or 1.
        decimal_mark: In those columns: "point" or "comma". Default: as the
            column shows.
        quotas_column: One of the network's `people_columns`, whose values the
            `quotas` name. Default: they name groups.
    """

    format_version: int = 0
    network: Network | None = None
    k: float = 0.0
    k_in_expectation: bool = False
    candidates: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    include: tuple[str, ...] = ()
    costs: tuple[LabelledValue, ...] = ()
    budget: float = 0.0
    deadline: int | None = None
    targets: tuple[LabelledValue, ...] = ()
    group_rationality: bool = False
    ex_post_floor: float = 0.0
    min_spread: float = 0.0
    objective: str = ""
    already: tuple[str, ...] = ()
    acceptance: float = 0.0
    acceptance_by_node: tuple[LabelledValue, ...] = ()
    node_weights: tuple[LabelledValue, ...] = ()
    quotas: tuple[Quota, ...] = ()
    scenario: tuple[str, ...] = ()
    costs_column: str = ""
    acceptance_column: str = ""
    node_weights_column: str = ""
    candidates_column: str = ""
    decimal_mark: str = ""
    quotas_column: str = ""


@dataclass(frozen=True, kw_only=True, repr=False)
class Baseline(Message):
    """Plain influence maximization on the same problem.

    Attributes:
        seeds: Its seeds. Empty for a fractional `k`, which no one set has.
        evaluation: Its figures. These intervals hold together, apart from the
            solution's own.
        lottery: For a fractional `k`, in place of `seeds`: the two sets that
            the figures describe.
    """

    seeds: tuple[str, ...] = ()
    evaluation: Evaluation = field(default_factory=Evaluation)
    lottery: Lottery = field(default_factory=Lottery)


@dataclass(frozen=True, kw_only=True, repr=False)
class Tickets(Result):
    """The answer to a TicketsRequest.

    Attributes:
        ranges: Every number from 1 to `count` is in one of them.
        count: The number of tickets.
        solution_digest: As in Draws.
        moved_chance: The chance that rounding moved from some sets to others.
            No coverage changes by more.
        evaluation: The rounded lottery's figures: measured on the network, or
            without one the solution's, widened by `moved_chance`. Absent for an
            unchecked solution without a network.
        measured: Whether `evaluation` was measured.
        warnings: For instance, that rounding costs the worst-off group much.
    """

    ranges: tuple[TicketRange, ...] = ()
    count: int = 0
    solution_digest: str = ""
    moved_chance: float = 0.0
    evaluation: Evaluation = field(default_factory=Evaluation)
    measured: bool = False
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, repr=False)
class Verification(Result):
    """The answer to a VerifyRequest.

    Attributes:
        stands: Whether every claim stands.
        verdict: The worst verdict among the findings.
        findings: The network, the problem, the seeds and then the figures. A
            failure of the first three ends it.
        evaluation: The checker's own figures.
        certificate: The checker's own bounds.
        solution_digest: As in Draws.
        rng_seed: The checker's.
    """

    stands: bool = False
    verdict: Verdict = "unspecified"
    findings: tuple[Finding, ...] = ()
    evaluation: Evaluation = field(default_factory=Evaluation)
    certificate: Certificate = field(default_factory=Certificate)
    solution_digest: str = ""
    rng_seed: int = 0


@dataclass(frozen=True, kw_only=True, repr=False)
class Solution(Result):
    """The answer to a SolveRequest. It holds all that a draw or a report needs.

    Attributes:
        format_version: The version of the stored form: 1.
        strategy: How to choose the seeds.
        evaluation: What the strategy achieves.
        certificate: How near the optimum that is.
        termination: Why the run ended.
        baseline: Absent for "spread", and when a run was stopped before it was
            known.
        price_of_fairness: The baseline's spread over the strategy's; 1 for
            "spread", else 0 without a baseline.
        method: The method used.
        options: The options in force, defaults filled in.
        problem: The problem in canonical order, without its network.
        network: The network's counts, model and fingerprint, without notes,
            warnings and groups.
        problem_fingerprint: A hash of the network and the rest of the problem,
            as hexadecimal digits.
        library_version: The version of the library that solved it.
        warnings: Caveats about this answer.
        alternatives: Beside a strategy that needs a draw, unless the run was
            stopped first.
        second_checksum: Detects damage to the fields that release 1.0 lacks,
            which `checksum` does not cover.
        checksum: Detects damage. It is written last, so that a truncated file
            lacks it.
    """

    format_version: int = 0
    strategy: Strategy = field(default_factory=Strategy)
    evaluation: Evaluation = field(default_factory=Evaluation)
    certificate: Certificate = field(default_factory=Certificate)
    termination: Termination = "unspecified"
    baseline: Baseline | None = None
    price_of_fairness: float = 0.0
    method: Method = "unspecified"
    options: Options = field(default_factory=Options)
    problem: Problem = field(default_factory=Problem)
    network: Inspection = field(default_factory=Inspection)
    problem_fingerprint: str = ""
    library_version: str = ""
    warnings: tuple[str, ...] = ()
    alternatives: tuple[Alternative, ...] = ()
    second_checksum: str = ""
    checksum: str = ""
    _encoded: bytes = field(default=b"", init=False, compare=False)


@dataclass(frozen=True, kw_only=True, repr=False)
class Frontier(Result):
    """The answer to a FrontierRequest.

    Attributes:
        points: From the greatest spread to the fairest lottery, each with its
            `min_spread` in `problem`.
    """

    points: tuple[Solution, ...] = ()
