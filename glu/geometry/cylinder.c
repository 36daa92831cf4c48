/* gluCylinder, which also draws cones. The radius changes linearly from the base at z = 0 to the
 * top, so all the vertices on one spoke have the same normal. Spokes and normals are computed once
 * a call, into tables. quadric.h explains spokes and rings. */
#include "glu/geometry/quadric.h"

struct cylinder {
    GLUquadric quadric;
    int slices, stacks;
    double base, height;
    float narrowing; /* the radius of the base minus that of the top */
    float normal_z;  /* the z of the normals, which is the same everywhere */
    const struct spoke *spokes;
    const struct spoke *normals; /* the x and y of the normal at each spoke */
    /* Strips that go round the cylinder use these. They differ from `normals` only with
     * GLU_FLAT. */
    const struct spoke *strip_normals;
};

struct cylinder_ring {
    float radius, z;
    float t; /* the texture coordinate */
};

static struct cylinder_ring cylinder_ring_at(const struct cylinder *cylinder, int stack)
{
    const float t = part_of(stack, cylinder->stacks);
    return (struct cylinder_ring){
        .radius = (float)(cylinder->base - (float)(cylinder->narrowing * t)),
        .z = (float)(stack * cylinder->height / cylinder->stacks),
        .t = t,
    };
}

static inline void put_cylinder_normal(const struct cylinder *cylinder, struct spoke spoke, float z)
{
    if (cylinder->quadric.normals != GLU_NONE)
        glNormal3f(spoke.x, spoke.y, z);
}

static inline void put_cylinder_point(const struct cylinder *cylinder, int slice,
                                      struct cylinder_ring ring)
{
    if (cylinder->quadric.textured)
        glTexCoord2f(1 - part_of(slice, cylinder->slices), ring.t);
    put_vertex(cylinder->spokes[slice], ring.radius, ring.z);
}

static void draw_cylinder_band(const struct cylinder *cylinder, int stack)
{
    const bool inside = cylinder->quadric.inside;
    /* GLU_INSIDE exchanges the two rings, which reverses the winding of the faces. */
    const struct cylinder_ring first = cylinder_ring_at(cylinder, stack + inside);
    const struct cylinder_ring second = cylinder_ring_at(cylinder, stack + !inside);
    glBegin(GL_QUAD_STRIP);
    for (int slice = 0; slice <= cylinder->slices; slice++) {
        put_cylinder_normal(cylinder, cylinder->strip_normals[slice], cylinder->normal_z);
        put_cylinder_point(cylinder, slice, first);
        put_cylinder_point(cylinder, slice, second);
    }
    glEnd();
}

static void draw_cylinder_ring(const struct cylinder *cylinder, int stack)
{
    const struct cylinder_ring ring = cylinder_ring_at(cylinder, stack);
    glBegin(GL_LINE_STRIP);
    for (int slice = 0; slice <= cylinder->slices; slice++) {
        put_cylinder_normal(cylinder, cylinder->strip_normals[slice], cylinder->normal_z);
        put_cylinder_point(cylinder, slice, ring);
    }
    glEnd();
}

/* Sends the vertices of one spoke, from the base to the top. */
static void put_side(const struct cylinder *cylinder, int slice)
{
    for (int stack = 0; stack <= cylinder->stacks; stack++)
        put_cylinder_point(cylinder, slice, cylinder_ring_at(cylinder, stack));
}

/* Draws GLU_LINE, or GLU_SILHOUETTE, which leaves out the rings other than the base and the top. */
static void draw_cylinder_lines(const struct cylinder *cylinder)
{
    if (cylinder->quadric.style == GLU_LINE)
        for (int stack = 1; stack < cylinder->stacks; stack++)
            draw_cylinder_ring(cylinder, stack);
    draw_cylinder_ring(cylinder, 0);
    draw_cylinder_ring(cylinder, cylinder->stacks);
    for (int slice = 0; slice < cylinder->slices; slice++) {
        put_cylinder_normal(cylinder, cylinder->normals[slice], 0);
        glBegin(GL_LINE_STRIP);
        put_side(cylinder, slice);
        glEnd();
    }
}

static void draw_cylinder_points(const struct cylinder *cylinder)
{
    glBegin(GL_POINTS);
    for (int slice = 0; slice < cylinder->slices; slice++) {
        put_cylinder_normal(cylinder, cylinder->normals[slice], cylinder->normal_z);
        put_side(cylinder, slice);
    }
    glEnd();
}

EXPORT void GLAPIENTRY gluCylinder(GLUquadric *quadric, GLdouble base, GLdouble top,
                                   GLdouble height, GLint slices, GLint stacks)
{
    const float narrowing = (float)(base - top);
    const float slant = (float)sqrt((float)(narrowing * narrowing) + height * height);
    const bool valid = slices >= 2 && stacks >= 1 && is_length(base) && is_length(top) &&
                       is_length(height) && slant > 0;
    if (!can_draw(quadric, valid))
        return;

    struct spoke spokes[MOST_SLICES + 1], normals[MOST_SLICES + 1], flat_normals[MOST_SLICES + 1];
    const bool flat = quadric->normals == GLU_FLAT;
    const struct cylinder cylinder = {
        .quadric = *quadric,
        .slices = at_most(slices, MOST_SLICES),
        .stacks = at_most(stacks, MOST_STACKS),
        .base = base,
        .height = height,
        .narrowing = narrowing,
        .normal_z = narrowing / slant, /* As in Mesa, GLU_INSIDE does not negate this. */
        .spokes = spokes,
        .normals = normals,
        .strip_normals = flat ? flat_normals : normals,
    };
    const float normal_xy = (float)((quadric->inside ? -height : height) / slant);
    for (int slice = 0; slice <= cylinder.slices; slice++) {
        const struct angle angle =
            angle_of_slice(slice < cylinder.slices ? slice : 0, cylinder.slices);
        spokes[slice] = spoke_at(angle, 1);
        normals[slice] = spoke_at(angle, normal_xy);
    }
    if (flat)
        hg_quadric_spokes(flat_normals, cylinder.slices, -0.5, normal_xy);

    if (quadric->style == GLU_FILL)
        for (int stack = 0; stack < cylinder.stacks; stack++)
            draw_cylinder_band(&cylinder, stack);
    else if (quadric->style == GLU_POINT)
        draw_cylinder_points(&cylinder);
    else
        draw_cylinder_lines(&cylinder);
}
