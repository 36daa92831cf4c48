#!/bin/sh
# Each public header compiles alone in old and new dialects, and after other GL headers. glu.h says
# what the system's does.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"

# compile DIALECT [OPTION...]: checks standard input.
compile() {
    case $1 in
    c++*) compiler="${CXX:-c++} -x c++" ;;
    *) compiler="${CC:-cc} -x c -Wstrict-prototypes" ;;
    esac
    dialect=$1
    shift
    $compiler -std="$dialect" -pedantic-errors -Wall -Wextra -Werror -fsyntax-only \
        ${GL_CFLAGS:-} "$@" -
}

compiles_alone_and_twice() {
    printf '#include <GL/%s>\n' "$1" "$1" | compile "$2" -I"$srcdir/include"
}

# The other header's own warnings are not ours.
compiles_after() {
    printf '#include <%s>\n#include <GL/hotglu.h>\n%s\n' "$1" \
        'int f(void); int f(void) { return hotglu_plan(0, 0, 0); }' |
        compile "$2" -I"$srcdir/include" -Wno-pedantic "$3"
}

names() {
    echo '#include <GL/glu.h>' | ${CC:-cc} ${GL_CFLAGS:-} "$@" -E -dD -P - |
        grep -oE '\b(_?GLU|glu[A-Z]|__glu)[A-Za-z0-9_]*' | sort -u
}

has_the_systems_names() {
    names -I"$srcdir/include" >"$scratch/ours"
    names | diff - "$scratch/ours"
}

# A macro, type or function that is declared again in another way is an error.
has_the_systems_values_and_signatures() {
    { printf '#include <GL/glu.h>\n#undef __glu_h__\n' && cat "$srcdir/include/GL/glu.h"; } |
        compile "$1"
}

cxx=
! command -v "${CXX:-c++}" >/dev/null || cxx=c++98
for header in "$srcdir"/include/GL/*.h; do
    for standard in c89 c11 $cxx; do
        check compiles_alone_and_twice "${header##*/}" $standard
    done
done
for other in GL/glew.h epoxy/gl.h SDL2/SDL_opengl.h SDL/SDL_opengl.h GL/glut.h GL/freeglut.h; do
    if echo "#include <$other>" | ${CC:-cc} ${GL_CFLAGS:-} -E - >/dev/null 2>&1; then
        for standard in c11 ${cxx:+c++11}; do
            check compiles_after $other $standard -UGLEW_NO_GLU
            [ $other != GL/glew.h ] || check compiles_after $other $standard -DGLEW_NO_GLU
        done
    else
        echo "skipped: $other is not here"
    fi
done
if names 2>/dev/null | grep -q gluSphere; then
    check has_the_systems_names
    for standard in c11 $cxx; do
        check has_the_systems_values_and_signatures $standard
    done
fi
finish
