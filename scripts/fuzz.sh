#!/bin/sh
# Builds and runs tests/fuzz/NAME.c. Run it as ./build.sh fuzz NAME [SECONDS [OPTION...]].
set -eu
. scripts/common.sh

name=${1:-}
source=tests/fuzz/$name.c
if [ ! -f "$source" ]; then
    echo "Name a target: $(cd tests/fuzz && echo ./*.c | sed 's|\./||g; s/\.c//g')" >&2
    exit 2
fi
seconds=${2:-600}
shift
[ $# = 0 ] || shift

flags='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
configure_in fuzz --disable-shared CC=clang CFLAGS="$flags -fsanitize=fuzzer-no-link"
make_in fuzz libcore.la
others=$(sed -n 's|^/\* Also built from: \(.*\) \*/$|\1|p' "$source")
# shellcheck disable=SC2086
clang -std=c11 -D_GNU_SOURCE -ffp-contract=off $flags -fsanitize=fuzzer -Iinclude -I. -Ibuild/fuzz \
    "$source" $others build/fuzz/.libs/libcore.a -lm -ldl -o "build/fuzz/$name"
mkdir -p "build/fuzz/$name-corpus"
"build/fuzz/$name" -max_total_time="$seconds" -timeout=25 -artifact_prefix="build/fuzz/$name-" \
    "$@" "build/fuzz/$name-corpus"
