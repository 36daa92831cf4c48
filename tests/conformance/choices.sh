#!/bin/sh
# Tests the options that choose the API, the driver, the cases and the jobs, and the CSV report.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

exits 0 "$runner" --list --api gles
says '^2d/RGB/UNSIGNED_SHORT_5_6_5$' '^driver/gles/format/.*/generate-cube$' '^strings/version$'
never_says '^(1d|core|quadric|driver/gl|driver/core)/|BGR/UNSIGNED_BYTE-|^2d/BGR'
exits 0 "$runner" --api core --filter 3d/RGBA/FLOAT --filter cube/+x --filter errors/1d-type
says '^API: +core$' '^3 passed'
exits 1 env FAULT=missing-level "$runner" --library "$faulty" --api gles --filter size/4x4
says 'level 1: expected 2x2, got no such level' ' --api gles '
for mistake in --api=vulkan --platform=x11 --jobs=0 --device=-1 '--device=0 --platform=glfw'; do
    # shellcheck disable=SC2086
    exits 2 "$runner" $mistake
    says 'Try .*--help'
done

exits 0 "$runner" --platform surfaceless --filter size/4x4
says '^Context: surfaceless EGL$'
exits 2 env -u DISPLAY -u WAYLAND_DISPLAY "$runner" --platform glfw --filter size/4x4
says 'cannot use a hidden window'
exits 0 env -u __GLX_VENDOR_LIBRARY_NAME EGL_PLATFORM=surfaceless "$runner" --filter size/4x4
says 'EGL_PLATFORM is set, but .* --platform surfaceless'
exits 0 "$runner" --list-devices
device=$(sed -n 's/^\([0-9]*\): .*, version .*/\1/p' "$output" | tail -n 1)
exits 0 "$runner" --device "$device" --filter size/4x4
says "^Device: +$device\$" '^Context: surfaceless EGL$' '^1 passed'
exits 2 "$runner" --device 99 --filter size/4x4
says 'there is no device 99'

printf '\357\273\277# some\r\n size/4x4\r\ncube/+x # why\r\nno/such\r\n' >"$scratch/list"
exits 0 "$runner" --caselist "$scratch/list"
says 'line 4: there is no case no/such' '^2 passed, 0 failed'
printf 'driver/gl/select/2d/npot\nnurbs/defaults\n' >"$scratch/list"
exits 0 "$runner" --caselist "$scratch/list" --api gles --list
says 'leaves out 1 of the listed cases' '^nurbs/defaults$'
exits 2 "$runner" --api gles --filter 'driver/gl/*'
says 'api leaves out every case'
: >"$scratch/list"
exits 2 "$runner" --caselist "$scratch/list"
says 'has no names'

for jobs in 1 3; do
    exits 1 env FAULT=crash "$runner" --library "$faulty" --jobs $jobs --tap --filter 'size/?x?' \
        --filter 'strings/*' --filter 'es/RGB*'
    grep -E '^(not )?ok' "$output" >"$scratch/$jobs"
done
cmp "$scratch/1" "$scratch/3" || die "--jobs changes the report"

# csv FAULT STATUS: the fault hits the first case, and spares the second.
csv() {
    FAULT=$1 "$runner" --library "$faulty" --timeout 3 --csv "$scratch/csv" --baseline "$scratch/list" \
        --filter size/4x4 --filter store/skips/2d-bytes >"$output" 2>&1 || true
    cp "$scratch/csv" "$output"
    says "^size/4x4,$2,[0-9]+\.[0-9]+\$" '^store/skips/2d-bytes,Pass,'
}
csv missing-level Fail
csv crash Crash
csv hang Timeout
echo size/4x4 >"$scratch/list"
csv crash ExpectedFail
csv none UnexpectedPass

if command -v script >/dev/null; then
    exits 0 env TERM=xterm script -qec "'$runner' --filter 'strings/*'" /dev/null
    says '2/[0-9]+, 0 failed: strings/'
fi

exits 0 picking driver/state
grep -q '^Driver: .* Mesa ' "$output" || exit 0
export MESA_GLES_VERSION_OVERRIDE=2.0
"$runner" --api gles --filter '2d*' --filter 'size/*' --filter 'cube/*' --filter 'levels/*' \
    --filter 'store/*' --filter 'errors/*' --filter 'chains/*' >"$output" 2>&1 || true
says 'OpenGL ES 2\.0' '^The library passed all [1-9][0-9]{2} cases'
exits 2 "$runner" --filter driver/gles/base-level/2d/2 --csv "$scratch/csv"
says 'needs OpenGL ES 3.0' 'nothing was judged'
grep -q ',Skip,' "$scratch/csv" || die "no Skip in the CSV"
