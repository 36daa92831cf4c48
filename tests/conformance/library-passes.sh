#!/bin/sh
# The library that was just built passes every case, whatever options the user has set.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

exits 0 env HOTGLU_MIPMAP=srgb,alpha,npot,sharp "$runner"
says "^Library: .*/\.libs/libGLU\.so" '^[1-9][0-9]* passed, 0 failed, [0-9]+ skipped$'
cat "$output"
