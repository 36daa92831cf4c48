#!/bin/sh
# Nothing in the runner calls up into main.c, and each of its files opens by saying what it is for.
set -eu

exported=$(nm -g --defined-only conformance/main.o | awk '$2 == "T" { print $3 }')
[ "$exported" = main ] || { echo "main.c exports: $exported" && exit 1; }

for file in "${srcdir:?}"/conformance/*.[ch] "$srcdir"/conformance/*/*.[ch]; do
    [ "${file##*/}" = location.c ] || [ "$(head -c 3 "$file")" = '/* ' ] ||
        { echo "$file does not say what it is for" && exit 1; }
done
