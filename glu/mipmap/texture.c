/* Makes and uploads the levels of the bound texture. A call opens the texture, which saves GL's
 * pixel store. It then computes all levels in scratch memory, sends each with glTexImage, and
 * closes the texture, which restores the pixel store. */
#include "glu/mipmap/texture.h"

#include "glu/image/levels.h"
#include "glu/image/scratch.h"
#include "glu/mipmap/es-formats.h"
#include "glu/system/traps.h"

/* Replaces the internal formats that old programs pass and that this context would refuse. */
static GLint internal_format_for(const struct context *context, GLint internal_format)
{
    switch (internal_format) {
    case GL_BGR: return context->es ? internal_format : GL_RGB;
    case GL_BGRA: return context->es ? internal_format : GL_RGBA;
    case 3: return hg_context_is_legacy(context) ? internal_format : GL_RGB;
    case 4: return hg_context_is_legacy(context) ? internal_format : GL_RGBA;
    default: return internal_format;
    }
}

GLint hg_texture_open(struct texture *texture, struct trace *trace, GLenum target,
                      GLint internal_format, size_t dimensions)
{
    struct context *const context = &texture->context;
    if (!hg_current_context(context))
        return refuse(trace, GLU_INVALID_OPERATION, "there is no current GL context");
    texture->kind = hg_target_kind(target, dimensions);
    const bool has_kind = hg_context_has(context, texture->kind->feature);
    texture->tex_image_3d = dimensions == 3 && has_kind
                                ? (PFNGLTEXIMAGE3DPROC)hg_context_function(context, TEX_IMAGE_3D)
                                : NULL;
    if (!has_kind || (dimensions == 3 && !texture->tex_image_3d))
        return refuse(trace, GLU_INCOMPATIBLE_GL_VERSION, "the context has no such textures");
    texture->target = target;
    texture->internal_format = internal_format_for(context, internal_format);
    texture->layers = 1;
    texture->format_unconfirmed = false;
    texture->trace = trace;
    return hg_transfer_begin(&texture->transfer, trace, context, UNPACK, dimensions);
}

void hg_texture_close(struct texture *texture)
{
    hg_transfer_end(&texture->transfer);
}

void hg_tex_image(const struct texture *texture, GLenum target, GLint level, GLint internal_format,
                  struct extent size, struct pixel pixel, const void *texels)
{
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    const GLenum format = pixel.format->name, type = pixel.type->name;
    /* The driver may convert the texels on this thread, and an overflow there must not trap. */
    float_state saved;
    mask_traps(&saved);
    if (texture->kind->dimensions == 1)
        glTexImage1D(target, level, internal_format, width, 0, format, type, texels);
    else if (texture->kind->dimensions == 2)
        glTexImage2D(target, level, internal_format, width, height, 0, format, type, texels);
    else
        texture->tex_image_3d(target, level, internal_format, width, height, (GLsizei)size.depth, 0,
                              format, type, texels);
    restore_traps(&saved);
}

/* Returns whether the first upload must be checked by asking GL about the level. That is needed
 * where no proxy has accepted the internal format, and glGetError cannot be used because it would
 * consume the program's errors. It is not possible while a display list is only being compiled. */
static bool must_check_upload(const struct texture *texture)
{
    const struct context *const context = &texture->context;
    return (texture->format_unconfirmed || context->es) &&
           hg_context_has(context, FEATURE_LEVEL_QUERY) &&
           !(hg_context_is_legacy(context) && get_integer(GL_LIST_MODE) == GL_COMPILE);
}

/* Returns the level's internal format, or 0 if the level does not have this width. */
static GLint format_of_level(const struct texture *texture, GLint number, size_t width)
{
    return get_level_parameter(texture->target, number, GL_TEXTURE_WIDTH) == (GLint)width
               ? get_level_parameter(texture->target, number, GL_TEXTURE_INTERNAL_FORMAT)
               : 0;
}

