/* What spheres, cylinders and disks share. Each is a lattice: spokes about the z axis, crossed by
 * rings. The GL calls come in the order of Mesa's GLU, and values are rounded to float at the same
 * steps, so that frames, feedback and selection are the same to the bit. */
#ifndef HOTGLU_GEOMETRY_QUADRIC_H
#define HOTGLU_GEOMETRY_QUADRIC_H

#include "glu/api.h"

#include <math.h>
#include <stdbool.h>

struct GLUquadric {
    GLenum style, normals;
    bool inside, textured;
    void (*on_error)(GLenum error);
};

/* The first limit is Mesa's, and shows in pictures. The second only bounds the time of a call. */
enum { MOST_SLICES = 239, MOST_BANDS = 65535 };

/* A unit vector, at an angle from +y towards +x. */
struct spoke {
    double x, y;
};

static inline struct spoke spoke_at(double radians)
{
    const double angle = (float)radians;
    return (struct spoke){sin(angle), cos(angle)};
}

/* Fills slices + 1 spokes, of which the last repeats the first. Spoke i is at slice i + shift. */
void hg_quadric_spokes(struct spoke *spokes, int slices, double shift);

/* Whether there is a quadric and its arguments are valid. Reports them if they are not. */
static inline bool accepts(const GLUquadric *quadric, bool valid, GLenum error)
{
    if (quadric && !valid && quadric->on_error)
        quadric->on_error(error);
    return quadric && valid;
}

static inline bool is_length(double length)
{
    return length >= 0 && isfinite(length);
}

static inline int at_most(int count, int limit)
{
    return count < limit ? count : limit;
}

static inline float fraction(int part, int whole)
{
    return (float)part / (float)whole;
}

static inline void put_vertex(struct spoke spoke, double radius, float z)
{
    glVertex3f((float)((float)spoke.x * radius), (float)((float)spoke.y * radius), z);
}

#endif
