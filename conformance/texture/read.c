/* This file fetches the texels of a level. Where the context cannot read a level back, the level is
 * drawn, with one texel to a pixel. The unit of drawing is a run, which is a line of up to
 * CANVAS_SIDE texels along the level's longest axis. Only one coordinate changes within a run,
 * which leaves GL no freedom in the level of detail. */
#include "conformance/texture/texture.h"

struct run {
    size_t first, length; /* the index of its first texel, and how many it has */
};

/* A batch holds the runs that are drawn together, one in each row of the canvas. */
struct batch {
    struct level_view view;
    size_t sides[3], axis, stride;
    struct run runs[CANVAS_SIDE];
    struct vertex vertices[CANVAS_SIDE][4];
    size_t count;
    double step; /* from pixel to pixel, in texels */
    GLfloat *texels;
};

static size_t texels_in(struct ref_size size)
{
    return size.width * size.height * size.depth;
}

static void flush(struct batch *batch)
{
    const GLubyte *const pixels = draw_quads(batch->view.target, &batch->view.shading,
                                             *batch->vertices, batch->count, batch->count);
    for (size_t row = 0; row < batch->count; row++)
        for (size_t i = 0; i < 4 * batch->runs[row].length; i++)
            batch->texels[4 * (batch->runs[row].first + i / 4 * batch->stride) + i % 4] =
                (GLfloat)pixels[4 * CANVAS_SIDE * row + i] / 255;
    batch->count = 0;
}

/* Adds the run that starts at this texel, if one does. */
static void add_run(struct batch *batch, size_t first)
{
    const size_t *const sides = batch->sides, axis = batch->axis;
    const size_t place[] = {first % sides[0], first / sides[0] % sides[1],
                            first / sides[0] / sides[1] % sides[2]};
    if (place[axis] % CANVAS_SIDE)
        return;
    const size_t left = sides[axis] - place[axis], length = left < CANVAS_SIDE ? left : CANVAS_SIDE;
    const size_t slice = batch->view.first_slice + first / texels_in(batch->view.size);
    for (size_t corner = 0; corner < 4; corner++) {
        double at[3];
        const double offset = (double)length / 2 * (corner % 2 ? 1 + batch->step : 1 - batch->step);
        /* A level of one texel does not show which side of level 0 was the longest, so there all
         * coordinates change. */
        for (size_t i = 0; i < 3; i++)
            at[i] = ((double)place[i] + (i == axis || sides[axis] == 1 ? offset : 0.5)) /
                    (double)sides[i];
        struct vertex *const vertex = &batch->vertices[batch->count][corner];
        *vertex = vertex_at(batch->view.target, slice, at);
        vertex->x = corner % 2 ? (GLfloat)length : 0;
        vertex->y = (GLfloat)(batch->count + (corner > 1));
    }
    batch->runs[batch->count++] = (struct run){first, length};
    if (batch->count == CANVAS_SIDE)
        flush(batch);
}

static GLfloat *draw_level(const struct level_view *view, GLint filter)
{
    const struct ref_size size = view->size;
    const GLenum binding = view->target->binding;
    const size_t count = texels_in(size) * view->slices;
    struct batch *const batch = case_memory(sizeof *batch);
    *batch = (struct batch){.view = *view, {size.width, size.height, size.depth}, .stride = 1};
    batch->texels = case_memory(4 * count * sizeof *batch->texels);
    for (size_t axis = 1, stride = size.width; axis < 3; stride *= batch->sides[axis++])
        if (batch->sides[axis] > batch->sides[batch->axis]) {
            batch->axis = axis;
            batch->stride = stride;
        }
    /* A side of n texels at level L comes from a side of between n * 2^L and (n + 1) * 2^L at level
     * 0, so the step aims at the middle of that range. No pixel then samples more than a quarter of
     * a texel from its texel's centre. */
    const double side = (double)batch->sides[batch->axis];
    batch->step = side > 1 ? side / (side + 0.5) : 1;
    /* A step of a whole face would sample the next face. So the step is a quarter, and a bias of 2,
     * which every GL allows, makes up for it. */
    if (side == 1 && view->target->cube && filter != GL_NEAREST) {
        batch->step = 0.25;
        batch->view.shading.bias = 2;
    }
    glTexParameteri(binding, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(binding, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    if (current_context() == ES) { /* ES 2.0 repeats only powers of two */
        glTexParameteri(binding, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(binding, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    }
    for (size_t i = 0; i < count; i++)
        add_run(batch, i);
    if (batch->count)
        flush(batch);
    return batch->texels;
}

GLfloat *sample_level(const struct level_view *view)
{
    return draw_level(view, GL_NEAREST_MIPMAP_NEAREST);
}

static GLfloat *draw_as_base_level(const struct level_view *view)
{
    static const GLenum names[] = {GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL};
    GLint before[COUNT(names)] = {0};
    for (size_t i = 0; i < COUNT(names); i++) {
        glGetTexParameteriv(view->target->binding, names[i], &before[i]);
        glTexParameteri(view->target->binding, names[i], view->level);
    }
    GLfloat *const texels = draw_level(view, GL_NEAREST);
    for (size_t i = 0; i < COUNT(names); i++)
        glTexParameteri(view->target->binding, names[i], before[i]);
    return texels;
}

static GLfloat *read_back(const struct level_view *view)
{
    const struct shading *const shading = &view->shading;
    const GLenum sent = current_kind()->format;
    const bool depth = sent == GL_DEPTH_COMPONENT || sent == GL_DEPTH_STENCIL;
    const bool by_face = view->target->binding == GL_TEXTURE_CUBE_MAP;
    const size_t area = texels_in(view->size), count = area * view->slices;
    GLfloat *const texels = case_memory(4 * count * sizeof *texels);
    GLfloat *const values = depth ? case_memory(count * sizeof *values) : texels;
    /* Without glFinish, llvmpipe 22.3 sometimes reads a level before its threads have generated it,
     * and a case would fail at random. */
    glFinish();
    set_store(PACK, &(struct ref_store){.alignment = 4});
    for (size_t i = 0; i < (by_face ? view->slices : 1); i++)
        glGetTexImage(by_face ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)(view->first_slice + i)
                              : view->target->binding,
                      view->level, depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT,
                      values + i * area * (depth ? 1 : 4));
    for (size_t i = 0; depth && i < count; i++)
        texels[4 * i] = values[i];
    for (size_t i = 0; shading->low != shading->high && i < 4 * count; i++)
        texels[i] = (texels[i] - shading->low) / (shading->high - shading->low);
    return texels;
}

GLfloat *read_level(const struct level_view *view)
{
    if (reads_levels())
        return read_back(view);
    /* This is for ES only, because gl4es accepts a base level and then ignores it. */
    if (current_context() == ES && has_feature(&gl_level_range))
        return draw_as_base_level(view);
    return view->level ? sample_level(view) : draw_level(view, GL_NEAREST);
}
