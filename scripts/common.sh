# shellcheck shell=sh
# Shared by build.sh and the other scripts, which run from the top of the source tree.

jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN)}
build_packages="gcc libc6-dev make autoconf automake libtool pkg-config libgl-dev libopengl-dev"
window_packages="libglfw3-dev libepoxy-dev libpng-dev libegl1 libgles2 libgl1-mesa-dri"
# shellcheck disable=SC2034
test_packages="$build_packages $window_packages xvfb xauth check g++ locales libglu1-mesa-dev
    freeglut3-dev libglew-dev libosmesa6-dev libsdl2-dev"

# need PACKAGE...: installs the missing Debian packages, or names them where it cannot.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Your system's equivalents of these are needed: $*" >&2
        return 0
    fi
    # What is provided counts, or asking for Mesa's GLU would swap an installed hotglu out.
    present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Package}:${Architecture} ${Provides}\n' |
        sed -n 's/^installed //p' | tr -s ' ,' '\n')
    missing=
    for package; do
        echo "$present" | grep -qxF "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    echo "Installing:$missing" >&2
    # shellcheck disable=SC2086
    if ! { $as_root apt-get update -qq && $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=300 install -qq -y --no-install-recommends $missing >/dev/null; }; then
        echo "Could not install them. As root, run: apt-get install$missing" >&2
        exit 2
    fi
}

# unpack ARCHITECTURE FOLDER download|install PACKAGE...: unpacks another CPU's packages, and for
# "install" those that they need. apt gets a state of its own and none of its hooks, so the host
# neither learns of the architecture nor installs anything for it.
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

# make_in NAME [TARGET...]
make_in() {
    folder=build/$1
    shift
    make -s --no-print-directory -j"$jobs" -C "$folder" "$@"
}

# with_display COMMAND...: runs it under Xvfb with llvmpipe if there is no display.
with_display() {
    if [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
        "$@"
    else
        LIBGL_ALWAYS_SOFTWARE=1 xvfb-run -a -s '-screen 0 1024x768x24 -noreset' "$@"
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

# check_in NAME [VARIABLE=VALUE...]: builds and runs the tests.
check_in() {
    folder=build/$1
    shift
    with_display make -s --no-print-directory -j"$jobs" -C "$folder" check VERBOSE=1 "$@"
}
