# shellcheck shell=sh disable=SC2086,SC2016
# Builds the parts of a make-believe game in the current folder: a GL and a GLU to bundle, an engine
# that builds textures, and a launcher that runs the engine. $CC builds them, and $ours is the folder
# of our library.

top=$(cd "${srcdir:?}" && pwd)
programs=$top/tests/install/programs

link() {
    ${CC:-cc} -I"$top/include" ${GL_CFLAGS:-} -fPIC -Wl,--no-as-needed -Wl,-rpath-link,gl:glu "$@"
}

library() {
    file=$1
    shift
    link -shared -Wl,-soname,"${file##*/}" -o "$file" "$@"
}

# Makes gl/libGL.so.1 and glu/libGLU.so.1. The bundled GLU does nothing, so an upload shows that ours
# ran. It needs the bundled libGL, as those from before GLVND do.
make_parts() {
    mkdir gl glu
    {
        echo glClear
        ${NM:-nm} -DP --undefined-only "${ours:?}/libGLU.so.1" | awk '$2 == "U" && /^gl[A-Z]/ { print $1 }'
    } | grep -vE 'glGetString$|glGetIntegerv|glTexImage[23]D' | sed 's/.*/void &(void) {}/' >empty-gl.c
    printf 'void gluBuild%sDMipmaps(void) {}\n' 2 3 >empty-glu.c
    library gl/libGL.so.1 "$programs/old-gl.c" empty-gl.c &&
        library glu/libGLU.so.1 empty-glu.c gl/libGL.so.1 &&
        link -c "$programs/engine.c" "$programs/launcher.c"
}

# engine [OPTION...]: makes libengine.so.
engine() {
    library libengine.so engine.o "$@"
}

# launcher [OPTION...]: makes it, and a script that starts it with $FOLDERS searched first.
launcher() {
    link -o launcher launcher.o "$@" -Wl,-rpath,"$PWD" -ldl
    printf '#!/bin/sh\nLD_LIBRARY_PATH=${FOLDERS:-/none}:$LD_LIBRARY_PATH exec $EMULATOR ./launcher "$@"\n' >start
    chmod +x start
}

# draws COMMAND...: checks that the game's textures reach its own GL through our GLU, and that
# nothing else is printed.
draws() {
    [ "$("$@" 2>&1)" = 'bundled 5' ]
}
