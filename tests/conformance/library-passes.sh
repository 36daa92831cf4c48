#!/bin/sh
# The library that was just built passes every case, whatever options the user has set. The
# cases left out have no GLU in them, and drivers are known to fail them.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

exits 0 env HOTGLU_MIPMAP=srgb,alpha,npot,sharp "$runner" --exclude 'driver/unpack-*'
says "^Library: .*/\.libs/libGLU\.so" '^[1-9][0-9]* passed, 0 failed, [0-9]+ skipped$'
never_says '^KNOWN'
cat "$output"
