#include "team.h"

#include <pthread.h>
#include <stdio.h>

typedef struct {
  uint8_t* bytes; /* Null in a sum. */
  const uint64_t* offsets;
  uint64_t* values;
  size_t count;
} collective;

typedef struct {
  team* ranks;
  pthread_mutex_t mutex;
  pthread_cond_t changed;
  collective entered[kMostRanks];
  int waiting;
  int returned; /* A rank whose call has, or -1. */
  char discord[160];
} meeting;

typedef struct {
  meeting* place;
  int rank;
  fairseed_context* context;
} seat;

static void fall_out_of_step(meeting* place, int rank, const char* what) {
  if (place->discord[0] != '\0') return;
  snprintf(place->discord, sizeof place->discord, "at collective %ld of %d ranks, rank %d %s",
           place->ranks->collectives + 1, place->ranks->count, rank, what);
}

static bool alike(collective a, collective b, int rank_count) {
  if (a.bytes == NULL || b.bytes == NULL) return a.bytes == b.bytes && a.count == b.count;
  return memcmp(a.offsets, b.offsets, (rank_count + 1) * sizeof *a.offsets) == 0;
}

static void carry_out(meeting* place) {
  const int count = place->ranks->count;
  const collective* all = place->entered;
  for (int rank = 1; rank < count; ++rank) {
    if (alike(all[0], all[rank], count)) continue;
    fall_out_of_step(place, rank, "differs from rank 0 in its operation or size");
    return;
  }
  for (size_t i = 0; i < all->count; ++i) {
    for (int rank = 1; rank < count; ++rank) all->values[i] += all[rank].values[i];
    for (int rank = 1; rank < count; ++rank) all[rank].values[i] = all->values[i];
  }
  for (int from = 0; from < count && all->bytes != NULL; ++from) {
    const uint64_t start = all->offsets[from];
    for (int to = 0; to < count; ++to) {
      memmove(all[to].bytes + start, all[from].bytes + start, all->offsets[from + 1] - start);
    }
  }
  place->ranks->bytes += all->bytes != NULL ? all->offsets[count] : all->count * sizeof(uint64_t);
  place->ranks->collectives += 1;
  place->waiting = 0;
}

static int32_t enter(const seat* own, collective operation) {
  meeting* place = own->place;
  const member* plan = &place->ranks->members[own->rank];
  pthread_mutex_lock(&place->mutex);
  const long done = place->ranks->collectives;
  if (plan->cancel_at == done + 1) fairseed_context_cancel(own->context);
  if (plan->fail_at == done + 1) fall_out_of_step(place, own->rank, "fails as planned");
  place->entered[own->rank] = operation;
  if (place->discord[0] == '\0' && ++place->waiting == place->ranks->count) carry_out(place);
  if (place->waiting == 0) pthread_cond_broadcast(&place->changed);
  while (place->ranks->collectives == done && place->discord[0] == '\0') {
    if (place->returned >= 0) {
      fall_out_of_step(place, place->returned, "has returned while others go on");
    } else {
      pthread_cond_wait(&place->changed, &place->mutex);
    }
  }
  const bool failed = place->ranks->collectives == done;
  pthread_mutex_unlock(&place->mutex);
  return failed;
}

static int32_t gather(void* user_data, uint8_t* bytes, const uint64_t* offsets) {
  const seat* own = user_data;
  const member* plan = &own->place->ranks->members[own->rank];
  const size_t size = plan->says == NULL ? 0 : strlen(plan->says);
  for (uint64_t at = offsets[own->rank]; size > 0 && at + size <= offsets[own->rank + 1]; ++at) {
    if (memcmp(bytes + at, plan->says, size) == 0) memcpy(bytes + at, plan->instead, size);
  }
  return enter(own, (collective){.bytes = bytes, .offsets = offsets});
}

static int32_t sum(void* user_data, uint64_t* values, size_t count) {
  return enter(user_data, (collective){.values = values, .count = count});
}

static void* play_rank(void* argument) {
  const seat* own = argument;
  meeting* place = own->place;
  member* self = &place->ranks->members[own->rank];
  self->status = self->run(own->context, self->network, self->request.data, self->request.size,
                           &self->result.data, &self->result.size);
  pthread_mutex_lock(&place->mutex);
  place->returned = own->rank;
  pthread_cond_broadcast(&place->changed);
  pthread_mutex_unlock(&place->mutex);
  return NULL;
}

team team_of(int count, operation op, const fairseed_network* network, const char* request) {
  team ranks = {.count = count};
  for (int rank = 0; rank < count; ++rank) {
    const char* own =
        strstr(request, "THREADS") == NULL
            ? request
            : replace_first(request, "THREADS", format("%d", 1 + (rank + count - 1) % 3));
    ranks.members[rank] =
        (member){.run = op.run, .network = network, .request = message(op.request_type, own)};
  }
  return ranks;
}

void play(team* ranks) {
  meeting place = {.ranks = ranks,
                   .mutex = PTHREAD_MUTEX_INITIALIZER,
                   .changed = PTHREAD_COND_INITIALIZER,
                   .returned = -1};
  const int count = ranks->count;
  seat seats[kMostRanks];
  pthread_t threads[kMostRanks];
  ranks->collectives = 0;
  ranks->bytes = 0;
  for (int rank = 0; rank < count; ++rank) {
    seat* own = &seats[rank];
    *own = (seat){&place, rank, fairseed_context_create()};
    assert_ok(fairseed_context_set_ranks(own->context, rank, count, gather, sum, own));
    if (ranks->members[rank].cancelled_before) fairseed_context_cancel(own->context);
  }
  for (int rank = 0; rank < count; ++rank) {
    assert_int_equal(pthread_create(&threads[rank], NULL, play_rank, &seats[rank]), 0);
  }
  for (int rank = 0; rank < count; ++rank) {
    pthread_join(threads[rank], NULL);
    keep(ranks->members[rank].result);
    ranks->members[rank].message = format("%s", fairseed_context_message(seats[rank].context));
    fairseed_context_destroy(seats[rank].context);
  }
  ranks->discord = format("%s", place.discord);
}

bool in_accord(const team* ranks) {
  const member* first = ranks->members;
  bool agreed = ranks->discord[0] == '\0';
  for (const member* other = first + 1; other < first + ranks->count; ++other) {
    agreed = agreed && other->status == first->status &&
             strcmp(other->message, first->message) == 0 &&
             (first->status != FAIRSEED_OK || same_bytes(other->result, first->result));
  }
  if (agreed) return true;
  print_error("the ranks disagree: %s\n", ranks->discord);
  for (int rank = 0; rank < ranks->count; ++rank) {
    print_error("  rank %d: status %d %s\n", rank, first[rank].status, first[rank].message);
  }
  return false;
}
