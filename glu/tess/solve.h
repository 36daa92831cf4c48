/* Does all the work on a finished polygon that comes before the first callback. */
#ifndef HOTGLU_TESS_SOLVE_H
#define HOTGLU_TESS_SOLVE_H

#include "glu/tess/object.h"
#include "glu/tess/projection.h"

/* What there is to send to the program. */
enum outcome {
    NO_OUTPUT,
    WHOLE_CONTOUR,    /* The vertices form one fan or loop, in the order given. */
    REVERSED_CONTOUR, /* The same, but the vertices after the first are taken backwards. */
    SPLIT_FAN,        /* The result is the workspace's list of primitives. */
    SWEPT,            /* The result is the workspace's mesh, and perhaps a list made from it. */
    NEEDS_COMBINE,    /* Edges cross, and there is no combine callback. */
    NO_MEMORY
};

struct solution {
    size_t word_count;       /* This is the length of the list of primitives, or 0 for none. */
    struct projection plane; /* This is the plane in which the mesh lies. */
};

/* `solution` is filled in only for SPLIT_FAN and SWEPT. */
enum outcome hg_tess_solve(GLUtesselator *tess, struct solution *solution);

/* Adds vertices to the polygon, so that the edges that crossed by rounding in the workspace's mesh
 * overlap exactly; see snap.c. Returns false if there is no memory. */
bool hg_tess_snap(GLUtesselator *tess);

#endif
