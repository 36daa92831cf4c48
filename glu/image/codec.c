/* Decodes texels to values and encodes values as texels, one rectangle at a time. The kernels
 * convert the numbers. This file does the steps before and after that, which are the same on every
 * CPU. */
#include "glu/image/codec.h"

#include "glu/image/copy.h"
#include "glu/image/normals.h"
#include "glu/image/srgb.h"

#include <string.h>

void hg_codec(struct codec *codec, const struct image *image, const struct method *method,
              const struct kernels *kernels)
{
    const struct format *const format = image->pixel.format;
    const struct type *const type = image->pixel.type;
    *codec =
        (struct codec){.image = image,
                       .kernels = kernels,
                       .pixel = image->pixel,
                       .swap = image->swapped ? type->element_size : 0,
                       .srgb_channels = method->srgb ? format->channels - format->has_alpha : 0,
                       .weighted = method->weigh_alpha,
                       .normals = method->normals};
    /* An 8_8_8_8 type is treated as four unsigned bytes. They are reversed if the first channel
     * does not come first in memory. */
    const bool packed_bytes = type->kind == KIND_PACKED && is_bytes(&image->pixel);
    if (packed_bytes || type->kind == KIND_BITMAP)
        codec->pixel = pixel_of(format, hg_find_type(GL_UNSIGNED_BYTE));
    if (packed_bytes && (type->shift[0] == 0) != HIGH_BYTE)
        codec->swap = image->swapped ? 0 : 4;
    codec->staged = codec->swap || type->kind == KIND_BITMAP;
}

/* Returns how many bytes ahead the kernels should prefetch, or 0. Two rows ahead is early enough to
 * help, and late enough that the data is still in the cache when it is read. The prefetch must stay
 * inside the image, because one of unmapped memory can be very slow. */
static ptrdiff_t prefetch_distance(const struct codec *codec, const struct subimage *subimage)
{
    enum { ROWS_AHEAD = 2 };
    const bool has_more = subimage->y + subimage->rows + ROWS_AHEAD <= codec->image->size.height;
    return has_more && !codec->staged ? ROWS_AHEAD * codec->image->row_stride : 0;
}

static struct coding coding_for(const struct codec *codec, const struct subimage *subimage)
{
    const struct image *const image = codec->image;
    struct coding coding = {.values = subimage->values,
                            .value_stride = subimage->value_stride,
                            .width = subimage->width,
                            .rows = subimage->rows,
                            .channels = codec->pixel.format->channels,
                            .type = codec->pixel.type};
    const ptrdiff_t size = (ptrdiff_t)(subimage->width * codec->pixel.size);
    coding.texels = codec->staged ? codec->staging
                                  : image_row(image, subimage->y, subimage->z) +
                                        subimage->x * codec->pixel.size;
    coding.texel_stride = codec->staged ? size : image->row_stride;
    coding.ahead = prefetch_distance(codec, subimage);
    /* If there are no gaps between the rows, the kernel can take them as one long row. */
    if (coding.texel_stride == size && coding.value_stride == coding.width * coding.channels) {
        coding.width *= coding.rows;
        coding.value_stride *= coding.rows;
        coding.rows = 1;
    }
    return coding;
}

/* Copies a BITMAP subimage to the staging buffer, or back to the image if `to_image` is set. In the
 * buffer each bit takes a byte, which is 0 or the number that means 1 in the format. */
SPECIALISED void move_bits(const struct codec *codec, const struct subimage *subimage,
                           bool to_image)
{
    const struct image *const image = codec->image;
    const size_t channels = image->pixel.format->channels, count = subimage->width * channels;
    const size_t first = image->first_bit + subimage->x * channels, flip = image->lsb_first ? 0 : 7;
    const uint8_t one = (uint8_t)hg_full_scale(&codec->pixel, 0);
    uint8_t *restrict bytes = codec->staging;
    for (size_t y = 0; y < subimage->rows; y++) {
        uint8_t *restrict const row = image_row(image, subimage->y + y, subimage->z);
        for (size_t bit = first, end = first + count; bit < end;) {
            const size_t index = bit / 8, stop = smaller(end, 8 * index + 8);
            uint32_t bits = to_image && stop - bit == 8 ? 0 : row[index];
            for (; bit < stop; bit++, bytes++) {
                const size_t shift = (bit % 8) ^ flip;
                if (to_image)
                    bits = (bits & ~(1U << shift)) | (uint32_t)(*bytes > one / 2) << shift;
                else
                    *bytes = (uint8_t)(-(bits >> shift & 1) & one);
            }
            if (to_image)
                row[index] = (uint8_t)bits;
        }
    }
}

