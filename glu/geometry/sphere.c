/* gluSphere. A table of rings from pole to pole and one of spokes are made once a call, so that a
 * vertex or a normal costs two products. */
#include "glu/geometry/quadric.h"

#include <stdlib.h>

/* More go on the heap, for the sake of threads with small stacks. */
enum { FEW_RINGS = 102 };

/* The normal's parts away from the axis and along it. */
struct slope {
    float xy, z;
};

struct sphere_ring {
    float radius, z, t;
    struct slope slope;
    struct slope flat_slope; /* that of the band above */
};

/* Stacks are counted from the pole at +z. */
struct sphere {
    GLUquadric quadric;
    int slices, stacks;
    const struct sphere_ring *rings;
    const struct spoke *spokes;
    const struct spoke *facing; /* for normals along a ring: flat ones lag half a slice */
};

static struct slope slope_of(struct angle from_pole, bool inside)
{
    const float sign = inside ? -1 : 1;
    return (struct slope){sign * (float)from_pole.sine, sign * (float)from_pole.cosine};
}

static struct sphere_ring sphere_ring_at(const struct sphere *sphere, double radius, int stack)
{
    const struct angle from_pole = angle_of(M_PI * stack / sphere->stacks);
    const bool inside = sphere->quadric.inside, pole = stack == 0 || stack == sphere->stacks;
    struct sphere_ring ring = {
        .radius = pole ? 0 : (float)(radius * from_pole.sine),
        .z = (float)(radius * from_pole.cosine),
        .t = 1 - part_of(stack, sphere->stacks),
        .slope = slope_of(from_pole, inside),
    };
    if (sphere->quadric.normals == GLU_FLAT)
        ring.flat_slope = slope_of(angle_of(M_PI * (stack - 0.5) / sphere->stacks), inside);
    return ring;
}

static inline void put_sphere_normal(struct spoke spoke, struct slope slope)
{
    glNormal3f(spoke.x * slope.xy, spoke.y * slope.xy, slope.z);
}

static inline void put_sphere_point(const struct sphere *sphere, int slice,
                                    const struct sphere_ring *ring)
{
    if (sphere->quadric.textured)
        glTexCoord2f(1 - part_of(slice, sphere->slices), ring->t);
    put_vertex(sphere->spokes[slice], ring->radius, ring->z);
}

static inline void put_smooth_normal(const struct sphere *sphere, int slice,
                                     const struct sphere_ring *ring)
{
    if (sphere->quadric.normals == GLU_SMOOTH)
        put_sphere_normal(sphere->spokes[slice], ring->slope);
}

static void draw_cap(const struct sphere *sphere, bool top)
{
    const struct sphere_ring *const pole = &sphere->rings[top ? 0 : sphere->stacks];
    const struct sphere_ring *const rim = top ? pole + 1 : pole - 1;
    const struct slope flat_slope = (top ? rim : pole)->flat_slope;
    const bool backwards = top != sphere->quadric.inside;
    put_smooth_normal(sphere, 0, pole);
    glBegin(GL_TRIANGLE_FAN);
    put_sphere_point(sphere, 0, pole);
    for (int step = 0; step <= sphere->slices; step++) {
        const int slice = backwards ? sphere->slices - step : step;
        put_smooth_normal(sphere, slice, rim);
        /* The normal of the triangle that this vertex completes. */
        if (sphere->quadric.normals == GLU_FLAT && slice + backwards <= sphere->slices)
            put_sphere_normal(sphere->facing[slice + backwards], flat_slope);
        put_sphere_point(sphere, slice, rim);
    }
    glEnd();
}

