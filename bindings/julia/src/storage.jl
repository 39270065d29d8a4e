# Saving and opening problems and solutions.

"The message in protobuf's JSON form, with the schema's field names."
function to_json(message::Message)
    type = String(nameof(typeof(message)))
    return String(call_for_bytes(fairseed_to_json, type, sized(to_bytes(message))...))
end

"""
    save(solution_or_problem, path)

Writes a file that every host opens, as JSON if `path` ends in `.json`.
"""
function save(message::Union{Solution,Problem}, path::AbstractString)
    write_whole(path, endswith(lowercase(path), ".json") ? to_json(message) : to_bytes(message))
end

"Reads a saved solution from a path or from bytes, and refuses one that is damaged."
open_solution(source) = open_stored(Solution, source)

"Reads a saved problem from a path or from bytes."
open_problem(source) = open_stored(Problem, source)

"""
    save_problem(network, path; progress, keywords...) -> Messages.SavedProblem

Writes a network of any size, with a campaign's demands, as a binary problem.

$(keyword_help(:save_problem))
"""
function save_problem(network::Network, path; progress = isinteractive(), keywords...)
    @nospecialize
    encoded = request(:save_problem, keywords, Fields(:path => path))
    arguments = (network.handle, sized(encoded)...)
    saved = call_for_bytes(fairseed_save_problem, arguments...; progress = progress)
    return decode(Messages.SavedProblem, saved)
end

"""
    load_problem(path_or_bytes; progress, keywords...) -> (network, demands)

Reads a saved problem of any size, for `solve(network; demands...)`.

$(keyword_help(:load_problem))
"""
function load_problem(source; progress = isinteractive(), keywords...)
    @nospecialize
    file = Fields((source isa AbstractString ? :path : :content) => source)
    arguments = sized(request(:load_problem, keywords, file))
    pointer = Ref(C_NULL)
    encoded = try
        call_for_bytes(fairseed_load_problem, arguments..., pointer; progress = progress)
    catch
        fairseed_network_destroy(pointer[])
        rethrow()
    end
    network = Network(Handle(pointer[]))
    stored, blank = decode(Problem, encoded), Problem()
    is_stated(name) = name !== :format_version && getfield(stored, name) != getfield(blank, name)
    stated = (name => getfield(stored, name) for name in fieldnames(Problem) if is_stated(name))
    return network, (; stated...)
end

open_stored(type, path::AbstractString) = open_stored(type, read(path))
open_stored(type, stored::Vector{UInt8}) =
    decode(type, call_for_bytes(fairseed_open, String(nameof(type)), sized(stored)...))

"Leaves the file either as it was or complete."
function write_whole(path::AbstractString, content)
    target = ispath(path) ? realpath(path) : abspath(path)
    if ispath(target) && !isfile(target)
        write(target, content)  # A device or a pipe must not be replaced.
        return nothing
    end
    mktempdir(dirname(target)) do folder
        partial = joinpath(folder, "partial")
        write(partial, content)
        # mv(force = true) removes the old file before it moves the new one.
        systemerror(target, ccall(:rename, Cint, (Cstring, Cstring), partial, target) != 0)
    end
    return nothing
end
