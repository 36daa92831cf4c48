#!/bin/sh
# scripts/enter.sh ROOT COMMAND...: runs the command in a chroot of the folder ROOT. Call it as
# root, in new mount and process namespaces, so that nothing stays mounted or running afterwards.
set -eu

root=$1
shift
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
for file in /etc/resolv.conf /etc/hosts; do
    [ ! -e $file ] || cp -L --remove-destination $file "$root/etc"
done
# This policy stops packages from starting their services.
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"
chroot "$root" env --unset=TMPDIR "$@"
