#!/bin/sh
# Checks that each fault of layer-mipmaps.c fails the case that is listed with it. A case that the
# driver fails even without the fault proves nothing, and is left out.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

proved=0
while read -r fault name message; do
    if ! picking "driver/$name" >"$output" 2>&1 || ! grep -q '^1 passed' "$output"; then
        echo "skipped: the fault $fault, as this driver does not pass driver/$name"
        continue
    fi
    exits 1 with_layer "$fault" picking "driver/$name"
    says "^FAIL driver/$name is the driver's fault" "$message"
    proved=$((proved + 1))
done <<END
ignored-base-level gl/base-level/2d/2 picture 2, .* expected level
ignored-base-level gles/base-level/cube/2 picture 2, .* expected level
ignored-max-level core/max-level/3d/2 expected level 2.00 to 2.00
max-level-off-by-one gl/max-level/1d/2 expected level 2.00 to 2.00, got 3
ignored-min-lod gles/lod/2d/min expected level 2.44 to 2.56
ignored-max-lod core/lod/2d-array/max expected level 1.44 to 1.56
bias-of-the-wrong-sign gl/bias/2d/texture-up expected level
bias-off-by-a-quarter core/bias/2d/texture-down expected level
ignored-unit-bias gl/bias/2d/unit expected level
shader-bias-of-the-wrong-sign gles/bias/2d/shader-up expected level
levels-not-blended gl/select/2d/linear-mipmap-linear expected level
texels-not-blended gl/select/2d/linear-mipmap-nearest expected a share of odd texels
no-perspective gl/select/2d/nearest-mipmap-nearest-perspective expected level
swapped-face gles/select/cube/nearest-mipmap-nearest expected face or layer [23].00
repeated-layer core/select/2d-array/nearest-mipmap-nearest expected face or layer 2.00 to 2.00, got 0
gap-allowed gl/complete/2d/gap expected the black of an incomplete texture
mixed-formats-allowed core/complete/2d/mixed-formats expected the black
stale-level gl/complete/2d/redefined-level picture 2,
generates-from-level-0 gl/generate/2d/base-level uploaded level 1
generates-past-max-level gles/generate/2d/max-level uploaded level 3
generates-once core/generate/2d/partial-update generated level 1
mirrored-level gl/generate/2d/plain generated level 1
no-generation gles/generate/2d/npot level 1: expected 14x5, got no such level
ignored-generate-parameter gl/generate-parameter/2d/plain level 1: expected 16x8
srgb-not-decoded gl/format/srgb-SRGB8_ALPHA8/sample sampled level 0
floats-clamped core/format/float-RGBA32F/generate-2d stands for -2 to 6
END
[ $proved -ge 15 ] || die "only $proved cases pass without a fault"

# GL only recommends the box filter, so another filter gets a note and does not fail.
exits 0 with_layer point-filter picking driver/gl/generate/2d/plain driver/gl/generate/2d/npot \
    driver/generate-2d chains/build-hint driver/gl/recommended/box-filter
says '^NOTE driver/gl/recommended/box-filter: the filter is not the box' '^5 passed'
exits 0 with_layer srgb-not-decoded picking driver/gl/recommended/srgb-linear-light
says '^NOTE .*: black and white sRGB texels are mixed as they are encoded'
