/* The kinds of texture: the shape of each, and what GL calls its proxy and its limit. */
#ifndef HOTGLU_MIPMAP_TARGET_H
#define HOTGLU_MIPMAP_TARGET_H

#include "glu/image/layers.h"
#include "glu/mipmap/context.h"
#include "glu/mipmap/trace.h"

struct target_kind {
    GLenum target, proxy;
    size_t dimensions; /* of its glTexImage call */
    size_t axes;       /* that halve; in an array, one more side counts the layers */
    GLenum limit;      /* what caps a side besides GL_MAX_TEXTURE_SIZE, or 0 */
    enum feature feature;
};

/* For the builders. A target that we do not know is taken to be plain 1D, 2D or 3D. */
const struct target_kind *hg_target_kind(GLenum target, size_t dimensions);

/* For GL/hotglu.h. NULL if it does not take the target. */
const struct target_kind *hg_chain_target_kind(GLenum target);

/* Refuses a size that no texture of the kind has, whatever its sides may be rescaled to. */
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
