#!/bin/sh
# Builds the Debian packages into build/deb. Run it as ./build.sh deb [ARCHITECTURE...].
set -eu
. scripts/common.sh

# Builds in a copy of the tree, since debhelper regenerates configure and leaves its files in
# debian/.
build_packages_with() (
    mkdir -p build/deb/source
    for entry in ./*; do
        [ "$entry" = ./build ] || cp -a "$entry" build/deb/source
    done
    cd build/deb/source
    DEB_BUILD_OPTIONS="terse noautodbgsym ${DEB_BUILD_OPTIONS:-}" \
        dpkg-buildpackage --build=binary --no-sign --no-pre-clean --jobs="$jobs" "$@"
    cd ..
    rm -rf source
)

# apt removes Mesa's GLU for all architectures at once, so each that has a GLU needs ours.
native=$(dpkg --print-architecture)
# shellcheck disable=SC2046
[ $# -gt 0 ] || set -- $({
    echo "$native"
    dpkg-query -W -f '${db:Status-Status} ${Architecture}\n' libglu1-mesa libglu1-hotglu 2>/dev/null |
        sed -n 's/^installed //p'
} | sort -u)

# shellcheck disable=SC2086
need $build_packages build-essential debhelper
rm -rf build/deb
for architecture; do
    if [ "$architecture" = "$native" ]; then
        need libglfw3-dev libepoxy-dev libpng-dev
        build_packages_with
    else
        need "crossbuild-essential-$architecture" "libc6-dev:$architecture" \
            "libgl-dev:$architecture" "libopengl-dev:$architecture"
        DEB_BUILD_OPTIONS="nocheck ${DEB_BUILD_OPTIONS:-}" build_packages_with \
            --host-arch="$architecture" --build-profiles=cross,nocheck,pkg.hotglu.notools
    fi
done
echo "To replace Mesa's GLU: sudo apt install ./build/deb/*.deb"
