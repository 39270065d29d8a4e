"""
Fair influence maximization.

A campaign starts from `k` people in a network. Fairseed finds a lottery over such seed sets that
maximizes the expected coverage of the worst-off group, and proves how near the optimum it is.

    network = Fairseed.network(ties; groups = groups, probability = 0.1)
    solution = Fairseed.solve(network; k = 3)
    seeds = Fairseed.draw(solution; rng_seed = 2025)[1]

The functions are `network`, `load`, `generate`, `inspect`, `tables`, `read_values`, `problem`,
`solve`, `evaluate`, `verify`, `draw`, `draw_record`, `tickets`, `compare`, `frontier`, `report`,
`summarize`, `rows`, `save`, `open_solution`, `open_problem`, `save_problem`, `load_problem`,
`to_json`, `to_bytes` and `call`. Their names are common ones, so none is exported. Results are the
structs of `Fairseed.Messages`.
"""
module Fairseed

using Printf: @sprintf
using SparseArrays: AbstractSparseMatrix, findnz

export FairseedError

"The messages of fairseed.v1, as plain structs. Enums are strings such as \"fixed-maximin\"."
module Messages
abstract type Message end
include("generated/messages.jl")

# Later fields take their defaults, so that a call by position survives the schema's growth.
function (::Type{T})(first, rest...) where {T<:Message}
    given = (first, rest...)
    length(given) < fieldcount(T) || throw(MethodError(T, given))
    return T(; NamedTuple{fieldnames(T)[1:length(given)]}(given)...)
end
end

using .Messages: Message, Comparison, Estimate, Evaluation, Frontier, Inspection, Problem, Solution
using .Messages: Tickets, Verification

include("library.jl")
include("labels.jl")
include("wire.jl")
include("encode.jl")
include("decode.jl")
include("requests.jl")
include("tables.jl")
include("ties.jl")
include("groups.jl")
include("networks.jl")
include("operations.jl")
include("storage.jl")
include("rows.jl")
include("show.jl")
include("precompile.jl")

end
