/* This file lays out and draws the scenes that show which level a driver selects. A scene is tiled
 * with quads, each with its own texture mapping. In most quads only one texture coordinate changes,
 * because GL then leaves the driver no freedom in the level of detail. In the others all
 * coordinates change, as on a real surface. */
#include "conformance/mipmap/mipmap.h"

#include <math.h>

/* A quad's sides are even, so that a driver's blocks of 2x2 pixels lie within it. */
enum { NARROW = 4, ACROSS = PICTURE_SIZE / NARROW };

/* The levels of detail run from this far below level 0 to this far beyond the last level. */
#define OVERSHOOT 1.5
/* The far end of a strip is this many times as far away as its near end. The scale grows with the
 * square of the distance, so a strip spans 8 levels of detail. */
#define DEPTH_RATIO 16.0

static double value_at(const double plane[3], double x, double y)
{
    return plane[0] + plane[1] * x + plane[2] * y;
}

static double coordinate_at(const struct quad *quad, size_t axis, double x, double y)
{
    return value_at(quad->planes[axis], x, y) / value_at(quad->divisor, x, y);
}

/* Makes the coordinate `scale` times what it was, plus the offset. */
static void transform(struct quad *quad, size_t axis, double scale, double offset)
{
    for (size_t i = 0; i < 3; i++)
        quad->planes[axis][i] = scale * quad->planes[axis][i] + offset * quad->divisor[i];
}

/* Moves the coordinate by a random amount. For a cube it also keeps the coordinate within the face,
 * even at the pixels just outside the quad, from which a driver may take differences. */
static void place(struct quad *quad, size_t axis, bool cube)
{
    static const double margin = 0.01; /* any margin that rounding cannot cross will do */
    double least = INFINITY, most = -INFINITY;
    for (int corner = 0; corner < 4; corner++) {
        const double value =
            coordinate_at(quad, axis, corner & 1 ? (double)quad->width + 0.5 : -0.5,
                          corner & 2 ? (double)quad->height + 0.5 : -0.5);
        least = fmin(least, value);
        most = fmax(most, value);
    }
    const double room = 1 - 2 * margin;
    const double scale = cube && most - least > room ? room / (most - least) : 1;
    const double play = cube ? room - scale * (most - least) : 1;
    transform(quad, axis, scale, margin + play * case_random() - scale * least);
}

/* Maps the texture so that the quad has this level of detail where its divisor is 1, and the
 * coordinates change in the direction of `angle`. `moving` is the one coordinate that changes, or
 * the number of axes if all of them do. */
static void map(struct quad *quad, const struct chain *chain, size_t moving, double lod,
                double angle)
{
    const size_t sides[] = {chain->size.width, chain->size.height, chain->size.depth};
    const size_t axes = (size_t)chain->target->axes;
    for (size_t axis = 0; axis < COUNT(sides) && axis < axes; axis++) {
        const double turned = angle + (moving == axes ? M_PI / 2 * (double)axis : 0);
        const double rate = moving == axes || moving == axis ? exp2(lod) / (double)sides[axis] : 0;
        quad->planes[axis][1] = rate * cos(turned);
        quad->planes[axis][2] = rate * sin(turned);
        place(quad, axis, chain->target->cube);
    }
}

/* Lays out a grid in which the level of detail grows from left to right. From row to row, a
 * different coordinate changes, and it runs along x, along y or at a slant. */
static size_t lay_flat(const struct chain *chain, struct quad *quads)
{
    const double span = ref_level_count(chain->size) - 1 + 2 * OVERSHOOT;
    const size_t ways = (size_t)chain->target->axes + 1;
    for (size_t i = 0; i < ACROSS * ACROSS; i++) {
        const size_t column = i % ACROSS, row = i / ACROSS, direction = row / ways % 3;
        const double lod = span * ((double)column + case_random()) / ACROSS - OVERSHOOT;
        const double angle =
            direction < 2 ? M_PI / 2 * (double)direction : 2 * M_PI * case_random();
        quads[i] = (struct quad){
            NARROW * column, NARROW * row, NARROW, NARROW, (row + column) % chain->slices,
            .divisor = {1}};
        map(&quads[i], chain, row % ways, lod, angle + (column % 2 ? M_PI : 0));
    }
    return ACROSS * ACROSS;
}

