/* gluCylinder, which draws cones too. The radius changes evenly from the base at z = 0 to the top,
 * so a spoke has one normal along the whole side. */
#include "glu/geometry/quadric.h"

struct cylinder {
    GLUquadric quadric;
    int slices, stacks;
    double base, height;
    float narrowing; /* the base's radius less the top's */
    float normal_z;
    const struct spoke *spokes;
    const struct spoke *normals, *facing; /* x and y of normals: on a spoke, and along a ring */
};

struct cylinder_ring {
    float radius, z, t;
};

static struct cylinder_ring cylinder_ring_at(const struct cylinder *cylinder, int stack)
{
    const float t = part_of(stack, cylinder->stacks);
    return (struct cylinder_ring){(float)(cylinder->base - (float)(cylinder->narrowing * t)),
                                  (float)(stack * cylinder->height / cylinder->stacks), t};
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
    const struct cylinder_ring first = cylinder_ring_at(cylinder, stack + inside);
    const struct cylinder_ring second = cylinder_ring_at(cylinder, stack + !inside);
    glBegin(GL_QUAD_STRIP);
    for (int slice = 0; slice <= cylinder->slices; slice++) {
        put_cylinder_normal(cylinder, cylinder->facing[slice], cylinder->normal_z);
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
        put_cylinder_normal(cylinder, cylinder->facing[slice], cylinder->normal_z);
        put_cylinder_point(cylinder, slice, ring);
    }
    glEnd();
}

static void put_side(const struct cylinder *cylinder, int slice)
{
    for (int stack = 0; stack <= cylinder->stacks; stack++)
        put_cylinder_point(cylinder, slice, cylinder_ring_at(cylinder, stack));
}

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

    struct spoke spokes[MOST_SLICES + 1], normals[MOST_SLICES + 1], between[MOST_SLICES + 1];
    const bool flat = quadric->normals == GLU_FLAT;
    const struct cylinder cylinder = {
        .quadric = *quadric,
        .slices = at_most(slices, MOST_SLICES),
        .stacks = at_most(stacks, MOST_BANDS),
        .base = base,
        .height = height,
        .narrowing = narrowing,
        .normal_z = narrowing / slant, /* GLU_INSIDE does not turn this part round in Mesa */
        .spokes = spokes,
        .normals = normals,
        .facing = flat ? between : normals,
    };
    const float normal_xy = (float)((quadric->inside ? -height : height) / slant);
    for (int slice = 0; slice <= cylinder.slices; slice++) {
        const struct angle angle =
            angle_of_slice(slice < cylinder.slices ? slice : 0, cylinder.slices);
        spokes[slice] = spoke_at(angle, 1);
        normals[slice] = spoke_at(angle, normal_xy);
    }
    if (flat)
        hg_quadric_spokes(between, cylinder.slices, -0.5, normal_xy);

    if (quadric->style == GLU_FILL)
        for (int stack = 0; stack < cylinder.stacks; stack++)
            draw_cylinder_band(&cylinder, stack);
    else if (quadric->style == GLU_POINT)
        draw_cylinder_points(&cylinder);
    else
        draw_cylinder_lines(&cylinder);
}
