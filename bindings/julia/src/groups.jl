# The user's ways of stating groups, as each group's members.

"Nodes, each with a group's name or with `nothing`."
const Memberships = Vector{Pair{Any,Union{String,Nothing}}}

"The members of each group, by name. Adds those who have no ties to `nodes`."
function read_groups!(nodes::Nodes, @nospecialize(groups), @nospecialize(group_by), intersect::Bool)
    members = Dict{String,Vector{UInt32}}()
    intersect && group_by === nothing && invalid("intersect needs group_by")
    groups === nothing && group_by === nothing && return members
    memberships = if group_by === nothing
        group_pairs(groups)
    else
        by_columns(groups, unique(String[string(by) for by in as_collection(group_by)]), intersect)
    end
    numbers = number!(nodes, Any[first(pair) for pair in memberships], "groups")
    for (number, (_, name)) in zip(numbers, memberships)
        name === nothing || push!(get!(Vector{UInt32}, members, name), number)
    end
    isempty(members) && invalid("no node is in any group")
    return members
end

group_name(value) = is_absent(value) || value == "" ? nothing : text(value, "groups")

"A table's nodes, and its other columns."
function node_table(@nospecialize(groups))
    table = groups === nothing ? nothing : columns(groups)
    table === nothing && invalid("groups must be a column table with a column of nodes")
    key = something(map(name -> find_column(table, name), ("node", "id", "name"))..., 1)
    return table[key][2], deleteat!(table, key)
end

function group_pairs(@nospecialize(groups))
    memberships = Memberships()
    if columns(groups) !== nothing
        people, table = node_table(groups)
        length(table) == 1 ||
            invalid("choose among the columns ", join(first.(table), ", "), " with group_by")
        groups = zip(people, table[1][2])
    end
    for entry in groups
        entry isa Union{Pair,Tuple{Any,Any}} ||
            invalid("groups must hold group => members, or node => group")
        key, value = entry
        if is_collection(value)
            isempty(value) && invalid("the group `$key` is empty")
            for member in value
                push!(memberships, member => group_name(key))
            end
        else
            push!(memberships, key => group_name(value))
        end
    end
    return memberships
end

function by_columns(@nospecialize(groups), names::Vector{String}, intersect::Bool)
    people, table = node_table(groups)
    chosen = Any[named_column(table, name, "nodes") for name in names]
    memberships = Memberships()
    for (row, person) in enumerate(people)
        found = String[]
        for (name, column) in zip(names, chosen)
            value = group_name(column[row])
            value === nothing || push!(found, "$name=$value")
        end
        if intersect
            found = length(found) == length(names) ? [join(found, " & ")] : String[]
        end
        push!(memberships, person => nothing)
        for name in found
            push!(memberships, person => name)
        end
    end
    return memberships
end
