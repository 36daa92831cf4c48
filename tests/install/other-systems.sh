#!/bin/sh
# Runs configure, make and make install for macOS and FreeBSD, with zig as the cross compiler.
# Nothing that is built is run. zig has only each system's C library, so the other libraries are
# empty ones with the right names. Run it as ./build.sh check-systems.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"

top=$PWD
export ZIG_GLOBAL_CACHE_DIR="$top/build/zig-cache" ZIG_LOCAL_CACHE_DIR="$top/build/zig-cache"

# start TARGET: enters a new folder, and writes a compiler ./cc for the target.
start() {
    mkdir "$scratch/$1"
    cd "$scratch/$1" || return
    # zig's runtime lacks the CPU detection that each system's own runtime has.
    cat >cc <<END
#!/bin/sh
exec zig cc -target $1 -fno-sanitize=undefined '-D__builtin_cpu_init()=' '-D__builtin_cpu_supports(name)=0' "\$@"
END
    chmod +x cc
    mkdir headers libraries
}

# empty_library FILE [OPTION...]: builds a library with an empty function for each name on standard
# input.
empty_library() {
    sort -u | sed 's/.*/void &(void) {}/' >names.c
    ./cc -w -shared -fPIC names.c -o "$@"
}

names_in() {
    for library; do
        nm -D --defined-only "$(cc -print-file-name="$library")" | sed -n 's/.* [TDB] \([a-z]\w*\).*/\1/p'
    done
}

# install_for HOST OPTION...: configures, builds and installs into ./stage.
install_for() {
    host=$1
    shift
    "$top/configure" --quiet --build="$(cc -dumpmachine)" --host="$host" --prefix=/opt/glu \
        CC="$PWD/cc" CFLAGS="-O0 -g0" AR=llvm-ar RANLIB=llvm-ranlib NM=llvm-nm OBJDUMP=llvm-objdump STRIP=: \
        PKG_CONFIG=pkg-config PKG_CONFIG_LIBDIR=/nonexistent "$@"
    run_make -j"${JOBS:-1}" install DESTDIR="$PWD/stage"
}

# links_a_program ARGUMENT...: links a program with the installed copy.
links_a_program() {
    echo '#include <GL/hotglu.h>
        int main(void) { gluOrtho2D(0, 1, 0, 1); glFlush(); return hotglu_plan(0, 0, 0); }' >game.c
    ./cc -Wall -Werror game.c -o game -Istage/opt/glu/include -Lstage/opt/glu/lib "$@"
}

uninstalls() {
    run_make uninstall DESTDIR="$PWD/stage"
    [ -z "$(find stage ! -type d)" ]
}

# versions PATTERN: prints the parts of Khronos's glext.h for the matching versions of GL.
versions() {
    sed -n "/^#ifndef GL_VERSION_\($1\)\$/,/^#endif \/\* GL_VERSION/p" /usr/include/GL/glext.h
}

# Apple's headers cannot be had here. Like them, these have GL 2.1 in gl.h and GL 4.1 in gl3.h.
# Unlike them, they have no extensions, so they ask more of the library.
write_apples_headers() {
    mkdir headers/OpenGL
    ln -s /usr/include/KHR headers
    {
        printf '#define GL_GLEXT_LEGACY\n#define GL_GLEXT_PROTOTYPES\n#include <KHR/khrplatform.h>\n'
        cat /usr/include/GL/gl.h
        versions '1_.\|2_.'
    } >headers/OpenGL/gl.h
    versions '3_.\|4_[01]' >headers/OpenGL/gl3.h
}

# As in Apple's SDK, the framework is only a list of names.
write_apples_framework() {
    mkdir libraries/OpenGL.framework
    cat >libraries/OpenGL.framework/OpenGL.tbd <<END
--- !tapi-tbd
tbd-version: 4
targets: [ arm64-macos, x86_64-macos ]
install-name: /System/Library/Frameworks/OpenGL.framework/Versions/A/OpenGL
exports:
  - targets: [ arm64-macos, x86_64-macos ]
    symbols: [ $(grep -oE '\bgl[A-Z]\w*' headers/OpenGL/gl.h | sort -u | sed 's/^/_/' | paste -s -d ,) ]
...
END
}

builds_for_macos() {
    start "$1-macos"
    write_apples_headers
    write_apples_framework
    # libtool would find this machine's linker, and zig's has no -single_module.
    install_for "$1-apple-darwin22" lt_cv_prog_gnu_ld=no lt_cv_apple_cc_single_mod=no \
        lt_cv_ld_force_load=no CPPFLAGS="-isystem $PWD/headers" LDFLAGS="-F$PWD/libraries"
    library=stage/opt/glu/lib/libGLU.dylib
    llvm-objdump --macho --dylib-id $library | grep -x /opt/glu/lib/libGLU.1.dylib
    [ "$(llvm-nm -gU $library | grep -c ' _glu')" = 59 ]
    [ "$(llvm-nm -gU $library | grep -c ' _hg_')" = 0 ]
    # shellcheck disable=SC2046
    links_a_program -isystem headers -Flibraries $(PKG_CONFIG_PATH=stage/opt/glu/lib/pkgconfig pkg-config --libs glu |
        sed 's|-L[^ ]*||')
    uninstalls
}

builds_for_freebsd() {
    start x86_64-freebsd
    ln -s /usr/include/GL /usr/include/KHR /usr/include/EGL /usr/include/GLFW /usr/include/epoxy \
        "$(pkg-config --variable=includedir libpng)"/png*.h headers
    names_in libOpenGL.so | empty_library libraries/libGL.so -Wl,-soname,libGL.so.1
    names_in libglfw.so libepoxy.so libpng.so | empty_library libraries/libwindow.so
    install_for x86_64-unknown-freebsd14 LDFLAGS="-L$PWD/libraries" GL_CFLAGS="-isystem $PWD/headers" \
        GL_LIBS=-lGL WINDOW_CFLAGS=' ' WINDOW_LIBS=-lwindow
    library=stage/opt/glu/lib/libGLU.so
    llvm-objdump -p $library | grep -E 'SONAME +libGLU\.so\.1$'
    [ "$(llvm-nm -D --defined-only $library | grep -c ' glu')" = 59 ]
    [ -f stage/opt/glu/lib/libGLU.so.1 ]
    [ -x stage/opt/glu/bin/hotglu-conformance ]
    links_a_program -isystem headers -Llibraries -lGLU -lGL
    uninstalls
}

check builds_for_macos aarch64
check builds_for_macos x86_64
check builds_for_freebsd
finish
