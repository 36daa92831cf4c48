#!/bin/sh
# Builds a 32-bit library in build/i386, which the hotglu-run of build/default then serves too.
# Run it as ./build.sh library i386.
set -eu
. scripts/common.sh

# Every 32-bit GL program has a libGL, and few have a libOpenGL.
# shellcheck disable=SC2016
configure_cross i386 i686 ${CI:+--enable-werror} --with-gl=gl --libdir='${exec_prefix}/lib32'
make_in i386 libGLU.la hotglu-audit.la
tools/link-cpus.sh build/i386/.libs ../../default/.libs
