#!/bin/sh
# Tests hotglu-run, from the build tree and from a staged installation.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library
[ "${cross_compiling:-no}" = no ] || skip 'the library is for another CPU'
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH GLIBC_TUNABLES

bindir=${bindir:?} libdir=${libdir:?}
stage=$scratch/stage
run=$stage$bindir/hotglu-run
run_make install-exec DESTDIR="$stage" >"$scratch/log" 2>&1 || { cat "$scratch/log" && exit 1; }

# loads FOLDER COMMAND...: checks that a program started by the command gets the library of that
# folder and no other, both through LD_LIBRARY_PATH and through the audit module. No file is named
# libGLU.so.0, so only the module can supply that.
loads() {
    expected=$(readlink -f "$1/libGLU.so.1")
    shift
    for way in 'env LD_PRELOAD=libGLU.so.1' '--bundled env LD_PRELOAD=libGLU.so.0'; do
        # shellcheck disable=SC2086
        [ "$("$@" $way cat /proc/self/maps 2>&1 | sed -n '/libGLU/s|^[^/]*||p' | sort -u)" = "$expected" ]
    done
}

# fails STATUS MESSAGE COMMAND...
fails() {
    expected=$1 message=$2 status=0
    shift 2
    "$@" >"$scratch/out" 2>"$scratch/errors" || status=$?
    [ $status = "$expected" ]
    [ ! -s "$scratch/out" ]
    grep -e "$message" "$scratch/errors"
}

it_works_in_the_build_tree() {
    loads .libs tools/hotglu-run
}

it_works_under_destdir() {
    loads "$stage$libdir" "$run"
}

it_works_through_a_link_on_the_path() {
    mkdir "$scratch/links"
    ln -s "$run" "$scratch/links/hotglu-run"
    loads "$stage$libdir" env PATH="$scratch/links:$PATH" hotglu-run
}

it_works_with_folders_that_are_chosen_at_install_time() {
    run_make install-exec-local install-binSCRIPTS DESTDIR="$scratch/late" bindir="$1" libdir="$2"
    loads "$scratch/late$2" "$scratch/late$1/hotglu-run"
    rm -r "$scratch/late"
    run_make tools/hotglu-run
}

it_works_in_a_moved_tree() {
    cp -RP "$stage" "$scratch/$1"
    loads "$scratch/$1$libdir" "$scratch/$1$bindir/hotglu-run"
}

it_keeps_the_users_variables() {
    folder=$(readlink -f "$stage$libdir/hotglu")
    [ "$("$run" printenv LD_LIBRARY_PATH)" = "$folder" ]
    [ "$("$run" --bundled "$run" --bundled printenv LD_AUDIT)" = "$folder/hotglu-audit.so" ]
    other=$PWD/.libs/hotglu-audit.so
    [ "$(LD_AUDIT=$other "$run" --bundled printenv LD_AUDIT)" = "$other:$folder/hotglu-audit.so" ]
    GLIBC_TUNABLES=glibc.malloc.perturb=1 "$run" --bundled printenv GLIBC_TUNABLES | grep ':glibc.malloc.perturb=1$'
    [ "$(LD_LIBRARY_PATH='/a b:/c' "$run" printenv LD_LIBRARY_PATH)" = "$folder:/a b:/c" ]
    [ "$(LD_PRELOAD=libm.so.6 "$run" printenv LD_PRELOAD)" = libm.so.6 ]
    [ "$(bindir=mine "$run" printenv bindir)" = mine ]
}

it_passes_on_arguments_input_and_status() {
    [ "$("$run" -- printf '[%s]' 'a b' '' '*' --help)" = '[a b][][*][--help]' ]
    [ "$(echo text | "$run" cat)" = text ]
    fails 42 mine "$run" sh -c 'echo mine >&2; exit 42'
    fails 143 mine "$run" sh -c 'echo mine >&2; kill $$'
}

it_has_help_and_a_version() {
    "$run" --help | grep '^Usage: hotglu-run'
    "$run" --version | grep -E '^hotglu-run \(hotglu\) [0-9]+\.[0-9]+'
}

it_explains_a_wrong_command() {
    fails 125 'name a program' "$run"
    fails 125 'unknown option --fast' "$run" --fast true
    fails 127 'no-such-thing: no such program' "$run" no-such-thing
    fails 126 "$scratch" "$run" "$scratch"
}

it_explains_a_path_that_cannot_work() {
    cp -RP "$stage" "$scratch/a:b"
    fails 125 "cannot use a path with ':'" "$scratch/a:b$bindir/hotglu-run" true
}

it_explains_a_missing_library() {
    cp "$run" "$scratch/hotglu-run"
    fails 125 'install hotglu again' "$scratch/hotglu-run" true
}

check it_works_in_the_build_tree
check it_works_under_destdir
check it_works_with_folders_that_are_chosen_at_install_time /usr/games /usr/lib/multi/arch
check it_works_with_folders_that_are_chosen_at_install_time /bin //opt/lib64/
check it_works_with_folders_that_are_chosen_at_install_time '/old games' '/old games'
check it_works_through_a_link_on_the_path
check it_works_in_a_moved_tree moved
check it_works_in_a_moved_tree "Ann's old games [*]"
check it_keeps_the_users_variables
check it_passes_on_arguments_input_and_status
check it_has_help_and_a_version
check it_explains_a_wrong_command
check it_explains_a_path_that_cannot_work
[ -e "$libdir/hotglu" ] || check it_explains_a_missing_library
finish
