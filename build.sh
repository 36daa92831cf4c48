#!/bin/sh
# Each command installs the packages that it lacks, builds under build/, and runs what was asked
# for. `./build.sh --help` lists the commands.
# shellcheck disable=SC2086
set -eu
caller=$PWD
cd "$(dirname "$0")"
. scripts/common.sh

usage() {
    cat <<END
Usage: ./build.sh COMMAND

  library [i386]           build in build/default all that 'make install' installs; with i386,
                           also a library for 32-bit programs, in build/i386
  deb [ARCHITECTURE...]    build Debian packages in build/deb
  windows [CPU...]         build build/windows/CPU/glu32.dll, for x86_64 and i686
  web [example]            build build/web/libGLU.a with Emscripten; with example, also a page
  conformance [OPTION...]  judge the library and the GL driver (--help lists the options)
  check                    run the tests
  bench [NAME [ARG...]]    time against other libraries; NAME is images, tess, nurbs or geometry
  bench-web                time the kernels for WebAssembly under node
  lint [FILE...]           run clang-format, clang-tidy and shellcheck
  sanitize                 run the tests under AddressSanitizer and UBSan
  threads                  run eight threads of image calls under ThreadSanitizer
  cross [CPU...]           run the tests that need no driver on i686, aarch64 and s390x, emulated
  package [TEST...]        test the tarball, the installed copy, and other programs on it
  check-on SUITE...        run conformance and check on a bare Debian, such as trixie or sid
  check-glibc [VERSION...] build and run on the old glibc 2.17 and 2.28
  check-i386               run 32-bit and 64-bit programs under one hotglu-run
  check-deb                build the packages, and swap them in and out in an overlay of the system
  check-windows [CPU...]   build the DLLs, and test them under Wine
  check-gles               build with --with-gl=gles, and test on ES 2 and 3
  check-web                build for the browser, and test under node and in Chromium
  check-systems            cross-build and install for macOS and FreeBSD, with zig
  check-vendored           compile glu/ with no flags and several compilers, and compare results
  distcheck                make the tarball, and build, test and install from it
  fuzz NAME [SECONDS]      run a libFuzzer target of tests/fuzz, for 10 minutes by default
END
}

# CI makes warnings errors; users' builds do not.
configure_default() {
    configure_in default ${CI:+--enable-werror}
}

prepare() {
    need "$@"
    configure_default
}

install_for_tests() {
    need $build_packages check
    want $test_packages
}

# The programs in tests/install need these packages.
program_packages='libegl-dev libgles-dev freeglut3-dev libglu1-mesa-dev'

command=${1:-}
[ $# = 0 ] || shift
case $command in
library)
    case $* in '' | i386) ;; *) usage >&2 && exit 2 ;; esac
    prepare $build_packages
    make_in default
    [ $# = 0 ] || scripts/i386.sh
    ;;
conformance)
    prepare $build_packages $window_packages
    make_in default >&2
    runner=$PWD/build/default/conformance/hotglu-conformance
    cd "$caller"
    "$runner" "$@"
    ;;
check)
    install_for_tests
    configure_default
    check_in default "$@"
    ;;
bench)
    prepare $build_packages $window_packages xvfb xauth libglu1-mesa-dev libyuv-dev
    names=${1:-images tess nurbs geometry}
    [ $# = 0 ] || shift
    for name in $names; do
        make_in default "tests/bench-$name"
        with_display "build/default/tests/bench-$name" "$@"
    done
    ;;
lint)
    prepare $build_packages $window_packages check libyuv-dev $program_packages libosmesa6-dev \
        clang-format clang-tidy shellcheck git
    scripts/lint.sh "$@"
    ;;
sanitize)
    install_for_tests
    configure_in sanitize ${CI:+--enable-werror} --disable-static \
        CFLAGS='-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'
    check_in sanitize "$@"
    ;;
threads)
    need $build_packages check
    configure_in threads ${CI:+--enable-werror} --disable-shared CFLAGS='-O1 -g1 -fsanitize=thread'
    make_in threads tests/check-mipmap
    CK_RUN_CASE=tests/mipmap/threads.c build/threads/tests/check-mipmap
    ;;
deb | windows | cross | check-on | check-glibc | check-systems)
    "scripts/$command.sh" "$@"
    ;;
web)
    case $* in '' | example) ;; *) usage >&2 && exit 2 ;; esac
    scripts/web.sh "$@"
    ;;
bench-web)
    need_emscripten
    make_web build/web
    emcc -O2 -Iinclude -o build/web/bench.js tests/web/bench.c build/web/libGLU.a -sSINGLE_FILE \
        -sINITIAL_MEMORY=64MB
    for kernels in c wasm; do
        echo "== $kernels"
        node build/web/bench.js $kernels
    done
    ;;
check-web)
    prepare $build_packages
    need_emscripten
    command -v chromium >/dev/null || need chromium
    make_in default libGLU.la
    make_web build/web example
    JOBS=$jobs tests/web/run.sh
    ;;
check-gles)
    need $build_packages libgles-dev libegl-dev libgl1-mesa-dri xvfb xauth
    configure_in gles ${CI:+--enable-werror} --with-gl=gles CFLAGS=-O2
    make_in gles
    with_llvmpipe env JOBS="$jobs" tests/es/run.sh
    ;;
check-i386)
    need qemu-user
    ./build.sh library i386
    tests/install/word-sizes.sh
    ;;
check-deb)
    need lintian xvfb xauth libgl1-mesa-dri
    scripts/deb.sh
    scripts/overlay.sh tests/install/deb.sh
    ;;
check-windows)
    [ $# -gt 0 ] || set -- x86_64 i686
    prepare $build_packages libegl-dev libgl1-mesa-dri xvfb xauth wine wine64
    make_in default libGLU.la
    scripts/windows.sh "$@"
    case " $* " in *' i686 '*)
        need qemu-user gcc-mingw-w64-x86-64-win32
        [ -d build/wine32-root ] ||
            unpack i386 "$PWD/build/wine32-root" install wine32 libgl1 libgl1-mesa-dri
        ;;
    esac
    without_network xvfb-run -a tests/windows/run.sh "$@"
    ;;
check-vendored)
    prepare $build_packages libegl-dev libgl1-mesa-dri xvfb xauth clang musl-tools qemu-user \
        gcc-i686-linux-gnu libc6-dev-i386-cross gcc-mingw-w64-i686-win32
    make_in default libGLU.la
    with_llvmpipe env JOBS="$jobs" tests/install/vendored.sh
    ;;
distcheck)
    install_for_tests
    configure_default
    with_llvmpipe make -s --no-print-directory -j"$jobs" -C build/default distcheck VERBOSE=1 \
        DISTCHECK_CONFIGURE_FLAGS="--quiet CFLAGS=-O2 ${CI:+--enable-werror}"
    ;;
package)
    install_for_tests
    prepare $window_packages xvfb xauth clang cmake git man-db $program_packages \
        python3-opengl mono-mcs mono-runtime libtaoframework-opengl3.0-cil
    make_in default
    srcdir=$PWD
    cd build/default
    with_llvmpipe env srcdir="$srcdir" JOBS="$jobs" "$srcdir/tests/install/package.sh" "$@"
    ;;
fuzz)
    need $build_packages clang libclang-rt-dev
    scripts/fuzz.sh "$@"
    ;;
-h | --help | help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
