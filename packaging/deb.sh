#!/bin/sh
# Makes a Debian package of the tree in ROOT/debian/ferropoly.
# Usage: deb.sh ROOT VERSION API_VERSION MAINTAINER OUTPUT
set -eu
umask 022
root=$1 version=$2 api_version=$3 maintainer=$4 output=$5
tree=$root/debian/ferropoly

mkdir -p "$tree/DEBIAN" "$tree/usr/share/doc/ferropoly" "$output"
cat COPYING.LESSER COPYING > "$tree/usr/share/doc/ferropoly/copyright"
printf 'libpoly 0 ferropoly\nlibpolyxx 0 ferropoly\n' > "$tree/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' > "$tree/DEBIAN/triggers"

cd "$root"
printf 'Source: ferropoly\n\nPackage: ferropoly\nArchitecture: any\n' > debian/control
depends=$(dpkg-shlibdeps -O -xferropoly "$tree/usr/bin/ferropoly" "$tree"/usr/lib/*/lib*.so.*.*)

# libpoly's own packages number their versions without the leading zero: 2.0 is its 0.2.0.
provided=${api_version#0.}

cat > "$tree/DEBIAN/control" <<END
Package: ferropoly
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}, libgmp-dev
Provides: libpoly0 (= $provided), libpoly-dev (= $provided)
Conflicts: libpoly0, libpoly-dev
Replaces: libpoly0, libpoly-dev
Section: libs
Priority: optional
Description: exact polynomials and real algebraic numbers for SMT solvers
 An independent implementation of libpoly's API: the C and C++ libraries,
 their headers, and files for pkg-config and CMake. With them comes the command
 ferropoly, which decides formulas and solves polynomial systems.
END
dpkg-deb --root-owner-group -Zgzip --build "$tree" "$output"