static void draw_sphere_band(const struct sphere *sphere, int stack)
{
    const struct sphere_ring *const upper = &sphere->rings[stack], *const lower = upper + 1;
    const struct sphere_ring *const first = sphere->quadric.inside ? upper : lower;
    const struct sphere_ring *const second = sphere->quadric.inside ? lower : upper;
    glBegin(GL_QUAD_STRIP);
    for (int slice = 0; slice <= sphere->slices; slice++) {
        put_smooth_normal(sphere, slice, first);
        put_sphere_point(sphere, slice, first);
        put_smooth_normal(sphere, slice, second);
        if (sphere->quadric.normals == GLU_FLAT)
            put_sphere_normal(sphere->facing[slice], lower->flat_slope);
        put_sphere_point(sphere, slice, second);
    }
    glEnd();
}

static void draw_sphere_fill(const struct sphere *sphere)
{
    /* A pole has another s in each slice, so a textured sphere has no fans. */
    const bool caps = !sphere->quadric.textured;
    if (caps) {
        draw_cap(sphere, true);
        draw_cap(sphere, false);
    }
    for (int stack = caps; stack < sphere->stacks - caps; stack++)
        draw_sphere_band(sphere, stack);
}

static void put_ring(const struct sphere *sphere, int stack, const struct spoke *facing, int count)
{
    for (int slice = 0; slice < count; slice++) {
        if (sphere->quadric.normals != GLU_NONE)
            put_sphere_normal(facing[slice], sphere->rings[stack].slope);
        put_sphere_point(sphere, slice, &sphere->rings[stack]);
    }
}

static void draw_sphere_lines(const struct sphere *sphere)
{
    for (int stack = 1; stack < sphere->stacks; stack++) {
        glBegin(GL_LINE_STRIP);
        put_ring(sphere, stack, sphere->facing, sphere->slices + 1);
        glEnd();
    }
    for (int slice = 0; slice < sphere->slices; slice++) {
        glBegin(GL_LINE_STRIP);
        for (int stack = 0; stack <= sphere->stacks; stack++) {
            const struct sphere_ring *const ring = &sphere->rings[stack];
            put_smooth_normal(sphere, slice, ring);
            if (sphere->quadric.normals == GLU_FLAT)
                put_sphere_normal(sphere->spokes[slice], ring->flat_slope);
            put_sphere_point(sphere, slice, ring);
        }
        glEnd();
    }
}

static void draw_sphere_points(const struct sphere *sphere)
{
    glBegin(GL_POINTS);
    for (int stack = 0; stack <= sphere->stacks; stack++)
        put_ring(sphere, stack, sphere->spokes, sphere->slices);
    glEnd();
}

EXPORT void GLAPIENTRY gluSphere(GLUquadric *quadric, GLdouble radius, GLint slices, GLint stacks)
{
    const bool valid = slices >= 2 && stacks >= 1 && is_length(radius);
    if (!can_draw(quadric, valid))
        return;

    struct spoke spokes[MOST_SLICES + 1], between[MOST_SLICES + 1];
    struct sphere_ring few_rings[FEW_RINGS];
    struct sphere_ring *const rings =
        stacks < FEW_RINGS ? few_rings : malloc((MOST_SLICES + 1) * sizeof *rings);
    if (!accepts(quadric, rings != NULL, GLU_OUT_OF_MEMORY))
        return;
    const bool flat = quadric->normals == GLU_FLAT;
    const struct sphere sphere = {
        .quadric = *quadric,
        .slices = at_most(slices, MOST_SLICES),
        .stacks = at_most(stacks, MOST_SLICES),
        .rings = rings,
        .spokes = spokes,
        .facing = flat ? between : spokes,
    };
    hg_quadric_spokes(spokes, sphere.slices, 0, 1);
    if (flat)
        hg_quadric_spokes(between, sphere.slices, -0.5, 1);
    for (int stack = 0; stack <= sphere.stacks; stack++)
        rings[stack] = sphere_ring_at(&sphere, radius, stack);

    if (quadric->style == GLU_FILL)
        draw_sphere_fill(&sphere);
    else if (quadric->style == GLU_POINT)
        draw_sphere_points(&sphere);
    else
        draw_sphere_lines(&sphere);
    if (rings != few_rings)
        free(rings);
}
