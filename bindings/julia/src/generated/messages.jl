# Generated from the schema and the C header by ./dev generate. Do not edit.

"""
    Diffusion

How arcs get their probabilities and what those mean.

- `model`: Default: see "unspecified".
- `probability`: A number such as "0.1", "uniform:LOW,HIGH", "weighted-cascade",
  "trivalency" or, for files, "column:NAME". Default: the probabilities that come with the
  arcs.
- `probability_rng_seed`: Fixes the values of "uniform" and "trivalency". Default 0.
- `normalize_weights`: Under linear threshold, scale down incoming weights that sum to more
  than 1. Default: refuse.
- `repeated_arcs`: Default: see "unspecified".
"""
Base.@kwdef struct Diffusion <: Message
    model::String = "unspecified"
    probability::String = ""
    probability_rng_seed::UInt64 = 0
    normalize_weights::Bool = false
    repeated_arcs::String = "unspecified"
end

"""
    Group

People whose coverage is measured together. Groups may overlap and may leave nodes out.

- `name`: Unique. Default: the group's position, counted from 0.
- `members`: Node indices; at least one.
"""
Base.@kwdef struct Group <: Message
    name::String = ""
    members::Vector{Int} = Int[]
end

"""
    TriggeringSet

One outcome of a node's triggering distribution.

- `probability`: The chance of this outcome.
- `sources`: Indices of the in-neighbours that can then pass the word to the node.
"""
Base.@kwdef struct TriggeringSet <: Message
    probability::Float64 = 0.0
    sources::Vector{Int} = Int[]
end

"""
    PeopleColumn

A column of the table of people.

- `name`: Unique.
- `cells`: One a node; empty where there is no value.
"""
Base.@kwdef struct PeopleColumn <: Message
    name::String = ""
    cells::Vector{String} = String[]
end

"""
    ProbabilityColumn

Other probabilities for a network's arcs.

- `name`: Unique.
- `probabilities`: One an arc, in [0, 1].
"""
Base.@kwdef struct ProbabilityColumn <: Message
    name::String = ""
    probabilities::Vector{Float64} = Float64[]
end

"""
    GroupSize

A group's name and head count.

- `name`: The group's name.
- `size`: The number of members.
"""
Base.@kwdef struct GroupSize <: Message
    name::String = ""
    size::Int = 0
end

"""
    Reading

What lets a reader see at a glance that a network was misread.

- `layout`: How the file of ties is laid out, in a sentence. Empty for a network that came
  from no file.
- `first_ties`: The file's first few ties, in words.
- `left_out`: The rows, columns and cells that made no tie, and why: an entry for each
  reason.
- `no_answer`: The labels of those who gave no answer in a survey, in the order of the file.
- `component_count`: Sets of two or more nodes with no arc, in either direction, to the
  rest.
- `component_sizes`: Of the largest ten of those, largest first.
"""
Base.@kwdef struct Reading <: Message
    layout::String = ""
    first_ties::Vector{String} = String[]
    left_out::Vector{String} = String[]
    no_answer::Vector{String} = String[]
    component_count::Int = 0
    component_sizes::Vector{Int} = Int[]
end

"""
    Column

One column of a table in memory: texts or numbers, one a row.

- `name`: The header. Default: none.
- `texts`: An empty text is a missing value.
- `numbers`: In place of `texts`. NaN is a missing value.
"""
Base.@kwdef struct Column <: Message
    name::String = ""
    texts::Vector{String} = String[]
    numbers::Vector{Float64} = Float64[]
end

"""
    TriggeringRow

One outcome of a node's triggering distribution, by labels.

- `node`: The node.
- `probability`: The chance of this outcome.
- `sources`: Those who can then pass the word to the node.
"""
Base.@kwdef struct TriggeringRow <: Message
    node::String = ""
    probability::Float64 = 0.0
    sources::Vector{String} = String[]
end

"""
    LabelledValue

A node or group with a number.

- `label`: A node's label or a group's name.
- `value`: The number.
"""
Base.@kwdef struct LabelledValue <: Message
    label::String = ""
    value::Float64 = 0.0
end

"""
    Quota

How many of a set's seeds come from one group of nodes.

- `group`: A group of the network, or "COLUMN=VALUE" for one of its `people_columns`. With
  `members`, any name.
- `least`: Default 0.
- `most`: Default: no limit.
- `members`: Labels. Default: those of `group`.
"""
Base.@kwdef struct Quota <: Message
    group::String = ""
    least::Int = 0
    most::Union{Int,Nothing} = nothing
    members::Vector{String} = String[]
end

"""
    BarabasiAlbert

Preferential attachment.

- `node_count`: Required.
- `attachments`: Ties from each new node to older ones. Default 2.
"""
Base.@kwdef struct BarabasiAlbert <: Message
    node_count::Int = 0
    attachments::Int = 0
end

"""
    StochasticBlock

Blocks with one chance of a tie inside and another between. The blocks are the groups.

- `sizes`: Required.
- `within`: The chance of a tie within a block.
- `between`: The chance of a tie between blocks.
"""
Base.@kwdef struct StochasticBlock <: Message
    sizes::Vector{Int} = Int[]
    within::Float64 = 0.0
    between::Float64 = 0.0
end

