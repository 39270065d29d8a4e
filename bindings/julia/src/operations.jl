# Solving, and using solutions.

const ON_A_NETWORK = Dict{Symbol,Function}(
    :solve => fairseed_solve, :evaluate => fairseed_evaluate,
    :compare => fairseed_compare, :frontier => fairseed_frontier)
const ON_A_SOLUTION = Dict{Symbol,Function}(:draw => fairseed_draw, :report => fairseed_report)

"""
    call(operation, request::Vector{UInt8}, [network]; progress = false) -> Vector{UInt8}

Runs `:solve`, `:evaluate`, `:compare`, `:frontier`, `:draw` or `:report` on a serialized request,
such as ProtoBuf.jl writes, and returns the serialized result.
"""
function call(operation::Symbol, request::Vector{UInt8}, network::Union{Network,Nothing} = nothing;
              progress = false)
    @nospecialize
    if haskey(ON_A_SOLUTION, operation)
        return call_for_bytes(ON_A_SOLUTION[operation], sized(request)...; progress = progress)
    end
    haskey(ON_A_NETWORK, operation) || invalid("there is no operation `$operation`")
    arguments = (handle_of(network), sized(request)...)
    return call_for_bytes(ON_A_NETWORK[operation], arguments...; progress = progress)
end

const Subject = Union{Network,Problem}

function run_on(subject::Subject, operation::Symbol, keywords, progress)
    @nospecialize
    network = subject isa Network ? subject : nothing
    fields = subject isa Network ? Fields() : Fields(:problem => subject)
    return call(operation, request(operation, keywords, fields), network; progress = progress)
end

"""
    problem(network; keywords...) -> Messages.Problem

A network with a campaign's demands, which `save` can store and `solve` takes.

$(keyword_help(:problem))
"""
function problem(network::Network; keywords...)
    @nospecialize
    stored = decode(Messages.Network, call_for_bytes(fairseed_network_to_message, network.handle))
    fields = Fields(:format_version => 1, :network => stored)
    return decode(Problem, request(:problem, keywords, fields))
end

"""
    solve(network_or_problem; progress = isinteractive(), keywords...) -> Messages.Solution

Finds a strategy for choosing seeds, evaluates it and certifies it. Ctrl-C throws an
`InterruptException` without harm. `progress` says whether to show progress, or is a function of
`(phase, fraction)` that may return `true` to stop with the best strategy so far.

$(keyword_help(:solve))
"""
function solve(subject::Subject; progress = isinteractive(), keywords...)
    @nospecialize
    solution = decode(Solution, run_on(subject, :solve, keywords, progress))
    warn(solution.warnings)
    return solution
end

"""
    evaluate(network, subject; progress, keywords...) -> Messages.Evaluation

Measures a solution, a strategy or a vector of seeds on samples that no solver saw.

$(keyword_help(:evaluate))
"""
function evaluate(network::Network, subject; progress = isinteractive(), keywords...)
    @nospecialize
    if !(subject isa Union{Solution,Messages.Strategy,NamedTuple})
        subject = (lottery = (sets = [(probability = 1, seeds = subject)],),)
    end
    fields = Fields((subject isa Solution ? :solution : :strategy) => subject)
    encoded = call(:evaluate, request(:evaluate, keywords, fields), network; progress = progress)
    evaluation = decode(Evaluation, encoded)
    warn(evaluation.warnings)
    return evaluation
end

"""
    draw(solution; rng_seed, keywords...) -> Vector{Vector{String}}

Draws seed sets, each a vector of labels. `nodes` turns labels back into nodes.

$(keyword_help(:draw))
"""
function draw(solution::Solution; keywords...)
    @nospecialize
    encoded = call(:draw, request(:draw, keywords, Fields(:solution => solution)))
    return Vector{String}[drawn.seeds for drawn in decode(Messages.Draws, encoded).draws]
end

"""
    compare(network_or_problem; progress, keywords...) -> Messages.Comparison

Runs several methods at several budgets, and evaluates them on common samples.

$(keyword_help(:compare))
"""
function compare(subject::Subject; progress = isinteractive(), keywords...)
    @nospecialize
    return decode(Comparison, run_on(subject, :compare, keywords, progress))
end

"""
    frontier(network_or_problem; progress, keywords...) -> Messages.Frontier

Traces the trade-off from the greatest spread to the fairest lottery.

$(keyword_help(:frontier))
"""
function frontier(subject::Subject; progress = isinteractive(), keywords...)
    @nospecialize
    result = decode(Frontier, run_on(subject, :frontier, keywords, progress))
    warn(unique(String[text for point in result.points for text in point.warnings]))
    return result
end

"""
    report(solution, [path]; keywords...) -> Messages.Report

Makes a self-contained HTML page about a solution, and writes it to `path` if given.

$(keyword_help(:report))
"""
function report(solution::Solution, path::Union{AbstractString,Nothing} = nothing; keywords...)
    @nospecialize
    encoded = call(:report, request(:report, keywords, Fields(:solution => solution)))
    result = decode(Messages.Report, encoded)
    path === nothing || write_whole(path, result.html)
    return result
end
