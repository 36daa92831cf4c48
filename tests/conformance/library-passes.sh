#!/bin/sh
# Checks that the library that was just built passes every case that can judge it, whatever
# HOTGLU_MIPMAP the user has set. Failures of the driver are shown, but do not fail this test.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

library_passes() {
    "$@" >"$output" 2>&1 || [ $? = 1 ] || die "the runner could not run"
    says "^Library: .*/\.libs/libGLU\.so" '^The library passed all [0-9]+ cases'
}

library_passes with_layer row-length picking 'store/row-length/*'
says '^The driver failed '

library_passes env HOTGLU_MIPMAP=srgb,alpha,npot,sharp "$runner" --exclude 'driver/*/*'
cat "$output"
for api in core gles; do
    library_passes "$runner" --api $api --exclude 'driver/*'
done
