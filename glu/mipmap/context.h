/* What the current GL context can do. Nothing here raises or consumes a GL error. */
#ifndef HOTGLU_MIPMAP_CONTEXT_H
#define HOTGLU_MIPMAP_CONTEXT_H

#include "glu/system/gl.h"

#include <stdbool.h>

struct context {
    bool es;
    bool indirect; /* GLX sends the calls to the X server */
    int version;   /* 10 * major + minor */
};

enum feature {
    FEATURE_DESKTOP,         /* 1D textures, glGetTexImage, SWAP_BYTES and LSB_FIRST */
    FEATURE_PROXY,           /* proxy textures */
    FEATURE_LEVEL_QUERY,     /* glGetTexLevelParameteriv */
    FEATURE_UNPACK_SUBIMAGE, /* ROW_LENGTH, SKIP_ROWS and SKIP_PIXELS, for unpacking */
    FEATURE_PACK_SUBIMAGE,   /* the same for packing */
    FEATURE_UNPACK_IMAGES,   /* IMAGE_HEIGHT and SKIP_IMAGES, for unpacking */
    FEATURE_PACK_IMAGES,     /* the same for packing */
    FEATURE_2D,              /* 2D textures, which every context has */
    FEATURE_3D,
    FEATURE_1D_ARRAY,
    FEATURE_2D_ARRAY,
    FEATURE_CUBE_ARRAY,
    FEATURE_BASE_LEVEL,
    FEATURE_MAX_LEVEL,
    FEATURE_NPOT, /* mipmaps whose sides are not powers of two */
    FEATURE_PIXEL_BUFFER,
    FEATURE_GENERATE_MIPMAP,    /* glGenerateMipmap */
    FEATURE_GENERATE_PARAMETER, /* the texture parameter GL_GENERATE_MIPMAP */
    FEATURE_IMMUTABLE,          /* textures made by glTexStorage */
    FEATURE_DEPTH_SIZE,         /* asking a level for GL_TEXTURE_DEPTH_SIZE */
    FEATURE_STENCIL_SIZE,       /* asking a level for GL_TEXTURE_STENCIL_SIZE */
    FEATURE_COMPONENT_TYPE,     /* asking a level for GL_TEXTURE_RED_TYPE */
};

/* Describes the current context. Returns false if there is none. */
bool hg_current_context(struct context *context);

bool hg_context_has(const struct context *context, enum feature feature);
bool hg_context_has_extension(const struct context *context, const char *extension);

/* Finds a function, which must belong to a feature that the context has. Returns NULL if the GL
 * library gives no way to reach it. */
gl_function hg_context_function(const struct context *context, enum newer_function function);

/* Returns whether the context is sure to have what core profiles removed, such as display lists. */
bool hg_context_is_legacy(const struct context *context);

static inline GLint get_integer(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static inline GLint get_level_parameter(GLenum target, GLint level, GLenum name)
{
    GLint value = 0;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

#endif
