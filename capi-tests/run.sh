#!/bin/sh
# Runs test programs, under $RUNNER if set, and adds up their "N passed, N failed" lines.
passed=0
failed=0
for program in "$@"; do
  summary=$(${RUNNER:-} "$program")
  status=$?
  echo "$program: $summary"
  counts=$(echo "$summary" | sed -n '$s/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p')
  counts=${counts:-0 1}
  [ $status -ne 0 ] && [ "${counts#* }" -eq 0 ] && counts="${counts% *} 1"
  passed=$((passed + ${counts% *}))
  failed=$((failed + ${counts#* }))
done
echo "$passed passed, $failed failed"
[ $failed -eq 0 ] && [ $passed -gt 0 ]
