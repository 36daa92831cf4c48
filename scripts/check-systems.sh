#!/bin/sh
# Cross-builds for macOS and FreeBSD with zig, which micromamba unpacks from conda-forge into
# build/zig. Run it as ./build.sh check-systems.
set -eu
. scripts/common.sh

# shellcheck disable=SC2086
need $build_packages $window_packages libegl-dev llvm
[ -x configure ] || autoreconf --install >&2
if [ ! -x build/zig/bin/zig ]; then
    command -v micromamba >/dev/null || { echo 'This check needs micromamba.' >&2 && exit 2; }
    # zig has FreeBSD's C library from version 0.15 on.
    micromamba create --quiet --yes --prefix "$PWD/build/zig" --override-channels --channel conda-forge \
        'zig>=0.15'
fi
PATH=$PATH:$PWD/build/zig/bin JOBS=$jobs tests/install/other-systems.sh
