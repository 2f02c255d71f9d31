#!/bin/bash
# Tries each package as a user would, from an empty folder outside the checkout.
# Usage: try-packages.sh TARBALL TARGET_DIR VENV [TRIAL...]
set -euo pipefail

tarball=$1 venv=$3
export CARGO_TARGET_DIR=$2
shift 3
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The commands are the users' own. Only the optimiser is off, to save time.
unset MAKEFLAGS MAKELEVEL PROFILE BUILD PREFIX LIBDIR INCLUDEDIR DESTDIR
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
export CXXFLAGS=-O0 PIP_DISABLE_PIP_VERSION_CHECK=1

name=$(basename "$tarball" .tar.gz)
source=$work/$name
samples=$source/packaging/trial
# The files get the present time, so that nothing in the shared target folder passes for fresh.
tar -xmzf "$tarball" -C "$work"

make_source() { make -s -j2 -C "$source" VENV="$venv" "$@"; }

# With no registry and nothing downloaded before, as on a distribution's builder.
offline() { CARGO_HOME=$work/cargo-home CARGO_NET_OFFLINE=true "$@"; }

# Shows a command's output only if it fails.
quietly() { "$@" > "$work/output" 2>&1 || { cat "$work/output" >&2; return 1; }; }

expect_root() {
    local printed
    printed=$("$@")
    [ "$printed" = 1.41421 ] || { echo "$* printed '$printed'" >&2; return 1; }
}

# Builds and runs the C and the C++ program against the files under a prefix.
use_libraries() {
    local prefix=$1 libdir=$2
    # shellcheck disable=SC2046
    cc "$samples/root.c" -o root-c $(PKG_CONFIG_PATH=$libdir/pkgconfig pkg-config --cflags --libs poly)
    LD_LIBRARY_PATH=$libdir expect_root ./root-c
    cmake -S "$samples" -B cmake -DCMAKE_PREFIX_PATH="$prefix" > /dev/null
    cmake --build cmake > /dev/null
    expect_root cmake/root-shared
    expect_root cmake/root-static
}

use_command() {
    [ "$(echo '(declare-const x Real) (assert (= (* x x) 2)) (check-sat)' | "$1")" = sat ]
}

expect_no_files() {
    local left
    left=$(find "$1" ! -type d -o -name 'poly*')
    [ -z "$left" ] || { echo "left behind: $left" >&2; return 1; }
}

try_tarball() {
    offline quietly make_source install PREFIX="$PWD/prefix"
    use_libraries "$PWD/prefix" "$PWD/prefix/lib"
    use_command prefix/bin/ferropoly

    # Two copies of Rust's standard library in one program, each unwinding on its own.
    rustc --crate-type staticlib --edition 2021 "$samples/neighbour.rs"
    for archives in "prefix/lib/libpoly.a libneighbour.a" "libneighbour.a prefix/lib/libpoly.a"; do
        # shellcheck disable=SC2086
        cc -Iprefix/include "$samples/neighbour.c" $archives -lgmp -lpthread -ldl -lm -o neighbours
        ./neighbours
    done

    make_source uninstall PREFIX="$PWD/prefix"
    expect_no_files prefix
}

mock_package() {
    mkdir -m 755 -p "$1/DEBIAN"
    printf 'Package: %s\n%s\nArchitecture: all\nMaintainer: nobody\nDescription: a mock\n' "$1" "$2" > "$1/DEBIAN/control"
    quietly dpkg-deb --build "$1"
}

# Installs into a scratch root, against a copy of the list of this system's packages.
try_deb() {
    quietly make_source deb
    mkdir -p root admin/updates admin/info
    cp /var/lib/dpkg/status admin/
    local dpkg=(dpkg --instdir="$PWD/root" --admindir="$PWD/admin" --log="$PWD/log" --force-not-root --force-bad-path)
    # It takes the place of libpoly's package, under a program that depends on that.
    mock_package libpoly0 'Version: 2.0-0ubuntu1'
    mock_package solver $'Version: 1\nDepends: libpoly0 (>= 2.0)'
    quietly "${dpkg[@]}" --install libpoly0.deb solver.deb
    quietly "${dpkg[@]}" --install "$source"/build/dist/*.deb
    PKG_CONFIG_SYSROOT_DIR=$PWD/root use_libraries "$PWD/root/usr" "$(echo "$PWD"/root/usr/lib/*-*)"
    use_command root/usr/bin/ferropoly
    quietly "${dpkg[@]}" --purge solver ferropoly
    expect_no_files root
}

new_project() {
    cargo init --quiet --vcs none --name user
    cp "$samples/root.rs" src/main.rs
    cargo add --quiet ferropoly "$@"
}

try_crate() {
    (cd "$checkout" && cargo package --quiet --locked --no-verify --allow-dirty)
    tar -xmzf "$CARGO_TARGET_DIR/package/$name.crate"
    mkdir user && cd user
    new_project --path "../$name"
    expect_root cargo run --quiet --release

    # Without the default features, nothing holds rug back.
    cargo add --quiet ferropoly --path "../$name" --no-default-features
    cargo add --quiet rug@1.24 --no-default-features
    cargo generate-lockfile --quiet
}

try_git() {
    new_project --git "file://$checkout" --rev "$(git -C "$checkout" rev-parse HEAD)"
    expect_root cargo run --quiet --release
}

try_wheel() {
    make_source wheel
    python3 -m venv --without-pip user
    "$venv/bin/pip" --python user/bin/python install --quiet --no-index "$source"/build/dist/*.whl
    expect_root user/bin/python "$samples/root.py"
}

# With the interpreter that built the wheel, so that PyO3 is not compiled again.
try_pip() {
    [ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
    CARGO_TARGET_DIR=$CARGO_TARGET_DIR/python "$venv/bin/python" -m pip install --quiet --no-cache-dir --target site \
        "git+file://$checkout@$(git -C "$checkout" rev-parse HEAD)#subdirectory=python"
    PYTHONPATH=site expect_root python3 "$samples/root.py"
}

# shellcheck source=packaging/try-recipes.sh
. "$source/packaging/try-recipes.sh"

[ $# -gt 0 ] || set -- tarball deb distribution embedded cvc5_shared carl cvc5_static crate git wheel pip
for trial; do
    mkdir "$work/$trial"
    SECONDS=0
    (cd "$work/$trial"; "try_$trial")
    echo "$trial: ok in $SECONDS s"
done
