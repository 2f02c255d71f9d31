#!/bin/bash
# Replays the start of every eighth recording on this machine and under $RUNNER, and compares the results.
# Usage: replay-emulated.sh NATIVE_BUILD EMULATED_BUILD RECORDINGS
set -euo pipefail

readonly CALLS=2000
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The second field of a line is the time.
replay() { LD_LIBRARY_PATH=$1/stage/lib ${2:-} "$1/bench/replay" < "$work/calls" | cut -d' ' -f1,3-; }

total=0
for recording in $(find "$3" -name '*.trace.xz' | sort | awk 'NR % 8 == 1'); do
    xzcat "$recording" | sed -n "1,${CALLS}p" > "$work/calls"
    replay "$1" > "$work/native"
    replay "$2" "$RUNNER" > "$work/emulated"
    cmp "$work/native" "$work/emulated" || { echo "$recording gives other results under $RUNNER" >&2; exit 1; }
    total=$((total + $(wc -l < "$work/native")))
done
echo "$total recorded calls give the same results under $RUNNER"
[ $total -gt 0 ]
