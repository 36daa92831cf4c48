#!/bin/sh
# Checks that the runner's folders call each other in one direction only, and that each of its files
# starts with a comment.
set -eu

# A folder may call only itself and those before it.
order='support reference context harness texture image mipmap cases report run main.o'

# Prints the objects of the caller and the callee, for each name that one takes from another.
calls() {
    for source in "${srcdir:?}"/conformance/main.c "$srcdir"/conformance/*/*.c; do
        source=${source#"$srcdir"/}
        nm -gAP "${source%.c}.o"
    done | awk '{ sub(/:$/, "", $1) }
        $3 == "U" { wanted[$1 " " $2] = 1 }
        $3 ~ /^[TDRB]$/ { home[$2] = $1 }
        END { for (pair in wanted) { split(pair, word, " ")
                                     if (word[2] in home) print word[1], home[word[2]] } }' | sort -u
}

calls | awk -v order="$order" '
    BEGIN { for (i = split(order, folders, " "); i; i--) rank[folders[i]] = i }
    { split($1, from, "/"); split($2, to, "/") }
    !rank[from[2]] || rank[from[2]] < rank[to[2]] { print $1, "calls up into", $2; wrong = 1 }
    END { exit wrong || !NR }'
# This fails if files call each other in a circle.
calls | tsort >/dev/null

for file in "$srcdir"/conformance/*.[ch] "$srcdir"/conformance/*/*.[ch]; do
    [ "${file##*/}" = location.c ] || [ "$(head -c 3 "$file")" = '/* ' ] ||
        { echo "$file does not say what it is for" && exit 1; }
done
