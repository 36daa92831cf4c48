#include "glu/mipmap/context.h"

#include <string.h>

enum { NEVER = 1000 };

/* The first desktop and ES versions with a feature, and the extensions that give it earlier. */
static const struct {
    int desktop, es;
    const char *extensions[2];
} features[] = {
    [FEATURE_DESKTOP] = {0, NEVER, {NULL}},
    [FEATURE_PROXY] = {11, NEVER, {NULL}},
    [FEATURE_LEVEL_QUERY] = {0, 31, {NULL}},
    [FEATURE_UNPACK_SUBIMAGE] = {0, 30, {"GL_EXT_unpack_subimage"}},
    [FEATURE_PACK_SUBIMAGE] = {0, 30, {"GL_NV_pack_subimage"}},
    [FEATURE_3D] = {12, 30, {"GL_EXT_texture3D"}},
    [FEATURE_MAX_LEVEL] = {12, 30, {"GL_APPLE_texture_max_level"}},
    [FEATURE_NPOT] = {20, 30, {"GL_ARB_texture_non_power_of_two", "GL_OES_texture_npot"}},
    [FEATURE_PIXEL_BUFFER] = {21, 30, {"GL_ARB_pixel_buffer_object", "GL_NV_pixel_buffer_object"}},
    [FEATURE_GENERATE_MIPMAP] = {30, 20, {"GL_ARB_framebuffer_object"}},
    /* Later removed, but only where there is glGenerateMipmap. */
    [FEATURE_GENERATE_PARAMETER] = {14, 11, {"GL_SGIS_generate_mipmap"}},
    [FEATURE_IMMUTABLE] = {42, 30, {NULL}},
};

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

bool hg_current_context(struct context *context)
{
    const char *text = (const char *)glGetString(GL_VERSION);
    if (!text)
        return false;
    context->es = strncmp(text, "OpenGL ES", strlen("OpenGL ES")) == 0;
    while (*text && !is_digit(*text))
        text++;
    int major = 0;
    for (; is_digit(*text) && major < 9; text++)
        major = 10 * major + (*text - '0');
    context->version = 10 * major + (text[0] == '.' && is_digit(text[1]) ? text[1] - '0' : 0);
    return true;
}

bool hg_context_has(const struct context *context, enum feature feature)
{
    if (context->version >= (context->es ? features[feature].es : features[feature].desktop))
        return true;
    /* No feature with an extension is later than 3.0, from where this query can be an error. */
    for (size_t i = 0; i < 2 && features[feature].extensions[i]; i++)
        if (gluCheckExtension((const GLubyte *)features[feature].extensions[i],
                              glGetString(GL_EXTENSIONS)))
            return true;
    return false;
}

static bool has_compatibility_extension(void)
{
    for (GLint i = get_integer(GL_NUM_EXTENSIONS); i-- > 0;)
        if (gluCheckExtension((const GLubyte *)"GL_ARB_compatibility",
                              glGetStringi(GL_EXTENSIONS, (GLuint)i)))
            return true;
    return false;
}

bool hg_context_is_legacy(const struct context *context)
{
    if (context->es || context->version < 30)
        return !context->es;
    if (get_integer(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
        return false;
    if (context->version >= 32)
        return !(get_integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT);
    return context->version == 30 || has_compatibility_extension();
}
