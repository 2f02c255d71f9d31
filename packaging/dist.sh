#!/bin/sh
# Makes a source archive of the last commit that builds offline: it holds the crates that the lock files name.
# Usage: dist.sh NAME ARCHIVE
set -eu
name=$1 archive=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive --prefix="$name/" HEAD | tar -xf - -C "$work"
time=$(git log -1 --format=%cI)
mkdir -p "$(dirname "$archive")"
cd "$work/$name"

${CARGO:-cargo} vendor --quiet --locked --respect-source-config --sync python/Cargo.toml vendor
# Recipes for libpoly expect the folder build.
mkdir -p .cargo build
cat > .cargo/config.toml <<END
[source.crates-io]
replace-with = "vendor"

[source.vendor]
directory = "vendor"
END

# We link the system's GMP, so the copies of GMP, MPFR and MPC go: they are most of the size. With them go the sums.
rm -rf vendor/gmp-mpfr-sys/gmp-*-c vendor/gmp-mpfr-sys/mp*-c
sed -i 's/"files":{[^}]*}/"files":{}/' vendor/gmp-mpfr-sys/.cargo-checksum.json

# The same commit gives the same bytes.
tar -C "$work" --sort=name --mtime="$time" --owner=0 --group=0 --numeric-owner --mode=go=rX -cf - "$name" | gzip -n > "$archive"
