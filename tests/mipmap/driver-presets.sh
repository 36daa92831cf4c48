#!/bin/sh
# Runs the builders' tests once for each real driver that the fake GL can imitate.
# shellcheck source=tests/install/common.sh
. "${srcdir:-.}/tests/install/common.sh"
[ "${cross_compiling:-no}" = no ] || skip 'the tests are for another CPU'
case ${CFLAGS:-} in *-fsanitize*) skip 'one driver is enough under a sanitizer' ;; esac

the_builders_work_on() {
    TEST_DRIVER=$1 tests/check-old-libgl
}

for driver in gl4es no-error llvmpipe softpipe indirect; do
    check the_builders_work_on $driver
done
finish
