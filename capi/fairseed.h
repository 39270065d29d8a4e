/* fairseed: fair influence maximization.
 *
 * Messages   Requests and results are serialized protobuf messages of the package fairseed.v1.
 *            fairseed_from_json and fairseed_to_json serve hosts without a protobuf runtime.
 * Ownership  Inputs are borrowed for the length of a call. Release a returned buffer with
 *            fairseed_free, and a handle with its _destroy function; all accept NULL.
 * Errors     A call returns FAIRSEED_OK or another status, with the cause in
 *            fairseed_context_message. After a failure its outputs are NULL or 0.
 * Threads    A network never changes, and any number of calls may share it. A context serves one
 *            call at a time; only fairseed_context_cancel may come from another thread. No thread
 *            outlives a call, and no call affects a later one.
 */
#ifndef FAIRSEED_H_
#define FAIRSEED_H_

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(FAIRSEED_BUILDING_LIBRARY)
#define FAIRSEED_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define FAIRSEED_API __attribute__((visibility("default")))
#else
#define FAIRSEED_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef int32_t fairseed_status;
enum {
  FAIRSEED_OK = 0,
  FAIRSEED_INVALID_INPUT = 1, /* a request, file or argument is wrong */
  FAIRSEED_INFEASIBLE = 2,    /* no strategy was found that meets the problem's demands */
  FAIRSEED_UNSUPPORTED = 3,   /* this method or version cannot honour the request */
  FAIRSEED_IO_ERROR = 4,      /* a file cannot be read or written, or a collective failed */
  FAIRSEED_OUT_OF_MEMORY = 5, /* the system, or a stated limit, does not allow it */
  FAIRSEED_CANCELLED = 6,     /* stopped before there was any result */
  FAIRSEED_INTERNAL = 7       /* a fault in the library */
};

/* "MAJOR.MINOR.PATCH", in static storage. */
FAIRSEED_API const char* fairseed_version(void);

/* Releases a returned buffer. Each has a zero byte after its end, so text is a C string. */
FAIRSEED_API void fairseed_free(void* buffer);

/* ---- Contexts: the error message, progress and cancelling. Every call accepts NULL for one. */

typedef struct fairseed_context fairseed_context;

/* Called on the calling thread, about every 50 ms, with a phase such as "sampling" and a rough
 * fraction of the whole call. Return nonzero to cancel. It must not throw or jump out. */
typedef int32_t (*fairseed_progress)(void* user_data, const char* phase, double fraction);

/* Returns NULL when memory is short. */
FAIRSEED_API fairseed_context* fairseed_context_create(void);
FAIRSEED_API void fairseed_context_destroy(fairseed_context* context);
FAIRSEED_API void fairseed_context_set_progress(fairseed_context* context,
                                                fairseed_progress progress, void* user_data);

/* Says how errors, summaries and the notes of new networks name an option: as "fields" of the
 * request (the default), as the command line's "flags", or as keywords of "python", "r" or "julia".
 * It never changes a solution. */
FAIRSEED_API fairseed_status fairseed_context_set_spelling(fairseed_context* context,
                                                           const char* spelling);

/* Stops the running call, and any later one on this context that takes time; a solution can still
 * be converted, drawn from and reported. A solve returns its best strategy so far, with
 * TERMINATION_CANCELLED. Safe in any thread and in a signal handler. */
FAIRSEED_API void fairseed_context_cancel(fairseed_context* context);

/* Why the last call failed, as UTF-8, or "". Valid until the next call with this context. */
FAIRSEED_API const char* fairseed_context_message(const fairseed_context* context);

/* ---- Ranks: processes that work on one call together, through two collective operations of the
 * host's. Both work in place, are called only on the calling thread, and are called by all ranks in
 * the same order with the same sizes. They return nonzero on failure, and must not throw. */

/* Rank r supplies `bytes` from offsets[r] up to offsets[r + 1], and every rank gets all parts.
 * There is one offset more than there are ranks. A part may be empty, or larger than 2 GiB. */
typedef int32_t (*fairseed_gather)(void* user_data, uint8_t* bytes, const uint64_t* offsets);

/* Replaces each value by its sum over the ranks, modulo 2^64. */
typedef int32_t (*fairseed_sum)(void* user_data, uint64_t* values, size_t count);

