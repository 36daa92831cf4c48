#!/bin/sh
# Builds for other CPUs in build/CPU, and runs the tests that need no driver under qemu-user.
# Run it as ./build.sh cross [CPU...].
set -eu
. scripts/common.sh

# unpack_libraries ARCHITECTURE FOLDER: apt gets a state of its own and none of its hooks, so the
# host neither learns of the architecture nor installs anything for it.
unpack_libraries() (
    echo "Downloading Check and GL for $1" >&2
    rm -rf "$2.part"
    mkdir -p "$2.part/lists/partial"
    cd "$2.part"
    cat >apt.conf <<END
#clear APT::Architectures;
#clear APT::Update;
APT { Architecture "$1"; Architectures { "$1"; }; Sandbox::User "$(id -un)"; };
Dir { Cache "$PWD"; State::Lists "$PWD/lists"; State::Status "/dev/null"; };
END
    apt-get -qq -c apt.conf update
    if ! apt-get -qq -c apt.conf download check libsubunit-dev libsubunit0 libgl-dev \
        libopengl-dev libopengl0 libglvnd0; then
        echo "apt's sources have no packages for $1. Debian's have; Ubuntu's need its ports." >&2
        exit 2
    fi
    for package in ./*.deb; do
        dpkg-deb --extract "$package" root
    done
    mv root "$2"
    rm -rf "$2.part"
)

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
    [ -d "$root" ] || unpack_libraries "$debian" "$root"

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
