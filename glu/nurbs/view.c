/* Tests the control points of a patch against the planes of the view, with Cohen and Sutherland's
 * outcodes. An outcode has one bit for each plane, which is set if the point is beyond that plane.
 * A patch lies in the convex hull of its control points, so it is out of view if all their outcodes
 * have a bit in common. */
#include "glu/nurbs/view.h"

/* For sampling, the view starts halfway between the eye and the near plane. With a distant far
 * plane, the clip coordinates there have z = -3 w. The view has no far end. */
#define NEAREST_VISIBLE_DEPTH (-3)

void hg_screen_init(struct screen *screen, const struct view *view, double margin)
{
    const double pixels[] = {view->viewport[2] / 2.0, view->viewport[3] / 2.0, 1, 1};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++) {
            double sum = 0;
            for (size_t k = 0; k < 4; k++)
                sum += (double)view->model[4 * i + k] * view->projection[4 * k + j];
            screen->to_clip[i][j] = sum;
            screen->to_pixels[i][j] = sum * pixels[j];
        }
    screen->has_perspective =
        screen->to_clip[0][3] != 0 || screen->to_clip[1][3] != 0 || screen->to_clip[2][3] != 0;
    for (size_t i = 0; i < 2; i++)
        screen->reach[i] = fabs(pixels[i]) + lesser(margin, fabs(pixels[i]));
}

/* Returns the two bits of an outcode for the planes at -reach and +reach. */
static unsigned outcode(double value, double reach)
{
    return (value < -reach ? 1 : 0) | (value > reach ? 2 : 0);
}

bool hg_is_outside_frustum(const struct screen *screen, const struct patch *patch)
{
    unsigned all_beyond = ~0u;
    for (size_t i = 0; all_beyond && i < patch->order[U] * patch->order[V]; i++) {
        double clip[4];
        blend(clip, (const double *)screen->to_clip, patch->points[i], 4);
        unsigned planes = 0;
        for (size_t k = 0; k < 3; k++)
            planes = planes << 2 | outcode(clip[k], clip[3]);
        /* With a negative weight the patch can leave the convex hull, so it is never culled. */
        all_beyond &= patch->points[i][3] < 0 ? 0 : planes;
    }
    return all_beyond;
}

enum visibility hg_visibility(const struct screen *screen, const struct patch *patch)
{
    unsigned all_beyond = ~0u, any_beyond = 0;
    for (size_t i = 0; i < patch->order[U] * patch->order[V]; i++) {
        const double *const point = patch->points[i];
        const bool is_too_near =
            screen->has_perspective && point[2] < NEAREST_VISIBLE_DEPTH * point[3];
        const unsigned planes = outcode(point[0], screen->reach[0] * point[3]) |
                                outcode(point[1], screen->reach[1] * point[3]) << 2 |
                                (unsigned)is_too_near << 4;
        all_beyond &= planes;
        any_beyond |= planes;
    }
    if (all_beyond)
        return OUT_OF_VIEW;
    return any_beyond ? PARTLY_IN_VIEW : IN_VIEW;
}
