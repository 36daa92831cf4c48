/* This table lists the internal formats that can have filtered mipmaps in GL 4.6 or ES 3.2, and
 * those of S3TC and ETC1. It leaves out unsized or compressed sRGB luminance, and unsized depth
 * with stencil. The rows follow the specifications' tables of sized and compressed formats. */
#include "conformance/texture/texture.h"

// clang-format off
#define NAMED(symbol) .name = #symbol, GL_##symbol
#define BYTES(format) GL_##format, GL_UNSIGNED_BYTE
#define SHORTS(format) GL_##format, GL_UNSIGNED_SHORT

#define NOWHERE {.gl = 0}
#define OLD {.gl = 11, .legacy = true}
#define OLD_AND_ES {.gl = 11, NULL, 20, .legacy = true}
#define DESKTOP {.gl = 11}
#define ALL {.gl = 11, NULL, 20}
#define ES3 {.gl = 11, NULL, 30}
#define RED_GREEN {.gl = 30, "GL_ARB_texture_rg", 30}
#define NORM16(version) {.gl = (version), NULL, 0, "GL_EXT_texture_norm16"}
#define SIGNED {.gl = 31, NULL, 30}
#define SIGNED_OUT {.gl = 45, NULL, 0, "GL_EXT_render_snorm"}
#define FLOATS {.gl = 30, NULL, 30}
#define HALVES_OUT {.gl = 30, NULL, 32, "GL_EXT_color_buffer_float"}
#define SRGBS(es) {.gl = 21, "GL_EXT_texture_sRGB", es}
#define OLD_SRGBS {.gl = 21, "GL_EXT_texture_sRGB", .legacy = true}
#define DEPTHS(es) {.gl = 14, "GL_ARB_depth_texture", es}

