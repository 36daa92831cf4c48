/* Checks the formats, types and sizes that programs pass to the image functions. */
#include "glu/mipmap/check.h"

GLint hg_check_enums(struct trace *trace, GLenum format, GLenum type)
{
    if (!hg_find_format(format))
        return refuse(trace, GLU_INVALID_ENUM, "unknown format");
    return hg_find_type(type) ? 0 : refuse(trace, GLU_INVALID_ENUM, "unknown type");
}

GLint hg_check_pixel(struct trace *trace, GLenum format, GLenum type, struct pixel *pixel)
{
    const GLint error = hg_check_enums(trace, format, type);
    if (error)
        return error;
    *pixel = pixel_of(hg_find_format(format), hg_find_type(type));
    if (!hg_type_suits(pixel->type, pixel->format))
        return refuse(trace, GLU_INVALID_OPERATION, "the packed type does not suit the format");
    return 0;
}

GLint hg_check_texel(struct trace *trace, GLenum format, GLenum type, struct pixel *pixel)
{
    if (format == GL_STENCIL_INDEX)
        return refuse(trace, GLU_INVALID_ENUM, "a texture cannot hold stencil indices");
    return hg_check_pixel(trace, format, type, pixel);
}

GLint hg_check_sides(struct trace *trace, GLsizei width, GLsizei height, GLsizei depth,
                     struct extent *size)
{
    if (width < 1 || height < 1 || depth < 1)
        return refuse(trace, GLU_INVALID_VALUE, "a side is below 1");
    if (width > MAX_SIDE || height > MAX_SIDE || depth > MAX_SIDE)
        return refuse(trace, GLU_INVALID_VALUE, "a side is above 2^24");
    *size = (struct extent){(size_t)width, (size_t)height, (size_t)depth};
    return 0;
}

GLint hg_check_image(struct trace *trace, const void *data, struct extent size, struct pixel pixel,
                     const struct pixel_store *store, struct image *image)
{
    return hg_describe_image(image, data, size, pixel, store) ? 0 : refuse_too_large(trace);
}
