/* Tests the sizes, level counts and memory layout that hotglu_plan gives. */
#include "tests/chain/chains.h"

#include <stdio.h>
#include <string.h>

#define DRAW7 .rule = HOTGLU_RULE_DIRECTDRAW7
#define D3D8 .rule = HOTGLU_RULE_DIRECT3D8
#define MOBILE .rule = HOTGLU_RULE_DIRECT3D_MOBILE

static const struct {
    GLsizei width, height;
    hotglu_options options;
    const char *sizes; /* NULL for GLU_INVALID_VALUE */
} plans[] = {
    {57, 23, {0}, "64x16 32x8 16x4 8x2 4x1 2x1 1x1"},
    {256, 256, {.levels = 5}, "256x256 128x128 64x64 32x32 16x16"},
    {256, 256, {DRAW7, .levels = 5}, "256x256 128x128 64x64 32x32 16x16"},
    {256, 256, {MOBILE, .levels = 5}, "256x256 128x128 64x64 32x32 16x16"},

    {256, 128, {DRAW7}, "256x128 128x64 64x32 32x16 16x8 8x4 4x2 2x1"},
    {4, 2, {DRAW7, .levels = 2}, "4x2 2x1"},
    {4, 2, {DRAW7, .levels = 3}, NULL},
    {1, 8, {DRAW7}, "1x8"},
    {0, 0, {DRAW7, .levels = 5}, "16x16 8x8 4x4 2x2 1x1"},
    {0, 0, {DRAW7}, NULL},
    {0, 0, {DRAW7, .levels = 26}, NULL},
    {0, 16, {DRAW7, .levels = 5}, NULL},

    {4, 2, {D3D8, .levels = 3}, "4x2 2x1 1x1"},
    {4, 2, {D3D8, .levels = 4}, NULL},
    {4, 2, {.levels = 4}, NULL},
    {0, 0, {D3D8, .levels = 5}, NULL},

    {16, 16, {MOBILE, .levels = 7}, "16x16 8x8 4x4 2x2 1x1"},
    {4, 2, {MOBILE, .levels = INT32_MAX}, "4x2 2x1 1x1"},
    {16, 16, {MOBILE, .max_levels = 1}, "16x16"},
    {16, 16, {.levels = 4, .max_levels = 2}, "16x16 8x8"},
    {16, 2, {MOBILE, .flags = HOTGLU_SQUARE, .levels = 2}, "16x16 8x8"},
    {5, 11, {.flags = HOTGLU_SQUARE}, "8x8 4x4 2x2 1x1"},
    {5, 11, {.flags = HOTGLU_SQUARE | HOTGLU_NPOT}, "11x11 5x5 2x2 1x1"},
    {256, 16, {.max_side = 64, .levels = 2}, "64x4 32x2"},
    {256, 16, {.max_side = 63, .levels = 2}, "32x2 16x1"},
    /* Only the limit makes this count too large. */
    {256, 256, {.max_side = 2, .levels = 9}, "2x2 1x1"},

    {57, 23, {.flags = HOTGLU_NPOT}, "57x23 28x11 14x5 7x2 3x1 1x1"},
    {57, 23, {.flags = HOTGLU_NPOT, DRAW7}, "57x23 28x11 14x5 7x2 3x1"},
    {57, 23, {.flags = HOTGLU_NPOT, .max_side = 16}, "14x5 7x2 3x1 1x1"},
};

TEST_EACH(sizes_follow_the_rules, COUNT(plans))
{
    const hotglu_image image = rgba(plans[index].width, plans[index].height, NULL);
    hotglu_options options = plans[index].options;
    options.size = sizeof options;
    hotglu_chain chain = {0};
    ck_assert_int_eq(hotglu_plan(&image, &options, &chain),
                     plans[index].sizes ? 0 : GLU_INVALID_VALUE);
    char sizes[256] = "";
    for (GLsizei i = 0; i < chain.level_count; i++)
        snprintf(sizes + strlen(sizes), sizeof sizes - strlen(sizes), "%s%dx%d", i ? " " : "",
                 chain.levels[i].width, chain.levels[i].height);
    ck_assert_str_eq(sizes, plans[index].sizes ? plans[index].sizes : "");
}

TEST(the_longest_chain_fills_the_array)
{
    const hotglu_image image = rgba(1 << 24, 1, NULL);
    hotglu_chain chain;
    ck_assert_int_eq(hotglu_plan(&image, NULL, &chain), 0);
    ck_assert_int_eq(chain.level_count, HOTGLU_MAX_LEVELS);
    ck_assert_uint_eq(chain.size, 4 * ((1 << 25) - 1));
}

