#!/bin/sh
# Tests where the runner gets its context and its canvas, and what it says when it has none.
# shellcheck source=tests/conformance/common.sh
. "${srcdir:?}/tests/conformance/common.sh"

drawing() {
    picking nurbs/render-hole quadric/disk 'driver/nearest-*' size/4x4 core/RGBA es/RGBA
}

# Nothing but the report may be printed. Without this variable, Wayland's library would complain if
# it were called.
unset XDG_RUNTIME_DIR
starts_with_the_report() {
    head -n 1 "$output" | grep -q '^Library: ' || die "something comes before the report"
}

exits 0 drawing
starts_with_the_report
says '^Context: a hidden window$'
from_window=$(tail -n 1 "$output")
exits 0 picking 'strings/*'
says '^Driver:  none needed$'

exits 2 with_layer another-gl picking size/4x4
says 'do not reach the runner.s context' 'Its calls go to .*/faulty-driver\.so' 'Link the library'
never_says '^FAIL'
for name in core/RGBA es/RGBA; do
    exits 2 with_layer another-gl picking $name
    says 'do not reach the runner.s context' 'LD_PRELOAD=.*lib'
done
exits 0 with_layer another-gl picking driver/proxy-2d 'strings/*'

exits 0 picking driver/state
grep -q '^Driver: .* Mesa ' "$output" || { echo "skipped: the tests that need a driver of Mesa's" && exit 0; }

(
    export MESA_GL_VERSION_OVERRIDE=2.1 MESA_EXTENSION_OVERRIDE=-GL_ARB_framebuffer_object
    exits 0 with_layer tiny-window picking nurbs/render-hole chains/build-hint
    says '^2 passed'
    MESA_EXTENSION_OVERRIDE="$MESA_EXTENSION_OVERRIDE -GL_EXT_framebuffer_object"
    exits 0 picking nurbs/render-hole
    says '^1 passed'
    exits 2 with_layer tiny-window picking nurbs/render-hole
    says '1 skipped: needs a framebuffer object'
)

exits 0 with_layer no-native-context picking size/4x4
says 'gives no context, so this run uses EGL' '^1 passed'

unset DISPLAY WAYLAND_DISPLAY
exits 0 drawing
starts_with_the_report
says '^Context: surfaceless EGL$' "^$from_window\$"
never_says 'cannot open'

# This value is not a valid name of a display, so nothing is connected to.
exits 0 env DISPLAY=nonsense "$runner" --filter size/4x4
says '^Context: surfaceless EGL$' 'cannot open a window \(.+\), so this run uses'

exits 2 env __EGL_VENDOR_LIBRARY_FILENAMES="$scratch/none.json" "$runner"
says 'cannot open a window .* nor use surfaceless EGL \(no EGL driver offers it\)' 'xvfb-run'
