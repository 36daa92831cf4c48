/* Every format and type. */
#ifndef HOTGLU_IMAGE_PIXEL_H
#define HOTGLU_IMAGE_PIXEL_H

#include "glu/api.h"
#include "glu/image/common.h"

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

/* An element is the unit of byte swapping: one channel, or all of a packed texel. */
struct type {
    const char *label;
    GLenum name;
    enum kind kind;
    size_t element_size;                             /* 0 for BITMAP */
    uint8_t bits[MAX_CHANNELS], shift[MAX_CHANNELS]; /* the fields of a packed type, by channel */
};

struct pixel {
    const struct format *format;
    const struct type *type;
    size_t size; /* 0 for BITMAP */
};

/* NULL if unknown. */
const struct format *hg_find_format(GLenum name);
const struct type *hg_find_type(GLenum name);

/* False for a packed type with the wrong format. */
bool hg_type_suits(const struct type *type, const struct format *format);

static inline struct pixel pixel_of(const struct format *format, const struct type *type)
{
    const size_t elements = type->kind == KIND_PACKED ? 1 : format->channels;
    return (struct pixel){format, type, elements * type->element_size};
}

/* The stored value that means 1.0. It is 1 for indices, which convert by value. */
double hg_full_scale(const struct pixel *pixel, size_t channel);

/* Whether every channel is one whole unsigned byte. */
static inline bool is_bytes(const struct pixel *pixel)
{
    const struct type *const type = pixel->type;
    return type->kind == KIND_PACKED ? type->bits[0] == 8 : type->name == GL_UNSIGNED_BYTE;
}

#endif
