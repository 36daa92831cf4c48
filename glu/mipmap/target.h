/* The kinds of texture target. Each has a shape, a proxy target, and perhaps a size limit of its
 * own. */
#ifndef HOTGLU_MIPMAP_TARGET_H
#define HOTGLU_MIPMAP_TARGET_H

#include "glu/image/layers.h"
#include "glu/mipmap/context.h"
#include "glu/mipmap/trace.h"

struct target_kind {
    GLenum target, proxy;
    size_t dimensions; /* of its glTexImage call */
    size_t axes;       /* how many sides halve; in an array, one more side counts the layers */
    GLenum limit;      /* the name of a limit besides GL_MAX_TEXTURE_SIZE, or 0 */
    enum feature feature;
};

/* Returns the kind of a target that was passed to a GLU builder. An unknown target is treated as
 * plain 1D, 2D or 3D, and left for GL to judge. */
const struct target_kind *hg_target_kind(GLenum target, size_t dimensions);

/* Returns the kind of a target that was passed to a function of GL/hotglu.h, or NULL if those do
 * not take it. */
const struct target_kind *hg_chain_target_kind(GLenum target);

/* Refuses a depth that the kind of texture cannot have, and that rescaling would not mend. */
GLint hg_check_layers(struct trace *trace, const struct target_kind *kind, struct extent size);

static inline bool is_array(const struct target_kind *kind)
{
    return kind->dimensions > kind->axes;
}

static inline bool is_cube_face(GLenum target)
{
    return target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
}

static inline bool must_be_square(const struct target_kind *kind)
{
    return kind->target == GL_TEXTURE_CUBE_MAP || kind->target == GL_TEXTURE_CUBE_MAP_ARRAY;
}

#endif
