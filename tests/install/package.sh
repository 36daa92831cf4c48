#!/bin/sh
# Tests what a distribution does with the source, and what its programs then do with the library. It
# takes minutes and needs many packages. Run it as ./build.sh package [TEST...].
# shellcheck source=tests/install/common.sh disable=SC2046
. "${srcdir:-.}/tests/install/common.sh"
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH PYOPENGL_PLATFORM

programs=$srcdir/tests/install/programs
source=$scratch/source prefix=$scratch/prefix
libdir=$prefix/lib/multi/arch run=$prefix/bin/hotglu-run
levels='64x16 32x8 16x4 8x2 4x1 2x1 1x1'
scene="$levels 0 200"

# build NAME [OPTION...]: configures and builds the unpacked tarball, and stays in the folder.
build() {
    mkdir "$scratch/$1"
    cd "$scratch/$1" || return
    shift
    "$source/configure" --enable-werror "$@" >configure.log
    run_make -k -j"${JOBS:-1}"
}

files_in() {
    (cd "$1" && find . ! -type d | sed 's|^\./||' | sort)
}

# prints TEXT COMMAND...: checks that the command prints the text, and loads no GLU but the
# installed copy.
prints() {
    expected=$1
    shift
    rm -f "$scratch"/loaded.*
    output=$(LD_DEBUG=bindings LD_DEBUG_OUTPUT=$scratch/loaded "$@")
    [ "$output" = "$expected" ]
    loaded=$(grep -oh '/[^ ]*libGLU[^ :]*' "$scratch"/loaded.* | sort -u | xargs readlink -f)
    [ "$(echo "$loaded" | sort -u)" = "$(readlink -f "$libdir/libGLU.so.1")" ]
}

installed_flags() {
    PKG_CONFIG_PATH=$libdir/pkgconfig pkg-config --cflags --libs "$@"
}

the_tarball_has_every_tracked_file() {
    files_in "$source" >"$scratch/packed"
    [ -z "$(git -C "$srcdir" ls-files | grep -v '^\.' | sort | comm -23 - "$scratch/packed")" ]
}

the_library_builds_alone_and_installs_in_a_path_with_spaces() {
    mkdir "$scratch/modules"
    cp "$(pkg-config --variable=pcfiledir opengl)/opengl.pc" "$scratch/modules"
    build alone PKG_CONFIG_LIBDIR="$scratch/modules" PKG_CONFIG_PATH= --prefix='/old games'
    grep 'the tests (needs check)' configure.log
    grep 'hotglu-conformance.*(needs glfw3 epoxy libpng)' configure.log
    stage="$scratch/a stage"
    run_make install-strip DESTDIR="$stage"
    [ "$(ls "$stage/old games/bin")" = hotglu-run ]
    "$stage/old games/bin/hotglu-run" env LD_PRELOAD=libGLU.so.1 \
        grep "$stage/old games/lib/libGLU" /proc/self/maps
    PKG_CONFIG_PATH="$stage/old games/lib/pkgconfig" pkg-config --libs glu | grep -F 'old\ games/lib'
    run_make uninstall DESTDIR="$stage"
    [ -z "$(files_in "$stage")" ]
}

# with_gl_links_with CHOICE MODULE LIBRARY PROGRAM
with_gl_links_with() {
    mkdir -p "$scratch/choices"
    cd "$scratch/choices" || return
    "$source/configure" --quiet --with-gl="$1" CFLAGS=-O0
    rm -f libGLU.la
    run_make -j"${JOBS:-1}" libGLU.la
    [ "$(objdump -p .libs/libGLU.so | grep -oE 'lib(GL|OpenGL|OSMesa)\.so')" = "$3.so" ]
    [ "$(PKG_CONFIG_PATH=. pkg-config --print-requires glu)" = "$2" ]
    cc -I"$source/include" "$programs/$4.c" -o scene -L.libs -lGLU $(pkg-config --libs "$2" "$4")
    [ "$(LD_LIBRARY_PATH=.libs ./scene)" = "$scene" ]
}

with_gl_refuses_another_word() {
    cd "$(mktemp -d -p "$scratch")" || return
    "$source/configure" --quiet --with-gl=vulkan 2>&1 | grep 'error: --with-gl takes glvnd, gl, osmesa or gles'
}

secure_getenv_is_used_only_if_it_is_there() {
    nm -D "$libdir/libGLU.so.1" | grep -w secure_getenv
    cd "$(mktemp -d -p "$scratch")" || return
    "$source/configure" --quiet ac_cv_func_secure_getenv=no
    run_make glu/system/libcore_la-posix.lo
    [ "$(nm glu/system/.libs/libcore_la-posix.o | grep -oE '\w*getenv')" = getenv ]
}

# The README runs the second command as root.
after_build_sh_library_install_writes_nothing_in_the_tree() {
    cp -Rp "$source" "$scratch/readme"
    "$scratch/readme/build.sh" library
    touch "$scratch/built"
    run_make -C "$scratch/readme/build/default" install DESTDIR="$scratch/readme-stage"
    [ -x "$scratch/readme-stage/usr/local/bin/hotglu-conformance" ]
    [ -z "$(find "$scratch/readme" -newer "$scratch/built")" ]
}

clang_builds_without_warnings_and_passes() {
    build clang CC=clang
    run_make -k -j"${JOBS:-1}" check VERBOSE=1
}

