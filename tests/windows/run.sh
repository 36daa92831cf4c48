#!/bin/sh
# Tests glu32.dll under Wine, and compares it with the library for Linux. It needs a display. Run it
# as ./build.sh check-windows [CPU...].
# shellcheck source=tests/install/common.sh disable=SC2086
. "${srcdir:-.}/tests/install/common.sh"
unset HOTGLU_DEBUG HOTGLU_MIPMAP HOTGLU_CPU LD_PRELOAD LD_AUDIT WINEARCH

# Wine would offer to download the first two, and wait in its debugger after a crash.
export WINEPREFIX="$scratch/wine" WINEDLLOVERRIDES='mscoree,mshtml=;winedbg.exe=' WINEDEBUG=-all
# All tests use softpipe, since drivers differ by a pixel, and softpipe compiles no code, which
# would be slow under emulation.
export LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=softpipe DRAW_USE_LLVM=0
wine64=/usr/lib/wine/wine64 root32=$PWD/build/wine32-root
trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT

flags="-std=c11 -O2 -Wall -Wextra -Wconversion -Werror -I$srcdir"
every_export=$srcdir/tests/every-export

# run CPU PROGRAM: the 32-bit loader is emulated where the kernel does not run i386 code. It then
# takes minutes to start, so tests share their runs.
run() {
    case $1 in
    x86_64) timeout 300 $wine64 "$scratch/$1/$2" ;;
    i686)
        libraries=$root32/usr/lib/i386-linux-gnu
        path=$libraries:$root32/lib/i386-linux-gnu linker=$root32/usr/lib/wine/ld-linux.so.2
        # Wine finds its files from the program that the kernel has started.
        cp "$root32/lib/ld-linux.so.2" "$linker"
        set -- "$root32/usr/lib/wine/wine" "$scratch/$1/$2"
        if "$linker" --version >/dev/null 2>&1; then
            set -- "$linker" --library-path "$path" "$@"
        else
            set -- qemu-i386 -L "$root32" -E LD_LIBRARY_PATH="$path" "$@"
        fi
        WINELOADERNOEXEC=1 LIBGL_DRIVERS_PATH=$libraries/dri timeout 900 "$@"
        ;;
    esac
}

# build CPU PROGRAM ARGUMENT...: builds a program, and puts our DLL beside it.
build() {
    folder=$scratch/$1 compiler=$1-w64-mingw32-gcc program=$2
    mkdir -p "$folder"
    cp "build/windows/$1/glu32.dll" "$folder"
    shift 2
    $compiler $flags -o "$folder/$program" "$@" -lopengl32 -lgdi32
}

# prints FILE CPU PROGRAM
prints() {
    status=0
    run "$2" "$3" >"$scratch/printed" 2>"$scratch/errors" || status=$?
    cat "$scratch/errors"
    tr -d '\r' <"$scratch/printed" | diff "$1" -
    [ $status = 0 ]
}

headers() {
    "$1-w64-mingw32-objdump" -p "$2"
}

exports() {
    headers "$1" "build/windows/$1/glu32.dll" |
        sed -n '/^\[Ordinal\/Name Pointer\]/,/^$/s/^\t\[.* //p' | sort
}

every_export_passes_on_linux() {
    cc $flags -I"$srcdir/include" -o "$scratch/every-export" "$every_export"/*.c \
        "$every_export/context/egl.c" -Lbuild/default/.libs -lGLU -lEGL -lOpenGL -lm
    LD_LIBRARY_PATH=build/default/.libs "$scratch/every-export" >"$scratch/linux" ||
        { grep -B 1 FAILED "$scratch/linux" && return 1; }
}

wine_starts() {
    timeout 300 $wine64 wineboot --init
}

# Without wine32 installed, the prefix lacks the 32-bit DLLs. A 32-bit process cannot start
# Wine's desktop, so a 64-bit one holds that open.
wine_starts_for_32_bits() {
    system=$WINEPREFIX/drive_c/windows/syswow64
    mkdir -p "$system"
    ln -sf "$root32"/usr/lib/i386-linux-gnu/wine/i386-windows/* /usr/i686-w64-mingw32/lib/zlib1.dll \
        "$system"
    printf '%s\n' '#include <windows.h>' '#include <stdio.h>' \
        'int main(void) { GetDesktopWindow(); puts("open"); fflush(stdout); Sleep(INFINITE); }' |
        x86_64-w64-mingw32-gcc -o "$scratch/desktop.exe" -x c -
    mkfifo "$scratch/desktop"
    $wine64 "$scratch/desktop.exe" >"$scratch/desktop" &
    timeout 300 head -n 1 "$scratch/desktop" | grep open
}

the_exports_are_mingws_52_and_ours_undecorated() {
    "$1-w64-mingw32-nm" "$("$1-w64-mingw32-gcc" -print-file-name=libglu32.a)" |
        sed -n 's/.* T _*\(glu[A-Za-z0-9]*\).*/\1/p' | sort >"$scratch/mingws"
    [ "$(wc -l <"$scratch/mingws")" = 52 ]
    [ -z "$(exports "$1" | comm -23 "$scratch/mingws" -)" ]
    "$1-w64-mingw32-gcc" -E -I"$srcdir/include" "$srcdir/include/GL/hotglu.h" |
        grep -oE '\b(glu[A-Z]|hotglu_)[A-Za-z0-9_]*\(' | tr -d '(' | sort -u >"$scratch/declared"
    exports "$1" | diff "$scratch/declared" -
}

