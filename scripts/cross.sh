#!/bin/sh
# Builds for other CPUs in build/CPU, and runs the tests that need no driver under qemu-user.
# Run it as ./build.sh cross [CPU...].
set -eu
. scripts/common.sh

test_on() (
    cpu=$1
    need qemu-user
    configure_cross "$cpu" "$cpu" --enable-werror
    make_in "$cpu" check VERBOSE=1 \
        LOG_COMPILER="qemu-$emulated -L /usr/$host -E LD_LIBRARY_PATH=/usr/$host/lib:$libraries"
)

[ $# -gt 0 ] || set -- i686 aarch64 s390x
for cpu; do
    echo "== $cpu"
    test_on "$cpu"
done
echo "cross: passed on $*"
