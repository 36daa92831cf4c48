#!/bin/sh
# Builds the Debian packages into build/deb. Run it as ./build.sh deb.
set -eu
. scripts/common.sh

# shellcheck disable=SC2086
need $build_packages build-essential debhelper libglfw3-dev libepoxy-dev libpng-dev

# In a copy, since debhelper regenerates configure and leaves its files in debian/.
rm -rf build/deb
mkdir -p build/deb/source
for entry in ./*; do
    [ "$entry" = ./build ] || cp -a "$entry" build/deb/source
done
cd build/deb/source
DEB_BUILD_OPTIONS="terse noautodbgsym ${DEB_BUILD_OPTIONS:-}" \
    dpkg-buildpackage --build=binary --no-sign --no-pre-clean --jobs="$jobs" "$@"
cd ..
rm -rf source
echo "To replace Mesa's GLU: sudo apt install ./build/deb/*.deb"
