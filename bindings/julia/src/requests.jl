# Keyword arguments to requests.

struct Keyword
    name::Symbol
    part::Union{Symbol,Nothing}  # The request's field that holds it.
    zero_is_default::Bool        # The library would read 0, or an empty list, as the default.
    help::String
end

struct Operation
    request::Symbol
    keywords::Vector{Keyword}
end

include("generated/keywords.jl")

const Fields = Dict{Symbol,Any}

function keyword_help(operation::Symbol)
    entries = ("- `$(keyword.name)`: $(keyword.help)" for keyword in OPERATIONS[operation].keywords)
    return "# Keywords\n" * join(entries, '\n')
end

"Adds each keyword to its part of the request."
function place(operation::Symbol, @nospecialize(keywords), request::Fields = Fields())
    known = OPERATIONS[operation].keywords
    whole_parts = collect(keys(request))
    for (name, value) in given_fields(operation, values(keywords), operation)
        i = findfirst(keyword -> keyword.name === name, known)
        i === nothing && invalid(
            "$operation has no keyword `$name`; it has ", join((k.name for k in known), ", "))
        value === nothing && continue
        is_collection(value) && (value = collect(value))  # An iterator may run only once.
        part = known[i].part
        is_empty = value isa Union{Array,AbstractDict} && isempty(value)
        known[i].zero_is_default && (is_empty || isequal(value, 0)) &&
            invalid("$name may not be 0 or empty; leave it out for the default")
        part in whole_parts && invalid("$name belongs to the $part, which was given whole")
        (part === nothing ? request : get!(Fields, request, part))[name] = value
    end
    return request
end

request(operation::Symbol, @nospecialize(keywords), fields::Fields = Fields()) =
    encode(OPERATIONS[operation].request, place(operation, keywords, fields))

function warn(texts)
    for text in texts
        @warn text
    end
end
