# shellcheck shell=sh
# These helpers are for the tests that need a driver. Such tests start at the top of the build tree.
set -eu

# shellcheck disable=SC2034
runner=$PWD/conformance/hotglu-conformance faulty=$PWD/tests/.libs/faulty-glu.so
if [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    echo 'skipped: the tests on a driver, as there is no display; try xvfb-run -a make check'
    exit 77
fi
# shellcheck disable=SC3045
ulimit -c 0
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
output=$scratch/output
library=

die() {
    cat "$output"
    echo "FAILED: $*"
    exit 1
}

# exits STATUS COMMAND...: runs it, and keeps what it prints for `says`.
exits() {
    wanted=$1
    shift
    status=0
    "$@" >"$output" 2>&1 || status=$?
    [ "$status" = "$wanted" ] || die "status $status, not $wanted, from: $*"
}

# Runs a program that ends with glfwTerminate. That unloads the driver, whose memory then looks
# leaked. The tests without a driver look for the library's leaks.
unloading_driver() {
    ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0 "$@"
}

# picking GLOB...: runs those cases, on $library if that is set.
picking() {
    for glob; do
        set -- "$@" --filter "$glob"
        shift
    done
    "$runner" ${library:+--library "$library"} "$@"
}

# with_layer FAULT COMMAND...: runs it on a driver with that fault of layer.c.
with_layer() (
    export DRIVER_FAULT="$1" LD_PRELOAD="$PWD/tests/.libs/faulty-driver.so"
    export ASAN_OPTIONS="${ASAN_OPTIONS:-}:verify_asan_link_order=0"
    shift
    "$@"
)

# Sets $mesa to Mesa's GLU 9.0, or fails.
find_mesa() {
    mesa=$(sed -n 's/^#define MESA_GLU "\(.*\)"$/\1/p' config.h)
    case $(readlink -f "$mesa") in
    */libGLU.so.1.3.1) ;;
    *) return 1 ;;
    esac
}

# says PATTERN...: each matches a line of the last command's output.
says() {
    for pattern; do
        grep -Eq -e "$pattern" "$output" || die "no line matches: $pattern"
    done
}

never_says() {
    ! grep -Eq -e "$1" "$output" || die "a line matches: $1"
}
