/* This file defines a texture of any target, one level at a time, and registers the driver's cases
 * under their names. */
#include "conformance/mipmap/mipmap.h"

#include <stdarg.h>
#include <stdio.h>

/* An array has three layers, so that the middle one has a neighbour on each side. */
enum { LAYERS = 3 };

struct chain new_chain(const struct target *target, const struct format *format,
                       struct ref_size size)
{
    struct chain chain = {.target = target, format ? format : plain_format(), size};
    chain.size.height = target->cube ? size.width : target->axes > 1 ? size.height : 1;
    chain.size.depth = target->axes > 2 ? size.depth : 1;
    if (target->cube)
        chain.slices = target->array ? MOST_SLICES : CUBE_FACES;
    else
        chain.slices = target->array ? LAYERS : 1;
    const struct texture_kind kind = {slice_target(&chain, 0), chain.format->internal_format,
                                      chain.format->format, chain.format->type};
    need_feature(&target->feature);
    need_feature(&chain.format->feature);
    if (!ref_same_size(chain.size, ref_power_size(chain.size)))
        need_feature(&gl_npot);
    if (!reads_levels())
        need_canvas();
    chain.name = new_texture(&kind);
    set_store(UNPACK, &(struct ref_store){0});
    return chain;
}

void fix_storage(struct chain *chain, int levels)
{
    const GLenum binding = chain->target->binding, format = (GLenum)chain->format->internal_format;
    const struct ref_size size = stacked_size(chain->target, chain->size, chain->slices);
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    need_feature(&gl_immutable);
    if (dimensions_of(binding) == 1)
        glTexStorage1D(binding, levels, format, width);
    else if (dimensions_of(binding) == 2)
        glTexStorage2D(binding, levels, format, width, height);
    else
        glTexStorage3D(binding, levels, format, width, height, (GLsizei)size.depth);
    chain->fixed_levels = levels;
}

static bool has_separate_faces(const struct chain *chain)
{
    return chain->target->cube && !chain->target->array;
}

GLenum slice_target(const struct chain *chain, size_t slice)
{
    return has_separate_faces(chain) ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)slice
                                     : chain->target->binding;
}

static void define_blocks(GLenum target, int level, GLint format, struct ref_size size,
                          const uint8_t *bytes, size_t count)
{
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    if (dimensions_of(target) == 2)
        glCompressedTexImage2D(target, level, (GLenum)format, width, height, 0, (GLsizei)count,
                               bytes);
    else
        glCompressedTexImage3D(target, level, (GLenum)format, width, height, (GLsizei)size.depth, 0,
                               (GLsizei)count, bytes);
}

void define_level(const struct chain *chain, int level, const uint8_t *bytes, size_t slice_size)
{
    const struct format *const format = chain->format;
    const struct ref_size size = ref_level_size(chain->size, level);
    const struct ref_size stacked = stacked_size(chain->target, size, chain->slices);
    const size_t calls = has_separate_faces(chain) || chain->fixed_levels ? chain->slices : 1;
    for (size_t i = 0; i < calls; i++) {
        const uint8_t *const start = bytes ? bytes + i * slice_size : NULL;
        if (chain->fixed_levels)
            update_slice(chain, level, i, size, start);
        else if (format->block_width)
            define_blocks(slice_target(chain, i), level, format->internal_format, stacked, start,
                          slice_size * chain->slices / calls);
        else
            tex_image(slice_target(chain, i), level, format->internal_format, stacked,
                      format->format, format->type, start);
    }
}

void update_slice(const struct chain *chain, int level, size_t slice, struct ref_size size,
                  const uint8_t *bytes)
{
    tex_sub_image(slice_target(chain, slice), level,
                  stacked_size(chain->target, (struct ref_size){0}, slice), size,
                  chain->format->format, chain->format->type, bytes);
}

void add_driver_cases(struct test_case test, const struct feature *const *features,
                      const char *name, ...)
{
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, name);
    vsnprintf(text, sizeof text, name, arguments);
    va_end(arguments);
    test.worst = DRIVER_FAULT;
    for (test.context = COMPATIBILITY; test.context < NO_CONTEXT; test.context++) {
        const struct feature *const *feature = features;
        while (*feature && may_have(test.context, *feature))
            feature++;
        if (!*feature)
            add_case(test, "driver/%s/%s", api_names[test.context], text);
    }
}
