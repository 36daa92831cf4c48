/* A list of primitives is words: for each its GL mode, its number of vertices, and those. */
#ifndef HOTGLU_TESS_PRIMITIVES_H
#define HOTGLU_TESS_PRIMITIVES_H

#include "glu/api.h"
#include "glu/tess/mesh.h"

enum { PRIMITIVE_HEAD = 2 };

static inline GLenum fan_mode(uint32_t vertex_count)
{
    return vertex_count > 3 ? GL_TRIANGLE_FAN : GL_TRIANGLES;
}

/* Returns the place for the rim. */
static inline uint32_t *start_fan(uint32_t *out, uint32_t vertex_count, uint32_t apex)
{
    *out++ = fan_mode(vertex_count);
    *out++ = vertex_count;
    *out++ = apex;
    return out;
}

static inline size_t most_primitive_words(const struct mesh *mesh)
{
    return (size_t)mesh->vertex_count + 2 * PRIMITIVE_HEAD;
}

/* Covers a mesh's triangles with strips and fans, and one GL_TRIANGLES for those that are left.
 * Returns the number of words. */
size_t hg_group_triangles(struct mesh *mesh, uint32_t *primitives);

#endif
