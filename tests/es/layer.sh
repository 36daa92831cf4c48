# shellcheck shell=sh
# Shared by the tests of a build against a layer that renames GL's functions, as gl4es does.

# write_layer_header FOLDER COMPILER: writes a GL/gl.h that puts "layer_" before every function's
# name.
write_layer_header() {
    mkdir -p "$1/GL"
    echo '#include <GL/gl.h>' | $2 -DGL_GLEXT_PROTOTYPES -E -x c - | grep -oE '\bgl[A-Z]\w*' | sort -u |
        sed 's/.*/#define & layer_&/' >"$1/names"
    { cat "$1/names" && printf '#pragma GCC system_header\n#include_next <GL/gl.h>\n'; } >"$1/GL/gl.h"
}

# calls_only_the_layer: reads undefined names from standard input, and checks that every GL call
# goes to the layer. The names must include some that a build without GL 1 leaves out, and some that
# other builds look up at run time.
calls_only_the_layer() {
    names=$(awk '{ print $NF }')
    [ "$(echo "$names" | grep -cE '^(gl[A-Z]|dlsym$)|proc_address')" = 0 ]
    for name in glMap2f glTexImage1D glGetTexImage glGenerateMipmap glTexImage3D glBindBuffer; do
        echo "$names" | grep -qx "layer_$name"
    done
}