the_52_have_microsofts_ordinals() {
    headers "$1" "build/windows/$1/glu32.dll" >"$scratch/headers"
    grep -E '^Ordinal Base\s+1$' "$scratch/headers"
    sed -n '/^\[Ordinal\/Name Pointer\]/,/^$/s/^\t\[ *\([0-9]*\)\].* /\1 /p' "$scratch/headers" |
        sort -n | head -n 52 >"$scratch/numbered"
    awk '{ print NR - 1, $0 }' "$scratch/mingws" | diff - "$scratch/numbered"
}

it_imports_only_kernel32_the_c_runtime_and_opengl32() {
    [ "$(headers "$1" "build/windows/$1/glu32.dll" | sed -n 's/.*DLL Name: //p' |
        tr '[:upper:]' '[:lower:]' | sort | xargs)" = 'kernel32.dll msvcrt.dll opengl32.dll' ]
}

the_program_calls_every_export() {
    build "$1" every-export.exe -I"$srcdir/include" "$every_export"/*.c \
        "$every_export/context/wgl.c" "build/windows/$1/libglu32.dll.a"
    exports "$1" >"$scratch/exports"
    headers "$1" "$scratch/$1/every-export.exe" | sed -n '/DLL Name: glu32/,/^$/p' |
        grep -oE '\b(glu[A-Z]|hotglu_)\w*' | sort | diff "$scratch/exports" -
}

every_export_prints_the_same_as_on_linux() {
    prints "$scratch/linux" "$1" every-export.exe
}

so_it_does_when_built_for_microsofts_glu() {
    build "$1" old.exe "$every_export"/*.c "$every_export/context/wgl.c" -lglu32
    sed '/^the end of GLU 1.2$/q' "$scratch/linux" >"$scratch/first-part"
    HOTGLU_DEBUG=1 prints "$scratch/first-part" "$1" old.exe
}

its_debug_lines_went_to_standard_error() {
    grep -E '^hotglu: gluBuild2DMipmaps\(.*57x23x1.* -> 64x16x1, 7 levels, .* [0-9]+ us' "$scratch/errors"
}

so_it_does_with_callbacks_that_lack_their_convention() {
    build "$1" forgetful.exe -DCALLED= -I"$srcdir/include" "$every_export"/*.c \
        "$every_export/context/wgl.c" "build/windows/$1/libglu32.dll.a"
    prints "$scratch/linux" "$1" forgetful.exe
}

it_does_what_programs_for_microsofts_glu_expect() {
    version=$(sed -n 's/^#define PACKAGE_VERSION //p' build/default/config.h)
    build "$1" microsoft.exe -DVERSION="$version" "$srcdir/tests/windows/microsoft.c" \
        "$every_export/context/wgl.c" -lglu32 -lversion
    run "$1" microsoft.exe
}

with_no_console_they_go_to_the_debugger_and_a_file() {
    build "$1" no-console.exe -mwindows -I"$srcdir/include" "$srcdir/tests/windows/no-console.c" \
        "build/windows/$1/libglu32.dll.a"
    find "$WINEPREFIX/drive_c" -name hotglu.log -delete
    WINEDEBUG=-all,warn+debugstr run "$1" no-console.exe 2>"$scratch/errors"
    grep 'OutputDebugStringA "hotglu: hotglu_plan(' "$scratch/errors"
    [ "$(find "$WINEPREFIX/drive_c" -ipath '*/temp/hotglu.log' -exec cat {} + |
        grep -c '^hotglu: hotglu_plan(.*64x32x1')" = 2 ]
}

check every_export_passes_on_linux
check wine_starts
for cpu; do
    [ "$cpu" != i686 ] || check wine_starts_for_32_bits
    check the_exports_are_mingws_52_and_ours_undecorated "$cpu"
    check the_52_have_microsofts_ordinals "$cpu"
    check it_imports_only_kernel32_the_c_runtime_and_opengl32 "$cpu"
    check the_program_calls_every_export "$cpu"
    check every_export_prints_the_same_as_on_linux "$cpu"
    check so_it_does_when_built_for_microsofts_glu "$cpu"
    check its_debug_lines_went_to_standard_error "$cpu"
    [ "$cpu" != i686 ] || check so_it_does_with_callbacks_that_lack_their_convention "$cpu"
    check it_does_what_programs_for_microsofts_glu_expect "$cpu"
    check with_no_console_they_go_to_the_debugger_and_a_file "$cpu"
done
finish
