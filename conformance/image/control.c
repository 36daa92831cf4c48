/* These are the optional steps of a builder's control. They try what a builder may ask of the
 * driver but does not have to: the proxy, and uploads under the builder's own pixel store or the
 * caller's. */
#include "conformance/image/image.h"

#include <string.h>

/* Asks the proxy about one level. Only a width of 0 counts as a refusal. gl4es answers with the
 * requested width shifted right by the level, which a library may read as either yes or no. */
static bool proxy_takes(const struct texture_kind *kind, int level, struct ref_size size)
{
    const GLenum proxy = proxy_of(kind->target);
    tex_image(proxy, level, kind->internal_format, size, kind->format, kind->type, NULL);
    check_gl_error(DRIVER_FAULT, "the question");
    const size_t width = (size_t)level_parameter(proxy, level, GL_TEXTURE_WIDTH);
    if (width && width != size.width)
        fail_with(REFUSAL, DRIVER_FAULT, "it is asked about a width of %zu, and answers %zu",
                  size.width, width);
    return width;
}

/* The answer for level 1 decides, since it tests the room for a whole chain. Another library may
 * ask about level 0 instead, so the two answers must agree. */
static bool chain_fits(const struct texture_kind *kind, struct ref_size size)
{
    const bool top = proxy_takes(kind, 0, size);
    const bool chain = ref_level_count(size) > 1 ? proxy_takes(kind, 1, ref_half_size(size)) : top;
    if (top != chain)
        fail_with(REFUSAL, DRIVER_FAULT, "levels 0 and 1 of %zux%zux%zu get different answers",
                  size.width, size.height, size.depth);
    /* Below a width of 4, level 1 is one texel wide, and gl4es's shifted answer means nothing. */
    return size.width < 4 ? top : chain;
}

struct ref_size control_proxy(const struct texture_kind *kind, struct ref_size size)
{
    const size_t limit = size_limit(kind->target);
    const bool has_proxy = epoxy_is_desktop_gl();
    const bool refuses_all = has_proxy && !chain_fits(kind, (struct ref_size){1, 1, 1});
    if (refuses_all)
        fail_with(REFUSAL, DRIVER_FAULT, "even one texel is refused");
    if (has_proxy && !refuses_all) {
        while (!chain_fits(kind, size) && ref_level_count(size) > 1)
            size = ref_half_size(size);
    } else {
        size = (struct ref_size){size.width < limit ? size.width : limit,
                                 size.height < limit ? size.height : limit,
                                 size.depth < limit ? size.depth : limit};
    }
    /* A library that halves until the proxy agrees may never stop if it refuses everything. */
    end_optional_step_excusing(refuses_all ? CRASH_OR_HANG | GL_ERROR : GL_ERROR,
                               "asking the proxy");
    return size;
}

bool check_stored(GLenum target, int level, const struct ref_image *image)
{
    const struct bounds exact = {*image, *image, *image, .verdict = DRIVER_FAULT};
    return check_level_size(target, level, image->size, DRIVER_FAULT) &&
           check_level(target, level, &exact);
}

bool check_unpacking(GLenum target, GLint internal_format, const struct ref_image *image,
                     const struct ref_store *store)
{
    new_texture(
        &(struct texture_kind){target, internal_format, image->format->value, image->type->value});
    upload(target, 0, internal_format, image, store);
    return check_gl_error(DRIVER_FAULT, "the upload") && check_stored(target, 0, image);
}

/* Returns true if some alignment would pad the rows of a level that has more than one row. */
static bool has_ragged_rows(const struct texture_kind *kind, struct ref_size size)
{
    const struct ref_type *const type = ref_type(kind->type);
    const size_t bytes =
        type->bits / 8 * (type->fields[0] ? 1 : strlen(ref_format(kind->format)->channels));
    for (; size.height * size.depth > 1; size = ref_half_size(size))
        if (size.width * bytes % 8)
            return true;
    return false;
}

void control_padding(const struct texture_kind *kind, struct ref_size top,
                     const struct ref_store *callers)
{
    static const char doing[] = "uploading padded rows";
    const bool windowed =
        callers->row_length || callers->image_height || callers->skip_rows || callers->skip_pixels;
    /* A cube with only one face could not be drawn, so a 2D texture is used in its place. */
    const GLenum target = target_of(kind->target)->cube ? GL_TEXTURE_2D : kind->target;
    const int dimensions = dimensions_of(target);
    const struct ref_size size = {4, dimensions > 1 ? 4 : 1, dimensions > 2 ? 2 : 1};
    struct ref_store padded = {.alignment = 8,
                               .row_length = 7,
                               .skip_pixels = 1,
                               .skip_rows = dimensions > 1,
                               .image_height = dimensions > 2 ? 6 : 0,
                               .skip_images = dimensions > 2};
    if (!windowed || !has_feature(&(struct feature){.gl = 10, .es = 30, "GL_EXT_unpack_subimage"}))
        padded = (struct ref_store){.alignment = 8};
    if ((!windowed && !has_ragged_rows(kind, top)) || !begin_risky_step(doing))
        return;
    struct ref_image image = test_image(size, GL_RGB, GL_UNSIGNED_BYTE, VARIED);
    check_unpacking(target, current_context() == ES ? GL_RGB : GL_RGB8, &image, &padded);
    ref_free(&image);
    end_optional_step_excusing(CRASH_OR_HANG, doing);
}
