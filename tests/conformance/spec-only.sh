#!/bin/sh
# --spec-only leaves out the contract's cases and the contract's failures, and nothing else.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

exits 0 "$runner" --list --spec-only
says '^2d/RGBA/FLOAT$' '^driver/nearest-core$' '^tess_calls/needs_combine$'
never_says '^(core|es|chains)/|/RG/|HALF_FLOAT|null-data'
exits 2 "$runner" --spec-only --filter 'chains/*'
says 'spec-only leaves out every case'

# This fault changes a texel by two steps, which the specification allows after one halving.
run() {
    FAULT=$1 "$runner" --library "$faulty" --filter size/4x4 --html "$scratch/page" ${2:+"$2"}
}
page_says() {
    cp "$scratch/page/index.html" "$output"
    says "$@"
}
exits 1 run texel
says "^FAIL size/4x4 differs from hotglu's stricter contract"
page_says '<h2>No case breaks the GLU specification</h2>' "^<p>1 differs only from hotglu's"
exits 0 run texel --spec-only
says '^Scope:   the specification only$' '^1 passed, 0 failed, 0 skipped$'

exits 1 run missing-level --spec-only
says '^FAIL size/4x4 breaks the GLU spec' ' --spec-only --seed 1 '
never_says contract
page_says '<h2>1 case breaks the GLU specification</h2>'
never_says 'stricter contract'
