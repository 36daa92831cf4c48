/* Does all the work on a finished polygon that comes before the first callback. */
#ifndef HOTGLU_TESS_SOLVE_H
#define HOTGLU_TESS_SOLVE_H

#include "glu/tess/fan.h"
#include "glu/tess/mesh.h"
#include "glu/tess/projection.h"

enum outcome {
    NO_OUTPUT,
    WHOLE_CONTOUR,    /* one fan or loop of all the vertices */
    REVERSED_CONTOUR, /* the same, backwards from the first */
    SPLIT_FAN,        /* the workspace's primitives */
    SWEPT,            /* its mesh, and its primitives if there are any */
    NEEDS_COMBINE,
    NO_MEMORY
};

struct solution {
    size_t word_count;       /* of the primitives */
    struct projection plane; /* of the mesh */
};

/* The cases that need a workspace. `fan` is NULL, or what the polygon is but for flat blades. */
enum outcome hg_tess_solve_fully(GLUtesselator *tess, const struct fan *fan,
                                 struct solution *solution);

static inline enum outcome solve_polygon(GLUtesselator *tess, struct solution *solution)
{
    if (tess->out_of_memory || !tess->vertex_count)
        return tess->out_of_memory ? NO_MEMORY : NO_OUTPUT;
    struct fan fan;
    if (tess->contour_count > 1 || tess->ignored_contour ||
        tess->vertex_count > MOST_FAN_VERTICES || has_callback(tess, EDGE_FLAG_CALLBACK) ||
        !hg_tess_find_fan(tess, &fan))
        return hg_tess_solve_fully(tess, NULL, solution);
    if (!fan.winding || !is_inside(tess->rule, fan.winding))
        return NO_OUTPUT;
    if (fan.in_line && !tess->boundary_only)
        return hg_tess_solve_fully(tess, &fan, solution);
    return fan.winding > 0 ? WHOLE_CONTOUR : REVERSED_CONTOUR;
}

/* Leads edges that cross through each other's ends, where rounding alone made them cross in the
 * workspace's mesh. False if there is no memory. */
bool hg_tess_snap(GLUtesselator *tess);

#endif
