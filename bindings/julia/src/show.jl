# Results as text for a person.

const SHOWN = 5

function Base.show(io::IO, @nospecialize(message::Message))
    type = nameof(typeof(message))
    print(io, type, '(')
    for (i, field) in enumerate(FIELDS[type])
        value = getfield(message, field.name)
        print(io, i == 1 ? "" : ", ", field.name, " = ")
        if value isa Union{Vector,String} && length(value) > (value isa Vector ? SHOWN : 80)
            print(io, '<', length(value), value isa Vector ? " values>" : " characters>")
        else
            show(io, value)
        end
    end
    print(io, ')')
end

Base.show(io::IO, network::Network) = print(io, network_title(network.inspection))

Base.show(io::IO, mime::MIME"text/plain", network::Network) = show(io, mime, network.inspection)

Base.show(io::IO, ::MIME"text/plain", network::Inspection) =
    show_lines(io, network_title(network), [network.notes; warning_lines(network)])

function Base.show(io::IO, ::MIME"text/plain", evaluation::Evaluation)
    lines = [figure_lines(evaluation); warning_lines(evaluation)]
    show_lines(io, "Evaluation ($(evaluation.termination))", lines)
end

function Base.show(io::IO, ::MIME"text/plain", solution::Solution)
    lottery, certificate = solution.strategy.lottery, solution.certificate
    kind = lottery === nothing ? "independent probabilities" :
        "lottery over $(length(lottery.sets)) seed sets"
    percent = floor(1000 * certificate.ratio) / 10
    likeliest = [@sprintf("%s (%.0f%%)", row.node, 100 * row.probability)
                 for row in Iterators.take(rows(solution, :seeds), SHOWN)]
    show_lines(io, "Solution ($(solution.method), $(solution.termination)): $kind", [
        figure_lines(solution.evaluation)
        @sprintf("certified: %s is at least %g%% of the optimum", certificate.objective, percent)
        "likeliest seeds: " * join(likeliest, ", ")
        warning_lines(solution)
    ])
end

function Base.show(io::IO, ::MIME"text/plain", comparison::Comparison)
    names = [:method, :budget, :ex_ante, :ex_post, :spread, :price_of_fairness, :termination]
    refused = filter(row -> !isempty(row.refusal), comparison.rows)
    refusals = String["$(row.method): $(row.refusal)" for row in refused]
    show_lines(io, "Comparison", [table_lines(rows(comparison), names); unique(refusals)])
end

function Base.show(io::IO, ::MIME"text/plain", frontier::Frontier)
    names = [:min_spread, :ex_ante, :ex_post, :spread, :price_of_fairness]
    show_lines(io, "Frontier", table_lines(rows(frontier), names))
end

function show_lines(io::IO, title::String, lines::Vector{String})
    print(io, title)
    for line in lines
        # A label may hold control characters, which a terminal would obey.
        print(io, "\n  ", replace(line, iscntrl => c -> escape_string(string(c))))
    end
end

network_title(network::Inspection) =
    "Network ($(network.model)): $(network.node_count) nodes, $(network.arc_count) arcs, " *
    "$(network.group_count) groups"

warning_lines(result) = String["warning: $text" for text in result.warnings]

interval(estimate::Estimate) =
    @sprintf("%.4g [%.4g, %.4g]", estimate.value, estimate.lower, estimate.upper)

function figure_lines(evaluation::Evaluation)
    worst = Iterators.take(sort(evaluation.groups; by = group -> group.coverage.value), SHOWN)
    return [
        "ex ante  " * interval(evaluation.ex_ante)
        "ex post  " * interval(evaluation.ex_post)
        "spread   " * interval(evaluation.spread)
        @sprintf("intervals hold together with %g%% confidence", 100 * evaluation.confidence)
        "least covered of $(length(evaluation.groups)) groups:"
        String["  $(group.name)  $(interval(group.coverage))" for group in worst]
    ]
end

cell(value::Float64) = @sprintf("%.4g", value)
cell(::Missing) = ""
cell(value::String) = value

function table_lines(@nospecialize(table), names::Vector{Symbol})
    lines = fill("", length(table) + 1)
    for name in names
        column = String[String(name); String[cell(getfield(row, name)) for row in table]]
        lines .*= rpad.(column, maximum(length, column) + 2)
    end
    return String.(rstrip.(lines))
end
