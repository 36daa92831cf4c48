#!/bin/sh
# hotglu-run adds its audit module only for a program that brings its own GLU, and so leaves the
# others as they are.
# shellcheck source=tests/install/common.sh disable=SC2016,SC2086
. "${srcdir:-.}/tests/install/common.sh"
need_plain_shared_library
[ "${cross_compiling:-no}" = no ] || skip 'the library is for another CPU'
getconf GNU_LIBC_VERSION >/dev/null 2>&1 || skip 'only glibc has LD_AUDIT'
unset LD_AUDIT LD_PRELOAD LD_LIBRARY_PATH GLIBC_TUNABLES HOTGLU_DEBUG

run=$PWD/tools/hotglu-run ours=$PWD/.libs

# Each test makes a new game. Its program is a script that prints whether it got the audit module.
new_game() {
    cd "$(mktemp -d -p "$scratch")" || return
    mkdir game
    printf '#!/bin/sh\necho "${LD_AUDIT:+module}${GLIBC_TUNABLES:+ and tunable}"\n' >game/start
    chmod +x game/start
}

put() {
    mkdir -p "$(dirname "$1")"
    : >"$1"
}

# compile FILE SOURCE [OPTION...]
compile() {
    file=$1 source=$2
    shift 2
    printf '%s\n' "$source" | ${CC:-cc} -o "$file" -x c - -x none "$@"
}

# Builds game/binary, which does the same as game/start.
binary() {
    compile game/binary '#include <stdio.h>
        #include <stdlib.h>
        int main(void) { puts(getenv("LD_AUDIT") ? "module and tunable" : ""); }' "$@"
}

gets_the_module() {
    [ "$("$run" "$@" 2>&1)" = 'module and tunable' ]
}

gets_the_path_alone() {
    [ "$("$run" "$@" 2>&1; echo $?)" = "$(printf '\n0')" ]
}

a_glu_is_found_at() {
    new_game
    gets_the_path_alone game/start
    put "game/$1"
    gets_the_module game/start
}

nothing_is_found_at() {
    new_game
    put "game/$1"
    gets_the_path_alone game/start
}

it_is_found_however_the_program_is_named() {
    new_game
    put game/lib/libGLU.so.1
    mkdir links
    ln -s "$PWD/game/start" links/game
    gets_the_module links/game
    PATH=$PWD/links:$PATH gets_the_module game
    gets_the_module sh game/start
    gets_the_module env A=1 nice -n 1 sh -e game/start
    mv game "Ann's [old] games *"
    cd Ann* || return
    gets_the_module ./start
    gets_the_module sh start
}

it_is_found_on_the_programs_own_path() {
    new_game
    mkdir 'far away'
    for path in '$ORIGIN/../far away' '/none:${ORIGIN}/../far away/:/none' "$PWD/far away"; do
        binary "$@" -Wl,-rpath,"$path"
        rm -f 'far away/libGLU.so.1'
        gets_the_path_alone game/binary
        put 'far away/libGLU.so.1'
        gets_the_module game/binary
    done
}

# RUNPATH comes after LD_LIBRARY_PATH, and RPATH before it.
the_systems_glu_counts_only_where_it_would_win() {
    new_game
    binary -Wl,--enable-new-dtags,-rpath,"${system_glu%/*}"
    gets_the_path_alone game/binary
    binary -Wl,--disable-new-dtags,-rpath,"${system_glu%/*}"
    gets_the_module game/binary
}

a_link_to_hotglu_is_no_other_glu() {
    new_game
    ln -s "$ours/libGLU.so.1" game
    gets_the_path_alone game/start
}

the_search_ends_after_some_hundred_folders() {
    new_game
    (cd game && seq 1000 2999 | xargs mkdir)
    put game/2999/libGLU.so.1
    gets_the_path_alone game/start
    put game/lib/libGLU.so.1
    gets_the_module game/start
}

# When `shift` runs out of arguments, dash stops and bash goes on, so both are tried.
a_damaged_program_is_left_to_the_system() {
    new_game
    binary -Wl,-rpath,/none
    # hotglu-run takes game/sh for a shell, so it reads the damaged file that follows, which is
    # never run.
    mv game/start game/sh
    for size in 5 40 70 100 300 1000; do
        for padding in 0 20000; do
            { head -c $size game/binary && head -c $padding /dev/zero | tr '\0' '\377'; } >game/damaged
            gets_the_path_alone game/sh game/damaged
            ! command -v bash || [ -z "$(timeout 60 bash --posix "$run" game/sh game/damaged 2>&1 || echo failed)" ]
        done
    done
}

# A conda environment has such an interpreter.
an_interpreters_own_glu_counts_for_its_scripts() {
    new_game
    binary -Wl,--disable-new-dtags,-rpath,'$ORIGIN/../private'
    mkdir -p python/bin
    mv game/binary python/bin/python3
    put python/private/libGLU.so.1
    export PATH="$PWD/python/bin:$PATH"
    put game/viewer.py
    gets_the_module python3 game/viewer.py
    for line in "#!$PWD/python/bin/python3" '#! /usr/bin/env python3'; do
        echo "$line" >game/start
        gets_the_module game/start
    done
}