"""
    CorePeriphery

A dense core and a sparse periphery, which are the groups.

- `core_size`: Required.
- `periphery_size`: Required.
- `within_core`: The chance of a tie within the core.
- `within_periphery`: The chance of a tie within the periphery.
- `between`: The chance of a tie between the two.
"""
Base.@kwdef struct CorePeriphery <: Message
    core_size::Int = 0
    periphery_size::Int = 0
    within_core::Float64 = 0.0
    within_periphery::Float64 = 0.0
    between::Float64 = 0.0
end

"""
    NetworkTables

A network as the two CSV files that `LoadRequest` reads back.

- `edges_csv`: source,target,probability: one directed arc a row.
- `groups_csv`: node,group: one membership a row.
"""
Base.@kwdef struct NetworkTables <: Message
    edges_csv::String = ""
    groups_csv::String = ""
end

"""
    Options

How hard to work.

- `rng_seed`: Default 0.
- `accuracy`: The relative sampling error to aim for, in [0.0001, 0.5]. Default 0.01.
- `confidence`: The chance that all reported bounds hold together, in [0.5, 1). Default
  0.95.
- `threads`: Default: one a core. It has no effect on results and is not recorded in them.
- `time_limit`: Seconds. A run that this cuts short cannot be repeated exactly. Default:
  none.
- `work_limit`: Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds on one
  core. Default: grows with the problem.
- `memory_limit`: Mebibytes for samples and working space, beside the network itself.
  Default 2048.
- `eta`: The step and stopping gap of "young" and "young-node", in [0.0001, 1). Default 0.1.
- `guarantee_epsilon`: For those two and "node-lp": sample the number of worlds that the
  guarantee of Becker et al. needs for this additive error, in [0.0001, 1). Default: as
  `accuracy` needs.
"""
Base.@kwdef struct Options <: Message
    rng_seed::UInt64 = 0
    accuracy::Float64 = 0.0
    confidence::Float64 = 0.0
    threads::Int = 0
    time_limit::Float64 = 0.0
    work_limit::Float64 = 0.0
    memory_limit::Int = 0
    eta::Float64 = 0.0
    guarantee_epsilon::Float64 = 0.0
end

"""
    LoadProblemRequest

Reads a saved problem of any form and size. The results are a network handle, and a Problem that holds all else.

- `path`: Where to read it.
- `content`: The file's bytes. Default: read `path`.
- `threads`: It has no effect on the network. Default: one a core.
"""
Base.@kwdef struct LoadProblemRequest <: Message
    path::String = ""
    content::Union{Vector{UInt8},Nothing} = nothing
    threads::Int = 0
end

"""
    SavedProblem

What was written.

- `size`: In bytes.
- `large_form`: Whether the file is in the large form, or else a Problem message.
"""
Base.@kwdef struct SavedProblem <: Message
    size::UInt64 = 0
    large_form::Bool = false
end

"""
    SeedSet

One outcome of a lottery.

- `probability`: The chance that this set is drawn.
- `seeds`: Distinct labels.
"""
Base.@kwdef struct SeedSet <: Message
    probability::Float64 = 0.0
    seeds::Vector{String} = String[]
end

"""
    NodeProbability

A node's chance of being a seed.

- `node`: Its label.
- `probability`: In [0, 1].
"""
Base.@kwdef struct NodeProbability <: Message
    node::String = ""
    probability::Float64 = 0.0
end

"""
    Estimate

A figure with a confidence interval.

- `value`: The best guess.
- `lower`: The true figure is at least this.
- `upper`: The true figure is at most this.
"""
Base.@kwdef struct Estimate <: Message
    value::Float64 = 0.0
    lower::Float64 = 0.0
    upper::Float64 = 0.0
end

"""
    Level

One step of leximin. Its figures are in the units of the certificate's.

- `groups`: The groups that could go no higher at this step.
- `lower_bound`: These groups, and those of all later levels, have at least this.
- `upper_bound`: No strategy that keeps the earlier levels' lower bounds gives all those
  groups more. Absent for a level that is not certified.
"""
Base.@kwdef struct Level <: Message
    groups::Vector{String} = String[]
    lower_bound::Float64 = 0.0
    upper_bound::Union{Float64,Nothing} = nothing
end

"""
    Draw

One drawn set.

- `seeds`: Labels.
"""
Base.@kwdef struct Draw <: Message
    seeds::Vector{String} = String[]
end

"""
    TicketRange

The tickets that stand for one set.

- `first`: The first number, counted from 1.
- `last`: The last number.
- `seeds`: Labels.
"""
Base.@kwdef struct TicketRange <: Message
    first::Int = 0
    last::Int = 0
    seeds::Vector{String} = String[]
end

"""
    Finding

One claim, checked.

- `subject`: What it is about.
- `verdict`: What became of it.
- `detail`: What was claimed and what was found.
"""
Base.@kwdef struct Finding <: Message
    subject::String = ""
    verdict::String = "unspecified"
    detail::String = ""
end

"""
    Report

The answer to a ReportRequest.

- `html`: One self-contained page.
- `groups_csv`: Each group's coverage, safe to open in a spreadsheet.
- `seeds_csv`: Each person's chance of being chosen, safe to open in a spreadsheet.
- `warnings`: For instance, that the solution is unchecked.
"""
Base.@kwdef struct Report <: Message
    html::String = ""
    groups_csv::String = ""
    seeds_csv::String = ""
    warnings::Vector{String} = String[]
