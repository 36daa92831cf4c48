#!/bin/sh
# scripts/overlay.sh COMMAND...: runs it as root in a copy of this system that is then thrown away,
# so that it may install and remove packages. The current folder is there too, read-only.
# Install nothing on the system meanwhile: the copy would see half of it.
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
