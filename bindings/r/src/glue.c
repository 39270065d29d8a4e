/* Calls libfairseed for R. R's errors and interrupts jump, so each is held until the library has
 * returned, and everything is released by a cleanup that R runs either way. */
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>
#include <Rinternals.h>
#include <setjmp.h>
#include <string.h>

#include "fairseed.h"

typedef struct {
  const char* name; /* Of the C function, without "fairseed_". */
  SEXP network;     /* An external pointer, or NULL. */
  SEXP message;     /* Raw bytes. */
  SEXP type_name;   /* A message's type name, or NULL. */
  SEXP progress;    /* A function of (phase, fraction) that returns TRUE to stop. */

  fairseed_context* context;
  uint8_t* result;
  size_t result_size;
  fairseed_network* made;

  const char* phase;
  double fraction;
  SEXP held_jump;
  int jumped;
  jmp_buf back;
} Call;

static SEXP Report(void* data) {
  const Call* call = data;
  R_CheckUserInterrupt();
  SEXP phase = PROTECT(Rf_mkString(call->phase));
  SEXP fraction = PROTECT(Rf_ScalarReal(call->fraction));
  SEXP expression = PROTECT(Rf_lang3(call->progress, phase, fraction));
  SEXP stop = Rf_eval(expression, R_GlobalEnv);
  UNPROTECT(3);
  return stop;
}

static void HoldJump(void* data, Rboolean jump) {
  if (jump) longjmp(((Call*)data)->back, 1);
}

static int32_t OnProgress(void* data, const char* phase, double fraction) {
  Call* call = data;
  if (call->jumped) return 1;
  call->phase = phase;
  call->fraction = fraction;
  if (setjmp(call->back)) {
    call->jumped = 1;
    return 1;
  }
  SEXP stop = R_UnwindProtect(Report, call, HoldJump, call, call->held_jump);
  return TYPEOF(stop) == LGLSXP && XLENGTH(stop) == 1 && LOGICAL(stop)[0] == TRUE;
}

static fairseed_status Dispatch(Call* call) {
  fairseed_context* context = call->context;
  const fairseed_network* network =
      Rf_isNull(call->network) ? NULL : R_ExternalPtrAddr(call->network);
  const uint8_t* bytes = RAW(call->message);
  const size_t size = (size_t)XLENGTH(call->message);
  const char* type = Rf_isString(call->type_name) ? CHAR(STRING_ELT(call->type_name, 0)) : "";
  uint8_t** result = &call->result;
  size_t* result_size = &call->result_size;

#define OFFER(function, ...) \
  if (strcmp(call->name, #function) == 0) return fairseed_##function(context, __VA_ARGS__)
  OFFER(network_from_message, bytes, size, &call->made);
  OFFER(network_load, bytes, size, &call->made);
  OFFER(network_generate, network, bytes, size, &call->made);
  OFFER(network_inspect, network, result, result_size);
  OFFER(network_to_message, network, result, result_size);
  OFFER(network_to_tables, network, result, result_size);
  OFFER(solve, network, bytes, size, result, result_size);
  OFFER(evaluate, network, bytes, size, result, result_size);
  OFFER(compare, network, bytes, size, result, result_size);
  OFFER(frontier, network, bytes, size, result, result_size);
  OFFER(draw, bytes, size, result, result_size);
  OFFER(verify, network, bytes, size, result, result_size);
  OFFER(tickets, network, bytes, size, result, result_size);
  OFFER(report_with_network, network, bytes, size, result, result_size);
  OFFER(summarize, bytes, size, result, result_size);
  OFFER(read_values, bytes, size, result, result_size);
  OFFER(open, type, bytes, size, result, result_size);
  OFFER(load_problem, bytes, size, &call->made, result, result_size);
  OFFER(save_problem, network, bytes, size, result, result_size);
  OFFER(to_json, type, bytes, size, (char**)result, result_size);
#undef OFFER
  Rf_error("libfairseed has no function %s", call->name);
}

static void DestroyNetwork(SEXP pointer) {
  fairseed_network_destroy(R_ExternalPtrAddr(pointer));
  R_ClearExternalPtr(pointer);
}

static SEXP Failure(fairseed_status status, const char* message) {
  SEXP failure = PROTECT(Rf_allocVector(VECSXP, 2));
  SET_VECTOR_ELT(failure, 0, Rf_ScalarInteger(status));
  SET_VECTOR_ELT(failure, 1, Rf_ScalarString(Rf_mkCharCE(message, CE_UTF8)));
  UNPROTECT(1);
  return failure;
}

static SEXP ResultOf(const Call* call) {
  SEXP bytes = Rf_allocVector(RAWSXP, (R_xlen_t)call->result_size);
  if (call->result_size > 0) memcpy(RAW(bytes), call->result, call->result_size);
  return bytes;
}

static SEXP Run(void* data) {
  Call* call = data;
  call->context = fairseed_context_create();
  if (call->context == NULL) return Failure(FAIRSEED_OUT_OF_MEMORY, "out of memory");
  fairseed_context_set_spelling(call->context, "r");
  fairseed_context_set_progress(call->context, OnProgress, call);
  const fairseed_status status = Dispatch(call);
  if (call->jumped) R_ContinueUnwind(call->held_jump);
  if (status != FAIRSEED_OK) return Failure(status, fairseed_context_message(call->context));

  if (call->made != NULL) {
    SEXP pointer = PROTECT(R_MakeExternalPtr(NULL, R_NilValue, R_NilValue));
    R_RegisterCFinalizer(pointer, DestroyNetwork);
    R_SetExternalPtrAddr(pointer, call->made);
    call->made = NULL;
    if (call->result != NULL) Rf_setAttrib(pointer, Rf_install("result"), PROTECT(ResultOf(call)));
    UNPROTECT(call->result != NULL ? 2 : 1);
    return pointer;
  }
  return ResultOf(call);
}

static void Release(void* data) {
  Call* call = data;
  fairseed_free(call->result);
  fairseed_network_destroy(call->made);
  fairseed_context_destroy(call->context);
}

/* Returns raw bytes, a network's pointer with any bytes as its "result", or list(status, message).
 */
static SEXP CallLibrary(SEXP name, SEXP network, SEXP message, SEXP type_name, SEXP progress) {
  Call call = {.name = CHAR(Rf_asChar(name)),
               .network = network,
               .message = message,
               .type_name = type_name,
               .progress = progress,
               .held_jump = PROTECT(R_MakeUnwindCont())};
  SEXP result = R_ExecWithCleanup(Run, &call, Release, &call);
  UNPROTECT(1);
  return result;
}

/* A pointer that has been through serialize() is empty. */
static SEXP IsLive(SEXP pointer) {
  return Rf_ScalarLogical(TYPEOF(pointer) == EXTPTRSXP && R_ExternalPtrAddr(pointer) != NULL);
}

attribute_visible void R_init_fairseed(DllInfo* library) {
  static const R_CallMethodDef kRoutines[] = {
      {"call_library", (DL_FUNC)&CallLibrary, 5},
      {"is_live", (DL_FUNC)&IsLive, 1},
      {NULL, NULL, 0},
  };
  R_registerRoutines(library, NULL, kRoutines, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
}
