/* Memory stays flat. The argument is the number of calls: `memory 10000000`. */
#include "support/check.h"

#include "support/heap.h"
#include "support/workload.h"

/* Room for a bounded cache that is still filling. */
enum { SLACK_BYTES = 1 << 20 };

/* Returns the peak of the heap between rounds. */
static size_t run_rounds(long first, long end) {
  size_t peak = 0;
  for (long round = first; round < end; round++) {
    const void *mark = fixture_mark();
    run_workload(round);
    release_since(mark);
    if (bytes_in_use() > peak) peak = bytes_in_use();
  }
  return peak;
}

TEST(flat_in_one_long_lived_context) {
  long rounds = repeat_count(200000) / CALLS_PER_WORKLOAD;
  size_t early_peak = run_rounds(0, rounds / 2);
  CHECK(run_rounds(rounds / 2, rounds) <= early_peak + SLACK_BYTES);
}
