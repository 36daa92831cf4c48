/* Turns a block of an image into values, and back. Beyond what the kernels do, that takes byte
 * swapping, bitmaps, the sRGB curve and weighting by alpha. */
#ifndef HOTGLU_IMAGE_CODEC_H
#define HOTGLU_IMAGE_CODEC_H

#include "glu/image/image.h"
#include "glu/image/kernels/kernels.h"
#include "glu/image/method.h"

struct codec {
    const struct image *image;
    const struct kernels *kernels;
    /* As the kernels see it. Bits, and the bytes of an 8_8_8_8 type, are UNSIGNED_BYTE there. */
    struct pixel pixel;
    size_t swap;   /* the size of the elements whose bytes are reversed, or 0 */
    bool staged;   /* whether texels pass through `staging` */
    void *staging; /* the caller gives it room for a block of `pixel`, if staged */
    size_t curved; /* how many channels take the sRGB curve */
    bool weighted; /* whether colours are multiplied by alpha */
};

/* Rows in one slice, and where their values are. */
struct excerpt {
    size_t x, y, z, width, rows;
    void *values;
    size_t value_stride; /* in values */
};

void hg_codec(struct codec *codec, const struct image *image, const struct method *method,
              const struct kernels *kernels);

/* Returns the largest magnitude as the bits of a float, or 0 if the type is an integer. */
uint32_t hg_decode(const struct codec *codec, enum precision precision,
                   const struct excerpt *excerpt);

/* Takes values that are no longer weighted, and may change them. */
void hg_encode(const struct codec *codec, enum precision precision, const struct excerpt *excerpt);

static inline size_t value_size(enum precision precision)
{
    return precision == SINGLE ? sizeof(float) : sizeof(double);
}

/* The curve in SINGLE is by tables, which only bytes have. */
static inline bool computes_curve(const struct codec *codec)
{
    return codec->curved && codec->pixel.type->name != GL_UNSIGNED_BYTE;
}

#endif
