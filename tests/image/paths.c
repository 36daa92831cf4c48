/* Compares the fast paths for bytes with the general path, and the general path with results that
 * were worked out exactly. No GL is needed. */
#include "glu/image/levels.h"
#include "glu/image/resize-bytes.h"
#include "glu/image/resize.h"
#include "tests/support/guarded.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

static const GLenum formats[] = {GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};

static size_t byte_count(const struct image *image)
{
    return row_size(image) * image->size.height;
}

static struct image new_image(size_t width, size_t height, GLenum format, GLenum type,
                              enum guard guard)
{
    struct image image = {.size = {width, height, 1},
                          .pixel = pixel_of(hg_find_format(format), hg_find_type(type))};
    image.row_stride = (ptrdiff_t)row_size(&image);
    image.texels = guarded_new(byte_count(&image), guard);
    return image;
}

static void free_image(const struct image *image)
{
    guarded_free(image->texels, byte_count(image));
}

static struct image random_image(uint64_t *seed, size_t width, size_t height, GLenum format,
                                 GLenum type)
{
    const struct image image =
        new_image(width, height, format, type, random_below(seed, 2) ? GUARD_AFTER : GUARD_BEFORE);
    random_fill(seed, image.texels, byte_count(&image));
    return image;
}

/* Calls the byte path directly, so that it is also tested at sizes that fill_levels would give to
 * the general path. */
static void resize_bytes(const struct image *source, const struct image *output,
                         const struct method *method)
{
    REQUIRE(hg_resize_bytes(source, output, method, &(struct halver){.count = 0}), "no memory");
}

/* The errors of an 8-bit result. It is compared with the general path's result in UNSIGNED_INT,
 * which is computed in doubles. */
struct errors {
    double largest, mean;
};

static struct errors errors_of(const struct image *source, const struct image *result,
                               const struct method *method)
{
    const struct image exact = new_image(result->size.width, result->size.height,
                                         result->pixel.format->name, GL_UNSIGNED_INT, GUARD_AFTER);
    REQUIRE(hg_resize(source, &exact, method), "no memory");
    struct errors errors = {0, 0};
    for (size_t i = 0; i < byte_count(result); i++) {
        const double error =
            result->texels[i] - ((const uint32_t *)exact.texels)[i] / (double)0x01010101;
        errors.largest = fmax(errors.largest, fabs(error));
        errors.mean += error / (double)byte_count(result);
    }
    free_image(&exact);
    return errors;
}

TEST_EACH(rescaled_bytes_are_within_three_quarters_of_a_step, COUNT(formats))
{
    uint64_t seed = index;
    for (size_t round = 0; round < 600; round++) {
        const size_t width = 1 + random_below(&seed, round % 16 ? 48 : 2600);
        const size_t height = 1 + random_below(&seed, round % 16 ? 40 : 20);
        const size_t most = round % 3 ? 2 : 15;
        const struct image source =
            random_image(&seed, 1 + random_below(&seed, most * width),
                         1 + random_below(&seed, most * height), formats[index], GL_UNSIGNED_BYTE);
        for (size_t i = 0; round % 2 && i < byte_count(&source); i++)
            source.texels[i] = source.texels[i] & 1 ? 255 : 0;
        const struct image result =
            random_image(&seed, width, height, formats[index], GL_UNSIGNED_BYTE);
        const struct method method = {.filter = (enum filter)random_below(&seed, FILTER_SHARP),
                                      .wrap = random_below(&seed, 2)};
        resize_bytes(&source, &result, &method);
        const double error = errors_of(&source, &result, &method).largest;
        REQUIRE(error <= 0.75, "%zux%zu to %zux%zu, filter %d: off by %g", source.size.width,
                source.size.height, width, height, method.filter, error);
        free_image(&source);
        free_image(&result);
    }
}

/* At most of these ratios, many results are exact ties. */
static const size_t ratios[][4] = {{2, 1, 1, 1}, {1, 1, 2, 1}, {2, 1, 2, 1},
                                   {1, 2, 1, 1}, {1, 2, 1, 2}, {4, 1, 1, 1},
                                   {2, 1, 3, 1}, {4, 3, 1, 1}, {16, 1, 16, 1}};

TEST_EACH(rescaled_bytes_have_no_bias, COUNT(ratios))
{
    const size_t *const ratio = ratios[index];
    const struct method method = {.filter = FILTER_BOX_OR_LINEAR, .wrap = true};
    uint64_t seed = index;
    const struct image source =
        random_image(&seed, 48 * ratio[0], 48 * ratio[2], GL_RGB, GL_UNSIGNED_BYTE);
    const struct image result =
        random_image(&seed, 48 * ratio[1], 48 * ratio[3], GL_RGB, GL_UNSIGNED_BYTE);
    resize_bytes(&source, &result, &method);
    ck_assert_double_eq_tol(errors_of(&source, &result, &method).mean, 0, 0.1);
    free_image(&source);
    free_image(&result);
}

TEST_EACH(halving_in_light_gives_the_nearest_byte, 3 * COUNT(formats))
{
    const GLenum format = formats[index / 3];
    const struct method method =
        hg_method_for((struct method){.srgb = index % 3 != 0, .weigh_alpha = index % 3 != 1},
                      hg_find_format(format));
    uint64_t seed = index;
    const struct image source = random_image(&seed, 122, 90, format, GL_UNSIGNED_BYTE);
    /* Half of the bytes become 0, so that some blocks are wholly clear. */
    for (size_t i = 0; i < byte_count(&source); i++)
        source.texels[i] = random_below(&seed, 2) ? source.texels[i] : 0;
    const struct image result = random_image(&seed, 61, 45, format, GL_UNSIGNED_BYTE);
    ck_assert(fill_levels(&source, &result, 1, &method, &(const char *){NULL}));
    ck_assert_double_le(errors_of(&source, &result, &method).largest, 0.5001);
    free_image(&source);
    free_image(&result);
}

TEST(the_general_path_gives_the_documented_rows)
{
    const struct image three = new_image(3, 1, GL_RED, GL_UNSIGNED_BYTE, GUARD_AFTER);
    const struct image four = new_image(4, 1, GL_RED, GL_UNSIGNED_BYTE, GUARD_AFTER);
    memcpy(three.texels, (const uint8_t[]){10, 60, 110}, 3);
    ck_assert(hg_resize(&three, &four, &(struct method){.filter = FILTER_BOX}));
    ck_assert_mem_eq(four.texels, ((const uint8_t[]){10, 43, 77, 110}), 4);

    const struct image two = new_image(2, 1, GL_RED, GL_UNSIGNED_BYTE, GUARD_AFTER);
    const struct image eight = new_image(8, 1, GL_RED, GL_UNSIGNED_BYTE, GUARD_AFTER);
    two.texels[1] = 255;
    const struct method linear = {.filter = FILTER_BOX_OR_LINEAR, .wrap = true};
    ck_assert(hg_resize(&two, &eight, &linear));
    ck_assert_mem_eq(eight.texels, ((const uint8_t[]){96, 32, 32, 96, 159, 223, 223, 159}), 8);
}