/* Copies a subimage to the staging buffer, or back to the image if `to_image` is set. In the buffer
 * the texels are in native byte order. */
SPECIALISED void move_texels(const struct codec *codec, const struct subimage *subimage,
                             bool to_image)
{
    const struct image *const image = codec->image;
    if (image->pixel.type->kind == KIND_BITMAP) {
        move_bits(codec, subimage, to_image);
        return;
    }
    const size_t size = subimage->width * codec->pixel.size;
    const struct strided_rows staged = {codec->staging, (ptrdiff_t)size};
    const struct strided_rows stored = {image_row(image, subimage->y, subimage->z) +
                                            subimage->x * codec->pixel.size,
                                        image->row_stride};
    if (to_image) {
        codec->kernels->swap_bytes(staged.first, staged.first, size * subimage->rows, codec->swap);
        hg_copy_rows(stored, staged, size, subimage->rows, 0);
    } else {
        hg_copy_rows(staged, stored, size, subimage->rows, codec->swap);
    }
}

/* Converts the sRGB channels of doubles to linear light, or back if `to_image` is set. */
static void convert_srgb(const struct codec *codec, const struct coding *coding, bool to_image)
{
    for (size_t channel = 0; channel < codec->srgb_channels; channel++) {
        const double full = hg_full_scale(&codec->pixel, channel);
        const float *const table = is_bytes(&codec->pixel) ? hg_srgb_tables()->linear : NULL;
        for (size_t y = 0; y < coding->rows; y++) {
            double *const values = (double *)coding->values + y * coding->value_stride;
            for (size_t i = channel; i < coding->width * coding->channels; i += coding->channels) {
                if (to_image)
                    values[i] = hg_srgb_from_linear(values[i]) * full;
                else if (table)
                    values[i] = table[(int32_t)values[i]];
                else
                    values[i] = hg_srgb_to_linear(values[i] / full);
            }
        }
    }
}

uint32_t hg_decode(const struct codec *codec, enum precision precision,
                   const struct subimage *subimage)
{
    const struct value_kernels *const kernels = &codec->kernels->values[precision];
    const struct coding coding = coding_for(codec, subimage);
    if (codec->staged)
        move_texels(codec, subimage, false);
    if (codec->srgb_channels && precision == SINGLE) {
        codec->kernels->decode_srgb(&coding, codec->srgb_channels, codec->weighted);
        return 0;
    }
    const uint32_t largest = kernels->decode(&coding);
    convert_srgb(codec, &coding, false);
    if (codec->normals && coding.channels == 2)
        hg_add_z(&coding, precision, &codec->pixel);
    for (size_t y = 0; codec->weighted && y < coding.rows; y++)
        kernels->premultiply((char *)coding.values +
                                 y * coding.value_stride * value_size(precision),
                             coding.width, coding.channels);
    return largest;
}

void hg_encode(const struct codec *codec, enum precision precision, const struct subimage *subimage)
{
    const struct coding coding = coding_for(codec, subimage);
    if (codec->normals)
        hg_make_unit(&coding, precision, &codec->pixel);
    if (codec->srgb_channels && precision == SINGLE) {
        codec->kernels->encode_srgb(&coding, codec->srgb_channels);
    } else {
        convert_srgb(codec, &coding, true);
        codec->kernels->values[precision].encode(&coding);
    }
    if (codec->staged)
        move_texels(codec, subimage, true);
}
