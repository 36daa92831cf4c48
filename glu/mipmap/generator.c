/* Decides whether the library or the driver makes a texture's sublevels, and has them made. The
 * public API calls that choice the generator. */
#include "glu/mipmap/generator.h"

/* Any driver with glGenerateMipmap can render to and filter these ranges of internal formats. On
 * ES, that holds only for the rows that are marked `in_es`. */
static const struct {
    GLint first, last;
    bool in_es;
} generated_formats[] = {
    {1, 4, false},
    {GL_RED, GL_RED, false},
    {GL_RG, GL_RG, false},
    {GL_ALPHA, GL_LUMINANCE_ALPHA, true},
    {GL_R3_G3_B2, GL_R3_G3_B2, false},
    {GL_ALPHA4, GL_RGBA16, false},
    {GL_RGB8, GL_RGB8, true},
    {GL_RGBA4, GL_RGB10_A2, true},
    {GL_RGB565, GL_RGB565, true},
    {GL_R8, GL_R8, true},
    {GL_RG8, GL_RG8, true},
    {GL_R16, GL_RG32F, false},
    {GL_RGBA32F, GL_RGB32F, false},
    {GL_RGBA16F, GL_RGB16F, false},
    {GL_R11F_G11F_B10F, GL_R11F_G11F_B10F, false},
    {GL_SRGB, GL_SLUMINANCE8, false},
    {GL_SRGB8_ALPHA8, GL_SRGB8_ALPHA8, true},
};

static GLint get_parameter(const struct texture *texture, GLenum name)
{
    GLint value = 0;
    glGetTexParameteriv(texture->kind->target, name, &value);
    return value;
}

static GLint exchange_parameter(const struct texture *texture, GLenum name, GLint value)
{
    const GLint before = get_parameter(texture, name);
    glTexParameteri(texture->kind->target, name, value);
    return before;
}

GLint hg_open_mutable(struct texture *texture, struct trace *call, const struct image *source)
{
    const struct target_kind *const kind = hg_chain_target_kind(call->target);
    if (!kind)
        return refuse_target(call);
    GLint error =
        hg_texture_open(texture, call, call->target, call->internal_format, kind->dimensions);
    if (error)
        return error;
    if (source && source->texels && hg_is_in_buffer(texture->transfer.buffer, source))
        error = refuse_offset(call);
    else if (hg_context_has(&texture->context, FEATURE_IMMUTABLE) &&
             get_parameter(texture, GL_TEXTURE_IMMUTABLE_FORMAT))
        error = refuse(call, GLU_INVALID_OPERATION, "the texture is immutable");
    if (error)
        hg_texture_close(texture);
    return error;
}

static bool driver_knows_format(const struct texture *texture, struct pixel pixel)
{
    const bool es = texture->context.es;
    /* In ES, the type of the data decides what an unsized format stores. */
    const bool unsized = texture->internal_format <= GL_LUMINANCE_ALPHA;
    if (pixel.format->meaning != MEANING_COLOUR ||
        (es && unsized && pixel.type->kind == KIND_FLOAT))
        return false;
    for (size_t i = 0; i < LENGTH(generated_formats); i++)
        if (texture->internal_format >= generated_formats[i].first &&
            texture->internal_format <= generated_formats[i].last &&
            (generated_formats[i].in_es || !es))
            return true;
    return false;
}

GLenum hg_choose_generator(const struct texture *texture, const struct request *request)
{
    const struct context *const context = &texture->context;
    const struct method method = hg_method_of(&request->options, request->pixel.format);
    /* A driver has only the plain box filter, and it makes a cube map's levels only when all six
     * faces exist. */
    if (!(request->options.flags & HOTGLU_DRIVER) || method.filter != FILTER_BOX ||
        !is_plain(&method) || method.cutoff > 0 || is_cube_face(texture->target) ||
        !driver_knows_format(texture, request->pixel))
        return HOTGLU_BY_LIBRARY;
    /* A driver starts from the base level, which must therefore be 0. And glGenerateMipmap is run
     * at once, even while the upload is only being compiled into a display list. */
    if ((hg_context_has(context, FEATURE_BASE_LEVEL) &&
         get_parameter(texture, GL_TEXTURE_BASE_LEVEL)) ||
        (hg_context_is_legacy(context) && get_integer(GL_LIST_INDEX)))
        return HOTGLU_BY_LIBRARY;
    if (hg_context_has(context, FEATURE_GENERATE_MIPMAP))
        return hg_context_function(context, GENERATE_MIPMAP) ? HOTGLU_BY_GENERATE_MIPMAP
                                                             : HOTGLU_BY_LIBRARY;
    return hg_context_has(context, FEATURE_GENERATE_PARAMETER) ? HOTGLU_BY_TEXTURE_PARAMETER
                                                               : HOTGLU_BY_LIBRARY;
}

GLint hg_set_max_level(const struct texture *texture, GLint max_level)
{
    return hg_context_has(&texture->context, FEATURE_MAX_LEVEL)
               ? exchange_parameter(texture, GL_TEXTURE_MAX_LEVEL, max_level)
               : 0;
}

static void generate_mipmap(const struct texture *texture)
{
    const gl_function function = hg_context_function(&texture->context, GENERATE_MIPMAP);
    ((PFNGLGENERATEMIPMAPPROC)function)(texture->target);
}

GLint hg_generate(struct texture *texture, const struct image *source,
                  const struct request *request, GLenum generator, size_t first)
{
    const struct recipe recipe = {.size = request->size,
                                  .count = generator == HOTGLU_BY_LIBRARY ? request->count : 1,
                                  .skipped = first,
                                  .first_number = (GLint)first,
                                  .method = hg_method_of(&request->options, request->pixel.format)};
    const bool by_parameter = generator == HOTGLU_BY_TEXTURE_PARAMETER;
    const GLint max_level = hg_set_max_level(texture, (GLint)request->count - 1);
    const GLint was_automatic =
        by_parameter && exchange_parameter(texture, GL_GENERATE_MIPMAP, GL_TRUE);
    const GLint error = first < recipe.count ? hg_texture_make(texture, source, &recipe) : 0;
    if (by_parameter)
        exchange_parameter(texture, GL_GENERATE_MIPMAP, was_automatic);
    if (error)
        hg_set_max_level(texture, max_level);
    else if (generator == HOTGLU_BY_GENERATE_MIPMAP)
        generate_mipmap(texture);
    texture->trace->size = request_extent(request);
    texture->trace->levels = request->count;
    if (generator != HOTGLU_BY_LIBRARY)
        texture->trace->kernel = "driver";
    return error;
}
