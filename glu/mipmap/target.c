/* The table of texture targets, and the checks that depend on the target. */
#include "glu/mipmap/target.h"

enum { CUBE_FACES = 6 };

#define NAMES(name) .target = GL_TEXTURE_##name, .proxy = GL_PROXY_TEXTURE_##name

/* The first three rows must be 1D, 2D and 3D in that order, because hg_target_kind indexes them. */
static const struct target_kind kinds[] = {
    {NAMES(1D), .dimensions = 1, .axes = 1, .feature = FEATURE_DESKTOP},
    {NAMES(2D), .dimensions = 2, .axes = 2, .feature = FEATURE_2D},
    {NAMES(3D), .dimensions = 3, .axes = 3, .feature = FEATURE_3D, .limit = GL_MAX_3D_TEXTURE_SIZE},
    {NAMES(CUBE_MAP), .dimensions = 2, .axes = 2, .feature = FEATURE_2D,
     .limit = GL_MAX_CUBE_MAP_TEXTURE_SIZE},
    {NAMES(RECTANGLE), .dimensions = 2, .axes = 2, .feature = FEATURE_2D,
     .limit = GL_MAX_RECTANGLE_TEXTURE_SIZE},
    {NAMES(1D_ARRAY), .dimensions = 2, .axes = 1, .feature = FEATURE_1D_ARRAY},
    {NAMES(2D_ARRAY), .dimensions = 3, .axes = 2, .feature = FEATURE_2D_ARRAY},
    {NAMES(CUBE_MAP_ARRAY), .dimensions = 3, .axes = 2, .feature = FEATURE_CUBE_ARRAY,
     .limit = GL_MAX_CUBE_MAP_TEXTURE_SIZE},
};

static const struct target_kind *find_kind(GLenum target)
{
    const GLenum name = is_cube_face(target) ? GL_TEXTURE_CUBE_MAP : target;
    for (const struct target_kind *kind = kinds; kind < kinds + LENGTH(kinds); kind++)
        if (kind->target == name || kind->proxy == name)
            return kind;
    return NULL;
}

const struct target_kind *hg_target_kind(GLenum target, size_t dimensions)
{
    const struct target_kind *const kind = find_kind(target);
    return kind && kind->dimensions == dimensions ? kind : &kinds[dimensions - 1];
}

const struct target_kind *hg_chain_target_kind(GLenum target)
{
    switch (target) {
    case GL_TEXTURE_2D:
    case GL_TEXTURE_3D:
    case GL_TEXTURE_1D_ARRAY:
    case GL_TEXTURE_2D_ARRAY:
    case GL_TEXTURE_CUBE_MAP_ARRAY: return find_kind(target);
    default: return is_cube_face(target) ? find_kind(target) : NULL;
    }
}

GLint hg_check_layers(struct trace *trace, const struct target_kind *kind, struct extent size)
{
    if (kind->dimensions < 3 && size.depth != 1)
        return refuse(trace, GLU_INVALID_VALUE, "the depth is not 1, and the target has none");
    if (kind->target == GL_TEXTURE_CUBE_MAP_ARRAY && size.depth % CUBE_FACES)
        return refuse(trace, GLU_INVALID_VALUE, "the layers of a cube array are no multiple of 6");
    return 0;
}
