/* Compares the levels of volumes with the definitions of the filters. */
#include "tests/chain/definitions.h"

#include "tests/support/random.h"

#include <math.h>

static void check_volume(struct ref_size size, GLenum format, GLenum type,
                         const hotglu_options *options)
{
    struct ref_image source = random_volume(size, format, type);
    require_chain_as_defined(GL_TEXTURE_3D, &source, options);
    ref_free(&source);
}

static const GLuint flag_sets[] = {0, HOTGLU_SRGB | HOTGLU_WRAP, HOTGLU_ALPHA};

TEST_EACH(every_format_and_type_of_volume_is_filtered_as_defined, 3 * COUNT(flag_sets))
{
    /* The first size halves exactly, the second is rescaled first, and the third keeps its odd
     * sides. */
    static const struct ref_size sizes[] = {{4, 2, 8}, {3, 5, 7}, {5, 3, 7}};
    GLenum format, type;
    for (size_t pair = 0; pair < PAIRS; pair++) {
        const size_t turn = (pair + index) % COUNT(sizes);
        if (find_pair(pair, &format, &type))
            check_volume(sizes[turn], format, type,
                         OPTIONS(.filter = HOTGLU_FILTER_BOX + (GLenum)index % 3,
                                 .flags = flag_sets[index / 3] | (turn == 2 ? HOTGLU_NPOT : 0)));
    }
}

/* These sizes give several tiles along each axis, a depth with more taps than a tile holds, and a
 * depth that grows a lot while the width shrinks a lot. */
TEST_EACH(large_volumes_and_ratios_are_filtered_as_defined, 3 * COUNT(flag_sets))
{
    const GLenum filter = HOTGLU_FILTER_BOX + (GLenum)index % 3;
    const GLuint flags = flag_sets[index / 3];
    check_volume((struct ref_size){26, 23, 30}, GL_RGBA, GL_UNSIGNED_BYTE,
                 OPTIONS(.filter = filter, .flags = flags | HOTGLU_NPOT, .levels = 2));
    check_volume((struct ref_size){3, 2, 1500}, GL_RGBA, GL_UNSIGNED_SHORT,
                 OPTIONS(.filter = filter, .flags = flags, .max_side = 2));
    check_volume(
        (struct ref_size){600, 1, 2}, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE,
        OPTIONS(.filter = filter, .flags = flags | HOTGLU_SQUARE, .max_side = 16, .levels = 1));
}

TEST(a_volume_of_powers_of_two_has_the_levels_of_the_3d_builder)
{
    struct ref_image source = random_volume((struct ref_size){16, 4, 8}, GL_RGB, GL_UNSIGNED_BYTE);
    struct levels levels = make_levels_for(GL_TEXTURE_3D, &source, NULL);
    const void *const pixels = packed_3d(&source).pixels;
    gl_start((struct driver){0});
    ck_assert_int_eq(
        gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGB, 16, 4, 8, GL_RGB, GL_UNSIGNED_BYTE, pixels), 0);
    require_uploaded(GL_TEXTURE_3D, &levels, 0);
    free_pixels(pixels, &source);
    ck_assert_uint_eq(levels.count, 5);
    free_levels(&levels);
    ref_free(&source);
}

static double share_above_half(const struct ref_image *level)
{
    double passed = 0;
    for (size_t i = 3; i < level->count; i += 4)
        passed += level->values[i] > ref_one(level->type, 3) / 2;
    return 4 * passed / (double)level->count;
}

/* The specks grow denser with depth, so that the coverage of a slice differs from that of the whole
 * volume. */
TEST_EACH(a_volume_keeps_its_coverage, 3)
{
    static const GLenum types[] = {GL_UNSIGNED_BYTE, GL_FLOAT, GL_UNSIGNED_SHORT_5_5_5_1};
    struct ref_image source = ref_new((struct ref_size){32, 16, 32}, GL_RGBA, types[index]);
    uint64_t seed = index;
    for (size_t i = 3; i < source.count; i += 4)
        if (random_unit(&seed) < 0.4 * (double)i / (double)source.count)
            source.values[i] = ref_one(source.type, 3);
    struct levels levels =
        make_levels_for(GL_TEXTURE_3D, &source, OPTIONS(.flags = HOTGLU_COVERAGE, .levels = 3));
    for (size_t i = 1; i < levels.count; i++)
        ck_assert_double_eq_tol(share_above_half(&levels.image[i]), share_above_half(&source),
                                0.02);
    free_levels(&levels);
    ref_free(&source);
}
