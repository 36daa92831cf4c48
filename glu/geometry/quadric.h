/* What spheres, cylinders and disks share. Each is a lattice: spokes about the z axis, crossed by
 * rings. The GL calls come in the order of Mesa's GLU, and values are rounded to float at the same
 * steps, so that frames, feedback and selection are the same to the bit. */
#ifndef HOTGLU_GEOMETRY_QUADRIC_H
#define HOTGLU_GEOMETRY_QUADRIC_H

#include "glu/api.h"

#include <math.h>
#include <stdbool.h>

/* These calls are most of a quadric's time, and the procedure linkage table adds a jump to each. */
#if defined(__ELF__) && __has_attribute(noplt)
__attribute__((noplt)) __typeof__(glVertex3f) glVertex3f, glNormal3f;
__attribute__((noplt)) __typeof__(glTexCoord2f) glTexCoord2f;
#endif

typedef void(GLAPIENTRY *quadric_error_callback)(GLenum error);

struct GLUquadric {
    GLenum style, normals;
    bool inside, textured;
    quadric_error_callback on_error;
};

/* The first limit is Mesa's, and shows in pictures. The second only bounds the time of a call. */
enum { MOST_SLICES = 239, MOST_BANDS = 65535 };

struct angle {
    double sine, cosine;
};

static inline struct angle angle_of(double radians)
{
    const double rounded = (float)radians;
    return (struct angle){sin(rounded), cos(rounded)};
}

/* Slices turn from +y towards +x. A flat normal lags its vertex by half a slice. */
static inline struct angle angle_of_slice(double slice, int slices)
{
    return angle_of(2 * M_PI * slice / slices);
}

/* A table of these has slices + 1 entries. In a whole turn the last repeats the first. */
struct spoke {
    float x, y;
};

static inline struct spoke spoke_at(struct angle angle, double length)
{
    return (struct spoke){(float)(length * angle.sine), (float)(length * angle.cosine)};
}

void hg_quadric_spokes(struct spoke *spokes, int slices, double shift, double length);

/* Whether there is a quadric and its arguments are valid. Reports them if they are not. */
static inline bool accepts(const GLUquadric *quadric, bool valid, GLenum error)
{
    if (quadric && !valid && quadric->on_error)
        CALL_BACK(quadric->on_error, error);
    return quadric && valid;
}

/* The same for a call that draws, which needs GL 1. */
static inline bool can_draw(const GLUquadric *quadric, bool valid)
{
    return accepts(quadric, valid, GLU_INVALID_VALUE) &&
           accepts(quadric, !lacks_basic_gl1("drawing a quadric"), GLU_INCOMPATIBLE_GL_VERSION);
}

static inline bool is_length(double length)
{
    return length >= 0 && isfinite(length);
}

static inline int at_most(int count, int limit)
{
    return count < limit ? count : limit;
}

static inline float part_of(int part, int whole)
{
    return (float)part / (float)whole;
}

static inline void put_vertex(struct spoke spoke, float radius, float z)
{
    glVertex3f(spoke.x * radius, spoke.y * radius, z);
}

#endif
