/* The fans that Mesa makes of a lone contour, judged in space and with no projection.
 *
 * A contour is a fan if the triangles from its first vertex, the apex, all face the same way along
 * the normal. With no normal given, that is the sum of the triangles' own, each turned to agree
 * with the sum so far. A spoke runs from the apex to a vertex of the rim. */
#ifndef HOTGLU_TESS_FAN_H
#define HOTGLU_TESS_FAN_H

#include "glu/tess/triple.h"

enum { MOST_FAN_VERTICES = 100 };

/* A triangle of a fan has an area, or else: two corners of the rim at one place; one at the apex's;
 * or three places in line. */
enum blade { SOLID, REPEATED, AT_APEX, IN_LINE };

struct fan {
    int winding;  /* -1 if the rim must be taken backwards; 0 if it is seen edge on */
    bool in_line; /* some blade is */
    uint8_t blades[MOST_FAN_VERTICES]; /* by the first of its two vertices on the rim */
};

/* For a polygon of one contour, of at most MOST_FAN_VERTICES. False if it is no fan. */
bool hg_tess_find_fan(const GLUtesselator *tess, struct fan *fan);

/* Writes the primitives of a fan that is `in_line`: each flat blade is left out, and its middle
 * vertex splits the blade beside it. There must be room for 5 words a vertex. Returns how many it
 * wrote, or 0 if the rim has a spike or rounding leaves a piece in doubt. With `may_crack` it
 * splits nothing, and always succeeds. */
size_t hg_tess_split_fan(const GLUtesselator *tess, const struct fan *fan, bool may_crack,
                         uint32_t *primitives);

/* Whether a triangle's normal, a x b, is certainly not 0, and too large for its square to be. */
static inline bool has_area(struct triple a, struct triple b, struct triple normal)
{
    const double terms = fabs(a.y * b.z) + fabs(a.z * b.x) + fabs(a.x * b.y);
    return triple_size(normal) > 0x1p-48 * terms + 0x1p-400;
}

#endif
