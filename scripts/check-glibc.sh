#!/bin/sh
# Tests on old versions of glibc, which micromamba unpacks from conda-forge into build/glibc.
# Run it as ./build.sh check-glibc [VERSION...].
set -eu
. scripts/common.sh

[ "$(uname -m)" = x86_64 ] || { echo 'This check is for x86-64.' >&2 && exit 2; }
./build.sh library
[ $# -gt 0 ] || set -- 2.17 2.28
for version; do
    echo "== glibc $version"
    prefix=$PWD/build/glibc/$version
    sysroot=$prefix/x86_64-conda-linux-gnu/sysroot
    if [ ! -d "$sysroot" ]; then
        command -v micromamba >/dev/null || { echo 'This check needs micromamba.' >&2 && exit 2; }
        micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
            "sysroot_linux-64=$version"
    fi
    JOBS=$jobs tests/install/old-glibc.sh "$sysroot"
done
