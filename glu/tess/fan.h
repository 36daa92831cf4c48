/* Many polygons can be drawn as one triangle fan from their first vertex, the apex. Mesa draws
 * those so without looking further, and we do the same, to give the same triangles.
 *
 *     4-----3
 *     |    / \       The apex is vertex 0, and the other vertices form the rim.
 *     |  /   _2      A spoke is the vector from the apex to a vertex of the rim.
 *     |/ _.-' |      Triangle i has the corners 0, i and i + 1.
 *     0-------1
 *
 * A contour is a fan if all those triangles face the same way along the polygon's normal. The test
 * is made in three dimensions, with no projection, so the contour may be concave or warped. */
#ifndef HOTGLU_TESS_FAN_H
#define HOTGLU_TESS_FAN_H

#include "glu/tess/triple.h"

/* Mesa tries a fan only for contours of up to this many vertices, as experiments show. */
enum { MOST_FAN_VERTICES = 100 };

/* A triangle of a fan either has an area, or is flat in one of three ways. */
enum triangle_shape {
    PROPER,   /* It has an area. */
    REPEATED, /* Its two corners on the rim are at one place. */
    AT_APEX,  /* One of its corners on the rim is at the same place as the apex. */
    IN_LINE   /* Its corners are at three different places on one line. */
};

struct fan {
    /* This is 1 if the contour runs counter-clockwise about the normal, -1 if it runs clockwise,
     * and 0 if the normal lies in the polygon's plane. */
    int winding;
    bool has_in_line;                  /* At least one of the shapes is IN_LINE. */
    uint8_t shapes[MOST_FAN_VERTICES]; /* Entry i is the triangle_shape of triangle i. */
};

/* Returns true, and describes the fan, if the polygon is one. The polygon must have a single
 * contour of at most MOST_FAN_VERTICES vertices. */
bool hg_tess_find_fan(const GLUtesselator *tess, struct fan *fan);

/* The next two functions write a list of primitives that draws a fan without its IN_LINE triangles.
 * They return the number of words written, which is at most this many for each vertex. */
enum { SPLIT_FAN_WORDS_PER_VERTEX = 5 };

/* Splits the triangles beside the flat ones, so that every vertex is still a corner of those that
 * touch it. Returns 0 if the rim has a spike, or if a new triangle might be flat as well. */
size_t hg_tess_split_fan(const GLUtesselator *tess, const struct fan *fan, uint32_t *primitives);

/* Only leaves the flat triangles out. This cannot fail, but it may leave a hairline crack between
 * the polygon and its neighbour. */
size_t hg_tess_drop_flat_triangles(const GLUtesselator *tess, const struct fan *fan,
                                   uint32_t *primitives);

/* Rounding changes a cross product by less than this share of the products that it is made from.
 * One rounding is at most 2^-52, and each product has been through a few. */
#define CROSS_PRODUCT_ERROR 0x1p-48

/* Normals are multiplied by each other. Above this size that cannot underflow, since doubles reach
 * down to 2^-1022. Smaller polygons are left to the sweep, which is exact at any size. */
#define LEAST_NORMAL 0x1p-400

/* Returns true if the triangle with the sides a and b certainly has an area. `normal` is a x b. */
static inline bool has_area(struct triple a, struct triple b, struct triple normal)
{
    /* Rounding only matters where two products nearly cancel, so one of each pair is enough. */
    const double products = fabs(a.y * b.z) + fabs(a.z * b.x) + fabs(a.x * b.y);
    return triple_size(normal) > CROSS_PRODUCT_ERROR * products + LEAST_NORMAL;
}

#endif
