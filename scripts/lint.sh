#!/bin/sh
# Lints the given files, or all. Run it as ./build.sh lint.
set -eu
. scripts/common.sh

files=${*:-$(git ls-files --cached --others --exclude-standard)}
matching() {
    # shellcheck disable=SC2086
    printf '%s\n' $files | grep -E "$1" || true
}

flags="-std=c11 -D_GNU_SOURCE -Iinclude -I. -Ibuild/default $(pkg-config --cflags libpng)"
matching '\.[ch]$' | xargs -r clang-format --dry-run --Werror
matching '\.sh$|^\.ci/run$|^tools/hotglu-run\.in$' | xargs -r shellcheck -x
# shellcheck disable=SC2086
matching '\.c$' | xargs -r -P "$jobs" -I{} clang-tidy --quiet {} -- $flags -fno-caret-diagnostics
echo "lint: clean"
