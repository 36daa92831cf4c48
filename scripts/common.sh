# shellcheck shell=sh
# Shared by build.sh and the other scripts, which run from the top of the source tree.

jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}
build_packages="gcc libc6-dev make autoconf automake libtool pkg-config libgl-dev libopengl-dev"
window_packages="libglfw3-dev libepoxy-dev libpng-dev libegl1 libgles2 libgl1-mesa-dri"
# Each of these packages is needed by only some of the tests, so all are optional.
# shellcheck disable=SC2034
test_packages="$window_packages xvfb xauth g++ locales libglu1-mesa-dev freeglut3-dev libglew-dev
    libosmesa6-dev libsdl2-dev valgrind"

as_root=
[ "$(id -u)" = 0 ] || as_root=sudo

is_debian() {
    command -v dpkg-query >/dev/null && return
    echo "This is not Debian or Ubuntu. Your system's equivalents of these are $*" >&2
    return 1
}

# missing_among PACKAGE...: prints those that are not installed, each after a space. A package that
# another one provides counts as installed. Otherwise, asking for Mesa's GLU would remove an
# installed hotglu.
missing_among() {
    present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Package}:${Architecture} ${Provides}\n' |
        sed -n 's/^installed //p' | tr -s ' ,' '\n')
    for package; do
        echo "$present" | grep -qxF "$package" || printf ' %s' "$package"
    done
}

apt_install() {
    echo "Installing: $*" >&2
    $as_root apt-get update -qq && $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=300 install -qq -y --no-install-recommends "$@" >/dev/null
}

# need PACKAGE...: installs the missing Debian packages, or names them and exits.
need() {
    is_debian "needed: $*" || return 0
    missing=$(missing_among "$@")
    # shellcheck disable=SC2086
    if [ -n "$missing" ] && ! apt_install $missing; then
        echo "Could not install them. As root, run: apt-get install$missing" >&2
        exit 2
    fi
}

# want PACKAGE...: installs those that are available, and names the others.
want() {
    is_debian "optional: $*" || return 0
    missing=$(missing_among "$@")
    [ -n "$missing" ] || return 0
    # A new container has no lists of packages yet.
    [ -n "$(apt-get indextargets)" ] || $as_root apt-get update -qq || true
    available=
    for package in $missing; do
        if apt-get --simulate --no-remove --no-install-recommends install "$package" >/dev/null 2>&1; then
            available="$available $package"
        fi
    done
    # shellcheck disable=SC2086
    [ -z "$available" ] || apt_install $available || true
    missing=$(missing_among "$@")
    [ -z "$missing" ] || echo "Not installed, so the tests that need them are skipped:$missing" >&2
}

