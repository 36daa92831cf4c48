#!/bin/sh
# Tests known failures: baselines as the runner writes them and as people edit them, and the
# built-in faults of drivers.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

known=$scratch/known
names() {
    grep -Ev '^(#|$)' "$known" | tr '\n' ' '
}

# Of these three, the fault fails the two that are RGBA.
run() {
    FAULT=missing-level "$runner" --library "$faulty" --filter 'size/[24]x[24]' --filter size/1x3 "$@"
}

exits 1 run --write-baseline "$known"
[ "$(names)" = 'size/1x3 size/4x4 ' ] || die "the baseline has: $(names)"
exits 0 run --baseline "$known"
says '^KNOWN size/1x3 \(spec\)' '^KNOWN size/4x4 ' '^ *2 known to fail' '^1 passed, 0 failed, 0 skipped$'
never_says '^FAIL|^FIXED'

printf 'size/2x2\nsize/4x4\ncube/+x\n' >"$known"
exits 1 run --baseline "$known"
says '^FAIL size/1x3 ' '^KNOWN size/4x4 ' '^FIXED size/2x2 ' '^1 passed, 1 failed, 0 skipped$'
never_says 'cube'

exits 0 run --baseline "$known" --exclude size/1x3 --tap --junit "$scratch/junit.xml" \
    --html "$scratch/page"
says '^ok 1 - size/2x2 # TODO now passes' '^not ok 2 - size/4x4 # TODO known' '^  blame: spec$'
cat "$scratch/junit.xml" "$scratch/page/index.html" >"$output"
says 'tests="2" failures="0" errors="0" skipped="1"' 'skipped message="known to fail \(spec\): level' \
    '<system-out>This now passes' '<h2>No new case breaks' '<h2>What is known to fail' \
    '<h2>What now passes'

# A run that cannot start leaves the file alone. One that ends keeps what it did not run.
exits 2 "$runner" --library "$scratch/none" --baseline "$known" --write-baseline "$known"
exits 1 run --baseline "$known" --write-baseline "$known"
[ "$(names)" = 'size/1x3 size/4x4 cube/+x ' ] || die "the new baseline has: $(names)"

# A baseline in the first version of the format must still work, and each name in it must still be a
# case.
exits 0 run --baseline "$srcdir/tests/conformance/old-baseline.txt"
says '^KNOWN size/1x3 ' '^KNOWN size/4x4 '
never_says 'there is no case'

# Each of the next files has two unknown names, in lines 3 and 4. The runner must warn of just
# those.
reads() {
    exits 0 "$runner" --list --baseline "$known" --filter size/4x4
    says 'line 3: there is no case no/first\.$' 'line 4: there is no case no/last\.$'
    [ "$(wc -l <"$output")" = 3 ] || die "it read something else too"
}
for text in '\n\nno/first\nno/last' \
    '\357\273\277size/4x4\r\n\r\nno/first\r\nno/last\r\n\032' \
    '# caf\351\r\rno/first\rno/last\r' \
    '  #size/none\n \t\n\tno/first  # why, see #2\n\357\273\277no/last\302\240\nno/last\n'; do
    # shellcheck disable=SC2059
    printf "$text" >"$known"
    reads
done
for encoding in UTF-16LE UTF-16BE UTF-32LE; do
    printf '\357\273\277# caf\303\251\r\n\r\nno/first\r\nno/last\r\n' |
        iconv -f UTF-8 -t $encoding >"$known"
    reads
done

for line in 'size/4x4 size/2x2' 'size/*' 'size/4x4,Fail'; do
    printf '# known\n%s\n' "$line" >"$known"
    exits 2 "$runner" --baseline "$known"
    says "known, line 2: 'size/.*' is not a case's name"
done
printf 's\000i\000z\000e\000' >"$known"
exits 2 "$runner" --baseline "$known"
says 'Save it as UTF-8'
for path in "$scratch/none" "$scratch"; do
    exits 2 "$runner" --baseline "$path"
    says 'cannot read the baseline'
done
exits 2 "$runner" --write-baseline "$scratch/no/such/folder"

exits 0 picking driver/state
grep -q '^Driver: .* Mesa ' "$output" || exit 0
# Each of the nine cases that Mesa is known to fail is reported as KNOWN or as FIXED.
nine='^(KNOWN|FIXED) driver/unpack-'
exits 0 picking 'driver/unpack-*'
[ "$(grep -cE "$nine" "$output")" = 9 ] || die "not nine known cases"

# The layer adds or removes the fault, so that these tests do not depend on the version of Mesa.
shorts=driver/unpack-everything-2d-shorts
exits 0 with_layer row-length picking $shorts
says "^KNOWN $shorts \(driver\): Mesa misreads swapped bytes" '^ *1 known to fail' \
    '^    level 0'
exits 0 with_layer swaps-rightly picking $shorts
says "^FIXED $shorts now passes, though other versions" '^1 passed, 0 failed, 0 skipped$'
# A known fault does not cover a new crash in its case.
exits 1 with_layer generation-crash picking driver/gl/generate/1d-array/npot
says '^FAIL driver/gl/generate/1d-array/npot ' crashed
# The fault is known for any version of Mesa, and for no other driver.
export DRIVER_VERSION='4.6 Mesa 99.1.0'
exits 0 with_layer row-length picking $shorts
says '^Driver: .* Mesa 99' '^KNOWN'
DRIVER_VERSION='4.6.0 NVIDIA 535.54.03'
exits 1 with_layer row-length picking $shorts
unset DRIVER_VERSION
# A failure is known only if the driver is to blame. The driver reads bytes correctly, so this one
# is the library's.
exits 1 env FAULT=no-rgb "$runner" --library "$faulty" --filter store/everything/2d-bytes
says '^FAIL store/everything/2d-bytes breaks the GLU spec'
