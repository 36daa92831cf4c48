/* What gluSphere, gluCylinder and the disks share.
 *
 * Each shape is drawn from spokes and rings. A spoke is a direction away from the z axis, and a
 * ring is a circle about that axis. There is a vertex at each combination of a spoke and a ring.
 * GLU calls the part between two spokes a slice, and the band between two rings a stack, or on a
 * disk a loop.
 *
 * The GL calls come in the same order as those of Mesa's GLU, and values are rounded to float at
 * the same steps. Pictures, feedback and selection are therefore identical to the last bit. The
 * casts to float in these files are part of that, and must stay where they are. */
#ifndef HOTGLU_GEOMETRY_QUADRIC_H
#define HOTGLU_GEOMETRY_QUADRIC_H

#include "glu/api.h"

#include <math.h>
#include <stdbool.h>

/* These calls take most of a quadric's time. `noplt` makes them directly through the global offset
 * table, which saves the jump that the procedure linkage table adds to each. */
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

/* This is Mesa's limit on slices, and on the stacks of a sphere. It affects the picture, so ours
 * must be the same. */
enum { MOST_SLICES = 239 };

/* This limits the stacks of a cylinder and the loops of a disk, only to bound the time of a
 * call. */
enum { MOST_STACKS = 65535 };

struct angle {
    double sine, cosine;
};

static inline struct angle angle_of(double radians)
{
    const double rounded = (float)radians;
    return (struct angle){sin(rounded), cos(rounded)};
}

/* Returns the angle at which a slice starts, measured from +y towards +x. `slice` may have a
 * fraction. */
static inline struct angle angle_of_slice(double slice, int slices)
{
    return angle_of(2 * M_PI * slice / slices);
}

/* A vector in the xy plane. A table of spokes has slices + 1 entries. If the shape is a whole turn,
 * the last entry repeats the first. */
struct spoke {
    float x, y;
};

static inline struct spoke spoke_at(struct angle angle, double length)
{
    return (struct spoke){(float)(length * angle.sine), (float)(length * angle.cosine)};
}

/* Fills a table with a whole turn of spokes of the given length, turned by `shift` slices. GLU_FLAT
 * uses a shift of -0.5, which points at the middle of the face that each spoke completes. */
void hg_quadric_spokes(struct spoke *spokes, int slices, double shift, double length);

/* Returns true if the quadric is not NULL and `valid` is true. If `valid` is false, it passes the
 * error to the quadric's callback. */
static inline bool accepts(const GLUquadric *quadric, bool valid, GLenum error)
{
    if (quadric && !valid && quadric->on_error)
        CALL_BACK(quadric->on_error, error);
    return quadric && valid;
}

/* Checks a call that draws. Its arguments must be valid, and the GL must have immediate mode. */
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