/* Makes this context rank `rank` of `count`, counted from 0; a count of 1 undoes it. Every rank
 * must then make each call of fairseed_solve, _solve_lottery, _evaluate, _compare, _frontier and
 * _verify, and gets the bytes that one process would. All other calls stay the rank's own.
 *
 * The ranks refuse together if their builds, calls, networks or requests differ, apart from the
 * thread count. A cancel on one rank stops all. Only FAIRSEED_OUT_OF_MEMORY, FAIRSEED_IO_ERROR and
 * FAIRSEED_INTERNAL can be one rank's alone: the host must then end the others, or make their
 * collective operations fail. */
FAIRSEED_API fairseed_status fairseed_context_set_ranks(fairseed_context* context, uint32_t rank,
                                                        uint32_t count, fairseed_gather gather,
                                                        fairseed_sum sum, void* user_data);

/* ---- Networks: ties, diffusion model and groups, checked once and reused. */

typedef struct fairseed_network fairseed_network;

/* Arc i leads from sources[i] to targets[i]; membership i puts node members[i] in group groups[i].
 * Nodes and groups count from 0 and are labelled by their numbers. With no memberships, every node
 * is its own group. `settings` is NULL for a directed independent cascade, or a Network message
 * without arcs that adds labels, group names, direction or a diffusion model. `probabilities` may
 * be NULL when the settings give a rule. */
FAIRSEED_API fairseed_status fairseed_network_from_arrays(
    fairseed_context* context, uint32_t node_count, size_t arc_count, const uint32_t* sources,
    const uint32_t* targets, const double* probabilities, size_t membership_count,
    const uint32_t* members, const uint32_t* groups, const uint8_t* settings, size_t settings_size,
    fairseed_network** network);

/* From a Network message. */
FAIRSEED_API fairseed_status fairseed_network_from_message(fairseed_context* context,
                                                           const uint8_t* message,
                                                           size_t message_size,
                                                           fairseed_network** network);

/* From a LoadRequest. */
FAIRSEED_API fairseed_status fairseed_network_load(fairseed_context* context,
                                                   const uint8_t* request, size_t request_size,
                                                   fairseed_network** network);

/* From a GenerateRequest. `base` is the network to regroup, or NULL with a generator. */
FAIRSEED_API fairseed_status fairseed_network_generate(fairseed_context* context,
                                                       const fairseed_network* base,
                                                       const uint8_t* request, size_t request_size,
                                                       fairseed_network** network);

FAIRSEED_API void fairseed_network_destroy(fairseed_network* network);

/* Returns an Inspection. */
FAIRSEED_API fairseed_status fairseed_network_inspect(fairseed_context* context,
                                                      const fairseed_network* network,
                                                      uint8_t** result, size_t* result_size);

/* Returns a Network message, in canonical order and with every probability written out. */
FAIRSEED_API fairseed_status fairseed_network_to_message(fairseed_context* context,
                                                         const fairseed_network* network,
                                                         uint8_t** result, size_t* result_size);

/* Returns NetworkTables. */
FAIRSEED_API fairseed_status fairseed_network_to_tables(fairseed_context* context,
                                                        const fairseed_network* network,
                                                        uint8_t** result, size_t* result_size);

/* ---- Operations. `network` is NULL when the request holds its own. */

/* SolveRequest to Solution. */
FAIRSEED_API fairseed_status fairseed_solve(fairseed_context* context,
                                            const fairseed_network* network, const uint8_t* request,
                                            size_t request_size, uint8_t** result,
                                            size_t* result_size);

/* EvaluateRequest to Evaluation. */
FAIRSEED_API fairseed_status fairseed_evaluate(fairseed_context* context,
                                               const fairseed_network* network,
                                               const uint8_t* request, size_t request_size,
                                               uint8_t** result, size_t* result_size);

/* CompareRequest to Comparison. */
FAIRSEED_API fairseed_status fairseed_compare(fairseed_context* context,
                                              const fairseed_network* network,
                                              const uint8_t* request, size_t request_size,
                                              uint8_t** result, size_t* result_size);

/* FrontierRequest to Frontier. */
FAIRSEED_API fairseed_status fairseed_frontier(fairseed_context* context,
                                               const fairseed_network* network,
                                               const uint8_t* request, size_t request_size,
                                               uint8_t** result, size_t* result_size);

