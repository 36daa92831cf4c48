#!/bin/sh
# tests/install/old-glibc.sh SYSROOT: the library and hotglu-run work on the glibc in that folder,
# whether they are built here or against it. Run it as ./build.sh check-glibc.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
# shellcheck source=tests/install/games.sh
. "$srcdir/tests/install/games.sh"
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH

sysroot=$1 ours=$top/build/default/.libs
mkdir "$scratch/game" "$scratch/plain" "$scratch/built"
gather_gl_headers
GL_CFLAGS=-I$scratch/headers
old_cc="gcc --sysroot=$sysroot -B$sysroot/usr/lib64 -L$sysroot/usr/lib64"
# Its programs start with the old dynamic linker, which finds the old libraries.
CC="$old_cc -Wl,--dynamic-linker=$sysroot/lib64/ld-linux-x86-64.so.2,--disable-new-dtags,-rpath,$sysroot/lib64"

cd "$scratch/game" && make_parts || exit
library gl/libOpenGL.so.0 "$programs/old-gl.c" empty-gl.c

the_programs_run_on_the_old_glibc() {
    printf '#include <gnu/libc-version.h>\n#include <stdio.h>\n%s\n' \
        'int main(void) { return puts(gnu_get_libc_version()) < 0; }' | link -x c - -o version
    [ -f "$sysroot/lib64/libc-$(./version).so" ]
}

# Many distributions link --as-needed, which drops a library that only weak references need.
it_builds_against_the_old_glibc() {
    cd "$scratch/built" || return
    "$top/configure" --quiet CC="$old_cc -Wl,--as-needed" CFLAGS=-O0 PKG_CONFIG_LIBDIR=/none \
        --with-gl=gl GL_CFLAGS="$GL_CFLAGS" GL_LIBS="-Wl,$scratch/game/gl/libGL.so.1"
    run_make -j"${JOBS:-1}"
}

# a_bundled_glu_is_replaced BUILD
a_bundled_glu_is_replaced() {
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libengine.so
    draws env FOLDERS="$PWD/gl:$PWD/glu" "$1/tools/hotglu-run" ./start
}

# the_systems_glu_is_replaced BUILD
the_systems_glu_is_replaced() {
    link -o "$scratch/plain/game" launcher.o engine.o glu/libGLU.so.1 gl/libGL.so.1 -ldl
    draws env LD_LIBRARY_PATH="$PWD/gl:$PWD/glu" "$1/tools/hotglu-run" "$scratch/plain/game"
}

check the_programs_run_on_the_old_glibc
check it_builds_against_the_old_glibc
for build in "$top/build/default" "$scratch/built"; do
    check a_bundled_glu_is_replaced "$build"
    check the_systems_glu_is_replaced "$build"
done
finish
