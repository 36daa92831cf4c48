#!/bin/sh
# tools/link-cpus.sh FOLDER OTHER: joins the 32-bit x86 build in FOLDER to the 64-bit one in OTHER,
# which is relative to it.
#
# The dynamic linker prints an error for an audit module of the wrong word size. So hotglu-run names
# hotglu-audit.$PLATFORM, and each process puts in glibc's name for its CPU. These are those names.
set -eu

for cpu in i586 i686; do
    ln -sf hotglu-audit.so "$1/hotglu-audit.$cpu"
done
for cpu in x86_64 haswell xeon_phi; do
    ln -sf "$2/hotglu-audit.so" "$1/hotglu-audit.$cpu"
done
