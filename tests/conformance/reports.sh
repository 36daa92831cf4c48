#!/bin/sh
# Tests the command line, and the TAP, JUnit and HTML reports.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

exits 0 "$runner" --version
says '^hotglu-conformance [0-9]+\.[0-9]+'
exits 0 "$runner" --help
grep -Eo -e '^  --[a-z-]+' "$output" | while read -r option; do
    tr -d '\134' <"$srcdir/conformance/hotglu-conformance.1" | grep -Eq -e "^\.BI? $option" ||
        die "the manual page lacks $option"
    grep -Fq -e "\`$option" "$srcdir/docs/conformance.md" || die "the docs lack $option"
done

exits 0 env -u DISPLAY -u WAYLAND_DISPLAY "$runner" --list
[ -z "$(sort "$output" | uniq -d)" ] || die "two cases share a name"
! grep -Evq '^[a-z0-9_-]+/[A-Za-z0-9_./+-]+$' "$output" || die "a name needs quoting"
exits 0 "$runner" --list --filter '2d/RGB/*' --filter 'cube/+x' --exclude '*_REV'
says '^2d/RGB/FLOAT$' '^cube/\+x$'
never_says 'RGBA|_REV'

for mistake in --nonsense -x stray --seed --seed=-1 --seed=1x --timeout=0 --filter=nothing \
    "--junit=$scratch/no/such/folder" "--html=$0/folder"; do
    exits 2 "$runner" "$mistake"
    says '^hotglu-conformance: .*' '--help|--list|Name a place'
done
exits 2 "$runner" --filter 'strings/*' --junit /dev/full

hostile="$scratch/<b>&\"it's\".so"
cp "$faulty" "$hostile"
report() {
    exits "$1" env FAULT="$2" "$runner" --library "$hostile" --tap --junit "$scratch/junit.xml" \
        --html "$scratch/new/page" --filter 2d/RGBA/UNSIGNED_BYTE --filter 2d/RGB/UNSIGNED_BYTE
    cat "$scratch/junit.xml" "$scratch/new/page/index.html" >"$scratch/markup"
    ! LC_ALL=C grep -Eq "<script>|<b>&|$(printf '[\033\377]')" "$scratch/markup" ||
        die "markup is not escaped"
    ! command -v xmllint >/dev/null || xmllint --noout "$scratch/junit.xml"
}

report 0 driver-name
says '^TAP version 13$' '^1\.\.2$' '^# Driver:  <script>.*\\x0anot ok\\x1b\\xff café' '^ok 2 - '
never_says '^not ok'
[ "$(grep -c '&#60;script&#62;&#38;&#34;&#39;' "$scratch/markup")" = 2 ] || die "no driver name"

report 1 texel
says '^not ok 2 - 2d/RGBA/UNSIGNED_BYTE$' '^  message: "level 1, texel \(31, 7\)' \
    '^  repeat: ".*<b>&\\"it'"'\\\\\\\\''"'s\\".so'
[ "$(tail -n 1 "$output")" = '# 1 passed, 1 failed, 0 skipped' ] || die "wrong last line"
cp "$scratch/markup" "$output"
says 'tests="2" failures="1"' '<failure type="[a-z]+" message="level 1' 'class=matrix' \
    "<a href='#case-2'>" "src='2-difference.png'"
# The matrix has a heading only for the one column that was run.
exits 1 env FAULT=texel "$runner" --library "$faulty" --html "$scratch/one" --filter '2d/RGBA/U*BYTE'
cp "$scratch/one/index.html" "$output"
says '<thead><tr><th><th><span>RGBA</span><tbody>' '^<tr><th>UNSIGNED_BYTE<td class'
for picture in expected actual difference; do
    head -c 4 "$scratch/new/page/2-$picture.png" | grep -aq PNG || die "no $picture picture"
done
! cmp -s "$scratch/new/page/2-expected.png" "$scratch/new/page/2-actual.png" ||
    die "the pictures do not differ"

# ends_with LIBRARY DRIVER: the two sentences above the last line.
ends_with() {
    [ "$(tail -n 3 "$output" | head -n 2)" = "$(printf 'The library %s.\nThe driver %s.' "$@")" ] ||
        die "it does not say that the library $1, and the driver $2"
}
exits 0 picking size/2x2 size/4x4 driver/state
ends_with 'passed all 2 cases that judged it' 'passed all 3 cases that judged it'
exits 1 env FAULT=texel "$runner" --library "$faulty" --filter 'size/[24]x[24]'
ends_with 'failed 1 of the 2 cases that judged it' 'passed all 2 cases that judged it'
exits 1 with_layer no-proxy picking size/4x4 driver/proxy-2d
ends_with 'passed the one case that judged it' 'failed 1 of the 2 cases that judged it'
echo driver/proxy-2d >"$scratch/known"
exits 0 with_layer no-proxy "$runner" --filter driver/proxy-2d --baseline "$scratch/known"
ends_with 'was not judged' 'failed the one case that judged it, and no failure is new'

# The page claims nothing of a library that was not judged, and has no empty section.
exits 0 "$runner" --filter driver/state --html "$scratch/one"
cp "$scratch/one/index.html" "$output"
says '<h2>No case judged the library</h2>'
never_says 'No case breaks|Formats and types'
"$runner" --filter 'driver/gl/format/unorm-RGBA8/[sg]*[ed]' --html "$scratch/one" >"$output" || true
cp "$scratch/one/index.html" "$output"
says '<h3>driver/gl/format</h3>' '<span>generate-2d</span>' '^<tr><th>unorm-RGBA8<td class'

# The line that repeats a case works for any path.
odd=$scratch/$(printf 'a\tb\351\nc.so')
cp "$faulty" "$odd"
export FAULT=texel
exits 1 "$runner" --library "$odd" --filter size/4x4
exits 1 sh -c "$(grep -e --filter "$output")"
says '^FAIL size/4x4 '