end

"""
    Summary

The answer to a SummaryRequest.

- `text`: Lines that are safe to print on a terminal. Unless brief, they leave the warnings
  out.
- `html`: The same with the warnings, as a fragment of HTML for a notebook.
- `warnings`: The caveats of the network and the result.
"""
Base.@kwdef struct Summary <: Message
    text::String = ""
    html::String = ""
    warnings::Vector{String} = String[]
end

"""
    TriggeringDistribution

A node's distribution over sets of in-neighbours.

- `node`: The node's index. A node without a distribution is reached only as a seed.
- `sets`: Probabilities sum to at most 1; the rest goes to the empty set.
"""
Base.@kwdef struct TriggeringDistribution <: Message
    node::Int = 0
    sets::Vector{TriggeringSet} = TriggeringSet[]
end

"""
    Inspection

What the library understood of a network.

- `node_count`: Nodes, those without ties included.
- `arc_count`: Distinct directed arcs without self-loops; an undirected tie counts twice.
- `group_count`: The number of groups.
- `warnings`: What was dropped, merged or looks wrong.
- `notes`: How the input was read: format, encoding, columns, direction, probabilities.
- `model`: The model in force.
- `groups`: Every group, in canonical order.
- `isolated_node_count`: Nodes with no arc in or out.
- `ungrouped_node_count`: Nodes in no group.
- `min_probability`: The least arc probability.
- `mean_probability`: The mean arc probability.
- `max_probability`: The greatest arc probability.
- `fingerprint`: A hash of labels, arcs, model and groups, as hexadecimal digits.
- `reading`: A solution's record of its network leaves it out.
"""
Base.@kwdef struct Inspection <: Message
    node_count::Int = 0
    arc_count::Int = 0
    group_count::Int = 0
    warnings::Vector{String} = String[]
    notes::Vector{String} = String[]
    model::String = "unspecified"
    groups::Vector{GroupSize} = GroupSize[]
    isolated_node_count::Int = 0
    ungrouped_node_count::Int = 0
    min_probability::Float64 = 0.0
    mean_probability::Float64 = 0.0
    max_probability::Float64 = 0.0
    fingerprint::String = ""
    reading::Union{Reading,Nothing} = nothing
end

"""
    Table

A table or matrix in memory, read by the same rules as a file.

- `columns`: All equally long.
- `row_names`: One a row, such as a frame's index. Unless they only number the rows, they
  are read as a first column. Default: none.
"""
Base.@kwdef struct Table <: Message
    columns::Vector{Column} = Column[]
    row_names::Vector{String} = String[]
end

"""
    Graph

A graph or square matrix in memory: ties whose layout needs no detecting.

- `labels`: Distinct names of the nodes.
- `sources`: Tie i leads from labels[sources[i]] to labels[targets[i]].
- `targets`: As many as `sources`.
- `entries`: Of a matrix: the entry at each of these places. NaN is a missing answer.
  Default: a graph.
- `undirected`: Whether every tie works both ways. Default: not stated.
- `tie_attributes`: Each with a row for every tie.
- `node_attributes`: Each with a row for every node.
"""
Base.@kwdef struct Graph <: Message
    labels::Vector{String} = String[]
    sources::Vector{Int} = Int[]
    targets::Vector{Int} = Int[]
    entries::Vector{Float64} = Float64[]
    undirected::Union{Bool,Nothing} = nothing
    tie_attributes::Vector{Column} = Column[]
    node_attributes::Vector{Column} = Column[]
end

"""
    LabelledValues

The rows of a list.

- `values`: In the file's order.
- `quotas`: In their place, for `as_quotas`.
"""
Base.@kwdef struct LabelledValues <: Message
    values::Vector{LabelledValue} = LabelledValue[]
    quotas::Vector{Quota} = Quota[]
end

"""
    GenerateRequest

Makes an undirected random network, or regroups the network passed beside the request.

- `barabasi_albert`: Preferential attachment.
- `stochastic_block`: Blocks.
- `core_periphery`: Core and periphery.
- `diffusion`: With a generator, its `probability` is required.
- `largest_component`: Keep only the largest weakly connected component, before grouping.
  Default: keep all.
- `grouping`: Default: keep the groups.
- `group_count`: For "bfs".
- `group_shares`: For "random": positive numbers, in any unit.
- `rng_seed`: Default 0.
- `threads`: It has no effect on the network. Default: one a core.
"""
Base.@kwdef struct GenerateRequest <: Message
    barabasi_albert::Union{BarabasiAlbert,Nothing} = nothing
    stochastic_block::Union{StochasticBlock,Nothing} = nothing
    core_periphery::Union{CorePeriphery,Nothing} = nothing
    diffusion::Diffusion = Diffusion()
    largest_component::Bool = false
    grouping::String = "unspecified"
    group_count::Int = 0
    group_shares::Vector{Float64} = Float64[]
    rng_seed::UInt64 = 0
    threads::Int = 0
end

"""
    Lottery

A distribution over seed sets. A fixed set is a lottery of one.

- `sets`: Probabilities sum to 1.
"""
Base.@kwdef struct Lottery <: Message
    sets::Vector{SeedSet} = SeedSet[]
end

"""
    Independent

A coin for each node.

- `nodes`: Nodes not listed are never seeds.
"""
Base.@kwdef struct Independent <: Message
    nodes::Vector{NodeProbability} = NodeProbability[]
