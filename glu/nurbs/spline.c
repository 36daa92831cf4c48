/* Checks the knots and control points of one call, and copies them into a `struct spline`. The rest
 * of the NURBS code then sees the same layout whatever the map type and the strides were, and the
 * program may reuse its arrays as soon as the call returns. */
#include "glu/nurbs/spline.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const struct map_type types[] = {
    {GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3, MAP_VERTEX, 3, false},
    {GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_4, MAP_VERTEX, 4, true},
    {GL_MAP1_NORMAL, GL_MAP2_NORMAL, MAP_NORMAL, 3, false},
    {GL_MAP1_INDEX, GL_MAP2_INDEX, MAP_INDEX, 1, false},
    {GL_MAP1_COLOR_4, GL_MAP2_COLOR_4, MAP_COLOR, 4, false},
    {GL_MAP1_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_1, MAP_TEXTURE, 1, false},
    {GL_MAP1_TEXTURE_COORD_2, GL_MAP2_TEXTURE_COORD_2, MAP_TEXTURE, 2, false},
    {GL_MAP1_TEXTURE_COORD_3, GL_MAP2_TEXTURE_COORD_3, MAP_TEXTURE, 3, false},
    {GL_MAP1_TEXTURE_COORD_4, GL_MAP2_TEXTURE_COORD_4, MAP_TEXTURE, 4, false},
    {GLU_MAP1_TRIM_2, GLU_MAP1_TRIM_2, MAP_VERTEX, 2, false},
    {GLU_MAP1_TRIM_3, GLU_MAP1_TRIM_3, MAP_VERTEX, 3, true},
};

const struct map_type *hg_map_type(GLenum name)
{
    for (size_t i = 0; i < sizeof types / sizeof *types; i++)
        if (name == types[i].curve_name || name == types[i].surface_name)
            return &types[i];
    return NULL;
}

bool hg_all_finite(const float *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return false;
    return true;
}

/* Returns 0 or a GLU error. The tests are in an order that gives the same error as Mesa when the
 * knots have several faults. */
static GLenum check_knots(const struct axis_arguments *axis)
{
    if (axis->order < 1 || axis->order > MAX_ORDER)
        return GLU_NURBS_ERROR1;
    if (axis->knot_count < 2 * axis->order)
        return GLU_NURBS_ERROR2;
    const GLfloat *const knots = axis->knots;
    const size_t count = (size_t)axis->knot_count, order = (size_t)axis->order;
    if (!hg_all_finite(knots, count))
        return GLU_INVALID_VALUE;
    if (knots[order - 1] >= knots[count - order])
        return GLU_NURBS_ERROR3;
    for (size_t i = 1; i < count; i++)
        if (knots[i] < knots[i - 1])
            return GLU_NURBS_ERROR4;
    for (size_t i = order; i < count; i++)
        if (knots[i] == knots[i - order])
            return GLU_NURBS_ERROR5;
    return 0;
}

/* Allocates and fills spline->points, with room for `spare` more floats after the points. The
 * caller has already set the spline's type and point counts. */
static GLenum copy_points(struct spline *spline, const GLfloat *points, GLint u_stride,
                          GLint v_stride, size_t spare)
{
    const size_t columns = spline->knots[U].point_count, rows = spline->knots[V].point_count;
    const uint64_t slots = (uint64_t)columns * rows + spare / 4 + 1;
    if (slots > PTRDIFF_MAX / sizeof *spline->points)
        return GLU_OUT_OF_MEMORY;
    spline->points = calloc((size_t)slots, sizeof *spline->points);
    if (!spline->points)
        return GLU_OUT_OF_MEMORY;
    spline->is_finite = true;
    const size_t coordinates = spline->type->size - spline->type->rational;
    for (size_t i = 0; i < columns; i++)
        for (size_t j = 0; j < rows; j++) {
            const GLfloat *const from = points + i * (size_t)u_stride + j * (size_t)v_stride;
            spline->is_finite &= hg_all_finite(from, spline->type->size);
            float *const to = spline->points[i * rows + j];
            to[3] = spline->type->rational ? from[coordinates] : 1;
            memcpy(to, from, coordinates * sizeof *to);
        }
    return 0;
}

GLenum hg_spline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                      const struct axis_arguments axes[2])
{
    if (!points || !axes[U].knots || !axes[V].knots)
        return GLU_NURBS_ERROR36;
    if (axes[U].stride < 0 || axes[V].stride < 0)
        return GLU_NURBS_ERROR34;
    *spline = (struct spline){.type = type};
    for (int axis = U; axis <= V; axis++) {
        const GLenum error = check_knots(&axes[axis]);
        if (error)
            return error;
        spline->knots[axis].order = (size_t)axes[axis].order;
        spline->knots[axis].point_count = (size_t)(axes[axis].knot_count - axes[axis].order);
    }
    const GLenum error = copy_points(spline, points, axes[U].stride, axes[V].stride,
                                     (size_t)axes[U].knot_count + (size_t)axes[V].knot_count);
    if (error)
        return error;
    float *spare = spline->points[spline->knots[U].point_count * spline->knots[V].point_count];
    for (int axis = U; axis <= V; axis++) {
        const size_t count = (size_t)axes[axis].knot_count;
        spline->knots[axis].values = memcpy(spare, axes[axis].knots, count * sizeof *spare);
        spare += count;
    }
    return 0;
}

GLenum hg_polyline_copy(struct spline *spline, const struct map_type *type, const GLfloat *points,
                        GLint count, GLint stride)
{
    if (count < 0)
        return GLU_NURBS_ERROR33;
    if (stride < 0)
        return GLU_NURBS_ERROR34;
    if (!points)
        return GLU_NURBS_ERROR36;
    *spline = (struct spline){.type = type,
                              .knots = {{.point_count = (size_t)count}, {.point_count = 1}}};
    return copy_points(spline, points, stride, 0, 0);
}

void hg_spline_free(struct spline *spline)
{
    free(spline->points);
    *spline = (struct spline){0};
}
