/* Ranks played by threads. Their collective operations fail, and never hang, when the ranks call
 * different ones or one has returned. To see where, stop a debugger in `fall_out_of_step`. */
#ifndef TESTS_CAPI_TEAM_H_
#define TESTS_CAPI_TEAM_H_

#include "support.h"

enum { kMostRanks = 5 };

typedef struct {
  call run;
  const fairseed_network* network;
  buffer request;
  /* What happens as this rank enters its collective operation of that number, counted from 1. */
  long cancel_at;
  long fail_at;
  bool cancelled_before;
  /* Text that is replaced, in what it gives to a gather, by text of the same length. */
  const char* says;
  const char* instead;

  fairseed_status status;
  const char* message;
  buffer result;
} member;

typedef struct {
  int count;
  member members[kMostRanks];

  long collectives;
  uint64_t bytes;
  const char* discord; /* How the ranks fell out of step, or "". */
} team;

/* Every rank has this request. Where it says THREADS, ranks get thread counts from 1 to 3. */
team team_of(int count, operation op, const fairseed_network* network, const char* request);

/* Runs each rank's call on a new context, and fills in what came of it. */
void play(team* ranks);

/* The ranks kept in step, and have the same status, message and result. */
#define assert_in_accord(ranks) assert_true(in_accord(ranks))
bool in_accord(const team* ranks);

#endif /* TESTS_CAPI_TEAM_H_ */
