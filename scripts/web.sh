#!/bin/sh
# Builds build/web/libGLU.a with Emscripten, and with "example" the page too. CFLAGS and CPPFLAGS
# are heeded. Run it as ./build.sh web [example].
set -eu
. scripts/common.sh

need_emscripten
make_web build/web build/web/libGLU.a "$@"
echo "built build/web/libGLU.a${1:+ and build/web/example}"
