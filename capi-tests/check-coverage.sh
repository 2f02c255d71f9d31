#!/bin/sh
# Fails if the library exports an lp_ or lpx_ function that no test object refers to.
set -eu
[ $# -ge 2 ] || { echo "usage: $0 LIBPOLY_SO TEST_OBJECT..." >&2; exit 2; }
library=$1
shift

exported=$(nm -D --defined-only "$library" | awk '{ sub(/@.*/, "", $3) } $3 ~ /^lpx?_/ { print $3 }')
[ -n "$exported" ] || { echo "$library exports no lp_ symbol" >&2; exit 1; }
called=$(nm -u "$@" | awk '$1 == "U" { print $2 }' | sort -u)
uncalled=$(echo "$exported" | grep -vxF "$called" || true)

if [ -n "$uncalled" ]; then
  echo "exported, but called by no test:" >&2
  echo "$uncalled" | sed 's/^/  /' >&2
  exit 1
fi
echo "all $(echo "$exported" | wc -l) exported symbols are used by a test"
