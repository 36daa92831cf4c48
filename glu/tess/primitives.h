/* A list of primitives is an array of 32-bit words. Each primitive has a head of two words, which
 * are its GL mode and its number of vertices, followed by the indices of those vertices. */
#ifndef HOTGLU_TESS_PRIMITIVES_H
#define HOTGLU_TESS_PRIMITIVES_H

#include "glu/api.h"
#include "glu/tess/mesh.h"

enum { PRIMITIVE_HEAD = 2 };

/* Mesa sends a fan of one triangle as GL_TRIANGLES. */
static inline GLenum fan_mode(uint32_t vertex_count)
{
    return vertex_count > 3 ? GL_TRIANGLE_FAN : GL_TRIANGLES;
}

/* Writes the head and the first vertex of a fan. Returns the place for its other vertices. */
static inline uint32_t *start_fan(uint32_t *out, uint32_t vertex_count, uint32_t apex)
{
    *out++ = fan_mode(vertex_count);
    *out++ = vertex_count;
    *out++ = apex;
    return out;
}

/* A strip or fan of two triangles takes six words, head included, and a longer one takes fewer for
 * each triangle. So no list is longer than one GL_TRIANGLES of them all. */
static inline size_t most_primitive_words(const struct mesh *mesh)
{
    return (size_t)mesh->vertex_count + PRIMITIVE_HEAD;
}

/* Covers a mesh's triangles with strips and fans, and one GL_TRIANGLES for those that are left.
 * `grouped` is scratch space with an entry for each triangle. Returns the number of words. */
size_t hg_group_triangles(const struct mesh *mesh, bool *grouped, uint32_t *primitives);

#endif
