/* The parts of a control that try what a builder may ask of the driver, though it need not: the
 * proxy, and uploads under a pixel store of its own or the caller's. */
#include "conformance/image/image.h"

static bool proxy_takes(const struct texture_kind *kind, int level, struct ref_size size)
{
    const GLenum proxy = proxy_of(kind->target);
    tex_image(proxy, level, kind->internal_format, size, kind->format, kind->type, NULL);
    return check_gl_error(DRIVER_FAULT, "the question") &&
           level_parameter(proxy, level, GL_TEXTURE_WIDTH) == (GLint)size.width;
}

/* Level 1 decides, since that tests the room for a whole chain. A library may ask about level 0. */
static bool chain_fits(const struct texture_kind *kind, struct ref_size size)
{
    const bool top = proxy_takes(kind, 0, size);
    const bool chain = ref_level_count(size) > 1 ? proxy_takes(kind, 1, ref_half_size(size)) : top;
    if (top != chain)
        fail(DRIVER_FAULT, "levels 0 and 1 of %zux%zux%zu get different answers", size.width,
             size.height, size.depth);
    return chain;
}

struct ref_size control_proxy(const struct texture_kind *kind, struct ref_size size)
{
    const size_t limit = size_limit(kind->target);
    if (epoxy_is_desktop_gl() && (chain_fits(kind, (struct ref_size){1, 1, 1}) ||
                                  fail(DRIVER_FAULT, "even one texel is refused"))) {
        while (!chain_fits(kind, size) && ref_level_count(size) > 1)
            size = ref_half_size(size);
    } else {
        size = (struct ref_size){size.width < limit ? size.width : limit,
                                 size.height < limit ? size.height : limit,
                                 size.depth < limit ? size.depth : limit};
    }
    set_aside("asking the proxy");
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

void control_padding(GLenum target)
{
    static const char doing[] = "uploading padded rows";
    /* One face alone could not be drawn. */
    target = target_of(target)->cube ? GL_TEXTURE_2D : target;
    const int dimensions = dimensions_of(target);
    const struct ref_size size = {4, dimensions > 1 ? 4 : 1, dimensions > 2 ? 2 : 1};
    struct ref_store padded = {.alignment = 8,
                               .row_length = 7,
                               .skip_pixels = 1,
                               .skip_rows = dimensions > 1,
                               .image_height = dimensions > 2 ? 6 : 0,
                               .skip_images = dimensions > 2};
    if (!has_feature(&(struct feature){.gl = 10, .es = 30, "GL_EXT_unpack_subimage"}))
        padded = (struct ref_store){.alignment = 8};
    if (!venture(doing))
        return;
    struct ref_image image = test_image(size, GL_RGB, GL_UNSIGNED_BYTE, VARIED);
    check_unpacking(target, current_context() == ES ? GL_RGB : GL_RGB8, &image, &padded);
    ref_free(&image);
    set_aside(doing);
}
