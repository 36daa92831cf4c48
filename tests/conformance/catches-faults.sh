#!/bin/sh
# Checks that each fault of faulty.c fails the case that meets it, gets the right blame, and does
# not stop the run.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

# catches FAULT CASE PATTERN...: the case fails as the patterns say. The faults do not affect RGB
# images, so an RGB case that runs afterwards must pass.
catches() {
    fault=$1 name=$2
    shift 2
    exits 1 env FAULT="$fault" "$runner" --library "$faulty" --timeout 5 --filter "$name" \
        --filter store/skips/2d-bytes
    says "^FAIL $name " '^1 passed, 1 failed, 0 skipped$' "$@"
}

exits 0 "$runner" --library "$faulty" --filter 'size/4x4' --filter 'size/512x512'
catches texel size/4x4 'level 1, texel \(1, 1\), G: expected [0-9]+, got [0-9]+; 1 of 16 '
catches texel size/512x512 'level 1, texel \(255, 255\), G: .*; 1 of 262144 '
catches missing-level size/4x4 'breaks the GLU spec' 'level 1: expected 2x2, got no such level'
catches red-as-grey 2d/RED/FLOAT 'level 0, texel .*, G: expected 0, got'
catches pixel-store size/4x4 'changed GL_PACK_ALIGNMENT from 8 to 2'
catches crash size/4x4 'FAIL size/4x4 breaks the GLU spec' 'crashed: '
catches exit size/4x4 'ended the process with status 0'
catches hang size/4x4 'hung: no answer in 5 s'
catches overread size/4x4 'crashed|ended the process'
catches driver size/4x4 "FAIL size/4x4 is the driver's fault" 'level 1, texel \(1, 1\), G'

# The command that a failure gives repeats it, and the seed matters.
export FAULT=texel
exits 1 "$runner" --library "$faulty" --filter 'size/4x*' --seed 7
message=$(grep 'level 1' "$output")
exits 1 sh -c "$(grep -e --filter "$output")"
grep -Fqx "$message" "$output" || die "the command did not repeat: $message"
exits 1 "$runner" --library "$faulty" --filter size/4x4 --seed 8
! grep -Fqx "$message" "$output" || die "another seed gave the same image"
