#!/bin/sh
# Builds for other CPUs in build/CPU, and runs the tests that need no driver under qemu-user.
# Run it as ./build.sh cross [CPU...].
set -eu
. scripts/common.sh

test_on() (
    cpu=$1
    case $cpu in
    i686) debian=i386 emulated=i386 ;;
    aarch64) debian=arm64 emulated=aarch64 ;;
    s390x) debian=s390x emulated=s390x ;;
    *) echo "$cpu is not one of i686, aarch64 and s390x" >&2 && exit 2 ;;
    esac
    host=$cpu-linux-gnu root=$PWD/build/$cpu-root
    libraries=$root/usr/lib/$emulated-linux-gnu
    # shellcheck disable=SC2086
    need $build_packages qemu-user "gcc-$host" "libc6-dev-$debian-cross"
    [ -d "$root" ] || unpack "$debian" "$root" download check libsubunit-dev libsubunit0 libgl-dev \
        libopengl-dev libopengl0 libglvnd0

    export PKG_CONFIG_LIBDIR="$libraries/pkgconfig" PKG_CONFIG_PATH='' PKG_CONFIG_SYSROOT_DIR="$root"
    configure_in "$cpu" --build="$(gcc -dumpmachine)" --host="$host" --enable-werror \
        CC="$host-gcc" PKG_CONFIG=pkg-config FILECMD=file CPPFLAGS="-isystem $root/usr/include" \
        LDFLAGS="-Wl,-rpath-link,$libraries"
    make_in "$cpu" check VERBOSE=1 \
        LOG_COMPILER="qemu-$emulated -L /usr/$host -E LD_LIBRARY_PATH=/usr/$host/lib:$libraries"
)

[ $# -gt 0 ] || set -- i686 aarch64 s390x
for cpu; do
    echo "== $cpu"
    test_on "$cpu"
done
echo "cross: passed on $*"
