/* Pixel formats and types, as in the arguments of glTexImage. The format says which channels a
 * texel has, and the type says how they are stored. A struct pixel is one of each. */
#ifndef HOTGLU_IMAGE_PIXEL_H
#define HOTGLU_IMAGE_PIXEL_H

#include "glu/api.h"
#include "glu/image/common.h"

/* The largest texel has four channels of 4 bytes. */
enum { MAX_CHANNELS = 4, MAX_TEXEL_SIZE = 16 };

enum meaning { MEANING_COLOUR, MEANING_DEPTH, MEANING_INDEX };

struct format {
    const char *label;
    GLenum name;
    enum meaning meaning;
    size_t channels;
    bool has_alpha; /* as the last channel */
};

enum kind { KIND_UNSIGNED, KIND_SIGNED, KIND_FLOAT, KIND_PACKED, KIND_BITMAP };

/* An element is one stored number: one channel, or a whole texel of a packed type. It is the unit
 * in which GL swaps bytes. The fields of KIND_PACKED are unsigned integers. */
struct type {
    const char *label;
    GLenum name;
    enum kind kind;
    size_t element_size;         /* in bytes; 0 for BITMAP */
    uint8_t bits[MAX_CHANNELS];  /* for a packed type, the width of each channel's field */
    uint8_t shift[MAX_CHANNELS]; /* for a packed type, the lowest bit of each channel's field */
};

struct pixel {
    const struct format *format;
    const struct type *type;
    size_t size; /* of a texel, in bytes; 0 for BITMAP */
};

/* These return NULL for an enum that is not in the tables. */
const struct format *hg_find_format(GLenum name);
const struct type *hg_find_type(GLenum name);

/* Returns false if the type is packed and cannot be used with the format. */
bool hg_type_suits(const struct type *type, const struct format *format);

static inline struct pixel pixel_of(const struct format *format, const struct type *type)
{
    const size_t elements = type->kind == KIND_PACKED ? 1 : format->channels;
    return (struct pixel){format, type, elements * type->element_size};
}

/* Returns the stored number that means 1.0 in a channel, such as 255 for UNSIGNED_BYTE. For indices
 * it returns 1, because they keep their value when the type changes. */
double hg_full_scale(const struct pixel *pixel, size_t channel);

/* Returns whether every channel is one whole unsigned byte. A packed type whose first field has 8
 * bits is taken to be 8_8_8_8. */
static inline bool is_bytes(const struct pixel *pixel)
{
    const struct type *const type = pixel->type;
    return type->kind == KIND_PACKED ? type->bits[0] == 8 : type->name == GL_UNSIGNED_BYTE;
}

#endif
