#!/bin/sh
# Tests the library in build/gles on Mesa's ES. It needs a display. Run it as ./build.sh check-gles.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"
. tests/es/layer.sh
unset HOTGLU_DEBUG HOTGLU_MIPMAP HOTGLU_CPU LD_AUDIT

flags='-std=c11 -Wall -Wextra -Wconversion -Werror -I. -Iinclude'
built=$PWD/build/gles/.libs every_export=tests/every-export

it_has_all_names_and_needs_only_libglesv2() {
    (cd build/gles && srcdir=../.. ../../tests/install/exports.sh)
    objdump -p "$built/libGLU.so.1" | grep 'NEEDED.*libGLESv2'
    [ "$(PKG_CONFIG_PATH=build/gles pkg-config --print-requires glu)" = glesv2 ]
}

# A newer libGLESv2 exports more than an old device has.
it_imports_only_what_es_2_has() {
    grep -oE '\bgl[A-Z]\w*' /usr/include/GLES2/gl2.h | sort -u >"$scratch/es-2"
    nm -D "$built/libGLU.so.1" | sed -n 's/.* U \(gl[A-Z]\)/\1/p' | sort >"$scratch/imports"
    grep -x glTexImage2D "$scratch/imports"
    comm -23 "$scratch/imports" "$scratch/es-2" | diff /dev/null -
}

# Android has no GL/gl.h.
the_headers_compile_without_desktop_gls() {
    mkdir "$scratch/headers"
    ln -s /usr/include/GLES2 /usr/include/KHR /usr/include/stdint.h "$scratch/headers"
    echo '#include <GL/hotglu.h>' | cc $flags -ffreestanding -nostdinc -fsyntax-only -x c - \
        -isystem "$(cc -print-file-name=include)" -isystem "$scratch/headers"
}

the_program_links() {
    cc $flags -O2 -o "$scratch/es" tests/es/*.c conformance/reference/filters.c \
        conformance/reference/pixels.c -L"$built" -Wl,-rpath,"$built" -lGLU -lEGL -lGLESv2 -lm
}

# passes_on VERSION [EXTENSION]: runs the program on that version of ES, with the extension turned
# off.
passes_on() {
    MESA_GLES_VERSION_OVERRIDE=$1 MESA_EXTENSION_OVERRIDE=${2:+-$2} "$scratch/es" "$1" >"$scratch/printed" ||
        { grep -A 1 FAIL "$scratch/printed" && return 1; }
    grep "^on OpenGL ES $1" "$scratch/printed"
}

what_does_nothing_says_so_if_asked() {
    "$scratch/es" 2>&1 >/dev/null | grep '^hotglu' | diff /dev/null -
    HOTGLU_DEBUG=1 "$scratch/es" 2>"$scratch/said" >/dev/null
    for what in gluOrtho2D gluPerspective gluLookAt gluPickMatrix 'drawing a quadric' 'drawing NURBS'; do
        grep "^hotglu: $what does nothing" "$scratch/said"
    done
}

# Desktop GL takes the place of the layer, after objcopy has undone the renaming.
built_against_a_renaming_layer_it_passes_every_export() {
    write_layer_header "$scratch/layer" cc
    top=$PWD
    (cd "$scratch/layer" && find "$top/glu" -name '*.c' -print0 |
        xargs -0 -n 8 -P "${JOBS:-1}" cc -DHOTGLU_GLES -I. -I"$top" -I"$top/include" -c)
    ld -r -o "$scratch/glu.o" "$scratch"/layer/*.o
    nm -u "$scratch/glu.o" | calls_only_the_layer
    awk '{ print $3, $2 }' "$scratch/layer/names" >"$scratch/names"
    objcopy --redefine-syms="$scratch/names" "$scratch/glu.o"
    cc $flags -o "$scratch/every-export" "$every_export"/*.c "$every_export/context/egl.c" \
        "$scratch/glu.o" -lEGL -lOpenGL -lm
    "$scratch/every-export"
}

check it_has_all_names_and_needs_only_libglesv2
check it_imports_only_what_es_2_has
check the_headers_compile_without_desktop_gls
check the_program_links
check passes_on 2.0
check passes_on 2.0 GL_EXT_texture_format_BGRA8888
check passes_on 3.0
check passes_on 3.1
check what_does_nothing_says_so_if_asked
check built_against_a_renaming_layer_it_passes_every_export
finish
