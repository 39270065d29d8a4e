# Solving, and using solutions.

const ON_A_NETWORK = Dict{Symbol,Function}(
    :solve => fairseed_solve, :evaluate => fairseed_evaluate,
    :compare => fairseed_compare, :frontier => fairseed_frontier, :verify => fairseed_verify,
    :tickets => fairseed_tickets, :report => fairseed_report_with_network)

"""
    call(operation, request::Vector{UInt8}, [network]; progress = false) -> Vector{UInt8}

Runs `:solve`, `:evaluate`, `:compare`, `:frontier`, `:verify`, `:draw`, `:tickets` or `:report` on a
serialized request, such as ProtoBuf.jl writes, and returns the serialized result.
"""
function call(operation::Symbol, request::Vector{UInt8}, network::Union{Network,Nothing} = nothing;
              progress = false)
    @nospecialize
    operation === :draw && return call_for_bytes(fairseed_draw, sized(request)...; progress = progress)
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
    verify(network, solution; rng_seed, progress, keywords...) -> Messages.Verification

Checks a solution's claims on samples of your own. `stands` says whether they all do. Give an
`rng_seed` that the solution's maker could not know.

$(keyword_help(:verify))
"""
function verify(network::Network, solution::Solution; progress = isinteractive(), keywords...)
    @nospecialize
    encoded = request(:verify, keywords, Fields(:solution => solution))
    return decode(Verification, call(:verify, encoded, network; progress = progress))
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
    draw_record(solution; rng_seed, keywords...) -> Messages.Draws

The same draws as `draw`, with all that fixes them: digest, rng seed, first and mode.

$(keyword_help(:draw_record))
"""
function draw_record(solution::Solution; keywords...)
    @nospecialize
    fields = Fields(:solution => solution, :record => true)
    encoded = call(:draw, request(:draw_record, keywords, fields))
    record = decode(Messages.Draws, encoded)
    warn(record.warnings)
    return record
end

"""
    tickets(solution, [network]; progress, keywords...) -> Messages.Tickets

Rounds a lottery to equally likely numbered tickets, and measures them on `network` if given.

$(keyword_help(:tickets))
"""
function tickets(solution::Solution, network::Union{Network,Nothing} = nothing;
                 progress = isinteractive(), keywords...)
    @nospecialize
    encoded = request(:tickets, keywords, Fields(:solution => solution))
    result = decode(Tickets, call(:tickets, encoded, network; progress = progress))
    warn(result.warnings)
    return result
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
    report(subject, [path]; network = nothing, keywords...) -> Messages.Report

Makes a self-contained HTML page about a solution, a comparison, a frontier or tickets, and writes it
to `path` if given. With a solution's `network`, the page draws it.

$(keyword_help(:report))
"""
function report(subject::Union{Solution,Comparison,Frontier,Tickets},
                path::Union{AbstractString,Nothing} = nothing;
                network::Union{Network,Nothing} = nothing, keywords...)
    @nospecialize
    encoded = request(:report, keywords, Fields(field_for(subject) => subject))
    result = decode(Messages.Report, call(:report, encoded, network))
    warn(result.warnings)
    path === nothing || write_whole(path, result.html)
    return result
end
