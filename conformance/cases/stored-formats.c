/* These cases have the driver sample and generate the levels of every internal format. They call no
 * GLU. The HTML report shows them as a matrix. */
#include "conformance/mipmap/mipmap.h"

#include <stdio.h>

/* Gives each level its own colours, and checks that drawing at each level of detail shows them. */
static void check_sampling(const void *arguments)
{
    const struct format *const format = *(const struct format *const *)arguments;
    need_canvas();
    const struct chain chain =
        new_chain(target_of(GL_TEXTURE_2D), format, (struct ref_size){32, 16, 1});
    const int count = ref_level_count(chain.size);
    struct ref_image levels[MOST_CHAIN_LEVELS], drawn;
    for (int level = 0; level < count; level++) {
        levels[level] =
            keyed_image(format, ref_level_size(chain.size, level), (size_t)level, false);
        upload_images(&chain, level, &levels[level]);
    }
    bool right = check_gl_error(DRIVER_FAULT, "the upload");
    for (int level = 0; level < count; ref_free(&levels[level++])) {
        if (!right)
            continue;
        struct bounds bounds = exact_bounds(&levels[level], DRIVER_FAULT, 0);
        fetch_images(&chain, level, sample_level, &drawn);
        right = check_gl_error(DRIVER_FAULT, "drawing") &&
                compare_slice(&chain, level, 0, &bounds, &drawn, "sampled");
        ref_free(&drawn);
        free_bounds(&bounds);
    }
}

/* These are the columns of the matrix. A software driver compiles code for each format and target,
 * which is slow, so the default run has only the first column. */
static const struct column {
    const char *name;
    GLenum target;
    struct generation generation;
} columns[] = {
    {"generate-2d", GL_TEXTURE_2D, {.size = {32, 16, 1}}},
    {"generate-npot", GL_TEXTURE_2D, {.size = {29, 11, 1}}},
    {"generate-1d", GL_TEXTURE_1D, {.size = {32, 1, 1}}},
    {"generate-3d", GL_TEXTURE_3D, {.size = {8, 4, 16}}},
    {"generate-cube", GL_TEXTURE_CUBE_MAP, {.size = {16, 16, 1}, .stale = true}},
    {"generate-array", GL_TEXTURE_2D_ARRAY, {.size = {16, 8, 1}}},
    {"generate-parameter", GL_TEXTURE_2D, {.size = {32, 16, 1}, .by_parameter = true}},
};

static const char *class_of(const struct format *format)
{
    static const char *const names[] = {
        [UNORM] = "unorm", [SNORM] = "snorm",          [SRGB] = "srgb",
        [FLOAT] = "float", [UNSIGNED_FLOAT] = "float", [DEPTH] = "depth"};
    if (!format->block)
        return names[format->encoding];
    return format->encoding == SRGB ? "compressed-srgb" : "compressed";
}

/* A depth format cannot be a volume. Compressed formats are tried only on targets with two axes,
 * where all of them are legal, except that ETC1 cannot be an array. */
static bool is_legal(const struct format *format, const struct target *target)
{
    if (format->internal_format == GL_ETC1_RGB8_OES && target->array)
        return false;
    return format->block ? target->axes == 2 : format->encoding != DEPTH || target->axes < 3;
}

FAMILY(stored_formats)
{
    for (const struct format *format = formats; format->name; format++) {
        add_driver_cases((struct test_case){check_sampling, &format, sizeof(const struct format *),
                                            .worst = DRIVER_FAULT},
                         NEEDING(&format->feature), "format/%s-%s/sample", class_of(format),
                         format->name);
        for (const struct column *column = columns; column < columns + COUNT(columns); column++) {
            struct generation generation = column->generation;
            char name[TEXT_SIZE];
            generation.target = target_of(column->target);
            generation.format = format;
            generation.only_on_request = column != columns;
            snprintf(name, sizeof name, "format/%s-%s/%s", class_of(format), format->name,
                     column->name);
            if (is_legal(format, generation.target))
                add_generation(&generation, name);
        }
    }
}
