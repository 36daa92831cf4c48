/* gluSphere. Each call makes a table of rings from pole to pole, and a table of spokes. A vertex or
 * a normal then costs only two multiplications. quadric.h explains spokes and rings. */
#include "glu/geometry/quadric.h"

#include <stdlib.h>

/* A table of up to this many rings is a local variable. A larger one is allocated, so that the call
 * also works on a thread with little stack space. */
enum { MOST_LOCAL_RINGS = 102 };

/* The normal along a ring: its component away from the z axis, and its component along that
 * axis. */
struct ring_normal {
    float xy, z;
};

struct sphere_ring {
    float radius, z;
    float t; /* the texture coordinate */
    struct ring_normal normal;
    struct ring_normal flat_normal; /* for GLU_FLAT: that of the middle of the band above */
};

/* Stacks are counted from the pole at +z. */
struct sphere {
    GLUquadric quadric;
    int slices, stacks;
    const struct sphere_ring *rings;
    const struct spoke *spokes;
    /* Strips that go round the sphere take the direction of their normals from these. They differ
     * from `spokes` only with GLU_FLAT. */
    const struct spoke *strip_normals;
};

static struct ring_normal ring_normal_at(struct angle from_pole, bool inside)
{
    const float sign = inside ? -1 : 1;
    return (struct ring_normal){sign * (float)from_pole.sine, sign * (float)from_pole.cosine};
}

static struct sphere_ring sphere_ring_at(const struct sphere *sphere, double radius, int stack)
{
    const struct angle from_pole = angle_of(M_PI * stack / sphere->stacks);
    const bool inside = sphere->quadric.inside, pole = stack == 0 || stack == sphere->stacks;
    struct sphere_ring ring = {
        .radius = pole ? 0 : (float)(radius * from_pole.sine),
        .z = (float)(radius * from_pole.cosine),
        .t = 1 - part_of(stack, sphere->stacks),
        .normal = ring_normal_at(from_pole, inside),
    };
    if (sphere->quadric.normals == GLU_FLAT)
        ring.flat_normal = ring_normal_at(angle_of(M_PI * (stack - 0.5) / sphere->stacks), inside);
    return ring;
}

static inline void put_sphere_normal(struct spoke spoke, struct ring_normal normal)
{
    glNormal3f(spoke.x * normal.xy, spoke.y * normal.xy, normal.z);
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
        put_sphere_normal(sphere->spokes[slice], ring->normal);
}

/* Draws the band next to a pole as a triangle fan. */
static void draw_cap(const struct sphere *sphere, bool top)
{
    const struct sphere_ring *const pole = &sphere->rings[top ? 0 : sphere->stacks];
    const struct sphere_ring *const rim = top ? pole + 1 : pole - 1;
    const struct ring_normal flat_normal = (top ? rim : pole)->flat_normal;
    const bool backwards = top != sphere->quadric.inside;
    put_smooth_normal(sphere, 0, pole);
    glBegin(GL_TRIANGLE_FAN);
    put_sphere_point(sphere, 0, pole);
    for (int step = 0; step <= sphere->slices; step++) {
        const int slice = backwards ? sphere->slices - step : step;
        put_smooth_normal(sphere, slice, rim);
        /* With GLU_FLAT, a vertex gets the normal of the triangle that it completes. */
        if (sphere->quadric.normals == GLU_FLAT && slice + backwards <= sphere->slices)
            put_sphere_normal(sphere->strip_normals[slice + backwards], flat_normal);
        put_sphere_point(sphere, slice, rim);
    }
    glEnd();
}

static void draw_sphere_band(const struct sphere *sphere, int stack)
{
    const struct sphere_ring *const upper = &sphere->rings[stack];
    const struct sphere_ring *const lower = upper + 1;
    const struct sphere_ring *const first = sphere->quadric.inside ? upper : lower;
    const struct sphere_ring *const second = sphere->quadric.inside ? lower : upper;
    glBegin(GL_QUAD_STRIP);
    for (int slice = 0; slice <= sphere->slices; slice++) {
        put_smooth_normal(sphere, slice, first);
        put_sphere_point(sphere, slice, first);
        put_smooth_normal(sphere, slice, second);
        if (sphere->quadric.normals == GLU_FLAT)
            put_sphere_normal(sphere->strip_normals[slice], lower->flat_normal);
        put_sphere_point(sphere, slice, second);
    }
    glEnd();
}

static void draw_sphere_fill(const struct sphere *sphere)
{
    /* A textured sphere has no fans, because a pole needs a different texture coordinate s in each
     * slice. */
    const bool has_caps = !sphere->quadric.textured;
    if (has_caps) {
        draw_cap(sphere, true);
        draw_cap(sphere, false);
    }
    const int cap_stacks = has_caps ? 1 : 0;
    for (int stack = cap_stacks; stack < sphere->stacks - cap_stacks; stack++)
        draw_sphere_band(sphere, stack);
}

static void put_ring(const struct sphere *sphere, int stack, const struct spoke *normals, int count)
{
    for (int slice = 0; slice < count; slice++) {
        if (sphere->quadric.normals != GLU_NONE)
            put_sphere_normal(normals[slice], sphere->rings[stack].normal);
        put_sphere_point(sphere, slice, &sphere->rings[stack]);
    }
}

static void draw_sphere_lines(const struct sphere *sphere)
{
    for (int stack = 1; stack < sphere->stacks; stack++) {
        glBegin(GL_LINE_STRIP);
        put_ring(sphere, stack, sphere->strip_normals, sphere->slices + 1);
        glEnd();
    }
    for (int slice = 0; slice < sphere->slices; slice++) {
        glBegin(GL_LINE_STRIP);
        for (int stack = 0; stack <= sphere->stacks; stack++) {
            const struct sphere_ring *const ring = &sphere->rings[stack];
            put_smooth_normal(sphere, slice, ring);
            if (sphere->quadric.normals == GLU_FLAT)
                put_sphere_normal(sphere->spokes[slice], ring->flat_normal);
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

    struct spoke spokes[MOST_SLICES + 1], flat_normals[MOST_SLICES + 1];
    struct sphere_ring local_rings[MOST_LOCAL_RINGS];
    struct sphere_ring *const rings =
        stacks < MOST_LOCAL_RINGS ? local_rings : malloc((MOST_SLICES + 1) * sizeof *rings);
    if (!accepts(quadric, rings != NULL, GLU_OUT_OF_MEMORY))
        return;
    const bool flat = quadric->normals == GLU_FLAT;
    const struct sphere sphere = {
        .quadric = *quadric,
        .slices = at_most(slices, MOST_SLICES),
        .stacks = at_most(stacks, MOST_SLICES),
        .rings = rings,
        .spokes = spokes,
        .strip_normals = flat ? flat_normals : spokes,
    };
    hg_quadric_spokes(spokes, sphere.slices, 0, 1);
    if (flat)
        hg_quadric_spokes(flat_normals, sphere.slices, -0.5, 1);
    for (int stack = 0; stack <= sphere.stacks; stack++)
        rings[stack] = sphere_ring_at(&sphere, radius, stack);

    if (quadric->style == GLU_FILL)
        draw_sphere_fill(&sphere);
    else if (quadric->style == GLU_POINT)
        draw_sphere_points(&sphere);
    else
        draw_sphere_lines(&sphere);
    if (rings != local_rings)
        free(rings);
}
