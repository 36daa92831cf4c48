/* These tests check that power-of-two images get exactly the levels of Mesa's GLU. The rows have no
 * padding, because Mesa gets that wrong. */
#include "tests/mipmap/checks.h"
#include "tests/support/mesa.h"

#include <math.h>
#include <string.h>

/* Returns the number of levels. Ours are the first uploads, and Mesa's follow. */
static size_t build_with_both(const struct trial *trial)
{
    const struct builders mesa = {MESA(gluBuild1DMipmaps),      MESA(gluBuild2DMipmaps),
                                  MESA(gluBuild3DMipmaps),      MESA(gluBuild1DMipmapLevels),
                                  MESA(gluBuild2DMipmapLevels), MESA(gluBuild3DMipmapLevels)};
    start_default();
    struct placed source = place_source(trial);
    INSIST(trial, call_builder(&ours, trial, source.data) == 0, "we refuse");
    const size_t count = gl.upload_count;
    INSIST(trial, call_builder(&mesa, trial, source.data) == 0, "Mesa refuses");
    INSIST(trial, count && gl.upload_count == 2 * count, "Mesa makes other levels");
    for (const struct upload *our = gl.uploads; our < gl.uploads + count; our++)
        INSIST(trial,
               our->level == our[count].level && our->image.format == our[count].image.format &&
                   ref_same_size(our->image.size, our[count].image.size),
               "Mesa's level %d has another shape", our->level);
    placed_free(&source);
    return count;
}

/* Equal doubles of one type are equal bytes. */
static void require_same_levels(struct trial given)
{
    const struct trial trial = with_defaults(given);
    const size_t count = build_with_both(&trial);
    for (size_t i = 0; i < count; i++) {
        const struct ref_image *const our = &gl.uploads[i].image;
        const struct ref_image *const their = &gl.uploads[count + i].image;
        INSIST(&trial,
               our->type == their->type &&
                   memcmp(our->values, their->values, our->count * sizeof *our->values) == 0,
               "upload %zu differs from Mesa's", i);
    }
}

static const GLenum types[] = {GL_BITMAP, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT,
                               GL_FLOAT};
enum { NARROW_TYPES = 3 };

/* Mesa has no RG. */
static GLenum nth_format(size_t n)
{
    const GLenum format = ref_formats[n % (REF_FORMAT_COUNT - 1)].value;
    return format == GL_RG ? GL_RGB : format;
}

TEST_BESIDE_MESA(levels_equal_mesas_in_2d, COUNT(types))
{
    for (size_t i = 0; i < 9 * 7; i++) {
        struct trial trial = {.size = {(size_t)1 << i % 9, (size_t)1 << i / 9},
                              .format = nth_format(i),
                              .type = types[index],
                              .seed = i};
        require_same_levels(trial);
        trial.range = &(struct range){1, 2, ref_level_count(with_defaults(trial).size)};
        if (i && trial.type != GL_BITMAP)
            require_same_levels(trial);
    }
}

TEST_BESIDE_MESA(levels_equal_mesas_in_1d_up_to_16_bits, NARROW_TYPES)
{
    for (size_t i = 0; i < 39; i++) {
        struct trial trial = {.dimensions = 1,
                              .size = {(size_t)2 << i % 10},
                              .format = nth_format(i),
                              .type = types[index],
                              .seed = i};
        require_same_levels(trial);
        trial.range = &(struct range){1, 2, (GLint)(2 + i % 10)};
        require_same_levels(trial);
    }
}

/* Mesa cuts these to 16 bits, and then loses up to half a step at each level. We keep the type. */
TEST_BESIDE_MESA(wider_levels_in_1d_are_within_mesas_precision, COUNT(types) - NARROW_TYPES)
{
    const GLenum type = types[NARROW_TYPES + index];
    double values[61];
    for (size_t i = 0; i < COUNT(values); i++)
        values[i] = (double)(i * i % COUNT(values)) / 60 * ref_one(ref_type(type), 0);
    const struct trial trial = with_defaults((struct trial){.dimensions = 1,
                                                            .size = {256},
                                                            .type = type,
                                                            .values = values,
                                                            .value_count = COUNT(values)});
    const size_t count = build_with_both(&trial);
    for (size_t level = 0; level < count; level++) {
        const struct ref_image *const their = &gl.uploads[count + level].image;
        struct ref_image our = ref_convert(&gl.uploads[level].image, their->type->value);
        for (size_t i = 0; i < our.count; i++)
            REQUIRE(fabs(our.values[i] - their->values[i]) <= 1 + (double)level / 2,
                    "level %zu: %g and %g", level, our.values[i], their->values[i]);
        ref_free(&our);
    }
}

/* Mesa's levels are not the means of those above once the height is 1 and the width has been halved
 * further. */
static bool is_too_flat_for_mesa(struct ref_size size)
{
    const size_t height = size.height > 2 ? size.height : 2;
    return size.width >= 2 * height && size.depth >= 4 * height;
}

TEST_BESIDE_MESA(levels_equal_mesas_in_3d, COUNT(types) - 1)
{
    for (size_t i = 0; i < 5 * 5 * 5; i++) {
        struct trial trial = {
            .dimensions = 3,
            .size = {(size_t)1 << i % 5, (size_t)1 << i / 5 % 5, (size_t)1 << i / 25},
            .format = nth_format(i),
            .type = types[1 + index],
            .seed = i + index};
        if (is_too_flat_for_mesa(trial.size))
            continue;
        require_same_levels(trial);
        trial.range = &(struct range){0, i > 0, ref_level_count(trial.size) - 1};
        require_same_levels(trial);
    }
}

/* In Mesa some exact ties fall downwards, as they would in floating point. */
TEST_BESIDE_MESA(packed_fields_equal_mesas_except_at_ties, REF_TYPE_COUNT)
{
    static const struct ref_size sizes[] = {
        {64, 64, 1}, {256, 1, 1}, {1, 256, 1}, {16, 16, 16}, {1, 1, 256}};
    const struct ref_type *const type = &ref_types[index];
    for (size_t i = 0; i < COUNT(sizes) && type->fields[0]; i++) {
        const struct trial trial =
            with_defaults((struct trial){.dimensions = sizes[i].depth > 1 ? 3 : 2,
                                         .size = sizes[i],
                                         .format = format_for(type),
                                         .type = type->value,
                                         .range = &(struct range){0, 0, 1}});
        build_with_both(&trial);
        const struct ref_image *const our = &gl.uploads[1].image, *const their =
                                                                      &gl.uploads[3].image;
        struct ref_image exact = ref_rescale(&gl.uploads[0].image, our->size, REF_BOX);
        for (size_t k = 0; k < exact.count; k++)
            INSIST(&trial,
                   our->values[k] == their->values[k] ||
                       (our->values[k] == exact.values[k] + 0.5 &&
                        their->values[k] == exact.values[k] - 0.5),
                   "%g is %g, and Mesa's %g", exact.values[k], our->values[k], their->values[k]);
        ref_free(&exact);
    }
}
