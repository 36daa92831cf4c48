/* Triangulates the space between two neighbouring edges while the sweep passes over it.
 *
 * What is left of it behind the sweep is bounded by two chains. Both start at the latest vertex,
 * and run back to the start of the lower edge and of the upper one. A chain is empty if its edge
 * starts at the latest vertex. */
#ifndef HOTGLU_TESS_REGION_H
#define HOTGLU_TESS_REGION_H

#include "glu/tess/mesh.h"

enum border { LOWER, UPPER };

struct region {
    uint32_t latest;
    uint32_t chains[2];
};

/* The edge on one border reaches a vertex. `boundary` says that outside lies beyond that edge. */
void hg_region_advance(struct mesh *mesh, struct region *region, enum border border,
                       uint32_t vertex, bool boundary);
/* Both edges reach it. */
void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     bool lower_boundary, bool upper_boundary);

#endif