install_gives_these_files() {
    files_in "$prefix" | sed 's|^lib/multi/arch/||; s/\(so\.1\)\..*/\1.N/' | xargs >"$scratch/files"
    xargs <<END | diff - "$scratch/files"
bin/hotglu-conformance bin/hotglu-run include/GL/glu.h include/GL/hotglu.h
hotglu/hotglu-audit.so hotglu/libGLU.so hotglu/libGLU.so.1 libGLU.a libGLU.so libGLU.so.1 libGLU.so.1.N
pkgconfig/glu.pc share/man/man1/hotglu-conformance.1 share/man/man1/hotglu-run.1
END
}

the_man_pages_have_no_warnings() {
    for page in "$prefix"/share/man/man1/*; do
        [ -z "$(man --warnings --local-file "$page" 2>&1 >/dev/null)" ]
    done
}

the_installed_runner_passes_the_installed_library() {
    "$prefix/bin/hotglu-conformance" >"$scratch/report"
    grep -F "$libdir/libGLU.so" "$scratch/report"
}

glut_builds_with_pkg_config() {
    cc -std=c89 -pedantic-errors -MD "$programs/glut.c" -o "$scratch/glut" $(installed_flags glu gl glut) \
        -Wl,-rpath,"$libdir"
    grep -F "$prefix/include/GL/glu.h" "$scratch/glut.d"
    prints "$scene" "$scratch/glut"
}

glut_builds_with_cmake() {
    cmake -S "$programs" -B "$scratch/cmake" -DCMAKE_PREFIX_PATH="$prefix" \
        -DCMAKE_LIBRARY_PATH="$libdir" -DOPENGL_INCLUDE_DIR="$prefix/include"
    MAKEFLAGS='' cmake --build "$scratch/cmake"
    grep -rF "$prefix/include/GL/glu.h" "$scratch/cmake/CMakeFiles/sphere.dir"
    prints "$scene" "$scratch/cmake/sphere"
}

the_archive_links_statically() {
    cc "$programs/glut.c" -o "$scratch/static" -lglut \
        $(installed_flags --static glu | sed 's/-lGLU/-l:libGLU.a/')
    [ "$(ldd "$scratch/static" | grep -c libGLU)" = 0 ]
    [ "$("$scratch/static")" = "$scene" ]
}

# runs_an_old_program NAME LIBRARY...: builds a program for the system's GLU, and runs it on hotglu.
runs_an_old_program() {
    name=$1
    shift
    cc "$programs/$name.c" -o "$scratch/old" "$@" -lGLU
    [ "$("$scratch/old")" = "$scene" ]
    prints "$scene" "$run" "$scratch/old"
}

runs_a_program_whose_library_uses_osmesa() {
    cc -shared -fPIC "$programs/osmesa.c" -o "$scratch/libengine.so" -lOSMesa -lGLU
    cc -o "$scratch/indirect" "$scratch/libengine.so"
    prints "$scene" "$run" "$scratch/indirect"
}

runs_pyopengl() {
    prints "$levels" env PYOPENGL_PLATFORM="$1" "$run" /usr/bin/python3 "$programs/levels.py"
}

runs_tao() {
    tao=/usr/lib/cli/Tao.OpenGl-3.0
    mcs -r:$tao/Tao.OpenGl.dll -out:"$scratch/levels.exe" "$programs/Levels.cs"
    prints "$levels" env MONO_PATH=$tao "$run" mono "$scratch/levels.exe"
}

uninstall_removes_everything() {
    run_make -C "$scratch/gcc" uninstall
    [ -z "$(files_in "$prefix")" ]
    [ ! -e "$libdir/hotglu" ]
}

the_tarball_builds_and_installs() {
    run_make distdir distdir="$source"
    build gcc CC=gcc --prefix="$prefix" --libdir="$libdir"
    run_make install
}

check the_tarball_builds_and_installs
[ $failed = 0 ] || exit 1
while read -r test; do
    case $test in *osmesa*)
        pkg-config --exists osmesa || { echo "skipped: $test: OSMesa is not here" && continue; }
        ;;
    esac
    # shellcheck disable=SC2086
    case " ${*:-${test%% *}} " in *" ${test%% *} "*) check $test </dev/null ;; esac
done <<END
the_tarball_has_every_tracked_file
install_gives_these_files
the_man_pages_have_no_warnings
the_installed_runner_passes_the_installed_library
glut_builds_with_pkg_config
glut_builds_with_cmake
the_archive_links_statically
runs_an_old_program glut -lglut -lGL
runs_an_old_program egl -lEGL -lOpenGL
runs_an_old_program osmesa -lOSMesa
runs_a_program_whose_library_uses_osmesa
runs_pyopengl glx
runs_pyopengl osmesa
runs_tao
secure_getenv_is_used_only_if_it_is_there
uninstall_removes_everything
with_gl_links_with glvnd opengl libOpenGL egl
with_gl_links_with gl gl libGL glut
with_gl_links_with osmesa osmesa libOSMesa osmesa
with_gl_refuses_another_word
after_build_sh_library_install_writes_nothing_in_the_tree
the_library_builds_alone_and_installs_in_a_path_with_spaces
clang_builds_without_warnings_and_passes
END
finish
