# The user's edges, table or matrix as numbered nodes and arcs.

"Numbers nodes from 0, in the order of their first appearance."
struct Nodes
    numbers::Dict{String,UInt32}
    labels::Vector{String}
    originals::Vector{Any}
end

Nodes() = Nodes(Dict{String,UInt32}(), String[], Any[])

function number!(nodes::Nodes, listed, what::String)
    result = UInt32[]
    for node in listed
        name = label(node, what)
        number = get!(nodes.numbers, name, length(nodes.labels))
        if number == length(nodes.labels)
            push!(nodes.labels, name)
            push!(nodes.originals, node)
        end
        push!(result, number)
    end
    return result
end

"A table's columns, in their order."
const Columns = Vector{Pair{String,Any}}

struct Ties
    nodes::Nodes
    sources::Vector{UInt32}
    targets::Vector{UInt32}
    columns::Columns
end

"The columns of a named tuple, a data frame or the like; `nothing` for anything else."
function columns(@nospecialize(table))
    table isa Union{AbstractDict,AbstractString,Tuple,Array,Base.Generator,Pair} && return nothing
    result = Columns()
    for name in propertynames(table)
        column = getproperty(table, name)
        column isa AbstractVector || return nothing
        push!(result, String(name) => column)
    end
    isempty(result) && return nothing
    all(column -> length(column[2]) == length(result[1][2]), result) ||
        invalid("the table's columns differ in length")
    return result
end

find_column(table::Columns, name::String) = findfirst(column -> lowercase(column[1]) == name, table)

function named_column(table::Columns, name::String, owner::String)
    for (candidate, column) in table
        candidate == name && return column
    end
    known = isempty(table) ? "none" : join(first.(table), ", ")
    invalid("the $owner have no column `$name`; they have $known")
end

function read_ties(@nospecialize(ties), @nospecialize(nodes))
    ties isa AbstractMatrix && return matrix_ties(ties, nodes)
    table = columns(ties)
    if table === nothing
        ties isa Union{AbstractString,AbstractDict} && invalid(
            "ties must be edges, a column table or a matrix, not $(typeof(ties)); load reads files")
        table = edge_columns(ties)
    end
    result = table_ties(table)
    nodes === nothing || number!(result.nodes, as_collection(nodes), "nodes")
    return result
end

edge_row(edge::Union{Tuple,Pair,AbstractVector}) = edge
edge_row(edge) = hasproperty(edge, :src) && hasproperty(edge, :dst) ? (edge.src, edge.dst) : ()

function edge_columns(edges)
    rows = [edge_row(edge) for edge in edges]
    width = isempty(rows) ? 2 : length(first(rows))
    width in 2:3 && all(row -> length(row) == width, rows) ||
        invalid("ties must all be (source, target) or all be (source, target, probability)")
    names = ("source", "target", "probability")
    return Pair{String,Any}[names[i] => [row[i] for row in rows] for i in 1:width]
end

function table_ties(table::Columns)
    length(table) >= 2 || invalid("a table of ties needs a source and a target column")
    from, to = 0, 0
    for (a, b) in (("from", "to"), ("source", "target"))
        i, j = find_column(table, a), find_column(table, b)
        i === nothing || j === nothing || ((from, to) = (i, j))
    end
    if from == 0
        all(column -> length(column) == length(table) && eltype(column) <: Real, last.(table)) &&
            invalid("the table is square and all numbers; pass it as a matrix, ",
                    "or name its columns source and target")
        from, to = 1, 2
    end
    nodes = Nodes()
    sources = number!(nodes, table[from][2], "the column `$(table[from][1])`")
    targets = number!(nodes, table[to][2], "the column `$(table[to][1])`")
    return Ties(nodes, sources, targets, deleteat!(table, minmax(from, to)))
end

function matrix_ties(matrix::AbstractMatrix, @nospecialize(labels))
    count = size(matrix, 1)
    count == size(matrix, 2) || invalid("a matrix of ties must be square, not ", size(matrix))
    nodes = Nodes()
    numbers = number!(nodes, something(labels, 1:count), "nodes")
    numbers == 0:count-1 || invalid("nodes must hold $count distinct labels, one for each row")
    rows, cols, values = findnz(sparse(matrix))
    stored = values .!= 0
    # A matrix of zeros and ones says who is tied, not that every tie is sure to pass the word.
    table = Columns()
    all(isone, values[stored]) || push!(table, "probability" => values[stored])
    return Ties(nodes, numbers[rows[stored]], numbers[cols[stored]], table)
end

function probabilities(ties::Ties, column::AbstractVector)
    row = findfirst(value -> is_absent(value) || !(value isa Real), column)
    row === nothing && return convert(Vector{Float64}, column)
    source, target = ties.nodes.labels[[ties.sources[row], ties.targets[row]] .+ 1]
    fault = is_absent(column[row]) ? "missing" : "$(repr(column[row])), not a number"
    invalid("the probability of the tie $source -> $target is $fault")
end

"The ties' own probabilities, or `nothing` when `diffusion` is left with a rule for them."
function take_probabilities!(ties::Ties, diffusion::Fields)
    rule = get(diffusion, :probability, nothing)
    if rule isa AbstractString && startswith(rule, "column:")
        delete!(diffusion, :probability)
        name = String(rule[length("column:")+1:end])
        return probabilities(ties, named_column(ties.columns, name, "ties"))
    end
    own = find_column(ties.columns, "probability")
    return rule === nothing && own !== nothing ? probabilities(ties, ties.columns[own][2]) : nothing
end
