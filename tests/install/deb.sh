#!/bin/sh
# The packages in build/deb take the place of Mesa's, and give it back. Each test starts where the
# one before ended. Run it as ./build.sh check-deb, which leaves the system as it is.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
[ -e /this-is-an-overlay ] || { echo 'Run this as ./build.sh check-deb.' >&2 && exit 2; }
unset LD_PRELOAD LD_LIBRARY_PATH
export DEBIAN_FRONTEND=noninteractive LIBGL_ALWAYS_SOFTWARE=1

debs=$PWD/build/deb
scene='64x16 32x8 16x4 8x2 4x1 2x1 1x1 0 200'
ours='hotglu-tools libglu1-hotglu libglu1-hotglu-dev' mesas='libglu1-mesa libglu1-mesa-dev'

install_packages() {
    apt-get install -qq -y --no-install-recommends -o Dpkg::Options::=--force-unsafe-io "$@"
}

installed() {
    dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p' | sort -u
}

# changes REMOVED ADDED PACKAGE...: installs the packages, and checks which ones that removes and
# adds.
changes() {
    removed=$1 added=$2
    shift 2
    installed >"$scratch/before"
    install_packages "$@"
    [ "$(installed | comm -23 "$scratch/before" - | xargs)" = "$removed" ]
    [ "$(installed | comm -13 "$scratch/before" - | xargs)" = "$added" ]
    apt-get check
}

# build NAME: builds a program with the GLU that is installed.
build() {
    # shellcheck disable=SC2046
    cc "$srcdir/tests/install/programs/glut.c" -o "$scratch/$1" $(pkg-config --cflags --libs glu gl glut)
}

# draws_with PACKAGE PROGRAM
draws_with() {
    library=$(ldd "$scratch/$2" | awk '$1 == "libGLU.so.1" { print $3 }')
    dpkg-query --search "$(readlink -f "$library")" | grep "^$1:"
    [ "$(xvfb-run -a "$scratch/$2")" = "$scene" ]
}

glu_dependencies() (
    mkdir -p "$scratch/package/debian"
    cd "$scratch/package" || exit
    echo 'Source: game' >debian/control
    dpkg-shlibdeps -O "$scratch/$1" | sed 's/^[^=]*=//; s/, /\n/g' | grep libglu1 | paste -sd ,
)