end

"""
    GroupCoverage

What one group gets.

- `name`: The group's name.
- `size`: The number of members.
- `coverage`: The expected share of members reached.
- `target`: The group's target, or 0 when the problem has none.
"""
Base.@kwdef struct GroupCoverage <: Message
    name::String = ""
    size::Int = 0
    coverage::Estimate = Estimate()
    target::Float64 = 0.0
end

"""
    Outcome

What one drawn set leaves its worst-off group with.

- `probability`: The share of draws that this outcome stands for.
- `least_coverage`: The set's least coverage.
"""
Base.@kwdef struct Outcome <: Message
    probability::Float64 = 0.0
    least_coverage::Estimate = Estimate()
end

"""
    ScenarioFigures

How a strategy fares if one scenario is true.

- `scenario`: As the problem gives it.
- `ex_ante`: The least coverage before the draw.
- `value`: The objective's value: the least coverage or ratio to target, or the equivalent
  coverage. It leaves out the groups that are set aside.
- `optimum`: An estimate of the best value that a lottery made for this scenario has; 0 when
  not known.
"""
Base.@kwdef struct ScenarioFigures <: Message
    scenario::String = ""
    ex_ante::Estimate = Estimate()
    value::Estimate = Estimate()
    optimum::Float64 = 0.0
end

"""
    Alternative

A simpler way to seed the same campaign, found and measured quickly.

- `method`: "fixed-maximin" for a good fixed set, or "uniform" for seeding at random.
- `seeds`: The fixed set.
- `ex_ante`: The least coverage. That of a fixed set is the same ex post.
- `spread`: The expected number reached. The two intervals hold together, apart from all
  others.
"""
Base.@kwdef struct Alternative <: Message
    method::String = "unspecified"
    seeds::Vector{String} = String[]
    ex_ante::Estimate = Estimate()
    spread::Estimate = Estimate()
end

"""
    ComparisonRow

One method at one budget.

- `method`: The method.
- `budget`: The budget.
- `ex_ante`: The least coverage before the draw.
- `ex_post`: The expected least coverage of the drawn set.
- `spread`: The expected number reached.
- `price_of_fairness`: Plain influence maximization's spread over this one.
- `termination`: Why the run ended.
- `refusal`: Why the method refused the problem; the figures are then absent.
"""
Base.@kwdef struct ComparisonRow <: Message
    method::String = "unspecified"
    budget::Float64 = 0.0
    ex_ante::Union{Estimate,Nothing} = nothing
    ex_post::Union{Estimate,Nothing} = nothing
    spread::Union{Estimate,Nothing} = nothing
    price_of_fairness::Float64 = 0.0
    termination::String = "unspecified"
    refusal::String = ""
end

"""
    Certificate

How near the optimum a strategy is proven to be.

- `objective`: What the bounds are about.
- `lower_bound`: The strategy achieves at least this.
- `optimum_upper_bound`: No strategy that the problem allows achieves more than this.
- `ratio`: lower_bound / optimum_upper_bound, or 1 when both are 0.
- `confidence`: The chance that these bounds and the evaluation's all hold.
- `group_weights`: The group weights that prove the upper bound. They sum to 1; groups
  without weight are left out. The heaviest groups hold the value down.
- `set_aside`: Groups that no allowed seed can reach. The bounds are about the others.
- `levels`: For a lottery under leximin, the worst off first. The bounds above are the first
  level's.
"""
Base.@kwdef struct Certificate <: Message
    objective::String = "unspecified"
    lower_bound::Float64 = 0.0
    optimum_upper_bound::Float64 = 0.0
    ratio::Float64 = 0.0
    confidence::Float64 = 0.0
    group_weights::Vector{LabelledValue} = LabelledValue[]
    set_aside::Vector{String} = String[]
    levels::Vector{Level} = Level[]
end

"""
    Draws

The answer to a DrawRequest. The optional fields are set only if it asks for a `record`.

- `draws`: In order of their numbers.
- `solution_digest`: The SHA-256 of the solution's strategy and checksum, the same for its
  binary and JSON forms.
- `rng_seed`: As requested.
- `first`: The number of the first draw, or of the schedule.
- `mode`: How they were made.
- `warnings`: For instance, that the solution's ex-post figures are about another kind of
  draw.
"""
Base.@kwdef struct Draws <: Message
    draws::Vector{Draw} = Draw[]
    solution_digest::Union{String,Nothing} = nothing
    rng_seed::Union{UInt64,Nothing} = nothing
    first::Union{UInt64,Nothing} = nothing
    mode::Union{String,Nothing} = nothing
    warnings::Vector{String} = String[]
end

