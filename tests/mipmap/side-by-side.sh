#!/bin/sh
# Tests examples/side-by-side.c, which makes the README's picture. Nothing here depends on what
# Mesa's GLU makes of the image, so a Mesa that has mended its fault passes too.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

hotglu=$PWD/.libs/libGLU.so.1

# draw LEFT RIGHT: writes the picture of these two libraries to $scratch/picture.png.
draw() {
    unloading_driver examples/side-by-side "$@" >"$scratch/picture.png"
}

exits 1 draw "$hotglu"
says '^Usage: '
exits 1 draw "$scratch/missing.so" "$hotglu"
says 'missing\.so'

exits 0 draw "$hotglu" "$hotglu"
says ': 0 black texels$'
never_says ': [1-9][0-9]* black texels$'
# The first 33 bytes of a PNG are its signature and the header, which holds its size.
cmp -n 33 "$scratch/picture.png" "$srcdir/docs/mesa-and-hotglu.png"

find_mesa || { echo "skipped: the picture with Mesa's GLU, which is not installed" && exit 0; }
exits 0 draw "$mesa" "$hotglu"
grep -Fqx "$hotglu: 0 black texels" "$output" || die "hotglu's level has black texels"
cmp -n 33 "$scratch/picture.png" "$srcdir/docs/mesa-and-hotglu.png"
