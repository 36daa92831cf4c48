#!/bin/sh
# Checks that the examples work, that docs/chains.md quotes them word for word, and that the page
# names everything in GL/hotglu.h.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

page=$srcdir/docs/chains.md
: >"$output"
awk -v folder="$scratch" '/^```/ { file = /^```c/ ? folder "/line-" NR : ""; next }
    file { print >file }' "$page"
for block in "$scratch"/line-*; do
    quoted=$(cat "$block")
    case $(cat "$srcdir"/examples/*.c) in
    *"$quoted"*) ;;
    *) die "the code at ${block##*/} of the page is in no example" ;;
    esac
done
grep -Eo '(hotglu|HOTGLU)_[A-Za-z0-9_]*[A-Za-z0-9]{2}' "$srcdir/include/GL/hotglu.h" |
    while read -r name; do
        grep -q "^#undef $name\$" "$srcdir/include/GL/hotglu.h" || grep -q "$name" "$page" ||
            die "the page does not name $name"
    done

# The fern's blue is 40 wherever it is solid, and 0 where it is clear.
exits 0 unloading_driver examples/build
says '^level 0: 256x200,' '^level 4: 16x12,' '^level 8: 1x1, starts with [0-9]+ [0-9]+ 40 '

exits 0 unloading_driver examples/loader
says '^level 0: 256x256,' '^level 4: 16x16,'
never_says '^level 5'

exits 0 unloading_driver examples/generate
says '^filtered by ' '^level 6: 1x1, starts with (99|10[01]) 0 (99|10[01]) 255$'

exits 0 unloading_driver examples/layers
says "layers: 0 80 160\$" '^8x8x8 starts with 200$' '^1x1x1 starts with 100$'

exits 0 unloading_driver examples/normals
says '^level 0: 8x8, starts with 26 128 204 ' '^level 1: 4x4, starts with 128 128 255 '

examples/bake >"$scratch/levels" 2>"$output"
says '^128x128 at 262144$' '^1x1 at 349520$'
[ "$(wc -c <"$scratch/levels")" -eq 349524 ] || die "the levels do not take 4 * (4^9 - 1) / 3 bytes"

examples/picture >"$scratch/picture.png"
# The signature, and the header with the size.
cmp -n 33 "$scratch/picture.png" "$srcdir/docs/chains.png"
