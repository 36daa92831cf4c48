/* The table of targets. */
#include "glu/mipmap/target.h"

enum { CUBE_FACES = 6 };

#define WITH_PROXY(name) GL_TEXTURE_##name, GL_PROXY_TEXTURE_##name

/* The first three rows are in the order of their dimensions. */
static const struct target_kind kinds[] = {
    {WITH_PROXY(1D), 1, 1, 0, FEATURE_DESKTOP},
    {WITH_PROXY(2D), 2, 2, 0, FEATURE_2D},
    {WITH_PROXY(3D), 3, 3, GL_MAX_3D_TEXTURE_SIZE, FEATURE_3D},
    {WITH_PROXY(CUBE_MAP), 2, 2, GL_MAX_CUBE_MAP_TEXTURE_SIZE, FEATURE_2D},
    {WITH_PROXY(RECTANGLE), 2, 2, GL_MAX_RECTANGLE_TEXTURE_SIZE, FEATURE_2D},
    {WITH_PROXY(1D_ARRAY), 2, 1, 0, FEATURE_1D_ARRAY},
    {WITH_PROXY(2D_ARRAY), 3, 2, 0, FEATURE_2D_ARRAY},
    {WITH_PROXY(CUBE_MAP_ARRAY), 3, 2, GL_MAX_CUBE_MAP_TEXTURE_SIZE, FEATURE_CUBE_ARRAY},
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
