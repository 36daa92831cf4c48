#!/bin/sh
# One hotglu-run serves 32-bit and 64-bit programs, and prints nothing. The 32-bit ones run under
# qemu, and directly too if this machine can. Run it as ./build.sh check-i386.
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"
# shellcheck source=tests/install/games.sh
. "$srcdir/tests/install/games.sh"
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH

# make_game BITS: makes a game that bundles its GLU, and in plain/ one that does not.
make_game() (
    mkdir -p "$scratch/$1/game" "$scratch/$1/plain"
    cd "$scratch/$1/game" && make_parts || exit
    library gl/libOpenGL.so.0 "$programs/old-gl.c" empty-gl.c
    engine glu/libGLU.so.1 gl/libGL.so.1
    launcher libengine.so
    cp launcher start ../plain
)

ours=$top/build/default/.libs
make_game 64 || exit
gather_gl_headers
libc32=/usr/i686-linux-gnu/lib ours=$top/build/i386/.libs GL_CFLAGS=-I$scratch/headers
CC="i686-linux-gnu-gcc -Wl,--dynamic-linker=$libc32/ld-linux.so.2,--disable-new-dtags,-rpath,$libc32"
make_game 32 || exit

# serves_both RUN EMULATOR: checks the games of both word sizes, each started by a 64-bit script.
serves_both() {
    for bits in 64 32; do
        game=$scratch/$bits/game
        [ $bits = 64 ] || export EMULATOR="$2"
        cd "$game" || return
        [ "$(FOLDERS=$game/gl:$game/glu ./start)" = 'bundled 0' ]
        draws env FOLDERS="$game/gl:$game/glu" "$1" ./start
        cd ../plain || return
        draws env LD_LIBRARY_PATH="$game/gl:$game/glu" "$1" ./start
    done
}

# install_in NAME LIBDIR LIBDIR_OF_32_BITS
install_in() {
    run_make -C "$top/build/default" install-exec-local install-binSCRIPTS DESTDIR="$scratch/$1" libdir="/usr/local/$2"
    run_make -C "$top/build/i386" install-exec-local DESTDIR="$scratch/$1" ${3:+libdir="/usr/local/$3"}
    run_make -C "$top/build/default" tools/hotglu-run
}

the_rpath_of_a_32_bit_program_is_read() {
    game=$scratch/32/game
    cd "$game" || return
    link -o ../plain/far launcher.o libengine.so -Wl,-rpath,"$game/gl:$game/glu:$game"
    HOTGLU_DEBUG=1 "$top/build/default/tools/hotglu-run" ../plain/far 2>&1 | grep "found $game/glu/"
}

uninstalling_leaves_nothing() {
    run_make -C "$top/build/i386" uninstall-local DESTDIR="$scratch/usual"
    [ -z "$(ls "$scratch/usual/usr/local/lib32")" ]
}

check install_in usual lib
check install_in debian lib/x86_64-linux-gnu lib/i386-linux-gnu
check install_in fedora lib64 lib
echo 'int main(void) { return 0; }' | link -x c - -o "$scratch/true32"
for emulator in qemu-i386 env; do
    if [ $emulator = env ] && ! "$scratch/true32" 2>/dev/null; then
        echo 'skipped: running i386 code directly, which this machine cannot'
        continue
    fi
    for run in "$top/build/default/tools/hotglu-run" "$scratch"/*/usr/local/bin/hotglu-run; do
        check serves_both "$run" $emulator
    done
done
check the_rpath_of_a_32_bit_program_is_read
check uninstalling_leaves_nothing
finish
