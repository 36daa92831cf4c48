/* This file finds out whether a context has a feature, by its version or by an extension. */
#include "conformance/context/context.h"

const struct feature gl_anywhere = {.gl = 10, NULL, 20};
const struct feature gl_legacy = {.gl = 10, .legacy = true};
/* This feature is the base level, the maximum level and the two clamps of the level of detail. */
const struct feature gl_level_range = {.gl = 12, "GL_SGIS_texture_lod", 30};
const struct feature gl_npot = {
    .gl = 20, "GL_ARB_texture_non_power_of_two", 30, "GL_OES_texture_npot"};
const struct feature gl_generate_mipmap = {.gl = 30, "GL_ARB_framebuffer_object", 20};
const struct feature gl_generate_parameter = {.gl = 14, "GL_SGIS_generate_mipmap", .legacy = true};
const struct feature gl_immutable = {.gl = 42, "GL_ARB_texture_storage", 30};

bool has_feature(const struct feature *feature)
{
    const enum context context = current_context();
    const int version = context == ES ? feature->es : feature->gl;
    const char *const extension = context == ES ? feature->es_extension : feature->gl_extension;
    return may_have(context, feature) && ((version && epoxy_gl_version() >= version) ||
                                          (extension && epoxy_has_gl_extension(extension)));
}

bool may_have(enum context context, const struct feature *feature)
{
    if (context == ES)
        return feature->es || feature->es_extension;
    return (feature->gl || feature->gl_extension) && !(feature->legacy && context == CORE);
}
