#!/bin/sh
# Tests GL_GENERATE_MIPMAP and hotglu's own filters, on a Mesa driver that is made to hide glGenerateMipmap.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

export MESA_GL_VERSION_OVERRIDE=2.1 MESA_EXTENSION_MAX_YEAR=1999
exits 0 "$runner" --filter 'chains/build-hint' --filter 'chains/regenerate-*'
grep -q '^Driver: .*version 2\.1 Mesa' "$output" || { echo "skipped: the tests that need a driver of Mesa's" && exit 77; }
says '^[1-9][0-9]* passed, 0 failed, 0 skipped$'

exits 0 unloading_driver examples/generate
says '^filtered by hotglu$' '^level 6: 1x1, starts with 100 0 100 255$'