"""
    Network

A network with its groups. Nodes are indices into `labels`, counted from 0.

- `labels`: Unique, non-empty names. Default: "0", "1", ... up to `node_count`.
- `node_count`: Default: the number of labels.
- `sources`: Arc i leads from sources[i] to targets[i].
- `targets`: As many as `sources`.
- `probabilities`: One an arc, in [0, 1]. Empty when `diffusion.probability` or `triggering`
  gives them.
- `undirected`: Every arc also stands for its reverse. Default: directed.
- `groups`: Default: every node is its own group.
- `diffusion`: Default: independent cascade on `probabilities`.
- `triggering`: For the triggering model. With no arcs given, the distributions imply them.
- `people_columns`: From which a problem may take costs, acceptance, weights, candidates and
  quotas.
- `probability_columns`: From which a problem may take scenarios.
- `threads`: For building it. It has no effect on the network, and is never written out.
  Default: the request's `options.threads`, else one a core.
"""
Base.@kwdef struct Network <: Message
    labels::Vector{String} = String[]
    node_count::Int = 0
    sources::Vector{Int} = Int[]
    targets::Vector{Int} = Int[]
    probabilities::Vector{Float64} = Float64[]
    undirected::Bool = false
    groups::Vector{Group} = Group[]
    diffusion::Diffusion = Diffusion()
    triggering::Vector{TriggeringDistribution} = TriggeringDistribution[]
    people_columns::Vector{PeopleColumn} = PeopleColumn[]
    probability_columns::Vector{ProbabilityColumn} = ProbabilityColumn[]
    threads::Union{Int,Nothing} = nothing
end

"""
    File

A file, gzipped or not, or a table or graph in its place.

- `path`: Where to read it. With `content`, only the name to use in messages.
- `content`: The file's bytes. Default: read `path`.
- `encoding`: "utf-8", "windows-1252" or any name that iconv knows. Default: detected and
  reported.
- `delimiter`: The one character between fields. Default: detected and reported.
- `header`: Whether a table has a header row. Default: detected and reported.
- `sheet`: A workbook's sheet, by name or by position from 1. Default: the only one that
  fits.
- `table`: In place of a file. `path` is then only the name to use in messages.
- `graph`: Likewise, in place of a file of ties.
"""
Base.@kwdef struct File <: Message
    path::String = ""
    content::Union{Vector{UInt8},Nothing} = nothing
    encoding::String = ""
    delimiter::String = ""
    header::Union{Bool,Nothing} = nothing
    sheet::String = ""
    table::Union{Table,Nothing} = nothing
    graph::Union{Graph,Nothing} = nothing
end

"""
    Strategy

A random way to choose seeds.

- `lottery`: One draw picks a whole set.
- `independent`: Each node is drawn by itself.
"""
Base.@kwdef struct Strategy <: Message
    lottery::Union{Lottery,Nothing} = nothing
    independent::Union{Independent,Nothing} = nothing
end

"""
    Evaluation

A strategy's figures, from samples that no solver saw. All intervals hold together.

- `ex_ante`: The least coverage before the draw.
- `ex_post`: The expected least coverage of the drawn set. For independent probabilities it
  describes a coin for each node, and not draws of an exact size.
- `spread`: The expected number reached, seeds included.
- `groups`: Every group, in canonical order.
- `confidence`: The chance that all intervals hold.
- `outcomes`: The outcomes behind `ex_post`: every set, or a sample of draws when there are
  many.
- `warnings`: For instance, that the solution was made for another network.
- `termination`: Whether a limit widened the intervals.
- `scenarios`: With these, coverage is a group's least over the scenarios, and spread is
  their mean.
- `equivalent_coverage`: For the objective of welfare: the coverage that, given to all
  groups, would have the same welfare. With targets, the same for ratios to them.
"""
Base.@kwdef struct Evaluation <: Message
    ex_ante::Estimate = Estimate()
    ex_post::Estimate = Estimate()
    spread::Estimate = Estimate()
    groups::Vector{GroupCoverage} = GroupCoverage[]
    confidence::Float64 = 0.0
    outcomes::Vector{Outcome} = Outcome[]
    warnings::Vector{String} = String[]
    termination::String = "unspecified"
    scenarios::Vector{ScenarioFigures} = ScenarioFigures[]
    equivalent_coverage::Estimate = Estimate()
end

"""
    Comparison

The answer to a CompareRequest.

- `rows`: By budget, then by method.
- `csv`: The same rows as CSV.
- `checksum`: Detects damage to the rows.
"""
Base.@kwdef struct Comparison <: Message
    rows::Vector{ComparisonRow} = ComparisonRow[]
    csv::String = ""
    checksum::String = ""
end