static GLint upload_first(const struct texture *texture, GLint number, const struct image *level,
                          const void *data)
{
    const bool checks = must_check_upload(texture);
    /* A refused upload leaves the old level in place, so the format is compared with the one
     * before. That does not work on ES, which reports another name for a format than it was
     * given. */
    const GLint before = checks && texture->format_unconfirmed
                             ? format_of_level(texture, number, level->size.width)
                             : 0;
    hg_tex_image(texture, texture->target, number, texture->internal_format, level->size,
                 level->pixel, data);
    if (!checks)
        return 0;
    const GLint after = format_of_level(texture, number, level->size.width);
    const bool was_created = after && (after != before || after == texture->internal_format);
    return was_created ? 0 : refuse_internal_format(texture->trace);
}

GLint hg_upload_unchanged(struct texture *texture, const struct image *levels, size_t count,
                          GLint first_number)
{
    GLint error = 0;
    for (size_t i = 0; i < count && !error; i++) {
        const struct image *const level = &levels[i];
        hg_transfer_set_store(&texture->transfer, level);
        if (i == 0)
            error = upload_first(texture, first_number, level, level->texels);
        else
            hg_tex_image(texture, texture->target, first_number + (GLint)i,
                         texture->internal_format, level->size, level->pixel, level->texels);
    }
    return error;
}

GLint hg_texture_upload(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number)
{
    if (count && hg_needs_adapting(texture, levels))
        return hg_upload_adapted(texture, levels, count, first_number);
    return hg_upload_unchanged(texture, levels, count, first_number);
}

GLint hg_texture_pass_on(struct texture *texture, const struct image *source, const void *data,
                         GLint number)
{
    texture->trace->size = source->size;
    texture->trace->levels = 1;
    hg_transfer_end(&texture->transfer);
    return upload_first(texture, number, source, data);
}

static GLint upload_chain(struct texture *texture, const struct chain *chain,
                          const struct recipe *recipe)
{
    return hg_texture_upload(texture, chain->levels + recipe->skipped,
                             chain->count - recipe->skipped, recipe->first_number);
}

GLint hg_texture_make(struct texture *texture, const struct image *source,
                      const struct recipe *recipe)
{
    struct trace *const trace = texture->trace;
    const struct extent size = with_layers(texture, recipe->size);
    trace->size = size;
    trace->levels = recipe->count;
    trace->method = recipe->method;
    const struct pixel pixel = hg_built_pixel(source->pixel, texture->kind->dimensions);
    /* If GL can read level 0 straight from the source, it needs no copy and no memory. */
    const bool source_is_first = pixel.type == source->pixel.type &&
                                 same_extent(source->size, size) &&
                                 hg_transfer_has_store(&texture->transfer, source);
    /* Rows get the program's alignment, so that most calls need not change the pixel store. */
    const GLint alignment = texture->transfer.program_store.item[STORE_ALIGNMENT];
    const struct chain_shape shape = {.size = size,
                                      .axes = texture->kind->axes,
                                      .count = recipe->count,
                                      .pixel = pixel,
                                      .row_alignment = (size_t)alignment,
                                      .first_stored = source_is_first};
    struct chain chain;
    hg_lay_out(&chain, &shape);
    if (chain.bytes > MAX_IMAGE_BYTES)
        return refuse_too_large(trace);
    if (!source->texels)
        return upload_chain(texture, &chain, recipe);

    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &chain.bytes, &memory))
        return refuse_for_memory(trace);
    hg_place(&chain, memory);
    if (source_is_first)
        chain.levels[0] = *source;
    const bool filled = hg_fill_layers(source, chain.levels, chain.count, shape.axes,
                                       &recipe->method, &trace->kernel);
    const GLint error = filled ? upload_chain(texture, &chain, recipe) : refuse_for_memory(trace);
    hg_scratch_release(&scratch);
    return error;
}