lintian_finds_no_error() {
    lintian --allow-root --fail-on error "$debs"/*.changes
}

the_libraries_are_multi_arch_same() {
    for package in "$debs"/libglu1-hotglu_*.deb "$debs"/libglu1-hotglu-dev_*.deb; do
        [ "$(dpkg-deb --field "$package" Multi-Arch)" = same ]
    done
}

programs_start_on_mesa() {
    # shellcheck disable=SC2086
    install_packages $mesas freeglut3-dev billard-gl libglfw3 libepoxy0
    build old
    draws_with libglu1-mesa old
}

one_command_swaps_mesa_out_and_nothing_else() {
    changes "$mesas" "$ours" "$debs"/*.deb
}

what_asks_for_mesa_by_name_is_content() {
    apt-cache show xorg | grep '^Depends:.* libglu1-mesa'
    apt-get --simulate install --no-install-recommends xorg >"$scratch/plan"
    grep '^Inst xorg ' "$scratch/plan"
    [ "$(grep -cE '^(Remv|Inst libglu1-mesa)' "$scratch/plan")" = 0 ]
}

an_old_program_runs_on_hotglu() {
    draws_with libglu1-hotglu old
}

# The game never ends by itself, so it must still be running at the timeout.
a_game_of_debians_runs_on_hotglu() {
    status=0
    HOME=$scratch HOTGLU_DEBUG=1 xvfb-run -a timeout 20 /usr/games/billard-gl >"$scratch/game" 2>&1 ||
        status=$?
    [ $status = 124 ]
    grep -m 1 '^hotglu: gluBuild2DMipmaps.* levels' "$scratch/game"
}

a_new_program_depends_on_any_glu() {
    build new
    draws_with libglu1-hotglu new
    [ "$(glu_dependencies new)" = 'libglu1-mesa | libglu1' ]
}

a_program_that_calls_our_additions_depends_on_us() {
    printf '#include <GL/hotglu.h>\nint main(void) { return !hotglu_plan(0, 0, 0); }\n' |
        cc -x c - -o "$scratch/additions" -lGLU
    "$scratch/additions"
    glu_dependencies additions | grep -F 'libglu1-hotglu (>= 1.0.0)'
}

the_tools_work() {
    [ "$(xvfb-run -a hotglu-run "$scratch/old" 2>&1)" = "$scene" ]
    xvfb-run -a hotglu-conformance --filter 'strings*' >"$scratch/report"
    grep -F libGLU.so.1.3.2 "$scratch/report"
}

build_sh_does_not_swap_it_out() {
    # shellcheck source=scripts/common.sh
    (. "$srcdir/scripts/common.sh" && need libglu1-mesa-dev)
    installed | grep -x libglu1-hotglu-dev
}

one_command_swaps_mesa_back() {
    # shellcheck disable=SC2086
    changes "$ours" "$mesas" $mesas
    [ "$(dpkg --verify libglu1-mesa libglu1-mesa-dev | grep -cv /usr/share/)" = 0 ]
    draws_with libglu1-mesa old
    draws_with libglu1-mesa new
}

one_launcher_serves_both_word_sizes() {
    install_packages qemu-user
    echo 'void *gluNewQuadric(void); int main(void) { return !gluNewQuadric(); }' >"$scratch/both.c"
    mkdir -p "$scratch/old-game/lib"
    echo 'void *gluNewQuadric(void) { return 0; }' >"$scratch/bundled.c"
    i686-linux-gnu-gcc -shared -o "$scratch/old-game/lib/libGLU.so.1" "$scratch/bundled.c"
    i686-linux-gnu-gcc -o "$scratch/old-game/game" "$scratch/both.c" -L"$scratch/old-game/lib" -l:libGLU.so.1
    emulator=
    /lib/ld-linux.so.2 --verify "$scratch/old-game/game" || emulator=qemu-i386
    printf '#!/bin/sh\nLD_LIBRARY_PATH=%s/lib %s %s/game\n' "$scratch/old-game" "$emulator" "$scratch/old-game" \
        >"$scratch/old-game/start"
    [ "$(sh "$scratch/old-game/start" || echo $?)" = 1 ]
    [ "$(hotglu-run sh "$scratch/old-game/start" 2>&1; echo $?)" = 0 ]
}

# This changes only the overlay's dpkg, and not the real system's.
i386_is_swapped_along_with_amd64() {
    dpkg --add-architecture i386
    apt-get update -qq
    install_packages libglu1-mesa:i386
    mkdir "$scratch/source"
    tar -C "$srcdir" --exclude=./build --exclude=./.git -c . | tar -C "$scratch/source" -x
    "$scratch/source/build.sh" deb i386
    install_packages "$debs"/*.deb "$scratch"/source/build/deb/*.deb
    for folder in i386 x86_64; do
        dpkg-query --search "/usr/lib/$folder-linux-gnu/libGLU.so.1" | grep ^libglu1-hotglu:
    done
    one_launcher_serves_both_word_sizes
    apt-get --simulate satisfy 'libglu1-mesa:i386, libglu1-mesa:amd64' >"$scratch/plan"
    [ "$(grep -cE '^(Remv|Inst) ' "$scratch/plan")" = 0 ]
    install_packages libglu1-mesa libglu1-mesa:i386 libglu1-mesa-dev
    [ "$(installed | grep -c hotglu)" = 0 ]
}

apt-get update -qq || exit
check lintian_finds_no_error
check the_libraries_are_multi_arch_same
check programs_start_on_mesa
check one_command_swaps_mesa_out_and_nothing_else
check what_asks_for_mesa_by_name_is_content
check an_old_program_runs_on_hotglu
check a_game_of_debians_runs_on_hotglu
check a_new_program_depends_on_any_glu
check a_program_that_calls_our_additions_depends_on_us
check the_tools_work
check build_sh_does_not_swap_it_out
check one_command_swaps_mesa_back
[ "$(dpkg --print-architecture)" != amd64 ] || check i386_is_swapped_along_with_amd64
finish
