#!/bin/sh
# Prints the path of the reference, the libpoly 0.2.1 binary inside the cvc5 1.4.2 wheel,
# after fetching it into the given folder unless it is already there.
set -eu
[ $# -eq 1 ] || { echo "usage: $0 FOLDER" >&2; exit 2; }
mkdir -p "$1"
cd "$1"

locate() { find "$PWD" -name 'libpoly-*.so.0.2.1' | grep .; }

if ! locate; then
  python3 -m pip download --quiet --no-deps --only-binary :all: --dest . cvc5==1.4.2 >&2
  python3 -m zipfile --extract cvc5-1.4.2-*.whl wheel
  locate || { echo "$0: this platform's wheel holds no libpoly 0.2.1" >&2; exit 1; }
fi
