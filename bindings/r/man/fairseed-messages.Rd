% Generated from the schema and the C header by ./dev generate. Do not edit.
\name{fairseed-messages}
\alias{fairseed-messages}
\title{The fields of results and arguments}
\description{
A message is a named list, and a repeated message a data frame. There an estimate
\code{x} becomes the columns \code{x}, \code{x_lower} and \code{x_upper}.
}
\section{Alternative}{
A simpler way to seed the same campaign, found and measured quickly.
\describe{
\item{\code{method}}{"fixed-maximin" for a good fixed set, or "uniform" for seeding at random.}
\item{\code{seeds}}{The fixed set.}
\item{\code{ex_ante}}{The least coverage. That of a fixed set is the same ex post.}
\item{\code{spread}}{The expected number reached. The two intervals hold together, apart from all
others.}
}}
\section{BarabasiAlbert}{
Preferential attachment.
\describe{
\item{\code{node_count}}{Required.}
\item{\code{attachments}}{Ties from each new node to older ones. Default 2.}
}}
\section{Baseline}{
Plain influence maximization on the same problem.
\describe{
\item{\code{seeds}}{Its seeds. Empty for a fractional \code{k}, which no one set has.}
\item{\code{evaluation}}{Its figures. These intervals hold together, apart from the solution's own.}
\item{\code{lottery}}{For a fractional \code{k}, in place of \code{seeds}: the two sets that the
figures describe.}
}}
\section{Certificate}{
How near the optimum a strategy is proven to be.
\describe{
\item{\code{objective}}{What the bounds are about.}
\item{\code{lower_bound}}{The strategy achieves at least this.}
\item{\code{optimum_upper_bound}}{No strategy that the problem allows achieves more than this.}
\item{\code{ratio}}{lower_bound / optimum_upper_bound, or 1 when both are 0.}
\item{\code{confidence}}{The chance that these bounds and the evaluation's all hold.}
\item{\code{group_weights}}{The group weights that prove the upper bound. They sum to 1; groups
without weight are left out. The heaviest groups hold the value down.}
\item{\code{set_aside}}{Groups that no allowed seed can reach. The bounds are about the others.}
\item{\code{levels}}{For a lottery under leximin, the worst off first. The bounds above are the
first level's.}
}}
\section{Column}{
One column of a table in memory: texts or numbers, one a row.
\describe{
\item{\code{name}}{The header. Default: none.}
\item{\code{texts}}{An empty text is a missing value.}
\item{\code{numbers}}{In place of \code{texts}. NaN is a missing value.}
}}
\section{Comparison}{
The answer to a CompareRequest.
\describe{
\item{\code{rows}}{By budget, then by method.}
\item{\code{csv}}{The same rows as CSV.}
\item{\code{checksum}}{Detects damage to the rows.}
}}
\section{ComparisonRow}{
One method at one budget.
\describe{
\item{\code{method}}{The method.}
\item{\code{budget}}{The budget.}
\item{\code{ex_ante}}{The least coverage before the draw.}
\item{\code{ex_post}}{The expected least coverage of the drawn set.}
\item{\code{spread}}{The expected number reached.}
\item{\code{price_of_fairness}}{Plain influence maximization's spread over this one.}
\item{\code{termination}}{Why the run ended.}
\item{\code{refusal}}{Why the method refused the problem; the figures are then absent.}
}}
\section{CorePeriphery}{
A dense core and a sparse periphery, which are the groups.
\describe{
\item{\code{core_size}}{Required.}
\item{\code{periphery_size}}{Required.}
\item{\code{within_core}}{The chance of a tie within the core.}
\item{\code{within_periphery}}{The chance of a tie within the periphery.}
\item{\code{between}}{The chance of a tie between the two.}
}}
\section{Diffusion}{
How arcs get their probabilities and what those mean.
\describe{
\item{\code{model}}{Default: see "unspecified".}
\item{\code{probability}}{A number such as "0.1", "uniform:LOW,HIGH", "weighted-cascade",
"trivalency" or, for files, "column:NAME". Default: the probabilities that come with the arcs.}
\item{\code{probability_rng_seed}}{Fixes the values of "uniform" and "trivalency". Default 0.}
\item{\code{normalize_weights}}{Under linear threshold, scale down incoming weights that sum to more
than 1. Default: refuse.}
\item{\code{repeated_arcs}}{Default: see "unspecified".}
}}
\section{Draw}{
One drawn set.
\describe{
\item{\code{seeds}}{Labels.}
}}
\section{DrawMode}{
One of:
\describe{
\item{\code{"sets"}}{Each draw picks one of a lottery's sets.}
\item{\code{"schedule"}}{The draws together are a schedule of a lottery's sets.}
\item{\code{"coins"}}{A coin for each node.}
\item{\code{"exact-size"}}{Exactly k nodes, each with its chance.}
}}
\section{Draws}{
The answer to a DrawRequest. The optional fields are set only if it asks for a \code{record}.
\describe{
\item{\code{draws}}{In order of their numbers.}
\item{\code{solution_digest}}{The SHA-256 of the solution's strategy and checksum, the same for its
binary and JSON forms.}
\item{\code{rng_seed}}{As requested.}
\item{\code{first}}{The number of the first draw, or of the schedule.}
\item{\code{mode}}{How they were made.}
\item{\code{warnings}}{For instance, that the solution's ex-post figures are about another kind of
draw.}
}}
\section{Estimate}{
A figure with a confidence interval.
\describe{
\item{\code{value}}{The best guess.}
\item{\code{lower}}{The true figure is at least this.}
\item{\code{upper}}{The true figure is at most this.}
}}
\section{Evaluation}{
A strategy's figures, from samples that no solver saw. All intervals hold together.
\describe{
\item{\code{ex_ante}}{The least coverage before the draw.}
\item{\code{ex_post}}{The expected least coverage of the drawn set. For independent probabilities it
describes a coin for each node, and not draws of an exact size.}
\item{\code{spread}}{The expected number reached, seeds included.}
\item{\code{groups}}{Every group, in canonical order.}
\item{\code{confidence}}{The chance that all intervals hold.}
\item{\code{outcomes}}{The outcomes behind \code{ex_post}: every set, or a sample of draws when
there are many.}
\item{\code{warnings}}{For instance, that the solution was made for another network.}
\item{\code{termination}}{Whether a limit widened the intervals.}
\item{\code{scenarios}}{With these, coverage is a group's least over the scenarios, and spread is
their mean.}
\item{\code{equivalent_coverage}}{For the objective of welfare: the coverage that, given to all
groups, would have the same welfare. With targets, the same for ratios to them.}
}}
\section{File}{
A file, gzipped or not, or a table or graph in its place.
\describe{
\item{\code{path}}{Where to read it. With \code{content}, only the name to use in messages.}
\item{\code{content}}{The file's bytes. Default: read \code{path}.}
\item{\code{encoding}}{"utf-8", "windows-1252" or any name that iconv knows. Default: detected and
reported.}
\item{\code{delimiter}}{The one character between fields. Default: detected and reported.}
\item{\code{header}}{Whether a table has a header row. Default: detected and reported.}
\item{\code{sheet}}{A workbook's sheet, by name or by position from 1. Default: the only one that
fits.}
\item{\code{table}}{In place of a file. \code{path} is then only the name to use in messages.}
\item{\code{graph}}{Likewise, in place of a file of ties.}
}}
\section{Finding}{
One claim, checked.
\describe{
\item{\code{subject}}{What it is about.}
\item{\code{verdict}}{What became of it.}
\item{\code{detail}}{What was claimed and what was found.}
}}
\section{Frontier}{
The answer to a FrontierRequest.
\describe{
\item{\code{points}}{From the greatest spread to the fairest lottery, each with its
\code{min_spread} in \code{problem}.}
}}
\section{Graph}{
A graph or square matrix in memory: ties whose layout needs no detecting.
\describe{
\item{\code{labels}}{Distinct names of the nodes.}
\item{\code{sources}}{Tie i leads from labels[sources[i]] to labels[targets[i]].}
\item{\code{targets}}{As many as \code{sources}.}
\item{\code{entries}}{Of a matrix: the entry at each of these places. NaN is a missing answer.
Default: a graph.}
\item{\code{undirected}}{Whether every tie works both ways. Default: not stated.}
\item{\code{tie_attributes}}{Each with a row for every tie.}
\item{\code{node_attributes}}{Each with a row for every node.}
}}
\section{Group}{
People whose coverage is measured together. Groups may overlap and may leave nodes out.
\describe{
\item{\code{name}}{Unique. Default: the group's position, counted from 0.}
\item{\code{members}}{Node indices; at least one.}
}}
\section{GroupCoverage}{
What one group gets.
\describe{
\item{\code{name}}{The group's name.}
\item{\code{size}}{The number of members.}
\item{\code{coverage}}{The expected share of members reached.}
\item{\code{target}}{The group's target, or 0 when the problem has none.}
}}
\section{GroupSize}{
A group's name and head count.
\describe{
\item{\code{name}}{The group's name.}
\item{\code{size}}{The number of members.}
}}
\section{Grouping}{
One of:
\describe{
\item{\code{"singletons"}}{Every node is its own group.}
\item{\code{"bfs"}}{\code{group_count} groups of equal size, grown by breadth-first search.}
\item{\code{"random"}}{Nodes are dealt at random into groups in the proportions of
\code{group_shares}.}
}}
\section{GroupsFormat}{
One of:
\describe{
\item{\code{"pairs"}}{One membership a row: node, group.}
\item{\code{"node-table"}}{One node a row, with the columns that \code{group_by} names.}
\item{\code{"lines"}}{One group a line: its members.}
\item{\code{"named-lines"}}{One group a line: its name, then its members.}
}}
\section{Independent}{
A coin for each node.
\describe{
\item{\code{nodes}}{Nodes not listed are never seeds.}
}}
\section{Inspection}{
What the library understood of a network.
\describe{
\item{\code{node_count}}{Nodes, those without ties included.}
\item{\code{arc_count}}{Distinct directed arcs without self-loops; an undirected tie counts twice.}
\item{\code{group_count}}{The number of groups.}
\item{\code{warnings}}{What was dropped, merged or looks wrong.}
\item{\code{notes}}{How the input was read: format, encoding, columns, direction, probabilities.}
\item{\code{model}}{The model in force.}
\item{\code{groups}}{Every group, in canonical order.}
\item{\code{isolated_node_count}}{Nodes with no arc in or out.}
\item{\code{ungrouped_node_count}}{Nodes in no group.}
\item{\code{min_probability}}{The least arc probability.}
\item{\code{mean_probability}}{The mean arc probability.}
\item{\code{max_probability}}{The greatest arc probability.}
\item{\code{fingerprint}}{A hash of labels, arcs, model and groups, as hexadecimal digits.}
\item{\code{reading}}{A solution's record of its network leaves it out.}
}}
\section{LabelledValue}{
A node or group with a number.
\describe{
\item{\code{label}}{A node's label or a group's name.}
\item{\code{value}}{The number.}
}}
\section{LabelledValues}{
The rows of a list.
\describe{
\item{\code{values}}{In the file's order.}
\item{\code{quotas}}{In their place, for \code{as_quotas}.}
}}
\section{Level}{
One step of leximin. Its figures are in the units of the certificate's.
\describe{
\item{\code{groups}}{The groups that could go no higher at this step.}
\item{\code{lower_bound}}{These groups, and those of all later levels, have at least this.}
\item{\code{upper_bound}}{No strategy that keeps the earlier levels' lower bounds gives all those
groups more. Absent for a level that is not certified.}
}}
\section{Lottery}{
A distribution over seed sets. A fixed set is a lottery of one.
\describe{
\item{\code{sets}}{Probabilities sum to 1.}
}}
\section{Method}{
One of:
\describe{
\item{\code{"lottery"}}{The lottery over sets with the best ex-ante value.}
\item{\code{"independent"}}{The best independent probabilities for nodes.}
\item{\code{"fixed-maximin"}}{The single set with the best least coverage.}
\item{\code{"young"}}{Multiplicative weights over sets (Becker et al.).}
\item{\code{"young-node"}}{Multiplicative weights over nodes (Becker et al.).}
\item{\code{"node-lp"}}{The node-based linear program (Becker et al.).}
\item{\code{"spread"}}{Plain influence maximization.}
\item{\code{"greedy-maximin"}}{Adds the node that most raises the least coverage (Fish et al.).}
\item{\code{"myopic"}}{Adds the node least likely to be reached (Fish et al.).}
\item{\code{"naive-myopic"}}{Adds the k - 1 nodes least likely to be reached, all at once (Fish et
al.).}
\item{\code{"tsang"}}{Frank-Wolfe on the multilinear extension (Tsang et al.): the fractional
result.}
\item{\code{"uniform"}}{Every node with probability k / n.}
\item{\code{"tsang-rounded"}}{"tsang" followed by swap rounding to one set.}
\item{\code{"degree"}}{The nodes with the most outgoing arcs.}
\item{\code{"random-friend"}}{A random friend of a random person, again and again: a friend is one
who can tell them.}
}}
\section{Model}{
One of:
\describe{
\item{\code{"independent-cascade"}}{Each arc passes the word on once, with its probability.}
\item{\code{"linear-threshold"}}{A node is reached once its reached in-neighbours' weights pass a
uniform random threshold.}
\item{\code{"triggering"}}{Each node draws a set of in-neighbours, and is reached when one of them
is.}
}}
\section{Network}{
A network with its groups. Nodes are indices into \code{labels}, counted from 0.
\describe{
\item{\code{labels}}{Unique, non-empty names. Default: "0", "1", ... up to \code{node_count}.}
\item{\code{node_count}}{Default: the number of labels.}
\item{\code{sources}}{Arc i leads from sources[i] to targets[i].}
\item{\code{targets}}{As many as \code{sources}.}
\item{\code{probabilities}}{One an arc, in [0, 1]. Empty when \code{diffusion.probability} or
\code{triggering} gives them.}
\item{\code{undirected}}{Every arc also stands for its reverse. Default: directed.}
\item{\code{groups}}{Default: every node is its own group.}
\item{\code{diffusion}}{Default: independent cascade on \code{probabilities}.}
\item{\code{triggering}}{For the triggering model. With no arcs given, the distributions imply
them.}
\item{\code{people_columns}}{From which a problem may take costs, acceptance, weights, candidates
and quotas.}
\item{\code{probability_columns}}{From which a problem may take scenarios.}
\item{\code{threads}}{For building it. It has no effect on the network, and is never written out.
Default: the request's \code{options.threads}, else one a core.}
}}
\section{NetworkFormat}{
One of:
\describe{
\item{\code{"edge-list"}}{One arc a row.}
\item{\code{"adjacency-matrix"}}{A square table; rows are sources.}
\item{\code{"graphml"}}{GraphML.}
\item{\code{"gml"}}{GML.}
\item{\code{"pajek"}}{Pajek's .net.}
\item{\code{"matrix-market"}}{Matrix Market.}
\item{\code{"adjacency-list"}}{One person a row, and then the people whom they name.}
\item{\code{"dl"}}{UCINET's DL.}
\item{\code{"gexf"}}{GEXF.}
\item{\code{"node-link"}}{Node-link JSON, as NetworkX and D3 write it.}
}}
\section{NetworkTables}{
A network as the two CSV files that \code{LoadRequest} reads back.
\describe{
\item{\code{edges_csv}}{source,target,probability: one directed arc a row.}
\item{\code{groups_csv}}{node,group: one membership a row.}
}}
\section{NodeProbability}{
A node's chance of being a seed.
\describe{
\item{\code{node}}{Its label.}
\item{\code{probability}}{In [0, 1].}
}}
\section{Objective}{
One of:
\describe{
\item{\code{"ex-ante"}}{The least coverage.}
\item{\code{"target-ratio"}}{The least ratio of coverage to target.}
\item{\code{"spread"}}{The expected number reached; for "spread".}
\item{\code{"welfare"}}{The equivalent coverage.}
\item{\code{"scenario-ratio"}}{The least, over scenarios, of the value over that scenario's
estimated optimum.}
}}
\section{Options}{
How hard to work.
\describe{
\item{\code{rng_seed}}{Default 0.}
\item{\code{accuracy}}{The relative sampling error to aim for, in [0.0001, 0.5]. Default 0.01.}
\item{\code{confidence}}{The chance that all reported bounds hold together, in [0.5, 1). Default
0.95.}
\item{\code{threads}}{Default: one a core. It has no effect on results and is not recorded in them.}
\item{\code{time_limit}}{Seconds. A run that this cuts short cannot be repeated exactly. Default:
none.}
\item{\code{work_limit}}{Deterministic work, in [1e-6, 1e9]; a unit takes one to two seconds on one
core. Default: grows with the problem.}
\item{\code{memory_limit}}{Mebibytes for samples and working space, beside the network itself.
Default 2048.}
\item{\code{eta}}{The step and stopping gap of "young" and "young-node", in [0.0001, 1). Default
0.1.}
\item{\code{guarantee_epsilon}}{For those two and "node-lp": sample the number of worlds that the
guarantee of Becker et al. needs for this additive error, in [0.0001, 1). Default: as
\code{accuracy} needs.}
}}
\section{Outcome}{
What one drawn set leaves its worst-off group with.
\describe{
\item{\code{probability}}{The share of draws that this outcome stands for.}
\item{\code{least_coverage}}{The set's least coverage.}
}}
\section{PeopleColumn}{
A column of the table of people.
\describe{
\item{\code{name}}{Unique.}
\item{\code{cells}}{One a node; empty where there is no value.}
}}
\section{ProbabilityColumn}{
Other probabilities for a network's arcs.
\describe{
\item{\code{name}}{Unique.}
\item{\code{probabilities}}{One an arc, in [0, 1].}
}}
\section{Problem}{
A campaign. Nodes are named by label. A method honours each field or refuses the problem.
\describe{
\item{\code{format_version}}{1 in a stored problem; 0 means the current version.}
\item{\code{network}}{Absent when a network handle is passed beside the request.}
\item{\code{k}}{Seeds in every set: a whole number from 1 to the node count. With \code{costs} it is
an upper limit and may be left out.}
\item{\code{k_in_expectation}}{\code{k} is the expected size of a set, and may be fractional.
Default: exactly \code{k}.}
\item{\code{candidates}}{The only nodes that may be seeds. Default: all.}
\item{\code{exclude}}{Nodes that are never seeds.}
\item{\code{include}}{Nodes that are in every set. They count towards \code{k} and \code{budget}.}
\item{\code{costs}}{The cost of each node that may be a seed, at least 0. Default: no costs.}
\item{\code{budget}}{The total cost that no set exceeds. Required with \code{costs}.}
\item{\code{deadline}}{Only those reached within this many steps count; at 0, only seeds. Default:
no deadline.}
\item{\code{targets}}{A coverage in (0, 1] for every group: the least ratio of coverage to target is
maximized. Default: the least coverage is.}
\item{\code{group_rationality}}{Each group's target is what it would reach alone with its share of
the budget.}
\item{\code{ex_post_floor}}{Every set gives every group at least this coverage. Default 0.}
\item{\code{min_spread}}{The least expected number reached. Default 0.}
\item{\code{objective}}{"maximin", "leximin" or "welfare:ALPHA" with ALPHA below 1. Default:
"maximin".}
\item{\code{already}}{Seeds of an earlier round. They are seeds for sure, outside \code{k},
\code{budget} and \code{quotas}, and no set lists them.}
\item{\code{acceptance}}{The chance in (0, 1] that an invited node becomes a seed. One that declines
still hears and passes on. Default 1.}
\item{\code{acceptance_by_node}}{That chance, in [0, 1], for each node that may be invited;
\code{acceptance}, if set, serves those not listed. Default: the same for all.}
\item{\code{node_weights}}{What each node counts for in coverage and spread, at least 0. Default: 1
each.}
\item{\code{quotas}}{Limits on the seeds of every set. Two quotas are disjoint, or one lies within
the other. Default: none.}
\item{\code{scenario}}{Probabilities that might be true, in place of the network's: each a rule as
for \code{probability}, or "column:NAME" for one of its \code{probability_columns}. The least, over
scenarios, of the value over that scenario's own optimum is maximized. Default: none.}
\item{\code{costs_column}}{One of the network's \code{people_columns}, in place of \code{costs}.}
\item{\code{acceptance_column}}{Likewise, in place of \code{acceptance_by_node}.}
\item{\code{node_weights_column}}{Likewise, in place of \code{node_weights}.}
\item{\code{candidates_column}}{Likewise, in place of \code{candidates}: those with a mark such as
yes or 1.}
\item{\code{decimal_mark}}{In those columns: "point" or "comma". Default: as the column shows.}
\item{\code{quotas_column}}{One of the network's \code{people_columns}, whose values the
\code{quotas} name. Default: they name groups.}
}}
\section{Quota}{
How many of a set's seeds come from one group of nodes.
\describe{
\item{\code{group}}{A group of the network, or "COLUMN=VALUE" for one of its \code{people_columns}.
With \code{members}, any name.}
\item{\code{least}}{Default 0.}
\item{\code{most}}{Default: no limit.}
\item{\code{members}}{Labels. Default: those of \code{group}.}
}}
\section{Reading}{
What lets a reader see at a glance that a network was misread.
\describe{
\item{\code{layout}}{How the file of ties is laid out, in a sentence. Empty for a network that came
from no file.}
\item{\code{first_ties}}{The file's first few ties, in words.}
\item{\code{left_out}}{The rows, columns and cells that made no tie, and why: an entry for each
reason.}
\item{\code{no_answer}}{The labels of those who gave no answer in a survey, in the order of the
file.}
\item{\code{component_count}}{Sets of two or more nodes with no arc, in either direction, to the
rest.}
\item{\code{component_sizes}}{Of the largest ten of those, largest first.}
}}
\section{RepeatedArcs}{
One of:
\describe{
\item{\code{"max"}}{Keep the largest probability.}
\item{\code{"mean"}}{Keep the mean probability.}
\item{\code{"combine"}}{Every copy is an attempt of its own: 1 - (1 - p1)(1 - p2)...}
\item{\code{"refuse"}}{Any repeat is an error.}
}}
\section{Report}{
The answer to a ReportRequest.
\describe{
\item{\code{html}}{One self-contained page.}
\item{\code{groups_csv}}{Each group's coverage, safe to open in a spreadsheet.}
\item{\code{seeds_csv}}{Each person's chance of being chosen, safe to open in a spreadsheet.}
\item{\code{warnings}}{For instance, that the solution is unchecked.}
}}
\section{SavedProblem}{
What was written.
\describe{
\item{\code{size}}{In bytes.}
\item{\code{large_form}}{Whether the file is in the large form, or else a Problem message.}
}}
\section{ScenarioFigures}{
How a strategy fares if one scenario is true.
\describe{
\item{\code{scenario}}{As the problem gives it.}
\item{\code{ex_ante}}{The least coverage before the draw.}
\item{\code{value}}{The objective's value: the least coverage or ratio to target, or the equivalent
coverage. It leaves out the groups that are set aside.}
\item{\code{optimum}}{An estimate of the best value that a lottery made for this scenario has; 0
when not known.}
}}
\section{SeedSet}{
One outcome of a lottery.
\describe{
\item{\code{probability}}{The chance that this set is drawn.}
\item{\code{seeds}}{Distinct labels.}
}}
\section{Solution}{
The answer to a SolveRequest. It holds all that a draw or a report needs.
\describe{
\item{\code{format_version}}{The version of the stored form: 1.}
\item{\code{strategy}}{How to choose the seeds.}
\item{\code{evaluation}}{What the strategy achieves.}
\item{\code{certificate}}{How near the optimum that is.}
\item{\code{termination}}{Why the run ended.}
\item{\code{baseline}}{Absent for "spread", and when a run was stopped before it was known.}
\item{\code{price_of_fairness}}{The baseline's spread over the strategy's; 1 for "spread", else 0
without a baseline.}
\item{\code{method}}{The method used.}
\item{\code{options}}{The options in force, defaults filled in.}
\item{\code{problem}}{The problem in canonical order, without its network.}
\item{\code{network}}{The network's counts, model and fingerprint, without notes, warnings and
groups.}
\item{\code{problem_fingerprint}}{A hash of the network and the rest of the problem, as hexadecimal
digits.}
\item{\code{library_version}}{The version of the library that solved it.}
\item{\code{warnings}}{Caveats about this answer.}
\item{\code{alternatives}}{Beside a strategy that needs a draw, unless the run was stopped first.}
\item{\code{second_checksum}}{Detects damage to the fields that release 1.0 lacks, which
\code{checksum} does not cover.}
\item{\code{checksum}}{Detects damage. It is written last, so that a truncated file lacks it.}
}}
\section{StochasticBlock}{
Blocks with one chance of a tie inside and another between. The blocks are the groups.
\describe{
\item{\code{sizes}}{Required.}
\item{\code{within}}{The chance of a tie within a block.}
\item{\code{between}}{The chance of a tie between blocks.}
}}
\section{Strategy}{
A random way to choose seeds.
\describe{
\item{\code{lottery}}{One draw picks a whole set.}
\item{\code{independent}}{Each node is drawn by itself.}
}}
\section{Summary}{
The answer to a SummaryRequest.
\describe{
\item{\code{text}}{Lines that are safe to print on a terminal. Unless brief, they leave the warnings
out.}
\item{\code{html}}{The same with the warnings, as a fragment of HTML for a notebook.}
\item{\code{warnings}}{The caveats of the network and the result.}
}}
\section{Table}{
A table or matrix in memory, read by the same rules as a file.
\describe{
\item{\code{columns}}{All equally long.}
\item{\code{row_names}}{One a row, such as a frame's index. Unless they only number the rows, they
are read as a first column. Default: none.}
}}
\section{Termination}{
One of:
\describe{
\item{\code{"completed"}}{The method ran to its end. The certificate says how near the optimum that
is.}
\item{\code{"time-limit"}}{The time limit cut it short.}
\item{\code{"work-limit"}}{The work limit allowed fewer samples than the accuracy asks for.}
\item{\code{"memory-limit"}}{The memory limit allowed fewer samples than the accuracy asks for.}
\item{\code{"cancelled"}}{The caller stopped it.}
}}
\section{TicketRange}{
The tickets that stand for one set.
\describe{
\item{\code{first}}{The first number, counted from 1.}
\item{\code{last}}{The last number.}
\item{\code{seeds}}{Labels.}
}}
\section{Tickets}{
The answer to a TicketsRequest.
\describe{
\item{\code{ranges}}{Every number from 1 to \code{count} is in one of them.}
\item{\code{count}}{The number of tickets.}
\item{\code{solution_digest}}{As in Draws.}
\item{\code{moved_chance}}{The chance that rounding moved from some sets to others. No coverage
changes by more.}
\item{\code{evaluation}}{The rounded lottery's figures: measured on the network, or without one the
solution's, widened by \code{moved_chance}. Absent for an unchecked solution without a network.}
\item{\code{measured}}{Whether \code{evaluation} was measured.}
\item{\code{warnings}}{For instance, that rounding costs the worst-off group much.}
}}
\section{TriggeringDistribution}{
A node's distribution over sets of in-neighbours.
\describe{
\item{\code{node}}{The node's index. A node without a distribution is reached only as a seed.}
\item{\code{sets}}{Probabilities sum to at most 1; the rest goes to the empty set.}
}}
\section{TriggeringRow}{
One outcome of a node's triggering distribution, by labels.
\describe{
\item{\code{node}}{The node.}
\item{\code{probability}}{The chance of this outcome.}
\item{\code{sources}}{Those who can then pass the word to the node.}
}}
\section{TriggeringSet}{
One outcome of a node's triggering distribution.
\describe{
\item{\code{probability}}{The chance of this outcome.}
\item{\code{sources}}{Indices of the in-neighbours that can then pass the word to the node.}
}}
\section{Verdict}{
One of:
\describe{
\item{\code{"stands"}}{It stands.}
\item{\code{"unconfirmed"}}{The checker's samples neither prove it nor rule it out.}
\item{\code{"fails"}}{It is false.}
}}
\section{Verification}{
The answer to a VerifyRequest.
\describe{
\item{\code{stands}}{Whether every claim stands.}
\item{\code{verdict}}{The worst verdict among the findings.}
\item{\code{findings}}{The network, the problem, the seeds and then the figures. A failure of the
first three ends it.}
\item{\code{evaluation}}{The checker's own figures.}
\item{\code{certificate}}{The checker's own bounds.}
\item{\code{solution_digest}}{As in Draws.}
\item{\code{rng_seed}}{The checker's.}
}}
