#!/bin/sh
# Checks that under hotglu-run, a program that bundles a GL or a GLU gets our GLU and keeps its own
# GL. It also checks that the library links and loads with a libGL that has only GL 1.2.
# shellcheck source=tests/install/common.sh disable=SC2086,SC2016
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library
[ "${cross_compiling:-no}" = no ] || skip 'the library is for another CPU'
getconf GNU_LIBC_VERSION >/dev/null 2>&1 || skip 'only glibc has LD_AUDIT'
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH

run=$PWD/tools/hotglu-run ours=$PWD/.libs
# shellcheck source=tests/install/games.sh
. "$srcdir/tests/install/games.sh"
cd "$scratch" && make_parts || exit

a_script_starts_a_launcher_whose_engine_bundles_gl() {
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libengine.so
    draws env FOLDERS="$scratch/gl" "$run" ./start
}

we_win_over_a_glu_that_a_script_puts_first() {
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libengine.so
    [ "$(FOLDERS=$scratch/gl:$scratch/glu ./start)" = 'bundled 0' ]
    draws env FOLDERS="$scratch/gl:$scratch/glu" "$run" ./start
}

we_win_over_a_glu_in_the_engines_path() {
    engine glu/libGLU.so.1 gl/libGL.so.1 -Wl,"$1",-rpath,'$ORIGIN/glu:$ORIGIN/gl'
    launcher libengine.so
    draws "$run" ./start
    launcher
    draws "$run" ./start ./libengine.so
}

we_win_over_a_glu_that_was_renamed() {
    library "glu/$1" empty-glu.c
    engine "glu/$1" gl/libGL.so.1
    launcher libengine.so
    draws env FOLDERS="$scratch/gl:$scratch/glu" "$run" ./start
}

other_libraries_with_like_names_are_left_alone() {
    library libGLUI.so.2 engine.o glu/libGLU.so.1 gl/libGL.so.1
    launcher libGLUI.so.2
    draws env FOLDERS="$scratch/gl" "$run" ./start
}

# In these, GLU is loaded ahead of the engine, so the GL that it needs comes first.
we_take_the_gl_that_the_bundled_glu_needs() {
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher glu/libGLU.so.1 libengine.so
    draws env FOLDERS="$scratch/gl:$scratch/glu" "$run" ./start
    launcher
    draws env FOLDERS="$scratch/gl" "$run" ./start ./glu/libGLU.so.1 ./libengine.so
}

we_find_that_gl_beside_the_bundled_glu() {
    mkdir both
    cp gl/libGL.so.1 both
    library both/libGLU.so.1 empty-glu.c both/libGL.so.1 -Wl,-rpath,'$ORIGIN'
    engine both/libGLU.so.1 -Wl,--enable-new-dtags,-rpath,'$ORIGIN/both'
    launcher libengine.so
    draws "$run" ./start
}

a_bundled_glu_that_is_damaged_does_no_harm() {
    mkdir -p damaged
    head -c "$1" glu/libGLU.so.1 >damaged/libGLU.so.1
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libengine.so
    draws env FOLDERS="$scratch/damaged:$scratch/gl" "$run" ./start
}

osmesa_works_behind_a_script_and_behind_dlopen() {
    picture='64x16 32x8 16x4 8x2 4x1 2x1 1x1 0 200'
    library libengine.so -Dmain=run_engine "$programs/osmesa.c" -lOSMesa "$ours/libGLU.so.1"
    launcher libengine.so -Wl,--allow-shlib-undefined
    [ "$("$run" ./start)" = "$picture" ]
    launcher
    [ "$("$run" ./start ./libengine.so)" = "$picture" ]
}

# jemalloc needs this much. The dynamic linker has less room for it when an audit module is loaded.
a_library_with_much_thread_storage_still_loads() {
    echo 'static __thread char a[3000]; char *storage(void) { return a; }' >storage.c
    library libstorage.so -ftls-model=initial-exec storage.c
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libstorage.so libengine.so
    draws env FOLDERS="$scratch/gl" "$run" ./start
}

# The libOpenGL that hotglu links with has the function too, but no context. The first glTexImage2D
# in the process does not show which GL is the program's, since it may be a layer's, or a stub in a
# program that takes its address.
newer_functions_come_from_the_programs_gl() {
    mkdir -p terse
    library terse/libGL.so.1 "$programs/hidden-3d.c" empty-gl.c
    engine glu/libGLU.so.1 terse/libGL.so.1
    launcher terse/libGL.so.1 libengine.so
    draws env FOLDERS="$scratch/terse" "$run" ./start

    library layer.so -D_GNU_SOURCE -x c - -x none -ldl <<END
#include <dlfcn.h>
void glTexImage2D(int a, int b, int c, int d, int e, int f, int g, int h, void *data) {
    ((__typeof__(glTexImage2D) *)dlsym(RTLD_NEXT, "glTexImage2D"))(a, b, c, d, e, f, g, h, data);
}
END
    draws env FOLDERS="$scratch/terse" LD_PRELOAD="$scratch/layer.so" "$run" ./start

    echo 'void glTexImage2D(void); void *address(void) { return (void *)glTexImage2D; }' >address.c
    ${CC:-cc} -fno-pie -c address.c
    launcher -no-pie address.o terse/libGL.so.1 libengine.so
    draws env FOLDERS="$scratch/terse" "$run" ./start
}

the_archive_links_with_gl_1_2() {
    launcher engine.o "$ours/libGLU.a" gl/libGL.so.1 -lm
    draws env FOLDERS="$scratch/gl" ./start
}

# dlsym cannot see the functions of a GL that is linked statically.
the_archive_finds_a_gl_that_is_linked_statically() {
    launcher engine.o "$ours/libGLU.a" "$programs/old-gl.c" empty-gl.c -lm
    draws ./start
}

the_library_loads_at_once_with_gl_1_2() {
    library libGLU.so.1 -Wl,-z,now,-z,defs,--whole-archive "$ours/libGLU.a" \
        -Wl,--no-whole-archive gl/libGL.so.1 -lm -ldl
    launcher engine.o libGLU.so.1 gl/libGL.so.1
    draws env FOLDERS="$scratch/gl" ./start
    rm libGLU.so.1
}

check a_script_starts_a_launcher_whose_engine_bundles_gl
check we_win_over_a_glu_that_a_script_puts_first
check we_win_over_a_glu_in_the_engines_path --disable-new-dtags
check we_win_over_a_glu_in_the_engines_path --enable-new-dtags
check we_win_over_a_glu_that_was_renamed libGLU-0a1b2c3d.so.1.3.1
check we_win_over_a_glu_that_was_renamed libMesaGLU.so.3
check other_libraries_with_like_names_are_left_alone
check we_take_the_gl_that_the_bundled_glu_needs
check we_find_that_gl_beside_the_bundled_glu
for size in 0 100 1000; do
    check a_bundled_glu_that_is_damaged_does_no_harm $size
done
check newer_functions_come_from_the_programs_gl
check a_library_with_much_thread_storage_still_loads
if pkg-config --exists osmesa; then
    check osmesa_works_behind_a_script_and_behind_dlopen
else
    echo 'skipped: OSMesa is not here'
fi
if [ -f "$ours/libGLU.a" ]; then
    check the_archive_links_with_gl_1_2
    check the_archive_finds_a_gl_that_is_linked_statically
    check the_library_loads_at_once_with_gl_1_2
fi
finish
