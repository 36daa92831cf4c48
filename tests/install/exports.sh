#!/bin/sh
# The library adds nothing to a process, or to a static link, but what its headers declare.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library

declared() {
    # shellcheck disable=SC2086
    ${CC:-cc} ${GL_CFLAGS:-} -I"$srcdir/include" -E "$srcdir/include/GL/hotglu.h" |
        grep -oE '\b(glu[A-Z]|hotglu_)[A-Za-z0-9_]*\(' | tr -d '(' | sort -u
}

# A versioned name is printed as NAME@VERSION, so it matches no declared one.
defined() {
    ${NM:-nm} -P --defined-only "$@" | awk 'NF > 1 { print $1 }' | sort -u
}

dynamic() {
    ${OBJDUMP:-objdump} -p .libs/libGLU.so.1 | awk -v tag="$1" '$1 == tag { print $2 }'
}

the_exports_are_the_59_and_our_additions_unversioned() {
    declared >"$scratch/declared"
    [ "$(grep -c ^glu "$scratch/declared")" = 59 ]
    defined -D .libs/libGLU.so.1 | diff "$scratch/declared" -
    [ -z "$(dynamic VERDEF)" ]
}

the_soname_is_mesas() {
    [ "$(dynamic SONAME)" = libGLU.so.1 ]
}

# libm, libdl and the dynamic linker are parts of the C library.
it_needs_only_the_c_library_and_gl() {
    [ "$(dynamic NEEDED | grep -cE '^lib(GL|OpenGL|OSMesa|GLESv2)\.so')" = 1 ]
    [ "$(dynamic NEEDED | grep -cvE '^(lib(c|m|dl|GL|OpenGL|OSMesa|GLESv2)\.so|ld-|ld64\.)')" = 0 ]
}

# The thunks are the compiler's, on i386, and the linker merges them.
the_archive_adds_only_hg_names() {
    declared >"$scratch/declared"
    defined -g .libs/libGLU.a | grep -vE '^(hg_|__x86\.get_pc_thunk\.)' | diff "$scratch/declared" -
}

check the_exports_are_the_59_and_our_additions_unversioned
check the_soname_is_mesas
check it_needs_only_the_c_library_and_gl
[ ! -f .libs/libGLU.a ] || check the_archive_adds_only_hg_names
finish
