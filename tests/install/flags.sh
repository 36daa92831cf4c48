#!/bin/sh
# The sources see to their own arithmetic, whatever flags another project compiles them with.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"

compile() {
    ${CC:-cc} -I"$srcdir" -I"$srcdir/include" ${CPPFLAGS:-} ${GL_CFLAGS:-} "$@"
}

is_refused() {
    if compile -E "$srcdir/glu/geometry/project.c" "$@" >/dev/null 2>"$scratch/errors"; then
        return 1
    fi
    grep 'error.*add -fno-fast-math' "$scratch/errors"
    compile -E "$srcdir/glu/geometry/project.c" "$@" -fno-fast-math >/dev/null
}

each_file_that_could_round_includes_compiler_h() {
    for file in $(cd "$srcdir" && find glu -name '*.c' -exec grep -lwE 'float|double|GL(float|double)' {} +); do
        compile -MM "$srcdir/$file" | grep -q glu/system/compiler.h || echo "$file lacks it"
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
check each_file_that_could_round_includes_compiler_h
check no_two_sources_have_one_name
case $(${CC:-cc} -dumpmachine) in x86_64*) check no_product_is_fused_with_a_sum ;; esac
finish
