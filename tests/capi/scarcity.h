/* Stands in for glibc's allocator and for pthread_create in the whole process, to count what the
 * library asks for and to refuse it on cue. */
#ifndef TESTS_CAPI_SCARCITY_H_
#define TESTS_CAPI_SCARCITY_H_

#include <fairseed.h>

typedef enum { kNoFault, kFailOnce, kFailFromThenOn, kCancel } fault;

/* Counts allocations from 0 again, in all threads, and strikes at number `at`. */
void plan_fault(fault kind, long at, fairseed_context* to_cancel);
long allocations_made(void);
long blocks_in_use(void);

/* Lets only so many more threads start; a negative number lifts the limit. */
void limit_threads(long count);
long threads_refused(void);

#endif /* TESTS_CAPI_SCARCITY_H_ */
