/* Finds where a patch lies in relation to the view, for culling and for sampling close-ups. */
#ifndef HOTGLU_NURBS_VIEW_H
#define HOTGLU_NURBS_VIEW_H

#include "glu/nurbs/bezier-form.h"
#include "glu/nurbs/settings.h"

/* The view, in the form that sampling uses. In each matrix, [i] is column i, as in GL. */
struct screen {
    double to_clip[4][4]; /* from object coordinates to clip coordinates */
    /* This is to_clip, scaled so that x / w and y / w are pixels from the middle of the
     * viewport. */
    double to_pixels[4][4];
    double reach[2]; /* half the viewport's width and height in pixels, plus a margin */
    bool has_perspective;
};

enum visibility { OUT_OF_VIEW, PARTLY_IN_VIEW, IN_VIEW };

/* Points up to `margin` pixels outside the viewport will count as in view. The margin is limited to
 * half the viewport's size. */
void hg_screen_init(struct screen *screen, const struct view *view, double margin);

/* Returns true if all control points are beyond the same plane of the view frustum. The patch is in
 * object coordinates. */
bool hg_is_outside_frustum(const struct screen *screen, const struct patch *patch);

/* Tells whether a patch is in view, margin included. The patch has been transformed by
 * screen->to_pixels. */
enum visibility hg_visibility(const struct screen *screen, const struct patch *patch);

#endif