/* Lays out strips that recede into the distance: to the right in the lower half of the picture, and
 * upwards in the upper half. */
static size_t lay_perspective(const struct chain *chain, struct quad *quads)
{
    enum { HALF = PICTURE_SIZE / 2, LYING = HALF / NARROW };
    const size_t ways = (size_t)chain->target->axes + 1;
    const double fall = 1 / DEPTH_RATIO - 1;
    for (size_t i = 0; i < LYING + ACROSS; i++) {
        if (i < LYING)
            quads[i] = (struct quad){0, NARROW * i, PICTURE_SIZE, NARROW,
                                     .divisor = {1, fall / PICTURE_SIZE, 0}};
        else
            quads[i] = (struct quad){NARROW * (i - LYING), HALF, NARROW, HALF,
                                     .divisor = {1, 0, fall / HALF}};
        quads[i].slice = i % chain->slices;
        map(&quads[i], chain, i % ways, case_random() - OVERSHOOT, i < LYING ? 0 : M_PI / 2);
    }
    return LYING + ACROSS;
}

size_t lay_scene(enum scene scene, const struct chain *chain, struct quad quads[MOST_QUADS])
{
    return (scene == FLAT ? lay_flat : lay_perspective)(chain, quads);
}

const GLubyte *draw_scene(const struct chain *chain, const struct quad *quads, size_t count,
                          GLfloat bias)
{
    static struct vertex vertices[4 * MOST_QUADS];
    for (size_t i = 0; i < 4 * count; i++) {
        const struct quad *const quad = &quads[i / 4];
        const double x = i & 1 ? (double)quad->width : 0, y = i & 2 ? (double)quad->height : 0;
        const double at[] = {coordinate_at(quad, 0, x, y), coordinate_at(quad, 1, x, y),
                             coordinate_at(quad, 2, x, y)};
        vertices[i] = vertex_at(chain->target, quad->slice, at);
        vertices[i].x = (GLfloat)((double)quad->left + x);
        vertices[i].y = (GLfloat)((double)quad->bottom + y);
        vertices[i].w = (GLfloat)(1 / value_at(quad->divisor, x, y));
    }
    return draw_quads(chain->target, &(struct shading){.bias = bias}, vertices, count,
                      PICTURE_SIZE);
}

static void include_change(struct ref_range *range, double change)
{
    range->low = fmin(range->low, fabs(change));
    range->high = fmax(range->high, fabs(change));
}

/* GLSL's "Derivative Functions" lets a driver take forward or backward differences, in the pixel's
 * own row or column or in the next one. The true derivative lies among those. */
struct ref_fragment fragment_of(const struct quad *quad, size_t x, size_t y)
{
    struct ref_fragment fragment;
    for (size_t axis = 0; axis < 3; axis++) {
        double near[3][3];
        struct ref_range *const changes = fragment.changes[axis];
        for (size_t row = 0; row < 3; row++)
            for (size_t column = 0; column < 3; column++)
                near[row][column] =
                    coordinate_at(quad, axis, (double)(x + column) - 0.5, (double)(y + row) - 0.5);
        fragment.at[axis] = near[1][1];
        changes[0] = changes[1] = (struct ref_range){INFINITY, 0};
        for (size_t line = 0; line < 3; line++)
            for (size_t i = 0; i < 2; i++) {
                include_change(&changes[0], near[line][i + 1] - near[line][i]);
                include_change(&changes[1], near[i + 1][line] - near[i][line]);
            }
    }
    return fragment;
}
