/* Finds out what the current GL context can do. One table says which versions and extensions give
 * each feature. */
#include "glu/mipmap/context.h"

#include <string.h>

enum { NEVER = 1000, MOST_EXTENSIONS = 4 };

/* The first versions of desktop GL and of ES that have a feature, as 10 * major + minor, and the
 * extensions that give it to earlier versions. */
struct availability {
    int desktop, es;
    const char *extensions[MOST_EXTENSIONS];
};

/* These lists are too long for a row of the table. */
#define CUBE_ARRAY_EXTENSIONS                                                                      \
    "GL_ARB_texture_cube_map_array", "GL_EXT_texture_cube_map_array",                              \
        "GL_OES_texture_cube_map_array"
#define NPOT_EXTENSIONS                                                                            \
    "GL_ARB_texture_non_power_of_two", "GL_OES_texture_npot", "GL_NV_texture_npot_2D_mipmap",      \
        "GL_IMG_texture_npot"
#define PIXEL_BUFFER_EXTENSIONS                                                                    \
    "GL_ARB_pixel_buffer_object", "GL_EXT_pixel_buffer_object", "GL_NV_pixel_buffer_object"
#define FRAMEBUFFER_EXTENSIONS                                                                     \
    "GL_ARB_framebuffer_object", "GL_EXT_framebuffer_object", "GL_OES_framebuffer_object"

static const struct availability features[] = {
    [FEATURE_DESKTOP] = {HAS_ALL_GL1 ? 0 : NEVER, NEVER, {NULL}},
    [FEATURE_PROXY] = {11, NEVER, {"GL_EXT_texture"}},
    [FEATURE_LEVEL_QUERY] = {0, 31, {NULL}},
    [FEATURE_UNPACK_SUBIMAGE] = {0, 30, {"GL_EXT_unpack_subimage"}},
    [FEATURE_PACK_SUBIMAGE] = {0, 30, {"GL_NV_pack_subimage"}},
    [FEATURE_UNPACK_IMAGES] = {12, 30, {"GL_EXT_texture3D"}},
    [FEATURE_PACK_IMAGES] = {12, NEVER, {"GL_EXT_texture3D"}},
    [FEATURE_2D] = {0, 0, {NULL}},
    [FEATURE_3D] = {12, 30, {"GL_EXT_texture3D", "GL_OES_texture_3D"}},
    [FEATURE_1D_ARRAY] = {30, NEVER, {"GL_EXT_texture_array", "GL_MESA_texture_array"}},
    [FEATURE_2D_ARRAY] = {30, 30, {"GL_EXT_texture_array", "GL_MESA_texture_array"}},
    [FEATURE_CUBE_ARRAY] = {40, 32, {CUBE_ARRAY_EXTENSIONS}},
    [FEATURE_BASE_LEVEL] = {12, 30, {"GL_SGIS_texture_lod"}},
    [FEATURE_MAX_LEVEL] = {12, 30, {"GL_SGIS_texture_lod", "GL_APPLE_texture_max_level"}},
    [FEATURE_NPOT] = {20, 30, {NPOT_EXTENSIONS}},
    [FEATURE_PIXEL_BUFFER] = {21, 30, {PIXEL_BUFFER_EXTENSIONS}},
    [FEATURE_GENERATE_MIPMAP] = {30, 20, {FRAMEBUFFER_EXTENSIONS}},
    /* Later versions removed this again, but they all have glGenerateMipmap, which is tried
     * first. */
    [FEATURE_GENERATE_PARAMETER] = {14, 11, {"GL_SGIS_generate_mipmap"}},
    [FEATURE_IMMUTABLE] = {42, 30, {"GL_ARB_texture_storage", "GL_EXT_texture_storage"}},
    [FEATURE_DEPTH_SIZE] = {14, 31, {"GL_ARB_depth_texture"}},
    [FEATURE_STENCIL_SIZE] = {30, 31, {"GL_ARB_framebuffer_object", "GL_EXT_packed_depth_stencil"}},
    [FEATURE_COMPONENT_TYPE] = {30, 31, {"GL_ARB_texture_float"}},
};

/* These contexts have the function under its plain name, with no suffix such as EXT. */
static const struct availability plain_names[] = {
    [BIND_BUFFER] = {15, 11, {NULL}},
    [GENERATE_MIPMAP] = {30, 20, {"GL_ARB_framebuffer_object"}},
    [GET_INDEXED_STRING] = {30, 30, {NULL}},
    [TEX_IMAGE_3D] = {12, 30, {NULL}},
};

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

bool hg_current_context(struct context *context)
{
    const char *text = hg_gl_version();
    if (!text)
        return false;
    context->es = strncmp(text, "OpenGL ES", strlen("OpenGL ES")) == 0;
    while (*text && !is_digit(*text))
        text++;
    int major = 0;
    for (; is_digit(*text) && major < 9; text++)
        major = 10 * major + (*text - '0');
    context->version = 10 * major + (text[0] == '.' && is_digit(text[1]) ? text[1] - '0' : 0);
    /* Indirect GLX gives its own version and then the server's, as in "1.4 (2.1 Mesa 7.0.4)". */
    text += strcspn(text, " ");
    context->indirect = strncmp(text, " (", 2) == 0 && is_digit(text[2]);
    return true;
}

/* From GL 3.0 on, asking for all extensions as one string can raise an error, so there they are
 * read one by one. */
bool hg_context_has_extension(const struct context *context, const char *extension)
{
    const GLubyte *const name = (const GLubyte *)extension;
    if (context->es || context->version < 30)
        return gluCheckExtension(name, glGetString(GL_EXTENSIONS));
    const PFNGLGETSTRINGIPROC get_string =
        (PFNGLGETSTRINGIPROC)hg_find_gl(GET_INDEXED_STRING, SPELLING_CORE);
    for (GLint i = get_string ? get_integer(GL_NUM_EXTENSIONS) : 0; i-- > 0;)
        if (gluCheckExtension(name, get_string(GL_EXTENSIONS, (GLuint)i)))
            return true;
    return false;
}

static bool is_available(const struct context *context, const struct availability *since)
{
    if (context->version >= (context->es ? since->es : since->desktop))
        return true;
    for (size_t i = 0; i < MOST_EXTENSIONS && since->extensions[i]; i++)
        if (hg_context_has_extension(context, since->extensions[i]))
            return true;
    return false;
}

bool hg_context_has(const struct context *context, enum feature feature)
{
    return is_available(context, &features[feature]);
}

gl_function hg_context_function(const struct context *context, enum newer_function function)
{
    const enum spelling early = context->es ? SPELLING_ES : SPELLING_DESKTOP;
    return hg_find_gl(function,
                      is_available(context, &plain_names[function]) ? SPELLING_CORE : early);
}

bool hg_context_is_legacy(const struct context *context)
{
    if (context->es || context->version < 30)
        return !context->es;
    if (get_integer(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
        return false;
    if (context->version >= 32)
        return !(get_integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT);
    return context->version == 30 || hg_context_has_extension(context, "GL_ARB_compatibility");
}
