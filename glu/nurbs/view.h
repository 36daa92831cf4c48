/* Where a patch is on the screen: whether it is culled, and whether a part of it is in view. */
#ifndef HOTGLU_NURBS_VIEW_H
#define HOTGLU_NURBS_VIEW_H

#include "glu/nurbs/net.h"
#include "glu/nurbs/settings.h"

/* Each matrix has the images of x, y, z and w of object space. */
struct screen {
    double to_clip[4][4];
    double to_pixels[4][4]; /* the same, but x and y are pixels from the middle of the viewport */
    double reach[2];        /* how many such pixels are in view, with a margin */
    bool has_perspective;
};

enum visibility { OUT_OF_VIEW, PARTLY_IN_VIEW, IN_VIEW };

/* The margin is at least `margin` pixels, unless that is more than the view. */
void hg_screen_init(struct screen *screen, const struct view *view, double margin);
/* Of a patch in object space: whether all its points are beyond one plane of the frustum. */
bool hg_is_outside_frustum(const struct screen *screen, const struct patch *patch);
/* Of a patch in pixels. */
enum visibility hg_visibility(const struct screen *screen, const struct patch *patch);

#endif