"""
    Problem

A campaign. Nodes are named by label. A method honours each field or refuses the problem.

- `format_version`: 1 in a stored problem; 0 means the current version.
- `network`: Absent when a network handle is passed beside the request.
- `k`: Seeds in every set: a whole number from 1 to the node count. With `costs` it is an
  upper limit and may be left out.
- `k_in_expectation`: `k` is the expected size of a set, and may be fractional. Default:
  exactly `k`.
- `candidates`: The only nodes that may be seeds. Default: all.
- `exclude`: Nodes that are never seeds.
- `include`: Nodes that are in every set. They count towards `k` and `budget`.
- `costs`: The cost of each node that may be a seed, at least 0. Default: no costs.
- `budget`: The total cost that no set exceeds. Required with `costs`.
- `deadline`: Only those reached within this many steps count; at 0, only seeds. Default: no
  deadline.
- `targets`: A coverage in (0, 1] for every group: the least ratio of coverage to target is
  maximized. Default: the least coverage is.
- `group_rationality`: Each group's target is what it would reach alone with its share of
  the budget.
- `ex_post_floor`: Every set gives every group at least this coverage. Default 0.
- `min_spread`: The least expected number reached. Default 0.
- `objective`: "maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:
  "maximin".
- `already`: Seeds of an earlier round. They are seeds for sure, outside `k`, `budget` and
  `quotas`, and no set lists them.
- `acceptance`: The chance in (0, 1] that an invited node becomes a seed. One that declines
  still hears and passes on. Default 1.
- `acceptance_by_node`: That chance, in [0, 1], for each node that may be invited;
  `acceptance`, if set, serves those not listed. Default: the same for all.
- `node_weights`: What each node counts for in coverage and spread, at least 0. Default: 1
  each.
- `quotas`: Limits on the seeds of every set. Two quotas are disjoint, or one lies within
  the other. Default: none.
- `scenario`: Probabilities that might be true, in place of the network's: each a rule as
  for `probability`, or "column:NAME" for one of its `probability_columns`. The least, over
  scenarios, of the value over that scenario's own optimum is maximized. Default: none.
- `costs_column`: One of the network's `people_columns`, in place of `costs`.
- `acceptance_column`: Likewise, in place of `acceptance_by_node`.
- `node_weights_column`: Likewise, in place of `node_weights`.
- `candidates_column`: Likewise, in place of `candidates`: those with a mark such as yes or
  1.
- `decimal_mark`: In those columns: "point" or "comma". Default: as the column shows.
- `quotas_column`: One of the network's `people_columns`, whose values the `quotas` name.
  Default: they name groups.
"""
Base.@kwdef struct Problem <: Message
    format_version::Int = 0
    network::Union{Network,Nothing} = nothing
    k::Float64 = 0.0
    k_in_expectation::Bool = false
    candidates::Vector{String} = String[]
    exclude::Vector{String} = String[]
    include::Vector{String} = String[]
    costs::Vector{LabelledValue} = LabelledValue[]
    budget::Float64 = 0.0
    deadline::Union{Int,Nothing} = nothing
    targets::Vector{LabelledValue} = LabelledValue[]
    group_rationality::Bool = false
    ex_post_floor::Float64 = 0.0
    min_spread::Float64 = 0.0
    objective::String = ""
    already::Vector{String} = String[]
    acceptance::Float64 = 0.0
    acceptance_by_node::Vector{LabelledValue} = LabelledValue[]
    node_weights::Vector{LabelledValue} = LabelledValue[]
    quotas::Vector{Quota} = Quota[]
    scenario::Vector{String} = String[]
    costs_column::String = ""
    acceptance_column::String = ""
    node_weights_column::String = ""
    candidates_column::String = ""
    decimal_mark::String = ""
    quotas_column::String = ""
end

"""
    LoadRequest

Reads a network and its groups from files.

- `edges`: The ties. Required.
- `format`: Default: detected.
- `groups`: Default: the network file's attributes named in `group_by`, else every node its
  own group.
- `groups_format`: Default: detected.
- `group_by`: Columns or attributes whose values are groups, named "column=value".
- `intersect`: Make a group of each combination of the `group_by` values. Default: of each
  value.
- `undirected`: Default: as the file states, and directed when it does not.
- `diffusion`: Default: independent cascade on the file's probabilities.
- `largest_component`: Keep only the largest weakly connected component. Default: keep all.
- `source_column`: The column of those who name, by name or by position from 1. Default:
  detected.
- `target_columns`: The columns of those named: names, positions from 1, or patterns with
  `*`. Default: detected.
- `tie_column`: The column that says whether a row is a tie, or "none" if all are. Default:
  detected.
- `relation`: Which of a file's several relations to read, or "*" for all. Default: the only
  one.
- `missing`: The codes that stand for no answer. Numbers add to the default, and words
  replace it, so "none" keeps a person called NA. Default: the usual spellings of "not
  available".
- `split`: The one character between several answers in a cell, or "none". Default: a cell
  is one answer.
- `ids_within`: The column of sites, when an id names a person only within their site.
  Default: none.
- `reverse`: Word passes against the ties as they are written. Default: along them.
- `nodes`: The labels of more people, who may have no ties.
- `triggering`: For the triggering model, whose distributions take the place of
  probabilities.
- `people_columns`: Columns of the table of people, or attributes of nodes, to keep for a
  problem's use.
- `probability_columns`: Columns of probabilities in the file of ties, to keep for a
  problem's scenarios.
- `threads`: It has no effect on the network. Default: one a core.
"""
Base.@kwdef struct LoadRequest <: Message
    edges::File = File()
    format::String = "unspecified"
    groups::File = File()
    groups_format::String = "unspecified"
    group_by::Vector{String} = String[]
    intersect::Bool = false
    undirected::Union{Bool,Nothing} = nothing
    diffusion::Diffusion = Diffusion()
    largest_component::Bool = false
    source_column::String = ""
    target_columns::Vector{String} = String[]
    tie_column::String = ""
    relation::String = ""
    missing::Vector{String} = String[]
    split::String = ""
    ids_within::String = ""
    reverse::Bool = false
    nodes::Vector{String} = String[]
    triggering::Vector{TriggeringRow} = TriggeringRow[]
    people_columns::Vector{String} = String[]
    probability_columns::Vector{String} = String[]
    threads::Int = 0
end

