#!/bin/sh
# The runner judges the library that it names, wherever it is installed and whatever is preloaded.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

located() {
    sed -n "s/.* $1\[\] = \"\(.*\)\";/\1/p" conformance/location.c
}
ours=$PWD/.libs/$(located library_file_name)
bindir=$scratch$(located installed_bindir) libdir=$scratch$(located installed_libdir)

mkdir -p "$bindir" "$libdir"
cp "$runner" "$bindir"
cp "$ours" "$libdir"
cp "$faulty" "$libdir/libGLU.so.1"
exits 0 env FAULT=crash LD_LIBRARY_PATH="$libdir" "$bindir/hotglu-conformance" --filter size/4x4
says "^Library: .*${scratch##*/}.*/${ours##*/}\$"

# A bare name is a file here, and is not searched for.
(cd "$libdir" && exits 1 env FAULT=crash "$runner" --library libGLU.so.1 --filter size/4x4)
exits 2 "$runner" --library libGLU.so.1
says 'cannot load libGLU.so.1: there is no such file'
exits 2 "$runner" --library "$0"
says 'Give --library the path'

# AddressSanitizer allows neither a preloaded library before its own nor deep binding.
case ${CFLAGS:-} in *sanitize=*) exit 0 ;; esac
exits 0 env FAULT=crash LD_PRELOAD="$faulty" "$runner" --filter size/4x4
exits 0 env LD_PRELOAD="$ours" "$runner" --library "$faulty" --filter size/4x4
exits 1 env FAULT=texel LD_PRELOAD="$ours" "$runner" --library "$faulty" --filter size/4x4
says '^Library: .*/faulty-glu.so$' 'level 1, texel'
