#!/bin/sh
# Tests the image functions on a real driver, in programs that are built in unusual ways.
# shellcheck source=tests/install/common.sh disable=SC2046,SC2086
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library
[ "${cross_compiling:-no}" = no ] || skip 'the library is for another CPU'
pkg-config --exists egl opengl || skip 'the tests of unusual hosts, which need EGL and libOpenGL'
export LD_LIBRARY_PATH="$PWD/.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"

# build NAME OPTION...
build() {
    name=$1
    shift
    ${CC:-cc} -I"$srcdir/include" "$srcdir/tests/install/programs/host.c" -o "$scratch/$name" "$@" \
        $(pkg-config --cflags --libs egl opengl) -lm
}

# host NAME TEST [VARIABLE=VALUE...]
host() {
    name=$1 test=$2
    shift 2
    env "$@" "$scratch/$name" "$test"
}

# can TEST: succeeds if this machine has what the test needs.
can() {
    host fixed "$1" >/dev/null 2>&1
    [ $? != 77 ] || { echo "skipped: $1, which needs another driver or CPU" && return 1; }
}

build fixed -fno-pie -no-pie .libs/libGLU.so && build loader -DOWN_LOADER -rdynamic .libs/libGLU.so || exit
can builds || exit 77
loaders=loader
if [ -f .libs/libGLU.a ]; then
    build static-loader -DOWN_LOADER .libs/libGLU.a -lm -ldl || exit
    loaders="loader static-loader"
fi

for name in $loaders; do
    check host $name builds MESA_GL_VERSION_OVERRIDE=3.1COMPAT
    check host $name builds_beside_a_buffer
done
check host fixed builds_beside_a_buffer
check host fixed scales_beside_buffers
check host fixed takes_one_texel_from_a_buffer
check host fixed builds_with_traps_unmasked
for test in refuses_an_offset_that_only_starts_in_memory builds_a_bptc_volume; do
    ! can $test || check host fixed $test
done
finish