"""
    ReadValuesRequest

Reads a list of labels, alone or each with a number: candidates, costs or targets.

- `file`: Required.
- `with_values`: Whether each label must have a number beside it. Default: labels alone.
- `decimal_mark`: "point" or "comma"; the other then groups thousands. Default: as the
  column shows.
- `as_quotas`: Read rows of a group, a least and a most, as `quotas`. Default: read
  `values`.
"""
Base.@kwdef struct ReadValuesRequest <: Message
    file::File = File()
    with_values::Bool = false
    decimal_mark::String = ""
    as_quotas::Bool = false
end

"""
    Baseline

Plain influence maximization on the same problem.

- `seeds`: Its seeds. Empty for a fractional `k`, which no one set has.
- `evaluation`: Its figures. These intervals hold together, apart from the solution's own.
- `lottery`: For a fractional `k`, in place of `seeds`: the two sets that the figures
  describe.
"""
Base.@kwdef struct Baseline <: Message
    seeds::Vector{String} = String[]
    evaluation::Evaluation = Evaluation()
    lottery::Lottery = Lottery()
end

"""
    Tickets

The answer to a TicketsRequest.

- `ranges`: Every number from 1 to `count` is in one of them.
- `count`: The number of tickets.
- `solution_digest`: As in Draws.
- `moved_chance`: The chance that rounding moved from some sets to others. No coverage
  changes by more.
- `evaluation`: The rounded lottery's figures: measured on the network, or without one the
  solution's, widened by `moved_chance`. Absent for an unchecked solution without a network.
- `measured`: Whether `evaluation` was measured.
- `warnings`: For instance, that rounding costs the worst-off group much.
"""
Base.@kwdef struct Tickets <: Message
    ranges::Vector{TicketRange} = TicketRange[]
    count::Int = 0
    solution_digest::String = ""
    moved_chance::Float64 = 0.0
    evaluation::Evaluation = Evaluation()
    measured::Bool = false
    warnings::Vector{String} = String[]
end

"""
    Verification

The answer to a VerifyRequest.

- `stands`: Whether every claim stands.
- `verdict`: The worst verdict among the findings.
- `findings`: The network, the problem, the seeds and then the figures. A failure of the
  first three ends it.
- `evaluation`: The checker's own figures.
- `certificate`: The checker's own bounds.
- `solution_digest`: As in Draws.
- `rng_seed`: The checker's.
"""
Base.@kwdef struct Verification <: Message
    stands::Bool = false
    verdict::String = "unspecified"
    findings::Vector{Finding} = Finding[]
    evaluation::Evaluation = Evaluation()
    certificate::Certificate = Certificate()
    solution_digest::String = ""
    rng_seed::UInt64 = 0
end

"""
    SolveRequest

Finds a strategy, evaluates it and certifies it.

- `problem`: Required.
- `method`: Default: "lottery".
- `options`: Default: see each field.
"""
Base.@kwdef struct SolveRequest <: Message
    problem::Problem = Problem()
    method::String = "unspecified"
    options::Options = Options()
end

"""
    SaveProblemRequest

Saves the network passed beside the request, with a campaign, as a binary problem of any size. The file is left either as it was or complete. The result is a SavedProblem.

- `path`: Required.
- `problem`: Without a network.
- `large_form`: Use the large form, which has a checksum. Default: only past protobuf's 2
  GiB.
- `threads`: It has no effect on the file. Default: one a core.
"""
Base.@kwdef struct SaveProblemRequest <: Message
    path::String = ""
    problem::Problem = Problem()
    large_form::Bool = false
    threads::Int = 0
end

"""
    CompareRequest

Runs several methods at several budgets, and evaluates them on common samples.

- `problem`: Required.
- `methods`: Default: lottery, fixed-maximin, spread, myopic and uniform.
- `budgets`: Values of `k`, or of `budget` when the problem has costs. Default: the
  problem's own.
- `options`: Limits apply to each row.
"""
Base.@kwdef struct CompareRequest <: Message
    problem::Problem = Problem()
    methods::Vector{String} = String[]
    budgets::Vector{Float64} = Float64[]
    options::Options = Options()
end

"""
    FrontierRequest

Traces the trade-off between fairness and reach.

- `problem`: Required; it may not set `min_spread`.
- `point_count`: From 2 to 100. Default 6.
- `options`: Default: see each field.
"""
Base.@kwdef struct FrontierRequest <: Message
    problem::Problem = Problem()
    point_count::Int = 0
    options::Options = Options()
end

"""
    Solution

The answer to a SolveRequest. It holds all that a draw or a report needs.

- `format_version`: The version of the stored form: 1.
- `strategy`: How to choose the seeds.
- `evaluation`: What the strategy achieves.
- `certificate`: How near the optimum that is.
- `termination`: Why the run ended.
- `baseline`: Absent for "spread", and when a run was stopped before it was known.
- `price_of_fairness`: The baseline's spread over the strategy's; 1 for "spread", else 0
  without a baseline.
- `method`: The method used.
- `options`: The options in force, defaults filled in.
- `problem`: The problem in canonical order, without its network.
- `network`: The network's counts, model and fingerprint, without notes, warnings and
  groups.
- `problem_fingerprint`: A hash of the network and the rest of the problem, as hexadecimal
  digits.
- `library_version`: The version of the library that solved it.
- `warnings`: Caveats about this answer.
- `alternatives`: Beside a strategy that needs a draw, unless the run was stopped first.
- `second_checksum`: Detects damage to the fields that release 1.0 lacks, which `checksum`
  does not cover.
- `checksum`: Detects damage. It is written last, so that a truncated file lacks it.
"""
Base.@kwdef struct Solution <: Message
    format_version::Int = 0
    strategy::Strategy = Strategy()
    evaluation::Evaluation = Evaluation()
    certificate::Certificate = Certificate()
    termination::String = "unspecified"
    baseline::Union{Baseline,Nothing} = nothing
    price_of_fairness::Float64 = 0.0
    method::String = "unspecified"
    options::Options = Options()
    problem::Problem = Problem()
    network::Inspection = Inspection()
    problem_fingerprint::String = ""
    library_version::String = ""
    warnings::Vector{String} = String[]
    alternatives::Vector{Alternative} = Alternative[]
    second_checksum::String = ""
    checksum::String = ""
    encoded::Vector{UInt8} = UInt8[]
