/* gluDisk and gluPartialDisk. A disk is a set of rings in the plane z = 0, and has a single normal.
 * A whole disk is drawn as a partial one whose last spoke is the same as its first. quadric.h
 * explains spokes and rings. */
#include "glu/geometry/quadric.h"

/* Loops are counted from the outside in. */
struct disk {
    GLUquadric quadric;
    int slices, loops;
    int distinct_spokes; /* `slices` for a whole disk, and slices + 1 for a partial one */
    double inner, outer;
    const struct spoke *spokes;
};

struct disk_ring {
    float radius, texture_radius;
};

static struct disk_ring disk_ring_at(const struct disk *disk, int loop)
{
    const float width = (float)(disk->outer - disk->inner);
    const float radius = (float)(disk->outer - (float)(width * part_of(loop, disk->loops)));
    return (struct disk_ring){radius, (float)(radius / disk->outer / 2)};
}

static inline void put_texture(const struct disk *disk, struct spoke spoke, float radius)
{
    if (disk->quadric.textured)
        glTexCoord2f((float)(spoke.x * radius) + 0.5f, (float)(spoke.y * radius) + 0.5f);
}

static inline void put_disk_point(const struct disk *disk, int slice, struct disk_ring ring)
{
    put_texture(disk, disk->spokes[slice], ring.texture_radius);
    put_vertex(disk->spokes[slice], ring.radius, 0);
}

static void draw_disk_fill(const struct disk *disk)
{
    const bool inside = disk->quadric.inside;
    int bands = disk->loops;
    if (disk->inner == 0) {
        /* Without a hole, the innermost loop is a fan about the centre. */
        bands--;
        const struct disk_ring ring = disk_ring_at(disk, bands);
        glBegin(GL_TRIANGLE_FAN);
        put_disk_point(disk, 0, (struct disk_ring){0, 0});
        for (int step = 0; step <= disk->slices; step++)
            put_disk_point(disk, inside ? step : disk->slices - step, ring);
        glEnd();
    }
    for (int loop = 0; loop < bands; loop++) {
        /* GLU_INSIDE exchanges the two rings, which reverses the winding of the faces. */
        const struct disk_ring first = disk_ring_at(disk, loop + inside);
        const struct disk_ring second = disk_ring_at(disk, loop + !inside);
        glBegin(GL_QUAD_STRIP);
        for (int slice = 0; slice <= disk->slices; slice++) {
            put_disk_point(disk, slice, first);
            put_disk_point(disk, slice, second);
        }
        glEnd();
    }
}

static void draw_disk_ring(const struct disk *disk, int loop)
{
    const struct disk_ring ring = disk_ring_at(disk, loop);
    glBegin(GL_LINE_STRIP);
    for (int slice = 0; slice <= disk->slices; slice++)
        put_disk_point(disk, slice, ring);
    glEnd();
}

/* Draws GLU_LINE for a disk whose two radii are equal. Here Mesa does not round the radius to float
 * before multiplying, as it does for a ring. */
static void draw_arc(const struct disk *disk)
{
    glBegin(GL_LINE_STRIP);
    for (int slice = 0; slice <= disk->slices; slice++) {
        const struct spoke spoke = disk->spokes[slice];
        put_texture(disk, spoke, 0.5f);
        glVertex3f((float)(spoke.x * disk->outer), (float)(spoke.y * disk->outer), 0);
    }
    glEnd();
}

static void put_spoke(const struct disk *disk, int slice)
{
    for (int loop = 0; loop <= disk->loops; loop++)
        put_disk_point(disk, slice, disk_ring_at(disk, loop));
}

static void draw_spoke(const struct disk *disk, int slice)
{
    glBegin(GL_LINE_STRIP);
    put_spoke(disk, slice);
    glEnd();
}

static void draw_disk_lines(const struct disk *disk)
{
    if (disk->inner == disk->outer) {
        draw_arc(disk);
        return;
    }
    for (int loop = 0; loop <= disk->loops; loop++)
        draw_disk_ring(disk, loop);
    for (int slice = 0; slice < disk->distinct_spokes; slice++)
        draw_spoke(disk, slice);
}

static void draw_silhouette(const struct disk *disk)
{
    if (disk->distinct_spokes > disk->slices) {
        draw_spoke(disk, 0);
        draw_spoke(disk, disk->slices);
    }
    draw_disk_ring(disk, 0);
    if (disk->inner != disk->outer)
        draw_disk_ring(disk, disk->loops);
}

static void draw_disk_points(const struct disk *disk)
{
    glBegin(GL_POINTS);
    for (int slice = 0; slice < disk->distinct_spokes; slice++)
        put_spoke(disk, slice);
    glEnd();
}

static void draw_disk(const GLUquadric *quadric, double inner, double outer, int slices, int loops,
                      double start, double sweep)
{
    const bool valid = slices >= 2 && loops >= 1 && is_length(inner) && is_length(outer) &&
                       outer > 0 && inner <= outer && isfinite(start) && !isnan(sweep);
    if (!can_draw(quadric, valid))
        return;
    if (fabs(sweep) > 360)
        sweep = 360;
    if (sweep < 0) {
        start += sweep;
        sweep = -sweep;
    }
    slices = at_most(slices, MOST_SLICES);

    struct spoke spokes[MOST_SLICES + 1];
    const struct disk disk = {
        .quadric = *quadric,
        .slices = slices,
        .loops = at_most(loops, MOST_STACKS),
        .distinct_spokes = sweep == 360 ? slices : slices + 1,
        .inner = inner,
        .outer = outer,
        .spokes = spokes,
    };
    const float first_angle = (float)(start / 180 * M_PI);
    for (int slice = 0; slice < disk.distinct_spokes; slice++)
        spokes[slice] = spoke_at(angle_of(first_angle + M_PI * sweep / 180 * slice / slices), 1);
    if (disk.distinct_spokes == slices)
        spokes[slices] = spokes[0];

    if (quadric->normals != GLU_NONE)
        glNormal3f(0, 0, quadric->inside ? -1 : 1);
    switch (quadric->style) {
    case GLU_FILL: draw_disk_fill(&disk); break;
    case GLU_LINE: draw_disk_lines(&disk); break;
    case GLU_SILHOUETTE: draw_silhouette(&disk); break;
    default: draw_disk_points(&disk);
    }
}

EXPORT void GLAPIENTRY gluDisk(GLUquadric *quadric, GLdouble inner, GLdouble outer, GLint slices,
                               GLint loops)
{
    draw_disk(quadric, inner, outer, slices, loops, 0, 360);
}

EXPORT void GLAPIENTRY gluPartialDisk(GLUquadric *quadric, GLdouble inner, GLdouble outer,
                                      GLint slices, GLint loops, GLdouble start, GLdouble sweep)
{
    draw_disk(quadric, inner, outer, slices, loops, start, sweep);
}
