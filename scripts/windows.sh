#!/bin/sh
# Builds build/windows/CPU/glu32.dll with MinGW-w64. Run it as ./build.sh windows [CPU...].
set -eu
. scripts/common.sh

[ $# -gt 0 ] || set -- x86_64 i686
for cpu; do
    # With SSE2, results do not depend on the x87's precision, which Direct3D lowers to a float's.
    case $cpu in
    x86_64) flags=-O2 ;;
    i686) flags='-O2 -msse2 -mfpmath=sse' ;;
    *) echo "$cpu is neither x86_64 nor i686" >&2 && exit 2 ;;
    esac
    need make autoconf automake libtool pkg-config "gcc-mingw-w64-$(echo "$cpu" | tr _ -)-win32"
    configure_in "windows/$cpu" ${CI:+--enable-werror} --host="$cpu-w64-mingw32" \
        PKG_CONFIG=pkg-config FILECMD=file CFLAGS="$flags" LDFLAGS=-s
    make_in "windows/$cpu"
    echo "built build/windows/$cpu/glu32.dll"
done
