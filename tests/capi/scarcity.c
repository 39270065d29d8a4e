#include "scarcity.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>

void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* block, size_t size);
void* __libc_memalign(size_t alignment, size_t size);
void __libc_free(void* block);

static fault planned;
static long planned_at;
static fairseed_context* planned_context;
static atomic_long made, in_use, threads_left = -1, refused;

void plan_fault(fault kind, long at, fairseed_context* to_cancel) {
  planned = kind;
  planned_at = at;
  planned_context = to_cancel;
  made = 0;
}

long allocations_made(void) { return made; }
long blocks_in_use(void) { return in_use; }
void limit_threads(long count) { threads_left = count; }
long threads_refused(void) { return refused; }

static bool must_fail(void) {
  const long number = made++;
  if (planned == kCancel && number == planned_at) fairseed_context_cancel(planned_context);
  const bool fail = (planned == kFailOnce && number == planned_at) ||
                    (planned == kFailFromThenOn && number >= planned_at);
  if (fail) errno = ENOMEM;
  return fail;
}

static void* counted(void* block) {
  if (block != NULL) ++in_use;
  return block;
}

void* malloc(size_t size) { return must_fail() ? NULL : counted(__libc_malloc(size)); }

void* calloc(size_t count, size_t size) {
  return must_fail() ? NULL : counted(__libc_calloc(count, size));
}

void* aligned_alloc(size_t alignment, size_t size) {
  return must_fail() ? NULL : counted(__libc_memalign(alignment, size));
}

int posix_memalign(void** block, size_t alignment, size_t size) {
  *block = aligned_alloc(alignment, size);
  return *block == NULL ? ENOMEM : 0;
}

void* realloc(void* block, size_t size) {
  if (block == NULL) return malloc(size);
  return must_fail() ? NULL : __libc_realloc(block, size);
}

void free(void* block) {
  if (block != NULL) --in_use;
  __libc_free(block);
}

int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*start)(void*),
                   void* argument) {
  if (threads_left == 0) {
    ++refused;
    return EAGAIN;
  }
  if (threads_left > 0) --threads_left;
  __typeof__(&pthread_create) real = dlsym(RTLD_NEXT, "pthread_create");
  return real(thread, attributes, start, argument);
}
