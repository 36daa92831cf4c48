#!/bin/sh
# Tests how build.sh installs packages, with a fake apt, and how it keeps the user's driver out of
# the tests.
# shellcheck source=tests/install/common.sh disable=SC2016
. "${srcdir:-.}/tests/install/common.sh"

mock() {
    printf '#!/bin/sh\n%s\n' "$2" >"$scratch/bin/$1"
    chmod +x "$scratch/bin/$1"
}

# This apt has every package but libgone-dev, and notes what it is asked to change.
mkdir "$scratch/bin"
export PATH="$scratch/bin:$PATH" INSTALLED="$scratch/installed" CHANGES="$scratch/changes"
mock sudo 'exec "$@"'
mock dpkg-query 'sed "s/^/installed /" "$INSTALLED"'
mock apt-get 'case $* in
    indextargets) echo lists ;;
    *libgone-dev*) exit 100 ;;
    *--simulate*) ;;
    *) echo "$*" >>"$CHANGES" && printf "%s\n" "$@" >>"$INSTALLED" ;;
    esac'

# call FUNCTION ARGUMENT...: calls a function of scripts/common.sh.
call() {
    sh -euc '. "$0" && "$@"' "$srcdir/scripts/common.sh" "$@"
}

an_optional_package_that_is_gone_is_named_and_the_others_are_installed() {
    : >"$INSTALLED"
    call want libfirst-dev libgone-dev liblast-dev 2>"$scratch/said"
    [ "$(grep -c ^lib "$INSTALLED")" = 2 ]
    grep 'skipped: libgone-dev$' "$scratch/said"
    rm "$CHANGES"
    call want libfirst-dev libgone-dev liblast-dev
    [ ! -e "$CHANGES" ]
}

a_needed_package_that_is_gone_ends_the_run() {
    status=0
    call need libgone-dev || status=$?
    [ $status = 2 ]
}

the_tests_get_neither_the_users_display_nor_the_users_driver() {
    export DISPLAY=mine WAYLAND_DISPLAY=mine GALLIUM_DRIVER=mine __GLX_VENDOR_LIBRARY_NAME=mine \
        MESA_GL_VERSION_OVERRIDE=mine __EGL_VENDOR_LIBRARY_FILENAMES=mine LIBGL_DRIVERS_PATH=mine
    call with_llvmpipe env >"$scratch/variables"
    grep -x GALLIUM_DRIVER=llvmpipe "$scratch/variables"
    [ "$(grep -c '=mine$' "$scratch/variables")" = 0 ]
}

# libtool puts the shared library's object in .libs, and a second one beside it.
each_source_is_compiled_once() {
    [ "$(find glu -name '*-strings.o' | wc -l)" = 1 ]
}

check an_optional_package_that_is_gone_is_named_and_the_others_are_installed
check a_needed_package_that_is_gone_ends_the_run
check the_tests_get_neither_the_users_display_nor_the_users_driver
check each_source_is_compiled_once
finish
