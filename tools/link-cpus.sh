#!/bin/sh
# tools/link-cpus.sh FOLDER OTHER: links the 32-bit x86 build in FOLDER to the 64-bit one in OTHER,
# so that one hotglu-run serves both. OTHER is relative to FOLDER.
#
# The dynamic linker prints an error for an audit module of the wrong word size. So hotglu-run sets
# LD_AUDIT to hotglu-audit.$PLATFORM, in which each process replaces $PLATFORM with glibc's name for
# its CPU. This script makes a link for each of those names.
set -eu

for cpu in i586 i686; do
    ln -sf hotglu-audit.so "$1/hotglu-audit.$cpu"
done
for cpu in x86_64 haswell xeon_phi; do
    ln -sf "$2/hotglu-audit.so" "$1/hotglu-audit.$cpu"
done
