# shellcheck shell=sh
# What the shell tests share. They run in the build folder, and $srcdir is the top of the source.

srcdir=${srcdir:-.}
scratch=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
export LC_ALL=C
passed=0 failed=0

skip() {
    echo "skipped: $1"
    exit 77
}

# check FUNCTION [ARGUMENT...]: one test, which stops at its first failed command. Its trace is
# shown if it fails.
check() {
    (set -ex && "$@") >"$scratch/log" 2>&1
    # As the condition of an `if`, the subshell would ignore set -e.
    # shellcheck disable=SC2181
    if [ $? = 0 ]; then
        passed=$((passed + 1))
        echo "ok   $*"
    else
        failed=$((failed + 1))
        echo "FAIL $*"
        grep -v '^  CC' "$scratch/log" | tail -n 40 | sed 's/^/     /'
    fi
}

finish() {
    echo "$passed passed, $failed failed"
    [ $failed = 0 ]
}

# Without the options of a make that is running the test.
run_make() {
    MAKEFLAGS='' "${MAKE:-make}" -s --no-print-directory "$@"
}

# Puts GL's headers alone in $scratch/headers, for a compiler that sees none of the system's.
gather_gl_headers() {
    mkdir "$scratch/headers"
    ln -s /usr/include/GL /usr/include/KHR "$scratch/headers"
}

need_plain_shared_library() {
    [ -f .libs/libGLU.so.1 ] || skip 'there is no shared library'
    case ${CFLAGS:-} in *-fsanitize* | *--coverage*) skip 'the library is instrumented' ;; esac
}
