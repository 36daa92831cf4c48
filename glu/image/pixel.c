/* The tables of the pixel formats and types that the library accepts. docs/design/images.md says
 * how to add one. */
#include "glu/image/pixel.h"

/* Gives the first two members of a row: the label and the GL enum. */
#define NAMED(name) #name, GL_##name

/* Both tables are searched in order, so they start with what programs pass most often. A format's
 * row has its name, its meaning, its number of channels, and whether the last one is alpha. */
static const struct format formats[] = {
    {NAMED(RGB), MEANING_COLOUR, 3, false},
    {NAMED(RGBA), MEANING_COLOUR, 4, true},
    {NAMED(LUMINANCE), MEANING_COLOUR, 1, false},
    {NAMED(LUMINANCE_ALPHA), MEANING_COLOUR, 2, true},
    {NAMED(ALPHA), MEANING_COLOUR, 1, true},
    {NAMED(BGR), MEANING_COLOUR, 3, false},
    {NAMED(BGRA), MEANING_COLOUR, 4, true},
    {NAMED(RED), MEANING_COLOUR, 1, false},
    {NAMED(GREEN), MEANING_COLOUR, 1, false},
    {NAMED(BLUE), MEANING_COLOUR, 1, false},
    {NAMED(RG), MEANING_COLOUR, 2, false},
    {NAMED(DEPTH_COMPONENT), MEANING_DEPTH, 1, false},
    {NAMED(COLOR_INDEX), MEANING_INDEX, 1, false},
    {NAMED(STENCIL_INDEX), MEANING_INDEX, 1, false},
};

/* A type's row has its name, its kind, and the bytes of an element. A packed type also lists, in
 * the order of the format's channels, the width of each field and the place of its lowest bit. */
static const struct type types[] = {
    {NAMED(UNSIGNED_BYTE), KIND_UNSIGNED, 1, {0}, {0}},
    {NAMED(FLOAT), KIND_FLOAT, 4, {0}, {0}},
    {NAMED(UNSIGNED_SHORT), KIND_UNSIGNED, 2, {0}, {0}},
    {NAMED(UNSIGNED_INT), KIND_UNSIGNED, 4, {0}, {0}},
    {NAMED(BYTE), KIND_SIGNED, 1, {0}, {0}},
    {NAMED(SHORT), KIND_SIGNED, 2, {0}, {0}},
    {NAMED(INT), KIND_SIGNED, 4, {0}, {0}},
    {NAMED(HALF_FLOAT), KIND_FLOAT, 2, {0}, {0}},
    {NAMED(BITMAP), KIND_BITMAP, 0, {0}, {0}},
    {NAMED(UNSIGNED_BYTE_3_3_2), KIND_PACKED, 1, {3, 3, 2}, {5, 2, 0}},
    {NAMED(UNSIGNED_BYTE_2_3_3_REV), KIND_PACKED, 1, {3, 3, 2}, {0, 3, 6}},
    {NAMED(UNSIGNED_SHORT_5_6_5), KIND_PACKED, 2, {5, 6, 5}, {11, 5, 0}},
    {NAMED(UNSIGNED_SHORT_5_6_5_REV), KIND_PACKED, 2, {5, 6, 5}, {0, 5, 11}},
    {NAMED(UNSIGNED_SHORT_4_4_4_4), KIND_PACKED, 2, {4, 4, 4, 4}, {12, 8, 4, 0}},
    {NAMED(UNSIGNED_SHORT_4_4_4_4_REV), KIND_PACKED, 2, {4, 4, 4, 4}, {0, 4, 8, 12}},
    {NAMED(UNSIGNED_SHORT_5_5_5_1), KIND_PACKED, 2, {5, 5, 5, 1}, {11, 6, 1, 0}},
    {NAMED(UNSIGNED_SHORT_1_5_5_5_REV), KIND_PACKED, 2, {5, 5, 5, 1}, {0, 5, 10, 15}},
    {NAMED(UNSIGNED_INT_8_8_8_8), KIND_PACKED, 4, {8, 8, 8, 8}, {24, 16, 8, 0}},
    {NAMED(UNSIGNED_INT_8_8_8_8_REV), KIND_PACKED, 4, {8, 8, 8, 8}, {0, 8, 16, 24}},
    {NAMED(UNSIGNED_INT_10_10_10_2), KIND_PACKED, 4, {10, 10, 10, 2}, {22, 12, 2, 0}},
    {NAMED(UNSIGNED_INT_2_10_10_10_REV), KIND_PACKED, 4, {10, 10, 10, 2}, {0, 10, 20, 30}},
};

const struct format *hg_find_format(GLenum name)
{
    for (size_t i = 0; i < LENGTH(formats); i++)
        if (formats[i].name == name)
            return &formats[i];
    return NULL;
}

const struct type *hg_find_type(GLenum name)
{
    for (size_t i = 0; i < LENGTH(types); i++)
        if (types[i].name == name)
            return &types[i];
    return NULL;
}

bool hg_type_suits(const struct type *type, const struct format *format)
{
    if (type->kind != KIND_PACKED)
        return true;
    return type->bits[3] ? format->channels == 4 : format->name == GL_RGB;
}

double hg_full_scale(const struct pixel *pixel, size_t channel)
{
    const struct type *const type = pixel->type;
    if (pixel->format->meaning == MEANING_INDEX)
        return 1;
    switch (type->kind) {
    case KIND_UNSIGNED: return UINT32_MAX >> (32 - 8 * type->element_size);
    case KIND_SIGNED: return UINT32_MAX >> (33 - 8 * type->element_size);
    case KIND_PACKED: return (1U << type->bits[channel]) - 1;
    default: return 1;
    }
}
