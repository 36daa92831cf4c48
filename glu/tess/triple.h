/* Vectors in three dimensions, for the steps that come before the polygon is projected. */
#ifndef HOTGLU_TESS_TRIPLE_H
#define HOTGLU_TESS_TRIPLE_H

#include "glu/tess/object.h"

struct triple {
    double x, y, z;
};

static inline struct triple triple_between(const struct input_vertex *from,
                                           const struct input_vertex *to)
{
    const double *const a = from->location, *const b = to->location;
    return (struct triple){b[0] - a[0], b[1] - a[1], b[2] - a[2]};
}

static inline struct triple triple_sum(struct triple a, struct triple b)
{
    return (struct triple){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline struct triple triple_times(struct triple a, double factor)
{
    return (struct triple){a.x * factor, a.y * factor, a.z * factor};
}

static inline struct triple triple_abs(struct triple a)
{
    return (struct triple){fabs(a.x), fabs(a.y), fabs(a.z)};
}

/* Returns the sum of the absolute components, which is a cheap measure of length. */
static inline double triple_size(struct triple a)
{
    return fabs(a.x) + fabs(a.y) + fabs(a.z);
}

static inline double triple_dot(struct triple a, struct triple b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline struct triple triple_cross(struct triple a, struct triple b)
{
    return (struct triple){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline struct triple given_normal(const GLUtesselator *tess)
{
    return (struct triple){tess->normal[0], tess->normal[1], tess->normal[2]};
}

#endif
