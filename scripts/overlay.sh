#!/bin/sh
# scripts/overlay.sh COMMAND...: runs the command as root in a throwaway overlay of this system, so
# that it may install and remove packages. The current folder is mounted there too, read-only.
# Install nothing on the real system meanwhile, since the overlay would see only part of the change.
set -eu
. scripts/common.sh

if [ "${1:-}" != --mount-on ]; then
    layers=$(mktemp -d)
    trap 'rmdir "$layers"' EXIT
    $as_root unshare --mount --pid --fork --kill-child "$0" --mount-on "$layers" "$@"
    exit
fi

layers=$2 root=$2/root
shift 2
mount -t tmpfs tmpfs "$layers"
mkdir "$layers/changes" "$layers/work" "$root"
mount -t overlay overlay -o "lowerdir=/,upperdir=$layers/changes,workdir=$layers/work" "$root"
mkdir -p "$root$PWD"
mount --bind -o ro "$PWD" "$root$PWD"
touch "$root/this-is-an-overlay"
scripts/enter.sh "$root" env --chdir="$PWD" "$@"
