# Making networks and looking at them.

"""
Checked ties, groups and diffusion model, from `network`, `load` or `generate`. It never changes, so
threads may share it.
"""
struct Network
    handle::Handle
    originals::Dict{String,Any}
    inspection::Inspection
end

function Network(handle::Handle, originals = Dict{String,Any}())
    inspection = decode(Inspection, call_for_bytes(fairseed_network_inspect, handle))
    warn(inspection.warnings)
    return Network(handle, originals, inspection)
end

"""
    network(ties; nodes, groups, group_by, intersect, undirected, triggering, keywords...)

Makes a network from values in memory. `ties` is one of:
- edges: `(source, target)`, `(source, target, probability)`, `source => target`, or values with
  `src` and `dst`, as `Graphs.edges` gives;
- a column table, such as a named tuple of vectors or a data frame, with `source` and `target`,
  `from` and `to`, or else those first, and perhaps `probability`;
- a square matrix, sparse or dense, whose rows are sources and whose entries are probabilities;
- the `network` of a stored problem.

# Arguments
- `nodes`: More nodes, which may have no ties. For a matrix, the labels of its rows.
- `groups`: Pairs `group => members` or `node => group`, or a table of nodes and their groups.
  Default: every node is its own group.
- `group_by`: Columns of the table `groups` whose values are groups.
- `intersect`: Make a group of each combination of the `group_by` values.
- `undirected`: Every tie works both ways. Default: directed.
- `triggering`: Rows of `(node, probability, sources)`, for the triggering model.

$(keyword_help(:network))
"""
function network(ties; nodes = nothing, groups = nothing, group_by = nothing,
                 intersect::Bool = false, undirected::Bool = false, triggering = (), keywords...)
    @nospecialize
    diffusion = place(:network, keywords)
    arcs = read_ties(ties, nodes)
    distributions = read_triggering!(arcs.nodes, triggering)
    labels = arcs.nodes.labels
    tied_count = length(labels)
    members = read_groups!(arcs.nodes, groups, group_by, intersect)
    own = take_probabilities!(arcs, diffusion)
    settings = Fields(
        :labels => labels, :undirected => undirected, :diffusion => diffusion,
        :groups => [(name = name, members = listed) for (name, listed) in members],
        :triggering => distributions)
    handle = call_for_network(
        fairseed_network_from_arrays, length(labels), length(arcs.sources), arcs.sources,
        arcs.targets, something(own, C_NULL), 0, C_NULL, C_NULL,
        sized(encode(:Network, settings))...)
    added = labels[tied_count+1:end]
    isempty(added) ||
        warn(["$(length(added)) of the nodes in groups, such as $(repr(added[1])), have no ties"])
    return Network(handle, Dict{String,Any}(zip(labels, arcs.nodes.originals)))
end

network(stored::Messages.Network) =
    Network(call_for_network(fairseed_network_from_message, sized(to_bytes(stored))...))

function read_triggering!(nodes::Nodes, rows)
    sets = Dict{UInt32,Vector{Messages.TriggeringSet}}()
    for (node, probability, sources) in rows
        numbers = number!(nodes, as_collection(sources), "triggering")
        outcome = Messages.TriggeringSet(probability, numbers)
        push!(get!(valtype(sets), sets, number!(nodes, (node,), "triggering")[1]), outcome)
    end
    return [Messages.TriggeringDistribution(node, outcomes) for (node, outcomes) in sets]
end

"""
    load(edges; progress, keywords...)

Reads a network from an edge list, a matrix, GraphML, GML, Pajek or Matrix Market. `edges` is a
path, or a named tuple with the fields of a `Messages.File`.

$(keyword_help(:load))
"""
function load(edges; progress = isinteractive(), keywords...)
    @nospecialize
    arguments = sized(request(:load, keywords, Fields(:edges => edges)))
    return Network(call_for_network(fairseed_network_load, arguments...; progress = progress))
end

"""
    generate([base]; progress, keywords...)

Makes a random network, or gives the network `base` new groups.

    generate(barabasi_albert = (node_count = 100,), probability = 0.1)

$(keyword_help(:generate))
"""
function generate(base::Union{Network,Nothing} = nothing; progress = isinteractive(), keywords...)
    @nospecialize
    arguments = (handle_of(base), sized(request(:generate, keywords))...)
    handle = call_for_network(fairseed_network_generate, arguments...; progress = progress)
    return base === nothing ? Network(handle) : Network(handle, base.originals)
end

handle_of(network::Network) = network.handle
handle_of(::Nothing) = C_NULL

"What the library understood of a network."
inspect(network::Network) = network.inspection

"The values that these labels were made from, such as integer nodes."
nodes(network::Network, labels) =
    [isempty(network.originals) ? name : network.originals[name] for name in labels]

"The network as the text of two CSV files that `load` reads back."
tables(network::Network) =
    decode(Messages.NetworkTables, call_for_bytes(fairseed_network_to_tables, network.handle))

"Reads a list of labels, each with a number if `with_values`: candidates, costs or targets."
function read_values(file; with_values::Bool = false)
    encoded = encode(:ReadValuesRequest, (file = file, with_values = with_values))
    result = call_for_bytes(fairseed_read_values, sized(encoded)...)
    return decode(Messages.LabelledValues, result).values
end
