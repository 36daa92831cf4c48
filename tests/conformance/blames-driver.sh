#!/bin/sh
# Checks that no driver fault from layer.c is blamed on the library, and that none hides a fault of
# the library's.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

# fair FAULT PATTERN GLOB...: with that fault, a case fails as PATTERN says, and only the driver is
# blamed.
fair() {
    fault=$1 pattern=$2
    shift 2
    exits 1 with_layer "$fault" picking "$@"
    says "$pattern" '^ *0 failed: breaks the GLU spec' '^ *0 failed: differs'
}

# harmless FAULT GLOB...: the library is judged in spite of that fault, and passes.
harmless() {
    fault=$1
    shift
    exits 0 with_layer "$fault" picking "$@"
    says '^[1-9][0-9]* passed, 0 failed, 0 skipped$'
}

harmless none 'store/row-length/2d-bytes' 'driver/unpack-*-2d-bytes' state/pixel_transfer

fair skip-images '^FAIL driver/unpack-image-height-2d-bytes ' 'store/image-height/2d-*' \
    'driver/unpack-image-height-2d-bytes'
fair row-length '^FAIL driver/unpack-row-length-2d-bytes ' 'store/row-length/2d-[bs][yh]*' \
    'driver/unpack-row-length-2d-bytes' core/store
says 'uploading padded rows: level 0, texel .*; so this is not held against the library: level 0'
fair alignment '^FAIL driver/unpack-alignment-2-2d-narrow ' 'store/alignment-*/2d-bytes*' \
    'driver/unpack-alignment-2-2d-narrow' 'constant/red-4x4' size/2x2
fair store-crash 'padded rows: crashed: .* not held against the library: crashed' \
    store/skips/2d-bytes size/4x4
says '^1 passed'
fair loses-state 'changed GL_PACK_SKIP_ROWS from 2 to 0' size/4x4

fair runners-query 'GL_PACK_SKIP_IMAGES raised GL_INVALID_ENUM' driver/state size/4x4 scale/copy \
    errors/2d-type 'state/*'
says '^[1-9][0-9]* passed, 1 failed'
fair everyones-query 'GL_UNPACK_SKIP_ROWS raised .* not held against the library' size/4x4 \
    scale/padding store/skips/2d-bytes errors/2d-type chains/build-npot
fair proxy-error 'asking the proxy: the question raised' size/128x128
fair no-proxy '^FAIL driver/proxy-2d ' size/4x4 driver/proxy-2d errors/2d-internal-format
fair format-by-type 'takes the internal format 0x1234' errors/2d-internal-format

fair no-feedback 'feedback of primitive' 'quadric/*'
fair no-evaluators 'drawing with evaluators: pixels drawn' 'nurbs/render-*' nurbs/color_map
fair evaluator-crash 'with evaluators: crashed: ' nurbs/render-hole
fair no-transfer 'R: expected 153, got 255' state/pixel_transfer
fair no-generation 'generating levels: level 1' 'chains/*-hint'
fair no-ortho 'multiplying matrices' 'matrix/*' nurbs/render-hole
harmless format-by-level size/4x4 size/128x128
harmless tiny-window 'nurbs/render-*' nurbs/color_map 'quadric/*' 'driver/nearest-*'

# Unlike hotglu, Mesa's GLU leaves SKIP_IMAGES set for its uploads, and sends 1D bytes as shorts.
if find_mesa; then
    library=$mesa
    fair skip-images "with the caller's pixel store: .* not held against" store/image-height/2d-bytes
    exits 0 with_layer format-by-type "$runner" --library "$mesa" --spec-only --filter size/1024
fi

# A fault on a path that the case does not take excuses nothing.
library=$faulty
export FAULT=missing-level
for fault in skip-images no-feedback no-transfer format-by-level; do
    exits 1 with_layer $fault picking size/4x4
    says '^FAIL size/4x4 breaks the GLU spec'
done
FAULT=internal-format
for fault in none format-by-level; do
    exits 1 with_layer $fault picking size/4x4
    says '^FAIL size/4x4 breaks the GLU spec' 'level 1: expected the internal format'
done

# A fault that cannot have caused the failure excuses nothing either.
FAULT=missing-level
for fault in no-swap row-length alignment proxy-error no-proxy everyones-query; do
    exits 1 with_layer $fault picking size/4x4
    says '^FAIL size/4x4 breaks the GLU spec'
done
if find_mesa; then
    exits 1 with_layer no-swap "$runner" --library "$mesa" --filter scale/white-850x850
    says '^FAIL scale/white-850x850 breaks the GLU spec'
fi

# On gl4es the runner draws the levels that it cannot read back, and takes the proxy's halved width
# as a yes.
exits 1 with_layer gl4es picking size/4x4
says '^FAIL size/4x4 breaks the GLU spec'
FAULT=crash
exits 1 with_layer gl4es picking size/4x4
says '^FAIL size/4x4 breaks the GLU spec' crashed
library=
harmless gl4es size/2x2 size/128x128 size/47x48 size/1x256 cube/-x levels/2d-part
fair gl4es 'glGetTexImage does not give level 1' driver/read_back
fair no-swap 'SWAP_BYTES does not keep .* not held against' scale/swap-in