# unpack ARCHITECTURE FOLDER download|install PACKAGE...: unpacks another CPU's packages into
# FOLDER. With "install", it also unpacks their dependencies. apt runs with a private state and no
# hooks, so the host system gains no architecture and no package.
unpack() (
    architecture=$1 folder=$2
    shift 2
    echo "Downloading packages for $architecture" >&2
    rm -rf "$folder.part"
    mkdir -p "$folder.part/lists/partial" "$folder.part/archives/partial"
    cd "$folder.part/archives" || exit
    cat >apt.conf <<END
#clear APT::Architectures;
#clear APT::Update;
APT { Architecture "$architecture"; Architectures { "$architecture"; }; Sandbox::User "$(id -un)"; };
APT { Get::Download-Only "true"; Install-Recommends "false"; };
Debug::NoLocking "true";
Dir { Cache "$folder.part"; State "$folder.part"; State::Status "/dev/null"; };
END
    apt-get -qq -c apt.conf update
    if ! apt-get -qq -c apt.conf "$@" >/dev/null; then
        echo "apt's sources have no packages for $architecture. Debian's have; Ubuntu's need its ports." >&2
        exit 2
    fi
    for package in ./*.deb; do
        dpkg-deb --extract "$package" root
    done
    mv root "$folder"
    rm -rf "$folder.part"
)

# configure_in NAME [OPTION...]: configures build/NAME, unless it was done with these options and
# the same optional libraries.
configure_in() {
    folder=build/$1
    shift
    mkdir -p "$folder" build-aux/m4
    [ -x configure ] || autoreconf --install >&2
    options="$* $(for module in check glfw3 epoxy libpng; do
        pkg-config --silence-errors --modversion $module || echo none
    done)"
    [ -f "$folder/Makefile" ] && [ "$(cat "$folder/options" 2>/dev/null)" = "$options" ] && return
    [ ! -f "$folder/Makefile" ] || make -s -C "$folder" clean >/dev/null
    top=$(echo "$folder" | sed 's|[^/][^/]*|..|g')
    (cd "$folder" && "$top/configure" --quiet "$@")
    echo "$options" >"$folder/options"
}

# configure_cross NAME CPU [OPTION...]: does what configure_in does, for another CPU. It first
# unpacks Check and GL for that CPU into build/. It sets $host, $emulated, $libraries and
# pkg-config's variables.
configure_cross() {
    name=$1 cpu=$2
    shift 2
    case $cpu in
    i686) debian=i386 emulated=i386 ;;
    aarch64) debian=arm64 emulated=aarch64 ;;
    s390x) debian=s390x emulated=s390x ;;
    *) echo "$cpu is not one of i686, aarch64 and s390x" >&2 && exit 2 ;;
    esac
    host=$cpu-linux-gnu root=$PWD/build/$cpu-packages
    libraries=$root/usr/lib/$emulated-linux-gnu
    # shellcheck disable=SC2086
    need $build_packages "gcc-$host" "libc6-dev-$debian-cross"
    [ -d "$root" ] || unpack "$debian" "$root" download check libsubunit-dev libsubunit0 libgl-dev \
        libgl1 libopengl-dev libopengl0 libglvnd0

    export PKG_CONFIG_LIBDIR="$libraries/pkgconfig" PKG_CONFIG_PATH='' PKG_CONFIG_SYSROOT_DIR="$root"
    configure_in "$name" --build="$(gcc -dumpmachine)" --host="$host" "$@" \
        CC="$host-gcc" PKG_CONFIG=pkg-config FILECMD=file CPPFLAGS="-isystem $root/usr/include" \
        LDFLAGS="-Wl,-rpath-link,$libraries"
}

# make_in NAME [TARGET...]
make_in() {
    folder=build/$1
    shift
    make -s --no-print-directory -j"$jobs" -C "$folder" "$@"
}

# Installs Debian's Emscripten, unless there is an emcc already, such as the SDK's. Debian's emcc
# needs Debian's node modules, which a node from elsewhere finds only through NODE_PATH.
need_emscripten() {
    need make
    command -v emcc >/dev/null || need emscripten
    export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"
}

# make_web FOLDER [TARGET...]: builds with scripts/web.mk. A change of flags or of emcc rebuilds
# everything.
make_web() {
    folder=$1 web_flags=${CFLAGS:--O2 -msimd128}
    shift
    mkdir -p "$folder"
    options="$web_flags ${CPPFLAGS:-} $(emcc -dumpversion)"
    [ "$(cat "$folder/options" 2>/dev/null)" = "$options" ] || echo "$options" >"$folder/options"
    make -s -j"$jobs" -f scripts/web.mk folder="$folder" CFLAGS="$web_flags" "$@"
}

# under_xvfb COMMAND...
under_xvfb() {
    LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1024x768x24 -noreset' "$@"
}

# with_llvmpipe COMMAND...: runs the command on Mesa's software driver and a private display, so
# that neither the user's GPU nor the user's GL settings affect it.
with_llvmpipe() (
    # shellcheck disable=SC2046
    unset LD_PRELOAD WAYLAND_DISPLAY XDG_SESSION_TYPE $(env |
        sed -nE '/^MESA_GLU=/d; s/^((__GL|_*(MESA|LIBGL|GALLIUM|EGL|GLX|NV|LP|DRI))_[A-Z0-9_]*)=.*/\1/p')
    export LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=llvmpipe __GLX_VENDOR_LIBRARY_NAME=mesa
    mesa_egl=/usr/share/glvnd/egl_vendor.d/50_mesa.json
    [ ! -f $mesa_egl ] || export __EGL_VENDOR_LIBRARY_FILENAMES=$mesa_egl
    if command -v xvfb-run >/dev/null && command -v xauth >/dev/null; then
        under_xvfb "$@"
    else
        env -u DISPLAY "$@"
    fi
)

# with_display COMMAND...: runs it with the user's settings for GL, under Xvfb if there is no display.
with_display() {
    if [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
        "$@"
    else
        under_xvfb "$@"
    fi
}

# without_network COMMAND...
without_network() {
    if [ "$(id -u)" = 0 ]; then
        unshare --net "$@"
    else
        unshare --net --map-current-user "$@"
    fi
}

# check_in NAME [VARIABLE=VALUE...]: builds and runs the tests, and says what they skipped.
check_in() {
    folder=build/$1
    shift
    with_llvmpipe make -s --no-print-directory -j"$jobs" -C "$folder" check VERBOSE=1 "$@"
    find "$folder/tests" -name '*.log' -exec grep -h '^skipped: ' {} + | sort -u
}