a_script_in_bin_has_its_libraries_next_door() {
    new_game
    mv game bin
    put lib/libGLU.so.1
    gets_the_module bin/start
}

the_flags_decide_by_hand() {
    new_game
    gets_the_module --bundled game/start
    put game/libGLU.so.1
    gets_the_path_alone --no-bundled -- game/start
    gets_the_module --no-bundled --bundled game/start
}

says() {
    pattern=$1
    shift
    HOTGLU_DEBUG=1 "$run" "$@" 2>errors
    grep -e "^hotglu-run: $pattern" errors
}

debugging_says_which_way_and_why() {
    new_game
    says 'using LD_LIBRARY_PATH alone: .* no GLU of its own' game/start
    says 'using LD_LIBRARY_PATH alone: .* system folder' env
    says 'using LD_LIBRARY_PATH alone: --no-bundled' --no-bundled game/start
    says 'using the audit module: --bundled' --bundled game/start
    put game/lib/libGLU.so.1
    says 'using the audit module: .*/game/lib/libGLU.so.1' game/start
    for off in '' 0 no ' False '; do
        HOTGLU_DEBUG=$off gets_the_module game/start
    done
}

debugging_shows_once_that_the_library_is_in_use() {
    new_game
    compile game/binary 'void *gluNewQuadric(void); int main(void) { return !gluNewQuadric(); }' \
        "$ours/libGLU.so.1"
    says . game/binary
    [ "$(grep -c '^hotglu: in use' errors)" = 1 ]
    [ -z "$("$run" game/binary 2>&1)" ]
}

# One of rustc's libraries has this much.
a_library_with_24_kb_of_thread_storage_loads() {
    new_game
    compile game/libbig.so 'static __thread char a[23688]; char *storage(void) { return a; }' \
        -shared -fPIC -ftls-model=initial-exec
    compile game/binary 'char *storage(void); int main(void) { return *storage(); }' "$PWD/game/libbig.so"
    "$run" game/binary
}

a_16_kb_thread_has_room_for_10000_bytes() {
    new_game
    compile game/binary '#include <pthread.h>
        static void *work(void *none) { volatile char a[10000]; for (int i = 10000; i--;) a[i] = 0; return none; }
        int main(void) {
            pthread_attr_t small; pthread_t thread;
            pthread_attr_init(&small); pthread_attr_setstacksize(&small, 16384);
            return pthread_create(&thread, &small, work, 0) || pthread_join(thread, 0);
        }' -pthread
    "$run" game/binary
}

a_sanitized_program_runs() {
    "$run" "$scratch/$1/program"
}

valgrind_finds_an_overrun_and_nothing_else() {
    new_game
    compile game/binary '#include <stdlib.h>
        int main(int count, char **words) { volatile char *a = malloc(2); a[count] = 0; free((void *)a); }'
    "$run" valgrind -q --error-exitcode=9 game/binary
    status=0
    "$run" valgrind -q --error-exitcode=9 game/binary overrun || status=$?
    [ $status = 9 ]
}

for place in libGLU.so.1 engine/libGLU.so.1.3.0 bin/x86_64/libGLU.so.1 \
    lib/x86/libMesaGLU.so.3 libs/libGLU-0a1b2c3d.so.1; do
    check a_glu_is_found_at $place
done
for place in libGLUI.so.2 libGLU.a data/maps/libGLU.so.1 ../libGLU.so.1; do
    check nothing_is_found_at $place
done
check it_is_found_however_the_program_is_named
check it_is_found_on_the_programs_own_path -Wl,--enable-new-dtags
check it_is_found_on_the_programs_own_path -Wl,--disable-new-dtags -fno-pie -no-pie
system_glu=$(readlink -f "$(${CC:-cc} -print-file-name=libGLU.so.1)")
case $system_glu in
/usr/lib*) check the_systems_glu_counts_only_where_it_would_win ;;
*) echo 'skipped: the test that needs a GLU in /usr' ;;
esac
check an_interpreters_own_glu_counts_for_its_scripts
check a_script_in_bin_has_its_libraries_next_door
check a_link_to_hotglu_is_no_other_glu
check the_search_ends_after_some_hundred_folders
check a_damaged_program_is_left_to_the_system
check the_flags_decide_by_hand
check debugging_says_which_way_and_why
check debugging_shows_once_that_the_library_is_in_use
check a_library_with_24_kb_of_thread_storage_loads
check a_16_kb_thread_has_room_for_10000_bytes
for sanitizer in leak thread address; do
    mkdir "$scratch/$sanitizer"
    if compile "$scratch/$sanitizer/program" 'int main(void) { return 0; }' -fsanitize=$sanitizer &&
        "$scratch/$sanitizer/program"; then
        check a_sanitized_program_runs $sanitizer
    else
        echo "skipped: -fsanitize=$sanitizer does not work here"
    fi
done
if valgrind -q --error-exitcode=9 true 2>/dev/null; then
    check valgrind_finds_an_overrun_and_nothing_else
else
    echo 'skipped: valgrind does not work here'
fi
finish
