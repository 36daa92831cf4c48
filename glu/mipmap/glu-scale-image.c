/* Implements gluScaleImage. It describes the program's two images with the unpack and the pack
 * state, and then fills the output as if it were a chain of one level. */
#include "glu/image/levels.h"
#include "glu/image/scratch.h"
#include "glu/mipmap/check.h"
#include "glu/mipmap/transfer.h"

static const struct method method = {.filter = FILTER_BOX_OR_LINEAR, .wrap = true};

/* Scales an image that overlaps its output. The result is made in scratch memory, and then
 * copied. */
static bool scale_in_place(const struct image *source, const struct image *output,
                           const char **kernel)
{
    struct image result = *output;
    result.row_stride = (ptrdiff_t)row_size(output);
    const uint64_t size = (uint64_t)row_size(output) * output->size.height;
    struct scratch scratch;
    void *memory;
    if (!hg_scratch_take(&scratch, 1, &size, &memory))
        return false;
    result.texels = memory;
    const char *copier;
    const bool done = fill_levels(source, &result, 1, &method, kernel) &&
                      fill_levels(&result, output, 1, &method, &copier);
    hg_scratch_release(&scratch);
    return done;
}

static GLint describe(struct trace *call, enum direction direction, const void *data,
                      struct extent size, struct pixel pixel, struct image *image)
{
    struct context context;
    const bool has_context = hg_current_context(&context);
    const struct pixel_store store = hg_read_store(has_context ? &context : NULL, direction, 2);
    const GLint error = hg_check_image(call, data, size, pixel, &store, image);
    if (!error && has_context && hg_is_in_buffer(hg_bound_buffer(&context, direction), image))
        return refuse_offset(call);
    return error;
}

static GLint check_and_scale(struct trace *call, const void *data_in, GLsizei width_out,
                             GLsizei height_out, GLenum type_out, void *data_out)
{
    if (!call->width || !call->height || !width_out || !height_out)
        return 0;
    if (call->width < 0 || call->height < 0 || width_out < 0 || height_out < 0)
        return refuse(call, GLU_INVALID_VALUE, "a side is negative");
    struct pixel pixel_in, pixel_out;
    struct extent size_in;
    struct image source, output;
    GLint error = hg_check_enums(call, call->format, type_out);
    if (!error)
        error = hg_check_pixel(call, call->format, call->type, &pixel_in);
    if (!error)
        error = hg_check_pixel(call, call->format, type_out, &pixel_out);
    if (!error)
        error = hg_check_sides(call, call->width, call->height, 1, &size_in);
    if (!error)
        error = hg_check_sides(call, width_out, height_out, 1, &call->size);
    if (!error && (!data_in || !data_out))
        error = refuse(call, GLU_INVALID_VALUE, "the data is NULL");
    if (!error)
        error = describe(call, UNPACK, data_in, size_in, pixel_in, &source);
    if (!error)
        error = describe(call, PACK, data_out, call->size, pixel_out, &output);
    if (error)
        return error;

    call->levels = 1;
    const bool done = ranges_overlap(hg_image_range(&source), hg_image_range(&output))
                          ? scale_in_place(&source, &output, &call->kernel)
                          : fill_levels(&source, &output, 1, &method, &call->kernel);
    return done ? 0 : refuse_for_memory(call);
}

EXPORT GLint GLAPIENTRY gluScaleImage(GLenum format, GLsizei width_in, GLsizei height_in,
                                      GLenum type_in, const void *data_in, GLsizei width_out,
                                      GLsizei height_out, GLenum type_out, GLvoid *data_out)
{
    struct trace call = {.function = __func__,
                         .width = width_in,
                         .height = height_in,
                         .depth = 1,
                         .format = format,
                         .type = type_in,
                         .type_out = type_out};
    hg_trace_begin(&call);
    return hg_trace_end(&call,
                        check_and_scale(&call, data_in, width_out, height_out, type_out, data_out));
}
