/* What the process holds from malloc. */
#pragma once

#include <malloc.h>

static inline size_t bytes_in_use(void) {
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}
