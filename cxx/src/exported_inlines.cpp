// The accessors are inline in our headers, but a program built against libpoly's calls them.
#define POLYXX_EXPORTED_INLINE __attribute__((used))

#include "poly/polyxx.h"
