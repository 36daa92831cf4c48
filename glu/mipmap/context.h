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
    FEATURE_DESKTOP,
    FEATURE_PROXY,
    FEATURE_LEVEL_QUERY,
    FEATURE_UNPACK_SUBIMAGE,
    FEATURE_PACK_SUBIMAGE,
    FEATURE_UNPACK_IMAGES, /* IMAGE_HEIGHT and SKIP_IMAGES */
    FEATURE_PACK_IMAGES,
    FEATURE_2D, /* which every context has */
    FEATURE_3D,
    FEATURE_1D_ARRAY,
    FEATURE_2D_ARRAY,
    FEATURE_CUBE_ARRAY,
    FEATURE_BASE_LEVEL,
    FEATURE_MAX_LEVEL,
    FEATURE_NPOT,
    FEATURE_PIXEL_BUFFER,
    FEATURE_GENERATE_MIPMAP,
    FEATURE_GENERATE_PARAMETER,
    FEATURE_IMMUTABLE,
    FEATURE_DEPTH_SIZE, /* this and the next two: what a level can be asked */
    FEATURE_STENCIL_SIZE,
    FEATURE_COMPONENT_TYPE,
};

/* False if there is no current context. */
bool hg_current_context(struct context *context);

bool hg_context_has(const struct context *context, enum feature feature);
bool hg_context_has_extension(const struct context *context, const char *extension);

/* For a function of a feature that the context has. NULL if its GL library hides it. */
gl_function hg_context_function(const struct context *context, enum newer_function function);

/* Whether it is sure to have what core profiles removed, such as display lists. */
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
