#!/bin/sh
# scripts/enter.sh ROOT COMMAND...: runs it in the system that is in that folder. Call it as root,
# in mount and process namespaces of its own, so that nothing stays mounted or running.
set -eu

root=$1
shift
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
for file in /etc/resolv.conf /etc/hosts; do
    [ ! -e $file ] || cp -L --remove-destination $file "$root/etc"
done
# No package starts its service.
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"
chroot "$root" env --unset=TMPDIR "$@"
