#!/bin/sh
# Tests the library in build/web, under node and in Chromium. Run it as ./build.sh check-web.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"
. tests/es/layer.sh
unset HOTGLU_DEBUG HOTGLU_MIPMAP HOTGLU_CPU LD_PRELOAD LD_AUDIT

flags='-std=c11 -O1 -Wall -Wextra -Wconversion -Wno-missing-field-initializers -Wno-enum-float-conversion
    -Werror -I. -Iinclude'
every_export=tests/every-export

# link PROGRAM ARGUMENT...: links into a single file, since an old Emscripten cannot load a separate
# .wasm file under a new node.
link() {
    program=$scratch/$1.js
    shift
    emcc $flags -o "$program" "$@" build/web/libGLU.a -sSINGLE_FILE -sALLOW_MEMORY_GROWTH
}

# The program also calls GL 1 functions, which would abort under node, but it skips them when it has
# no context.
every_export_without_gl_prints_the_same_as_on_linux() {
    cc -std=c11 -I. -Iinclude -o "$scratch/every-export" "$every_export"/*.c \
        "$every_export/context/none.c" -Lbuild/default/.libs -lGLU -lOpenGL -lm
    LD_LIBRARY_PATH=build/default/.libs "$scratch/every-export" >"$scratch/linux"
    link every-export "$every_export"/*.c "$every_export/context/none.c" \
        -sERROR_ON_UNDEFINED_SYMBOLS=0 -Wno-error
    node "$scratch/every-export.js" >"$scratch/node"
    diff "$scratch/linux" "$scratch/node"
}

the_kernels_give_the_results_of_the_portable_ones() {
    link kernels -D_GNU_SOURCE -msimd128 -Itests/web/check tests/web/check/runner.c \
        tests/image/kernels.c tests/image/value-kernels.c
    node "$scratch/kernels.js"
}

# Emscripten refuses to link a program that leaves a GL function undefined.
programs_link_with_plain_webgl() {
    set -- tests/es/*.c conformance/reference/filters.c conformance/reference/pixels.c
    emcc $flags -r -o "$scratch/es.o" "$@"
    link es "$scratch/es.o" -sMAX_WEBGL_VERSION=2
    link es-2 "$scratch/es.o" -sGL_EMULATE_GLES_VERSION_STRING_FORMAT=0
}

the_rest_links_with_emscriptens_layer() {
    link legacy -D_GNU_SOURCE tests/web/legacy.c -sLEGACY_GL_EMULATION -sGL_UNSAFE_OPTS=0
}

# The two folders that are left out make no GL call.
built_against_a_renaming_layer_it_calls_only_that() {
    write_layer_header "$scratch/layer" emcc
    find glu -name '*.c' ! -path 'glu/image/*' ! -path 'glu/tess/*' \
        -exec emcc -I"$scratch/layer" -I. -Iinclude -r -o "$scratch/layer.o" {} +
    emnm -u "$scratch/layer.o" | calls_only_the_layer
}

chromium_ran_its_tests_and_they_passed() {
    [ $status = 0 ]
    grep '^ok' "$scratch/browser"
}

check every_export_without_gl_prints_the_same_as_on_linux
check the_kernels_give_the_results_of_the_portable_ones
check programs_link_with_plain_webgl
check the_rest_links_with_emscriptens_layer
check built_against_a_renaming_layer_it_calls_only_that

timeout 600 node tests/web/browser.mjs build/web/example "$scratch" build/web >"$scratch/browser"
status=$?
cat "$scratch/browser"
check chromium_ran_its_tests_and_they_passed
finish
