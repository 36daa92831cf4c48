#!/bin/sh
# The sources in glu/, compiled as another project would, give the results of our own build.
# Run it as ./build.sh check-vendored.
# shellcheck source=tests/install/common.sh disable=SC2086,SC2046
. "${srcdir:-.}/tests/install/common.sh"
unset HOTGLU_DEBUG HOTGLU_MIPMAP HOTGLU_CPU

top=$(cd "$srcdir" && pwd) built=$PWD/build/default/.libs
every_export=$top/tests/every-export
with_gl="$every_export/context/egl.c -lEGL -lOpenGL -lm"

gather_gl_headers

# compile COMPILER...: compiles glu/ into a new folder, and stays in that folder.
compile() {
    cd "$(mktemp -d -p "$scratch")" || return
    find "$top/glu" -name '*.c' -print0 |
        xargs -0 -n 8 -P "${JOBS:-1}" "$@" -I"$top" -I"$top/include" -c 2>warnings ||
        { cat warnings && return 1; }
    diff /dev/null warnings
}

# link_every_export COMPILER ARGUMENT...
link_every_export() {
    compiler=$1
    shift
    $compiler -std=c11 -I"$top" -I"$top/include" -o every-export "$every_export"/*.c "$@"
}

# link_every_export_without_gl COMPILER: GL's functions do nothing, as when there is no context.
link_every_export_without_gl() {
    { nm ./*.o | sed -n 's/.* U \(gl[A-Z]\)/\1/p' && grep -ohE '\bgl[A-Z]\w*' "$every_export"/*.c; } |
        sort -u | sed 's/.*/long &(void) { return 0; }/' >no-gl.c
    link_every_export "$1" -static "$every_export/context/none.c" no-gl.c ./*.o -lm
}

# prints FILE: checks that the program prints what the file holds, and that HOTGLU_DEBUG works.
prints() {
    HOTGLU_DEBUG=1 ./every-export >printed 2>debug
    diff "$1" printed
    grep -m 1 '^hotglu: hotglu_fill(.* us$' debug
}

our_own_build_passes_every_export() {
    cd "$scratch" || return
    link_every_export cc -L"$built" -lGLU $with_gl
    LD_LIBRARY_PATH=$built ./every-export >with-context
    link_every_export cc "$every_export/context/none.c" -L"$built" -lGLU -lOpenGL -lm
    LD_LIBRARY_PATH=$built ./every-export >without-context
}

gives_the_same_results() {
    compile "$@"
    link_every_export "$1" ./*.o $with_gl
    prints "$scratch/with-context"
}

fuses_no_product() {
    compile "$@" -O2 -mfma
    [ "$(objdump -d ./*.o | grep -cE 'vfn?m(add|sub)')" = 0 ]
    grep -qw fma /proc/cpuinfo || return 0
    link_every_export "$1" ./*.o $with_gl
    prints "$scratch/with-context"
}

gives_the_same_results_with_musl() {
    export C_INCLUDE_PATH="$scratch/headers"
    compile musl-gcc
    link_every_export_without_gl musl-gcc
    prints "$scratch/without-context"
}

# The last bits differ on an x87, and so do the hashes. Only the program's own checks apply.
gives_right_results_on_an_x87() {
    export C_INCLUDE_PATH="$scratch/headers"
    compile i686-linux-gnu-gcc -O2
    link_every_export_without_gl i686-linux-gnu-gcc
    qemu-i386 ./every-export
}

links_for_windows() {
    compile i686-w64-mingw32-gcc
    link_every_export i686-w64-mingw32-gcc "$every_export/context/wgl.c" ./*.o -lopengl32 -lgdi32
}

check our_own_build_passes_every_export
check gives_the_same_results gcc
check gives_the_same_results clang
check gives_the_same_results_with_musl
if [ "$(uname -m)" = x86_64 ]; then
    check fuses_no_product gcc
    check fuses_no_product clang
fi
check gives_right_results_on_an_x87
check links_for_windows
finish