/* VerifyRequest to Verification. A claim that fails is a result, not an error. */
FAIRSEED_API fairseed_status fairseed_verify(fairseed_context* context,
                                             const fairseed_network* network,
                                             const uint8_t* request, size_t request_size,
                                             uint8_t** result, size_t* result_size);

/* TicketsRequest to Tickets. It also works without any network. */
FAIRSEED_API fairseed_status fairseed_tickets(fairseed_context* context,
                                              const fairseed_network* network,
                                              const uint8_t* request, size_t request_size,
                                              uint8_t** result, size_t* result_size);

/* DrawRequest to Draws. */
FAIRSEED_API fairseed_status fairseed_draw(fairseed_context* context, const uint8_t* request,
                                           size_t request_size, uint8_t** result,
                                           size_t* result_size);

/* ReportRequest to Report. */
FAIRSEED_API fairseed_status fairseed_report(fairseed_context* context, const uint8_t* request,
                                             size_t request_size, uint8_t** result,
                                             size_t* result_size);

/* The same, with a drawing of the solution's network. */
FAIRSEED_API fairseed_status fairseed_report_with_network(fairseed_context* context,
                                                          const fairseed_network* network,
                                                          const uint8_t* request,
                                                          size_t request_size, uint8_t** result,
                                                          size_t* result_size);

/* SummaryRequest to Summary. */
FAIRSEED_API fairseed_status fairseed_summarize(fairseed_context* context, const uint8_t* request,
                                                size_t request_size, uint8_t** result,
                                                size_t* result_size);

/* ReadValuesRequest to LabelledValues. */
FAIRSEED_API fairseed_status fairseed_read_values(fairseed_context* context, const uint8_t* request,
                                                  size_t request_size, uint8_t** result,
                                                  size_t* result_size);

/* ---- Stored messages and JSON. `type` is a message's name, such as "Solution". */

/* Checks the content of a stored "Solution" or "Problem", binary or JSON, and returns it as a
 * binary message. */
FAIRSEED_API fairseed_status fairseed_open(fairseed_context* context, const char* type,
                                           const uint8_t* stored, size_t stored_size,
                                           uint8_t** result, size_t* result_size);

/* From a LoadProblemRequest: a saved problem of any form and size, as a network and as a Problem
 * without one. */
FAIRSEED_API fairseed_status fairseed_load_problem(fairseed_context* context,
                                                   const uint8_t* request, size_t request_size,
                                                   fairseed_network** network, uint8_t** problem,
                                                   size_t* problem_size);

/* SaveProblemRequest to SavedProblem. It writes the file that the request names. */
FAIRSEED_API fairseed_status fairseed_save_problem(fairseed_context* context,
                                                   const fairseed_network* network,
                                                   const uint8_t* request, size_t request_size,
                                                   uint8_t** result, size_t* result_size);

/* Writes the schema's snake_case names, and zero values too. */
FAIRSEED_API fairseed_status fairseed_to_json(fairseed_context* context, const char* type,
                                              const uint8_t* message, size_t message_size,
                                              char** json, size_t* json_size);

FAIRSEED_API fairseed_status fairseed_from_json(fairseed_context* context, const char* type,
                                                const char* json, size_t json_size,
                                                uint8_t** message, size_t* message_size);

/* ---- The main job without building or parsing a message. */

/* Solves for a lottery over sets of k seeds, at default options. Returns a Solution. */
FAIRSEED_API fairseed_status fairseed_solve_lottery(fairseed_context* context,
                                                    const fairseed_network* network, uint32_t k,
                                                    uint64_t rng_seed, uint8_t** solution,
                                                    size_t* solution_size);

/* Reads the number at a path in a Solution, binary or JSON, such as "certificate.ratio" or
 * "evaluation.groups[0].coverage.value". */
FAIRSEED_API fairseed_status fairseed_solution_figure(fairseed_context* context,
                                                      const uint8_t* solution, size_t solution_size,
                                                      const char* path, double* figure);

/* Makes draw number `number` of a Solution, binary or JSON, whose labels are node numbers. `seeds`
 * has room for `capacity` of them. */
FAIRSEED_API fairseed_status fairseed_solution_draw(fairseed_context* context,
                                                    const uint8_t* solution, size_t solution_size,
                                                    uint64_t rng_seed, uint64_t number,
                                                    uint32_t* seeds, size_t capacity,
                                                    size_t* seed_count);

#ifdef __cplusplus
}
#endif

#endif /* FAIRSEED_H_ */
