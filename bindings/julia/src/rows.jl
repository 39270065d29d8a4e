# Results as tables.

"""
    rows(result, what = :groups) -> Vector{<:NamedTuple}

A result as a table, which `DataFrame` and `CSV.write` take. A solution or an evaluation has a row
for each group, a comparison for each run, and a frontier for each point. With `:seeds`, a solution
gives each node's chance of being chosen.
"""
function rows(solution::Solution, what::Symbol = :groups)
    what === :seeds && return seed_chances(solution.strategy)
    what === :groups || invalid("a solution has tables of :groups and :seeds, not ", repr(what))
    return rows(solution.evaluation)
end

rows(evaluation::Evaluation) = map(evaluation.groups) do group
    (; name = group.name, size = group.size, spread_out(:coverage, group.coverage)...,
       target = group.target)
end

rows(comparison::Comparison) = map(comparison.rows) do row
    (; method = row.method, budget = row.budget, figures(row)...,
       price_of_fairness = isempty(row.refusal) ? row.price_of_fairness : missing,
       termination = row.termination, refusal = row.refusal)
end

rows(frontier::Frontier) = map(frontier.points) do point
    (; min_spread = point.problem.min_spread, figures(point.evaluation)...,
       price_of_fairness = point.price_of_fairness)
end

function spread_out(name::Symbol, estimate::Union{Estimate,Nothing})
    names = (name, Symbol(name, "_lower"), Symbol(name, "_upper"))
    estimate === nothing && return NamedTuple{names}((missing, missing, missing))
    return NamedTuple{names}((estimate.value, estimate.lower, estimate.upper))
end

figures(result) = merge(
    spread_out(:ex_ante, result.ex_ante), spread_out(:ex_post, result.ex_post),
    spread_out(:spread, result.spread))

function seed_chances(strategy::Messages.Strategy)
    if strategy.lottery === nothing
        chances = [entry.node => entry.probability for entry in strategy.independent.nodes]
    else
        totals = Dict{String,Float64}()
        for set in strategy.lottery.sets, seed in set.seeds
            totals[seed] = min(1.0, get(totals, seed, 0.0) + set.probability)
        end
        chances = collect(totals)
    end
    sort!(chances; by = ((node, chance),) -> (-chance, node))
    return [(node = node, probability = chance) for (node, chance) in chances]
end
