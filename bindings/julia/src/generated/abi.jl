# Generated from the schema and the C header by ./dev generate. Do not edit.

const STATUSES = Dict(
    0 => :ok,
    1 => :invalid_input,
    2 => :infeasible,
    3 => :unsupported,
    4 => :io_error,
    5 => :out_of_memory,
    6 => :cancelled,
    7 => :internal,
)

fairseed_version() = ccall(
    (:fairseed_version, LIBRARY), Ptr{UInt8},
    (),
    )

fairseed_free(buffer) = ccall(
    (:fairseed_free, LIBRARY), Cvoid,
    (Ptr{Cvoid},),
    buffer)

fairseed_context_create() = ccall(
    (:fairseed_context_create, LIBRARY), Ptr{Cvoid},
    (),
    )

fairseed_context_destroy(context) = ccall(
    (:fairseed_context_destroy, LIBRARY), Cvoid,
    (Ptr{Cvoid},),
    context)

fairseed_context_set_progress(context, progress, user_data) = ccall(
    (:fairseed_context_set_progress, LIBRARY), Cvoid,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid},),
    context, progress, user_data)

fairseed_context_set_spelling(context, spelling) = ccall(
    (:fairseed_context_set_spelling, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8},),
    context, spelling)

fairseed_context_cancel(context) = ccall(
    (:fairseed_context_cancel, LIBRARY), Cvoid,
    (Ptr{Cvoid},),
    context)

fairseed_context_message(context) = ccall(
    (:fairseed_context_message, LIBRARY), Ptr{UInt8},
    (Ptr{Cvoid},),
    context)

fairseed_context_set_ranks(context, rank, count, gather, sum, user_data) = ccall(
    (:fairseed_context_set_ranks, LIBRARY), Int32,
    (Ptr{Cvoid}, UInt32, UInt32, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid},),
    context, rank, count, gather, sum, user_data)

fairseed_network_from_arrays(context, node_count, arc_count, sources, targets, probabilities, membership_count, members, groups, settings, settings_size, network) = ccall(
    (:fairseed_network_from_arrays, LIBRARY), Int32,
    (Ptr{Cvoid}, UInt32, Csize_t, Ptr{UInt32}, Ptr{UInt32}, Ptr{Cdouble}, Csize_t, Ptr{UInt32}, Ptr{UInt32}, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}},),
    context, node_count, arc_count, sources, targets, probabilities, membership_count, members, groups, settings, settings_size, network)

fairseed_network_from_message(context, message, message_size, network) = ccall(
    (:fairseed_network_from_message, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}},),
    context, message, message_size, network)

fairseed_network_load(context, request, request_size, network) = ccall(
    (:fairseed_network_load, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}},),
    context, request, request_size, network)

fairseed_network_generate(context, base, request, request_size, network) = ccall(
    (:fairseed_network_generate, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}},),
    context, base, request, request_size, network)

fairseed_network_destroy(network) = ccall(
    (:fairseed_network_destroy, LIBRARY), Cvoid,
    (Ptr{Cvoid},),
    network)

fairseed_network_inspect(context, network, result, result_size) = ccall(
    (:fairseed_network_inspect, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, result, result_size)

fairseed_network_to_message(context, network, result, result_size) = ccall(
    (:fairseed_network_to_message, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, result, result_size)

fairseed_network_to_tables(context, network, result, result_size) = ccall(
    (:fairseed_network_to_tables, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, result, result_size)

fairseed_solve(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_solve, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_evaluate(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_evaluate, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_compare(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_compare, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_frontier(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_frontier, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_verify(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_verify, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_tickets(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_tickets, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_draw(context, request, request_size, result, result_size) = ccall(
    (:fairseed_draw, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, request, request_size, result, result_size)

fairseed_report(context, request, request_size, result, result_size) = ccall(
    (:fairseed_report, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, request, request_size, result, result_size)

fairseed_report_with_network(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_report_with_network, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_summarize(context, request, request_size, result, result_size) = ccall(
    (:fairseed_summarize, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, request, request_size, result, result_size)

fairseed_read_values(context, request, request_size, result, result_size) = ccall(
    (:fairseed_read_values, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, request, request_size, result, result_size)

fairseed_open(context, type, stored, stored_size, result, result_size) = ccall(
    (:fairseed_open, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, type, stored, stored_size, result, result_size)

fairseed_load_problem(context, request, request_size, network, problem, problem_size) = ccall(
    (:fairseed_load_problem, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}}, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, request, request_size, network, problem, problem_size)

fairseed_save_problem(context, network, request, request_size, result, result_size) = ccall(
    (:fairseed_save_problem, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, request, request_size, result, result_size)

fairseed_to_json(context, type, message, message_size, json, json_size) = ccall(
    (:fairseed_to_json, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, type, message, message_size, json, json_size)

fairseed_from_json(context, type, json, json_size, message, message_size) = ccall(
    (:fairseed_from_json, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Ptr{UInt8}, Csize_t, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, type, json, json_size, message, message_size)

fairseed_solve_lottery(context, network, k, rng_seed, solution, solution_size) = ccall(
    (:fairseed_solve_lottery, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{Cvoid}, UInt32, UInt64, Ptr{Ptr{UInt8}}, Ptr{Csize_t},),
    context, network, k, rng_seed, solution, solution_size)

fairseed_solution_figure(context, solution, solution_size, path, figure) = ccall(
    (:fairseed_solution_figure, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, Ptr{UInt8}, Ptr{Cdouble},),
    context, solution, solution_size, path, figure)

fairseed_solution_draw(context, solution, solution_size, rng_seed, number, seeds, capacity, seed_count) = ccall(
    (:fairseed_solution_draw, LIBRARY), Int32,
    (Ptr{Cvoid}, Ptr{UInt8}, Csize_t, UInt64, UInt64, Ptr{UInt32}, Csize_t, Ptr{Csize_t},),
    context, solution, solution_size, rng_seed, number, seeds, capacity, seed_count)
