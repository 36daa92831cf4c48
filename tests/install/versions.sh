#!/bin/sh
# Checks the versions that the library needs from a system, and the one that it reports to build
# systems.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library

# Old programs come with runtimes as old as glibc 2.17. A version name that is not a number, such as
# GLIBC_ABI_DT_RELR, sorts last, and so fails.
needs_glibc_2_17_at_most() {
    ${OBJDUMP:-objdump} -T "$1" | grep -E 'GLIBC_2\.(1[89]|[2-9][0-9])' || true
    ${OBJDUMP:-objdump} -p "$1" | grep -o 'GLIBC_.*' >"$scratch/versions"
    [ "$(echo GLIBC_2.17 | sort -V - "$scratch/versions" | tail -n 1)" = GLIBC_2.17 ]
}

pkg_config_gives_the_version_that_recipes_ask_for() {
    PKG_CONFIG_PATH=. pkg-config --exact-version=9.0.3 glu
}

# As with Mesa's GLU 9.0.3, the flags for glu include the GL library.
a_program_that_calls_gl_links_with_glu_alone() {
    printf '#include <GL/glu.h>\nint main(void) { gluOrtho2D(0, 1, 0, 1); glFlush(); }\n' >"$scratch/game.c"
    # shellcheck disable=SC2046
    ${CC:-cc} -I"$srcdir/include" -L.libs "$scratch/game.c" -o "$scratch/game" \
        $(PKG_CONFIG_PATH=.:${PKG_CONFIG_PATH:-} pkg-config --cflags --libs glu)
}

case $(${CC:-cc} -dumpmachine) in x86_64-*linux | x86_64-*linux-gnu)
    check needs_glibc_2_17_at_most .libs/libGLU.so.1
    check needs_glibc_2_17_at_most .libs/hotglu-audit.so
    ;;
esac
check pkg_config_gives_the_version_that_recipes_ask_for
[ "${cross_compiling:-no}" = yes ] || check a_program_that_calls_gl_links_with_glu_alone
finish
