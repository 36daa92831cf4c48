/* Tests which memory hotglu_fill and hotglu_build read and write. */
#include "tests/chain/chains.h"

#include "tests/support/guarded.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static const size_t sizes[][2] = {{8, 4}, {1, 8}, {13, 5}, {5, 1}, {1, 1}};

TEST_EACH(with_no_option_the_levels_are_those_of_gluBuild2DMipmaps, COUNT(sizes))
{
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        if (!find_pair(pair, &format, &type))
            continue;
        struct ref_image source = random_image(sizes[index][0], sizes[index][1], format, type);
        const hotglu_image image = packed(&source);
        gl_start((struct driver){0});
        gl.state.unpack.store.alignment = 1;
        REQUIRE(!gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, image.width, image.height, format, type,
                                   image.pixels),
                "pair %zu", pair);
        struct levels filled = make_levels(&source, NULL);
        require_uploaded(GL_TEXTURE_2D, &filled, 0);

        gl_start((struct driver){0});
        REQUIRE(!hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, NULL, NULL), "pair %zu", pair);
        require_uploaded(GL_TEXTURE_2D, &filled, 0);
        free_levels(&filled);
        free_pixels(image.pixels, &source);
        ref_free(&source);
    }
}

/* Builds from rows that are `gap` bytes apart, in memory that starts or ends at a guard page. */
static void check_stride(const struct ref_image *source, const hotglu_options *options, size_t gap,
                         bool upwards)
{
    const hotglu_image tight = packed(source);
    const size_t height = source->size.height;
    const size_t row = ref_end_byte(source, &(struct ref_store){0}) / height, step = row + gap;
    const size_t span = (height - 1) * step + row;
    uint8_t *const memory =
        memset(guarded_new(span, upwards ? GUARD_BEFORE : GUARD_AFTER), 0xa5, span);
    hotglu_image image = tight;
    image.row_stride = upwards ? -(ptrdiff_t)step : (ptrdiff_t)step;
    uint8_t *const first = memory + (upwards ? span - row : 0);
    image.pixels = first;
    for (size_t y = 0; y < height; y++)
        memcpy(first + (ptrdiff_t)y * image.row_stride, (const uint8_t *)tight.pixels + y * row,
               row);

    struct levels expected = make_levels(source, options);
    hotglu_chain chain;
    REQUIRE(!hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, options, &chain), "build");
    require_uploaded(GL_TEXTURE_2D, &expected, 0);
    gl_forget();

    void *const texels = guarded_new(chain.size, GUARD_BEFORE);
    REQUIRE(!hotglu_fill(&chain, &image, texels, chain.size), "fill");
    REQUIRE(!hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &chain, texels, chain.size), "upload");
    require_uploaded(GL_TEXTURE_2D, &expected, 0);
    gl_forget();

    guarded_free(texels, chain.size);
    guarded_free(memory, span);
    free_levels(&expected);
    free_pixels(tight.pixels, source);
}

static const GLenum pairs[][2] = {
    {GL_LUMINANCE, GL_UNSIGNED_BYTE},  {GL_RGB, GL_UNSIGNED_BYTE}, {GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}, {GL_RGB, GL_FLOAT},         {GL_ALPHA, GL_BITMAP}};

/* This also runs on ES 2.0, which has no GL_UNPACK_ROW_LENGTH to express a stride with. */
TEST_EACH(any_stride_gives_the_same_levels, 2 * COUNT(pairs))
{
    static const size_t gaps[] = {0, 1, 2, 4, 12, 37};
    const hotglu_options options[] = {
        {0},
        *OPTIONS(.flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE),
        *OPTIONS(.filter = HOTGLU_FILTER_SHARP)};
    gl_start((struct driver){.version = index % 2 ? "OpenGL ES 2.0" : "2.1"});
    for (size_t size = 0; size < COUNT(sizes); size++) {
        struct ref_image source =
            random_image(sizes[size][0], sizes[size][1], pairs[index / 2][0], pairs[index / 2][1]);
        for (size_t i = 0; i < 2 * COUNT(gaps); i++)
            for (size_t j = 0; j < COUNT(options); j++)
                check_stride(&source, &options[j], gaps[i / 2], i % 2);
        ref_free(&source);
    }
}

TEST(the_image_can_be_level_0_itself)
{
    const hotglu_options *const options = OPTIONS(.flags = HOTGLU_NPOT | HOTGLU_COVERAGE);
    struct ref_image source = random_image(57, 23, GL_RGBA, GL_UNSIGNED_BYTE);
    hotglu_image image = rgba(57, 23, NULL);
    hotglu_chain chain;
    ck_assert_int_eq(hotglu_plan(&image, options, &chain), 0);
    void *const texels = guarded_new(chain.size, GUARD_AFTER);
    ref_pack(&source, &(struct ref_store){0}, texels);
    image.pixels = texels;
    ck_assert_int_eq(hotglu_fill(&chain, &image, texels, chain.size), 0);

    gl_start((struct driver){0});
    ck_assert_int_eq(hotglu_upload(GL_TEXTURE_2D, GL_RGBA, &chain, texels, chain.size), 0);
    struct levels expected = make_levels(&source, options);
    require_uploaded(GL_TEXTURE_2D, &expected, 0);
    free_levels(&expected);
    ref_free(&source);
}

TEST(an_image_of_another_size_is_rescaled_to_the_plan)
{
    static const GLubyte row[] = {10, 60, 110}, expected[] = {10, 43, 77, 110};
    hotglu_image image = {.format = GL_LUMINANCE, .type = GL_UNSIGNED_BYTE};
    hotglu_chain chain;
    ck_assert_int_eq(
        hotglu_plan(&image, OPTIONS(.rule = HOTGLU_RULE_DIRECTDRAW7, .levels = 3), &chain), 0);
    image = (hotglu_image){3, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, row, 0};
    GLubyte texels[21];
    ck_assert_int_eq(hotglu_fill(&chain, &image, texels, sizeof texels), 0);
    for (size_t y = 0; y < 4; y++)
        ck_assert_mem_eq(texels + 4 * y, expected, sizeof expected);
}

static void *make_on_thread(void *source)
{
    struct levels *const levels = malloc(sizeof *levels);
    if (levels)
        *levels =
            make_levels(source, OPTIONS(.flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE));
    return levels;
}

/* These are the first calls, so they race to read the settings and to make the sRGB tables. */
TEST(threads_with_no_context_make_the_same_levels)
{
    struct ref_image source = random_image(50, 40, GL_RGBA, GL_UNSIGNED_BYTE);
    pthread_t threads[4];
    void *made[COUNT(threads)];
    for (size_t i = 0; i < COUNT(threads); i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, make_on_thread, &source), 0);
    for (size_t i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], &made[i]);
    struct levels *const alone = make_on_thread(&source);
    for (size_t i = 0; i < COUNT(threads); i++) {
        struct levels *const levels = made[i];
        for (size_t level = 0; level < alone->count; level++)
            require_same_image(&levels->image[level], &alone->image[level]);
        free_levels(levels);
        free(levels);
    }
    free_levels(alone);
    free(alone);
    ref_free(&source);
}
