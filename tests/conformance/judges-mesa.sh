#!/bin/sh
# Mesa's GLU 9.0 passes where it is right, and its known faults are found and told apart.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

find_mesa || { echo "skipped: judging Mesa's GLU, which is not installed" && exit 77; }
library=$mesa

exits 0 picking '2d/[!R]*/UNSIGNED_[BSI]*[ET]' '2d/RGB*/FLOAT' '3d/RGBA/UNSIGNED_BYTE' 'internal/[1-4AILR]*' \
    'levels/3d-*' 'levels/2d-from-*' 'strings/*' 'quadric/*' 'errors/*-type' 'cube/+*'

set -- constant/white-300x256 constant/white-3x2 constant/white-5x1 size/256x200 size/1x3 \
    constant/red-4x4 store/swap-bytes/2d-shorts constant/INT-max store/image-height/3d \
    1d/RGBA/UNSIGNED_SHORT_4_4_4_4 size/4x1x2 levels/2d-bitmap scale/white-850x850 scale/to-32768x16384
exits 1 picking "$@"
says "^ *$# failed: breaks the GLU specification" "^0 passed, $# failed"

set -- constant/white-333x333 constant/BYTE-minus-100 2d-rescaled/RGB/UNSIGNED_BYTE \
    scale/float-1.5 errors/2d-null-data errors/2d-no-context 1d/RGBA/FLOAT \
    over-large/2.5-times-as-tall
exits 1 picking "$@"
says "^ *$# failed: differs from hotglu's stricter contract" "^0 passed, $# failed"

# --spec-only leaves out the three cases that only the contract asks for, and the other five pass.
for name; do
    set -- "$@" --filter "$name"
    shift
done
exits 0 "$runner" --library "$mesa" --spec-only "$@"
says '^5 passed, 0 failed'
