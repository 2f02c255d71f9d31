/* Threads with separate contexts share nothing, algebraic arithmetic included. */
#include "support/check.h"

#include <pthread.h>

#include "support/workload.h"

enum { THREADS = 4 };

static void *work(void *unused) {
  for (long round = 0; round < repeat_count(8); round++) {
    begin_fixture();
    run_workload(round);
    end_fixture();
  }
  return unused;
}

TEST(separate_contexts) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) CHECK_INT(pthread_create(&threads[i], NULL, work, NULL), 0);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}
