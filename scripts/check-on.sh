#!/bin/sh
# Runs the README's two commands as a new user would: on a bare Debian, in a clone of the last
# commit, as a user who has sudo and no display. Run it as ./build.sh check-on SUITE...
#
# The system stays in build/debian/SUITE, and belongs to root. Remove it to start from a bare one
# again. debootstrap chooses the mirror, unless DEBIAN_MIRROR names one.
set -eu
. scripts/common.sh

bootstrap() {
    echo "Bootstrapping Debian $suite" >&2
    $as_root rm -rf "$root.part"
    mkdir -p build/debian
    if ! $as_root unshare --mount debootstrap --variant=minbase --include=sudo "$suite" \
        "$root.part" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} >"$root.log" 2>&1; then
        tail "$root.log" >&2
        exit 2
    fi
    # A snapshot or a cache may serve lists that have expired. Their signatures are still checked.
    $as_root chroot "$root.part" sh -ec '
        useradd --create-home tester
        echo "tester ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/tester
        echo "Defaults !fqdn, env_keep += \"http_proxy https_proxy\"" >>/etc/sudoers.d/tester
        echo "Acquire::Check-Valid-Until false;" >/etc/apt/apt.conf.d/throwaway
        echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/throwaway'
    $as_root mv "$root.part" "$root"
}

inside() {
    $as_root unshare --mount --pid --fork --kill-child scripts/enter.sh "$root" "$@"
}

as_tester() {
    inside setpriv --reuid=tester --regid=tester --init-groups env --ignore-environment \
        --chdir=/home/tester/hotglu HOME=/home/tester PATH=/usr/bin:/bin JOBS="$jobs" \
        ${CI:+"CI=$CI"} ${http_proxy:+"http_proxy=$http_proxy"} "$@"
}

copy_clone() {
    rm -rf build/debian/hotglu
    git -c advice.detachedHead=false clone --quiet --no-hardlinks . build/debian/hotglu
    tar -C build/debian -c hotglu |
        inside sh -ec 'cd /home/tester; rm -rf hotglu; tar -x; chown -R tester: hotglu'
    rm -rf build/debian/hotglu
}

[ $# -gt 0 ] || { echo 'Name a suite of Debian, such as trixie or sid.' >&2 && exit 2; }
need debootstrap debian-archive-keyring git
for suite; do
    case $suite in '' | *[!a-z]*) echo "'$suite' is not the name of a suite." >&2 && exit 2 ;; esac
    echo "== $suite"
    root=$PWD/build/debian/$suite
    [ -d "$root" ] || bootstrap
    copy_clone
    as_tester ./build.sh conformance
    as_tester ./build.sh check
done
echo "check-on: passed on $*"
