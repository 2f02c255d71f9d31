#!/bin/sh
# Stands in for the C compiler in the build script of gmp-mpfr-sys.
#
# That script learns GMP's version and limb size by compiling a program with no flags of ours, and running it. This
# fails for a GMP in a private prefix, and for another processor. So we have the real compiler, GMP_PROBE_CC, read the
# same macros from gmp.h, and leave a program that has nothing more to do.
set -eu

[ -f system_gmp.c ] || exec $GMP_PROBE_CC "$@"

macros=$(echo '#include <gmp.h>' | $GMP_PROBE_CC -dM -E -x c -) || {
    echo "gmp.h was not found: install GMP's headers, or set GMP_PREFIX." >&2
    exit 1
}
{
    echo "$macros" | grep '^#define _LONG_LONG_LIMB ' || echo '#undef _LONG_LONG_LIMB'
    echo "$macros" | grep -E '^#define (__GNU_MP_VERSION[A-Z_]*|GMP_(LIMB|NAIL)_BITS|__GMP_CC|__GMP_CFLAGS) '
} > system_gmp.out
echo '#!/bin/sh' > system_gmp.exe
chmod +x system_gmp.exe
