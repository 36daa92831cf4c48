#!/bin/sh
# Checks that the sources compute the same results whatever flags another project compiles them
# with, or else refuse the flags.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"

compile() {
    ${CC:-cc} -I"$srcdir" -I"$srcdir/include" ${CPPFLAGS:-} ${GL_CFLAGS:-} "$@"
}

is_refused() {
    if compile -E "$srcdir/glu/geometry/project.c" "$@" >/dev/null 2>"$scratch/errors"; then
        return 1
    fi
    grep 'add -fno-fast-math' "$scratch/errors"
    compile -E "$srcdir/glu/geometry/project.c" "$@" -fno-fast-math >/dev/null
}

# A brace alone on its line starts a function.
compiler_h_comes_before_the_functions_of_each_file_that_could_round() {
    for file in $(cd "$srcdir" && find glu -name '*.c'); do
        compile -E "$srcdir/$file" | awk -v file="$file" '
            /^# [0-9]+ "/ { ours = /[".\/]glu\//; if (/glu\/system\/compiler\.h/) included = 1; next }
            ours && /^\{$/ && !included { early = 1 }
            ours && /(float|double)[^a-z_]/ { rounds = 1 }
            END { if (early && rounds) print file, "must include glu/system/compiler.h first" }'
    done >"$scratch/lacking"
    diff /dev/null "$scratch/lacking"
}

# A plain `cc -c` puts all objects in one folder.
no_two_sources_have_one_name() {
    [ -z "$(find "$srcdir/glu" -name '*.c' | sed 's|.*/||' | sort | uniq -d)" ]
}

# fused_instructions FILE
fused_instructions() {
    compile -O2 -mfma -S -o "$scratch/code.s" "$1"
    grep -cE 'vfn?m(add|sub)' "$scratch/code.s" || true
}

no_product_is_fused_with_a_sum() {
    echo 'double f(double a, double b, double c) { return a * b + c; }' >"$scratch/plain.c"
    [ "$(fused_instructions "$scratch/plain.c")" = 1 ]
    [ "$(fused_instructions "$srcdir/glu/geometry/project.c")" = 0 ]
}

check is_refused -ffast-math
check is_refused -ffinite-math-only
check compiler_h_comes_before_the_functions_of_each_file_that_could_round
check no_two_sources_have_one_name
case $(${CC:-cc} -dumpmachine) in x86_64*) check no_product_is_fused_with_a_sum ;; esac
finish