/* GL has always generated levels for the formats of GL 1.1. */
#define LEGACY(symbol, sent, red, alpha)                                                           \
    {.name = #symbol, GL_##symbol, GL_##sent, GL_UNSIGNED_SHORT, {red, 0, 0, alpha}, UNORM, OLD, OLD}
#define LEGACY_SIZES(name, format, red, alpha)                                                     \
    LEGACY(name##4, format, 4 * (red), 4 * (alpha)),                                               \
    LEGACY(name##8, format, 8 * (red), 8 * (alpha)),                                               \
    LEGACY(name##12, format, 12 * (red), 12 * (alpha)),                                            \
    LEGACY(name##16, format, 16 * (red), 16 * (alpha))

/* No scheme has a stated precision. Four bits is the coarsest that any stores a flat block with. */
#define COMPRESSED(symbol, colours, alpha, encoding, feature, ...)                                       \
    {.name = #symbol, GL_COMPRESSED_##symbol, BYTES(RGBA),                                                     \
     {4 * ((colours) > 0), 4 * ((colours) > 1), 4 * ((colours) > 2), 4 * (alpha)},                 \
     encoding, feature, NOWHERE, __VA_ARGS__}
#define GENERIC {.gl = 13, "GL_ARB_texture_compression"}
#define OLD_GENERIC {.gl = 13, "GL_ARB_texture_compression", .legacy = true}
#define GENERIC_RG {.gl = 30, "GL_ARB_texture_rg"}
#define GENERIC_SRGB {.gl = 21, "GL_EXT_texture_sRGB"}
#define S3TC {.gl = 0, "GL_EXT_texture_compression_s3tc", 0, "GL_EXT_texture_compression_s3tc"}
#define S3TC_SRGB {.gl = 0, "GL_EXT_texture_compression_s3tc", 0, "GL_EXT_texture_compression_s3tc_srgb"}
#define RGTC {.gl = 30, "GL_ARB_texture_compression_rgtc", 0, "GL_EXT_texture_compression_rgtc"}
#define BPTC {.gl = 42, "GL_ARB_texture_compression_bptc", 0, "GL_EXT_texture_compression_bptc"}
#define ETC2 {.gl = 43, "GL_ARB_ES3_compatibility", 30}
#define ASTC {.gl = 0, "GL_KHR_texture_compression_astc_ldr", 32, "GL_KHR_texture_compression_astc_ldr"}
#define ASTC_PAIR(width, height)                                                                   \
    COMPRESSED(RGBA_ASTC_##width##x##height, 3, 1, UNORM, ASTC, "v", width, height),                   \
    COMPRESSED(SRGB8_ALPHA8_ASTC_##width##x##height, 3, 1, SRGB, ASTC, "v", width, height)

/* The rows are ordered so that the first one to accept an upload keeps most of its precision. */
const struct format formats[] = {
    {NAMED(RGBA), BYTES(RGBA), {8, 8, 8, 8}, UNORM, ALL, ALL},
    {NAMED(RGB), BYTES(RGB), {8, 8, 8}, UNORM, ALL, ALL},
    {.name = "RGBA-4_4_4_4", GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, {4, 4, 4, 4}, UNORM, {.gl = 12, NULL, 20}, ALL},
    {.name = "RGBA-5_5_5_1", GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, {5, 5, 5, 1}, UNORM, {.gl = 12, NULL, 20}, ALL},
    {.name = "RGB-5_6_5", GL_RGB, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, {5, 6, 5}, UNORM, {.gl = 12, NULL, 20}, ALL},
    {NAMED(RED), BYTES(RED), {8}, UNORM, GENERIC_RG, DESKTOP},
    {NAMED(RG), BYTES(RG), {8, 8}, UNORM, GENERIC_RG, DESKTOP},
    {NAMED(ALPHA), BYTES(ALPHA), {0, 0, 0, 8}, UNORM, OLD_AND_ES, ALL},
    {NAMED(LUMINANCE), BYTES(LUMINANCE), {8}, UNORM, OLD_AND_ES, ALL},
    {NAMED(LUMINANCE_ALPHA), BYTES(LUMINANCE_ALPHA), {8, 0, 0, 8}, UNORM, OLD_AND_ES, ALL},
    LEGACY(INTENSITY, LUMINANCE, 8, 0),
    LEGACY_SIZES(ALPHA, ALPHA, 0, 1),
    LEGACY_SIZES(LUMINANCE, LUMINANCE, 1, 0),
    LEGACY_SIZES(INTENSITY, LUMINANCE, 1, 0),
    LEGACY(LUMINANCE4_ALPHA4, LUMINANCE_ALPHA, 4, 4),
    LEGACY(LUMINANCE6_ALPHA2, LUMINANCE_ALPHA, 6, 2),
    LEGACY(LUMINANCE8_ALPHA8, LUMINANCE_ALPHA, 8, 8),
    LEGACY(LUMINANCE12_ALPHA4, LUMINANCE_ALPHA, 12, 4),
    LEGACY(LUMINANCE12_ALPHA12, LUMINANCE_ALPHA, 12, 12),
    LEGACY(LUMINANCE16_ALPHA16, LUMINANCE_ALPHA, 16, 16),

    {NAMED(R8), BYTES(RED), {8}, UNORM, RED_GREEN, ALL},
    {NAMED(RG8), BYTES(RG), {8, 8}, UNORM, RED_GREEN, ALL},
    {NAMED(RGB8), BYTES(RGB), {8, 8, 8}, UNORM, ES3, ALL},
    {NAMED(RGBA8), BYTES(RGBA), {8, 8, 8, 8}, UNORM, ES3, ALL},
    {NAMED(R16), SHORTS(RED), {16}, UNORM, NORM16(30), ALL},
    {NAMED(RG16), SHORTS(RG), {16, 16}, UNORM, NORM16(30), ALL},
    {NAMED(RGB16), SHORTS(RGB), {16, 16, 16}, UNORM, NORM16(11), DESKTOP},
    {NAMED(RGBA16), SHORTS(RGBA), {16, 16, 16, 16}, UNORM, NORM16(11), ALL},
    {NAMED(R3_G3_B2), BYTES(RGB), {3, 3, 2}, UNORM, DESKTOP, ALL},
    {NAMED(RGB4), BYTES(RGB), {4, 4, 4}, UNORM, DESKTOP, ALL},
    {NAMED(RGB5), BYTES(RGB), {5, 5, 5}, UNORM, DESKTOP, ALL},
    {NAMED(RGB565), BYTES(RGB), {5, 6, 5}, UNORM, {.gl = 41, "GL_ARB_ES2_compatibility", 30}, ALL},
    {NAMED(RGB10), SHORTS(RGB), {10, 10, 10}, UNORM, DESKTOP, ALL},
    {NAMED(RGB12), SHORTS(RGB), {12, 12, 12}, UNORM, DESKTOP, ALL},
    {NAMED(RGBA2), BYTES(RGBA), {2, 2, 2, 2}, UNORM, DESKTOP, ALL},
    {NAMED(RGBA4), BYTES(RGBA), {4, 4, 4, 4}, UNORM, ES3, ALL},
    {NAMED(RGB5_A1), BYTES(RGBA), {5, 5, 5, 1}, UNORM, ES3, ALL},
    {NAMED(RGB10_A2), GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, {10, 10, 10, 2}, UNORM, {.gl = 12, NULL, 30}, ALL},
    {NAMED(RGBA12), SHORTS(RGBA), {12, 12, 12, 12}, UNORM, DESKTOP, ALL},

    {NAMED(R8_SNORM), GL_RED, GL_BYTE, {7}, SNORM, SIGNED, SIGNED_OUT},
    {NAMED(RG8_SNORM), GL_RG, GL_BYTE, {7, 7}, SNORM, SIGNED, SIGNED_OUT},
    {NAMED(RGB8_SNORM), GL_RGB, GL_BYTE, {7, 7, 7}, SNORM, SIGNED, {.gl = 45}},
    {NAMED(RGBA8_SNORM), GL_RGBA, GL_BYTE, {7, 7, 7, 7}, SNORM, SIGNED, SIGNED_OUT},
    {NAMED(R16_SNORM), GL_RED, GL_SHORT, {15}, SNORM, NORM16(31), SIGNED_OUT},
    {NAMED(RG16_SNORM), GL_RG, GL_SHORT, {15, 15}, SNORM, NORM16(31), SIGNED_OUT},
    {NAMED(RGB16_SNORM), GL_RGB, GL_SHORT, {15, 15, 15}, SNORM, NORM16(31), {45}},
    {NAMED(RGBA16_SNORM), GL_RGBA, GL_SHORT, {15, 15, 15, 15}, SNORM, NORM16(31), SIGNED_OUT},

    /* One bit of precision is allowed for the conversion to linear light and back. */
    {NAMED(SRGB8), BYTES(RGB), {7, 7, 7}, SRGB, SRGBS(30), DESKTOP},
    {NAMED(SRGB8_ALPHA8), BYTES(RGBA), {7, 7, 7, 8}, SRGB, SRGBS(30), ALL},
    {NAMED(SRGB), BYTES(RGB), {7, 7, 7}, SRGB, SRGBS(0), DESKTOP},
    {NAMED(SRGB_ALPHA), BYTES(RGBA), {7, 7, 7, 8}, SRGB, SRGBS(0), DESKTOP},
    {NAMED(SLUMINANCE8), BYTES(LUMINANCE), {7}, SRGB, OLD_SRGBS, DESKTOP},
    {NAMED(SLUMINANCE8_ALPHA8), BYTES(LUMINANCE_ALPHA), {7, 0, 0, 8}, SRGB, OLD_SRGBS, DESKTOP},

    /* The precision of a float is that of its mantissa. */
    {NAMED(R32F), GL_RED, GL_FLOAT, {23}, FLOAT, FLOATS, DESKTOP},
    {NAMED(RG32F), GL_RG, GL_FLOAT, {23, 23}, FLOAT, FLOATS, DESKTOP},
    {NAMED(RGB32F), GL_RGB, GL_FLOAT, {23, 23, 23}, FLOAT, FLOATS, DESKTOP},
    {NAMED(RGBA32F), GL_RGBA, GL_FLOAT, {23, 23, 23, 23}, FLOAT, {.gl = 30, "GL_ARB_texture_float", 30}, DESKTOP},
    {NAMED(R16F), GL_RED, GL_HALF_FLOAT, {10}, FLOAT, FLOATS, HALVES_OUT},
    {NAMED(RG16F), GL_RG, GL_HALF_FLOAT, {10, 10}, FLOAT, FLOATS, HALVES_OUT},
    {NAMED(RGB16F), GL_RGB, GL_HALF_FLOAT, {10, 10, 10}, FLOAT, FLOATS, DESKTOP},
    {NAMED(RGBA16F), GL_RGBA, GL_HALF_FLOAT, {10, 10, 10, 10}, FLOAT, FLOATS, HALVES_OUT},
    {NAMED(R11F_G11F_B10F), GL_RGB, GL_FLOAT, {6, 6, 5}, UNSIGNED_FLOAT, FLOATS, HALVES_OUT},
    {NAMED(RGB9_E5), GL_RGB, GL_FLOAT, {8, 8, 8}, UNSIGNED_FLOAT, FLOATS, NOWHERE},

    {NAMED(DEPTH_COMPONENT16), SHORTS(DEPTH_COMPONENT), {16}, DEPTH, DEPTHS(30), NOWHERE},
    {NAMED(DEPTH_COMPONENT24), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, {24}, DEPTH, DEPTHS(30), NOWHERE},
    {NAMED(DEPTH_COMPONENT32), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, {32}, DEPTH, DEPTHS(0), NOWHERE},
    {NAMED(DEPTH_COMPONENT), GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, {16}, DEPTH, DEPTHS(0), NOWHERE},
    {NAMED(DEPTH_COMPONENT32F), GL_DEPTH_COMPONENT, GL_FLOAT, {23}, DEPTH, FLOATS, NOWHERE},
    {NAMED(DEPTH24_STENCIL8), GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, {24}, DEPTH, FLOATS, NOWHERE},
    {NAMED(DEPTH32F_STENCIL8), GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, {23}, DEPTH, FLOATS, NOWHERE},

    COMPRESSED(ALPHA, 0, 1, UNORM, OLD_GENERIC, ""),
    COMPRESSED(LUMINANCE, 1, 0, UNORM, OLD_GENERIC, ""),
    COMPRESSED(LUMINANCE_ALPHA, 1, 1, UNORM, OLD_GENERIC, ""),
    COMPRESSED(INTENSITY, 1, 0, UNORM, OLD_GENERIC, ""),
    COMPRESSED(RED, 1, 0, UNORM, GENERIC_RG, ""),
    COMPRESSED(RG, 2, 0, UNORM, GENERIC_RG, ""),
    COMPRESSED(RGB, 3, 0, UNORM, GENERIC, ""),
    COMPRESSED(RGBA, 3, 1, UNORM, GENERIC, ""),
    COMPRESSED(SRGB, 3, 0, SRGB, GENERIC_SRGB, ""),
    COMPRESSED(SRGB_ALPHA, 3, 1, SRGB, GENERIC_SRGB, ""),
    COMPRESSED(RGB_S3TC_DXT1_EXT, 3, 0, UNORM, S3TC, "c", 4, 4),
    COMPRESSED(RGBA_S3TC_DXT1_EXT, 3, 0, UNORM, S3TC, "c", 4, 4),
    COMPRESSED(RGBA_S3TC_DXT3_EXT, 3, 1, UNORM, S3TC, "xc", 4, 4),
    COMPRESSED(RGBA_S3TC_DXT5_EXT, 3, 1, UNORM, S3TC, "ac", 4, 4),
    COMPRESSED(SRGB_S3TC_DXT1_EXT, 3, 0, SRGB, S3TC_SRGB, "c", 4, 4),
    COMPRESSED(SRGB_ALPHA_S3TC_DXT1_EXT, 3, 0, SRGB, S3TC_SRGB, "c", 4, 4),
    COMPRESSED(SRGB_ALPHA_S3TC_DXT3_EXT, 3, 1, SRGB, S3TC_SRGB, "xc", 4, 4),
    COMPRESSED(SRGB_ALPHA_S3TC_DXT5_EXT, 3, 1, SRGB, S3TC_SRGB, "ac", 4, 4),
    COMPRESSED(RED_RGTC1, 1, 0, UNORM, RGTC, "r", 4, 4),
    COMPRESSED(SIGNED_RED_RGTC1, 1, 0, SNORM, RGTC, "r", 4, 4),
    COMPRESSED(RG_RGTC2, 2, 0, UNORM, RGTC, "rg", 4, 4),
    COMPRESSED(SIGNED_RG_RGTC2, 2, 0, SNORM, RGTC, "rg", 4, 4),
    COMPRESSED(RGBA_BPTC_UNORM, 3, 1, UNORM, BPTC, "p", 4, 4),
    COMPRESSED(SRGB_ALPHA_BPTC_UNORM, 3, 1, SRGB, BPTC, "p", 4, 4),
    COMPRESSED(RGB_BPTC_SIGNED_FLOAT, 3, 0, FLOAT, BPTC, "f", 4, 4),
    COMPRESSED(RGB_BPTC_UNSIGNED_FLOAT, 3, 0, UNSIGNED_FLOAT, BPTC, "f", 4, 4),
    {NAMED(ETC1_RGB8_OES), BYTES(RGBA), {4, 4, 4}, UNORM, {.es_extension = "GL_OES_compressed_ETC1_RGB8_texture"}, NOWHERE, "e", 4, 4},
    COMPRESSED(RGB8_ETC2, 3, 0, UNORM, ETC2, "e", 4, 4),
    COMPRESSED(SRGB8_ETC2, 3, 0, SRGB, ETC2, "e", 4, 4),
    COMPRESSED(RGB8_PUNCHTHROUGH_ALPHA1_ETC2, 3, 0, UNORM, ETC2, "e", 4, 4),
    COMPRESSED(SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, 3, 0, SRGB, ETC2, "e", 4, 4),
    COMPRESSED(RGBA8_ETC2_EAC, 3, 1, UNORM, ETC2, "Ae", 4, 4),
    COMPRESSED(SRGB8_ALPHA8_ETC2_EAC, 3, 1, SRGB, ETC2, "Ae", 4, 4),
    COMPRESSED(R11_EAC, 1, 0, UNORM, ETC2, "R", 4, 4),
    COMPRESSED(SIGNED_R11_EAC, 1, 0, SNORM, ETC2, "R", 4, 4),
    COMPRESSED(RG11_EAC, 2, 0, UNORM, ETC2, "RG", 4, 4),
    COMPRESSED(SIGNED_RG11_EAC, 2, 0, SNORM, ETC2, "RG", 4, 4),
    ASTC_PAIR(4, 4), ASTC_PAIR(5, 4), ASTC_PAIR(5, 5), ASTC_PAIR(6, 5), ASTC_PAIR(6, 6),
    ASTC_PAIR(8, 5), ASTC_PAIR(8, 6), ASTC_PAIR(8, 8), ASTC_PAIR(10, 5), ASTC_PAIR(10, 6),
    ASTC_PAIR(10, 8), ASTC_PAIR(10, 10), ASTC_PAIR(12, 10), ASTC_PAIR(12, 12),
    {0},
};
// clang-format on

const struct format *format_of(GLint internal_format)
{
    /* GL 1.0 gave the number of components. */
    static const GLint counted[] = {0, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
    if ((size_t)internal_format < COUNT(counted))
        internal_format = counted[internal_format];
    for (const struct format *row = formats; row->name; row++)
        if (row->internal_format == internal_format)
            return row;
    return NULL;
}

const struct format *es_format_for(GLint internal_format, GLenum format, GLenum type)
{
    for (const struct format *row = formats; row->name; row++)
        if ((!internal_format || row->internal_format == internal_format) &&
            row->format == format && row->type == type && !row->block &&
            may_have(ES, &row->feature))
            return row;
    return NULL;
}

const struct format *plain_format(void)
{
    const struct format *const sized = format_of(GL_RGBA8);
    return has_feature(&sized->feature) ? sized : format_of(GL_RGBA);
}
