#!/bin/sh
# scripts/overlay.sh COMMAND...: runs it as root in a copy of this system that is then thrown away,
# so that it may install and remove packages. The current folder is there too, read-only.
# Install nothing on the system meanwhile: the copy would see half of it.
set -eu

if [ "${1:-}" != --mount-on ]; then
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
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
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
mkdir -p "$root$PWD"
mount --bind -o ro "$PWD" "$root$PWD"
[ ! -e /etc/resolv.conf ] || cp -L --remove-destination /etc/resolv.conf "$root/etc"
# No package starts its service.
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"
touch "$root/this-is-an-overlay"
chroot "$root" env --chdir="$PWD" --unset=TMPDIR "$@"
