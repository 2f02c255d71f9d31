# shellcheck shell=bash disable=SC2154
# The trials of the CMake project, for try-packages.sh. Each takes the steps of a recipe that was written for libpoly.

# The recipes ask for Release, which here must not optimise.
unoptimised=-DCMAKE_CXX_FLAGS_RELEASE=-O0

build_recipe() {
    local recipe=$1
    shift
    quietly cmake -S "$samples/$recipe" -B build "$@"
    quietly cmake --build build --parallel 2
}

# Nix, Homebrew and Fedora: configure in build/, make, test, install under another root.
try_distribution() {
    local build=$source/build/cmake
    quietly cmake -S "$source" -B "$build" -DCMAKE_BUILD_TYPE=Release "$unoptimised" -DCMAKE_INSTALL_PREFIX=/usr \
        -DCMAKE_INSTALL_LIBDIR=/usr/lib -DLIBPOLY_BUILD_PYTHON_API=ON
    quietly make -j2 -C "$build"
    (cd "$build" && quietly ctest --no-tests=error)
    PYTHONPATH=$build/python expect_root python3 "$samples/root.py"
    quietly make -C "$build" install DESTDIR="$PWD/root"
    PKG_CONFIG_SYSROOT_DIR=$PWD/root use_libraries "$PWD/root/usr" "$PWD/root/usr/lib"

    # Both ways of building install the same files, and export the same functions.
    make_source install-c install-cxx PREFIX=/usr DESTDIR="$PWD/by-make"
    diff <(cd root && find . | sort) <(cd by-make && find . | sort)
    diff <(nm -Dj --defined-only root/usr/lib/libpoly.so) <(nm -Dj --defined-only by-make/usr/lib/libpoly.so)
}

# FetchContent, and so add_subdirectory.
try_embedded() {
    build_recipe embedded -G Ninja -DSOURCE="$source"
    expect_root build/root-shared
    expect_root build/root-static
}

try_cvc5_shared() {
    build_recipe external -DRECIPE=cvc5-shared -DSOURCE="$source"
    expect_root build/root
}

try_carl() {
    build_recipe external -DRECIPE=carl -DSOURCE="$source"
    expect_root build/root
}

# From the archive, against a static GMP in a private prefix. A mark in its header shows that Rust has read that one.
try_cvc5_static() {
    local header
    header=$(echo '#include <gmp.h>' | cc -M -x c - | grep -o '/[^ ]*/gmp\.h')
    mkdir -p gmp/include gmp/lib
    sed 's/^#define __GMP_CC .*/#define __GMP_CC "a private GMP"/' "$header" > gmp/include/gmp.h
    cp "$(cc -print-file-name=libgmp.a)" gmp/lib
    CARGO_TARGET_DIR=$PWD/cargo offline build_recipe external -G Ninja -DRECIPE=cvc5-static -DSOURCE="$tarball" \
        -DGMP_INCLUDE_DIR="$PWD/gmp/include" -DGMP_LIBRARY="$PWD/gmp/lib/libgmp.a"
    expect_root build/root
    grep -q 'a private GMP' cargo/release/build/gmp-mpfr-sys-*/out/gmp_h.rs
    [ "$(readelf -d build/root | grep -cE 'libgmp|libpoly')" = 0 ]
}