end

"""
    EvaluateRequest

Measures a strategy on new samples. The result is an Evaluation.

- `network`: Absent when a network handle is passed beside the request.
- `solution`: A stored solution; its problem applies.
- `strategy`: Any strategy. The user's own seeds are a lottery of one set.
- `deadline`: Default: the solution's, else none.
- `options`: Default: see each field.
- `problem`: Its objective, earlier seeds, acceptance, weights and scenarios replace the
  solution's, and a set that breaks its quotas gets a warning. Other fields are refused.
"""
Base.@kwdef struct EvaluateRequest <: Message
    network::Network = Network()
    solution::Union{Solution,Nothing} = nothing
    strategy::Union{Strategy,Nothing} = nothing
    deadline::Union{Int,Nothing} = nothing
    options::Options = Options()
    problem::Problem = Problem()
end

"""
    DrawRequest

Draws seed sets from a solution. It needs no network.

- `solution`: Required.
- `rng_seed`: Required: announce it in public, and anyone can check the draw.
- `count`: Default 1.
- `first`: The number of the first draw. Default 0.
- `schedule`: Make the draws a schedule: each set appears as near its share as `count`
  allows, and each round alone still follows the lottery. Default: independent draws.
- `exact_size`: For independent probabilities: draw exactly k seeds, each node keeping its
  chance. Default: flip a coin for each node.
- `record`: Also return all that fixes the draws, for publishing. Default: the draws alone.
"""
Base.@kwdef struct DrawRequest <: Message
    solution::Solution = Solution()
    rng_seed::Union{UInt64,Nothing} = nothing
    count::Int = 0
    first::UInt64 = 0
    schedule::Bool = false
    exact_size::Bool = false
    record::Union{Bool,Nothing} = nothing
end

"""
    TicketsRequest

Rounds a lottery to equally likely numbered tickets, for a draw from a drum.

- `network`: Optional, here or as a handle: the rounded lottery is then measured on it.
- `solution`: Required.
- `count`: The number of tickets, at most a million. Default 1000.
- `options`: Default: see each field.
"""
Base.@kwdef struct TicketsRequest <: Message
    network::Network = Network()
    solution::Solution = Solution()
    count::Int = 0
    options::Options = Options()
end

"""
    VerifyRequest

Checks a solution's claims on the checker's own network and samples.

- `network`: Absent when a network handle is passed beside the request.
- `solution`: Required.
- `options`: Choose an `rng_seed` that the solution's maker could not know. Unless they are
  set, `accuracy` is half the finer of the solution's and the default, and `confidence` is
  0.99.
"""
Base.@kwdef struct VerifyRequest <: Message
    network::Network = Network()
    solution::Solution = Solution()
    options::Options = Options()
end

"""
    Frontier

The answer to a FrontierRequest.

- `points`: From the greatest spread to the fairest lottery, each with its `min_spread` in
  `problem`.
"""
Base.@kwdef struct Frontier <: Message
    points::Vector{Solution} = Solution[]
end

"""
    ReportRequest

Writes a page about one result: a solution, a comparison, a frontier or tickets.

- `solution`: A plan.
- `title`: Default: "Seeding plan", or the like for another result.
- `comparison`: In place of a solution.
- `frontier`: In place of a solution.
- `tickets`: In place of a solution.
- `network`: Optional, here or as a handle: the solution's network, which the page then
  draws.
"""
Base.@kwdef struct ReportRequest <: Message
    solution::Solution = Solution()
    title::String = ""
    comparison::Comparison = Comparison()
    frontier::Frontier = Frontier()
    tickets::Tickets = Tickets()
    network::Network = Network()
end

"""
    SummaryRequest

Puts a result into words.

- `network`: Alone, it is the subject. With a result, it is said first how the input was
  read. Default: what a solution records of its network.
- `solution`: A solution.
- `evaluation`: An evaluation.
- `comparison`: A comparison.
- `frontier`: A frontier.
- `verification`: A verification.
- `tickets`: Tickets.
- `brief`: Only the figures and the warnings, as a console echoes a value. Default: with
  explanations.
"""
Base.@kwdef struct SummaryRequest <: Message
    network::Union{Inspection,Nothing} = nothing
    solution::Union{Solution,Nothing} = nothing
    evaluation::Union{Evaluation,Nothing} = nothing
    comparison::Union{Comparison,Nothing} = nothing
    frontier::Union{Frontier,Nothing} = nothing
    verification::Union{Verification,Nothing} = nothing
    tickets::Union{Tickets,Nothing} = nothing
    brief::Bool = false
end