/* Programs store levels in files with this layout, so it must not change. */
TEST(each_level_starts_at_the_next_multiple_of_4_and_of_a_texel)
{
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type))
            continue;
        const hotglu_image image = {57, 23, format, type, NULL, 0};
        hotglu_chain chain;
        REQUIRE(!hotglu_plan(&image, OPTIONS(.flags = HOTGLU_NPOT), &chain), "pair %zu", pair);
        REQUIRE(chain.format == format && chain.generator == HOTGLU_BY_LIBRARY &&
                    chain.type == (type == GL_BITMAP ? GL_UNSIGNED_SHORT : type),
                "pair %zu", pair);
        const struct ref_type *const built = ref_type(chain.type);
        const size_t texel =
            built->bits / 8 * (built->fields[0] ? 1 : strlen(ref_format(format)->channels));
        size_t end = 0;
        for (GLsizei i = 0; i < chain.level_count; i++) {
            const hotglu_level *const level = &chain.levels[i];
            while (end % 4 || end % texel)
                end++;
            REQUIRE(level->offset == end && level->row_stride == texel * (size_t)level->width,
                    "pair %zu, level %d", pair, i);
            end += level->row_stride * (size_t)level->height;
        }
        REQUIRE(chain.size == end, "pair %zu", pair);
    }
}

static void require_same_plan(const void *options, const hotglu_options *expected)
{
    const hotglu_image image = rgba(57, 23, NULL);
    hotglu_chain a, b;
    ck_assert_int_eq(hotglu_plan(&image, options, &a), 0);
    ck_assert_int_eq(hotglu_plan(&image, expected, &b), 0);
    ck_assert_mem_eq(&a, &b, sizeof a);
}

TEST(zeroes_and_null_mean_the_defaults)
{
    const hotglu_options *const defaults =
        OPTIONS(D3D8, .filter = HOTGLU_FILTER_BOX, .cutoff = 0.5F);
    require_same_plan(NULL, defaults);
    require_same_plan(&(hotglu_options){0}, defaults);
    require_same_plan(OPTIONS(), defaults);
}

TEST(a_later_release_s_options_work_until_one_of_its_own_is_set)
{
    struct {
        hotglu_options known;
        GLuint later[3];
    } options = {{.size = sizeof options, .levels = 2}, {0}};
    require_same_plan(&options, OPTIONS(.levels = 2));
    options.later[2] = 1;
    const hotglu_image image = rgba(4, 4, NULL);
    hotglu_chain chain;
    ck_assert_int_eq(hotglu_plan(&image, &options.known, &chain), GLU_INVALID_VALUE);
}

#define FROZEN(value, in_32_bits, in_64_bits)                                                      \
    ck_assert_uint_eq(value, ((size_t[]){in_32_bits, in_64_bits})[sizeof(size_t) == 8])

/* Programs that are already compiled depend on all of these. Only the options may grow. */
TEST(the_structs_keep_their_layout)
{
    FROZEN(offsetof(hotglu_image, height), 4, 4);
    FROZEN(offsetof(hotglu_image, format), 8, 8);
    FROZEN(offsetof(hotglu_image, type), 12, 12);
    FROZEN(offsetof(hotglu_image, pixels), 16, 16);
    FROZEN(offsetof(hotglu_image, row_stride), 20, 24);
    FROZEN(sizeof(hotglu_image), 24, 32);

    FROZEN(offsetof(hotglu_options, flags), 4, 4);
    FROZEN(offsetof(hotglu_options, filter), 8, 8);
    FROZEN(offsetof(hotglu_options, rule), 12, 12);
    FROZEN(offsetof(hotglu_options, levels), 16, 16);
    FROZEN(offsetof(hotglu_options, max_levels), 20, 20);
    FROZEN(offsetof(hotglu_options, max_side), 24, 24);
    FROZEN(offsetof(hotglu_options, cutoff), 28, 28);
    FROZEN(sizeof(hotglu_options), 32, 32);

    FROZEN(offsetof(hotglu_level, height), 4, 4);
    FROZEN(offsetof(hotglu_level, offset), 8, 8);
    FROZEN(offsetof(hotglu_level, row_stride), 12, 16);
    FROZEN(sizeof(hotglu_level), 16, 24);

    FROZEN(offsetof(hotglu_chain, level_count), 4, 8);
    FROZEN(offsetof(hotglu_chain, format), 8, 12);
    FROZEN(offsetof(hotglu_chain, type), 12, 16);
    FROZEN(offsetof(hotglu_chain, generator), 16, 20);
    FROZEN(offsetof(hotglu_chain, levels), 20, 24);
    FROZEN(sizeof(hotglu_chain), 548, 752);
}

TEST(the_constants_keep_their_values)
{
    static const GLuint pairs[][2] = {
        {HOTGLU_SRGB, 0x01},
        {HOTGLU_ALPHA, 0x02},
        {HOTGLU_COVERAGE, 0x04},
        {HOTGLU_NPOT, 0x08},
        {HOTGLU_SQUARE, 0x10},
        {HOTGLU_WRAP, 0x20},
        {HOTGLU_DRIVER, 0x40},
        {HOTGLU_RULE_DIRECT3D8, 0x101},
        {HOTGLU_RULE_DIRECTDRAW7, 0x102},
        {HOTGLU_RULE_DIRECT3D_MOBILE, 0x103},
        {HOTGLU_FILTER_BOX, 0x201},
        {HOTGLU_FILTER_POINT, 0x202},
        {HOTGLU_FILTER_SHARP, 0x203},
        {HOTGLU_BY_LIBRARY, 0x301},
        {HOTGLU_BY_GENERATE_MIPMAP, 0x302},
        {HOTGLU_BY_TEXTURE_PARAMETER, 0x303},
    };
    for (size_t i = 0; i < COUNT(pairs); i++)
        ck_assert_uint_eq(pairs[i][0], pairs[i][1]);
}
