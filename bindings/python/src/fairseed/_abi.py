# Generated from the schema and the C header by ./dev generate. Do not edit.
"""The C functions' result and parameter types, and the status codes."""

import ctypes as c
from typing import Any

STATUSES = {
    0: "ok",
    1: "invalid_input",
    2: "infeasible",
    3: "unsupported",
    4: "io_error",
    5: "out_of_memory",
    6: "cancelled",
    7: "internal",
}
SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "fairseed_version": (c.c_char_p, []),
    "fairseed_free": (None, [c.c_void_p]),
    "fairseed_context_create": (c.c_void_p, []),
    "fairseed_context_destroy": (None, [c.c_void_p]),
    "fairseed_context_set_progress": (None, [c.c_void_p, c.c_void_p, c.c_void_p]),
    "fairseed_context_set_spelling": (c.c_int32, [c.c_void_p, c.c_char_p]),
    "fairseed_context_cancel": (None, [c.c_void_p]),
    "fairseed_context_message": (c.c_char_p, [c.c_void_p]),
    "fairseed_context_set_ranks": (
        c.c_int32,
        [c.c_void_p, c.c_uint32, c.c_uint32, c.c_void_p, c.c_void_p, c.c_void_p],
    ),
    "fairseed_network_from_arrays": (
        c.c_int32,
        [
            c.c_void_p,
            c.c_uint32,
            c.c_size_t,
            c.c_void_p,
            c.c_void_p,
            c.c_void_p,
            c.c_size_t,
            c.c_void_p,
            c.c_void_p,
            c.c_void_p,
            c.c_size_t,
            c.c_void_p,
        ],
    ),
    "fairseed_network_from_message": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p]),
    "fairseed_network_load": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p]),
    "fairseed_network_generate": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p],
    ),
    "fairseed_network_destroy": (None, [c.c_void_p]),
    "fairseed_network_inspect": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_void_p, c.c_void_p]),
    "fairseed_network_to_message": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_void_p, c.c_void_p]),
    "fairseed_network_to_tables": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_void_p, c.c_void_p]),
    "fairseed_solve": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_evaluate": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_compare": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_frontier": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_verify": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_tickets": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_draw": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p]),
    "fairseed_report": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p]),
    "fairseed_report_with_network": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_summarize": (c.c_int32, [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p]),
    "fairseed_read_values": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_open": (
        c.c_int32,
        [c.c_void_p, c.c_char_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_load_problem": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p, c.c_void_p],
    ),
    "fairseed_save_problem": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_to_json": (
        c.c_int32,
        [c.c_void_p, c.c_char_p, c.c_void_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_from_json": (
        c.c_int32,
        [c.c_void_p, c.c_char_p, c.c_char_p, c.c_size_t, c.c_void_p, c.c_void_p],
    ),
    "fairseed_solve_lottery": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_uint32, c.c_uint64, c.c_void_p, c.c_void_p],
    ),
    "fairseed_solution_figure": (
        c.c_int32,
        [c.c_void_p, c.c_void_p, c.c_size_t, c.c_char_p, c.c_void_p],
    ),
    "fairseed_solution_draw": (
        c.c_int32,
        [
            c.c_void_p,
            c.c_void_p,
            c.c_size_t,
            c.c_uint64,
            c.c_uint64,
            c.c_void_p,
            c.c_size_t,
            c.c_void_p,
        ],
    ),
}
