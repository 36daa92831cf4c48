/* Checks a hotglu_options, and works out the size, the number of levels and the filtering method
 * that it asks for. */
#include "glu/mipmap/options.h"

#include "glu/image/levels.h"
#include "glu/mipmap/plan.h"

#include <string.h>

enum {
    FIRST_OPTIONS_SIZE = 32,     /* sizeof(hotglu_options) in the first release */
    LARGEST_OPTIONS_SIZE = 1024, /* a larger `size` is taken to be a mistake */
    KNOWN_FLAGS = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE | HOTGLU_NPOT | HOTGLU_SQUARE |
                  HOTGLU_WRAP | HOTGLU_DRIVER | HOTGLU_NORMALS,
};

static bool is_zero(const void *memory, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++)
        if (((const uint8_t *)memory)[i])
            return false;
    return true;
}

static GLint copy_options(struct trace *trace, const hotglu_options *given, hotglu_options *options)
{
    *options = (hotglu_options){0};
    if (!given || (!given->size && is_zero(given, 0, FIRST_OPTIONS_SIZE)))
        return 0;
    if (given->size < FIRST_OPTIONS_SIZE || given->size > LARGEST_OPTIONS_SIZE)
        return refuse(trace, GLU_INVALID_VALUE, "the options' size is not sizeof(hotglu_options)");
    if (!is_zero(given, sizeof *options, given->size))
        return refuse(trace, GLU_INVALID_VALUE, "an option of a later release is set");
    memcpy(options, given, smaller(given->size, sizeof *options));
    return 0;
}

GLint hg_read_options(struct trace *trace, const hotglu_options *given, hotglu_options *options)
{
    const GLint error = copy_options(trace, given, options);
    if (error)
        return error;
    if (!options->filter)
        options->filter = HOTGLU_FILTER_BOX;
    if (!options->rule)
        options->rule = HOTGLU_RULE_DIRECT3D8;
    if (options->cutoff == 0)
        options->cutoff = 0.5F;

    if (options->flags & ~(GLuint)KNOWN_FLAGS)
        return refuse(trace, GLU_INVALID_VALUE, "unknown flag");
    if (options->flags & HOTGLU_NORMALS && options->flags & HOTGLU_SRGB)
        return refuse(trace, GLU_INVALID_VALUE, "normals cannot be sRGB");
    if (options->filter < HOTGLU_FILTER_BOX || options->filter > HOTGLU_FILTER_SHARP)
        return refuse(trace, GLU_INVALID_ENUM, "unknown filter");
    if (options->rule < HOTGLU_RULE_DIRECT3D8 || options->rule > HOTGLU_RULE_DIRECT3D_MOBILE)
        return refuse(trace, GLU_INVALID_ENUM, "unknown rule");
    if (options->levels < 0 || options->max_levels < 0 || options->max_side < 0)
        return refuse(trace, GLU_INVALID_VALUE, "a count or limit is negative");
    if (!(options->cutoff > 0 && options->cutoff < 1))
        return refuse(trace, GLU_INVALID_VALUE, "the cut-off is not between 0 and 1");
    return 0;
}

void hg_supply_sides(GLsizei sides[3], size_t axes, const hotglu_options *options)
{
    if (options->rule != HOTGLU_RULE_DIRECTDRAW7 || options->levels < 1 ||
        options->levels > MAX_LEVELS || !is_zero(sides, 0, axes * sizeof *sides))
        return;
    for (size_t i = 0; i < axes; i++)
        sides[i] = 1 << (options->levels - 1);
}

struct extent hg_wanted_size(struct extent size, size_t axes, const hotglu_options *options)
{
    if (!(options->flags & HOTGLU_NPOT))
        size = hg_nearest_powers(size);
    if (!(options->flags & HOTGLU_SQUARE))
        return size;
    const size_t side = largest_side(size);
    return layer_extent((struct extent){side, side, side}, axes);
}

struct extent hg_within_max_side(struct extent size, const hotglu_options *options)
{
    while (options->max_side && largest_side(size) > (size_t)options->max_side)
        size = half_extent(size);
    return size;
}

static size_t allowed_levels(GLenum rule, size_t axes, struct extent size)
{
    if (rule != HOTGLU_RULE_DIRECTDRAW7)
        return hg_full_count(size);
    size_t shortest = size.width;
    if (axes > 1)
        shortest = smaller(shortest, size.height);
    if (axes > 2)
        shortest = smaller(shortest, size.depth);
    return 1 + hg_halvings(shortest);
}

GLint hg_level_count(struct trace *trace, const hotglu_options *options, size_t axes,
                     struct extent wanted, struct extent size, size_t *count)
{
    if ((size_t)options->levels > allowed_levels(options->rule, axes, wanted) &&
        options->rule != HOTGLU_RULE_DIRECT3D_MOBILE)
        return refuse(trace, GLU_INVALID_VALUE, "more levels than the rule allows for this size");
    *count = allowed_levels(options->rule, axes, size);
    if (options->levels)
        *count = smaller(*count, (size_t)options->levels);
    if (options->max_levels)
        *count = smaller(*count, (size_t)options->max_levels);
    return 0;
}

static enum filter filter_of(const hotglu_options *options)
{
    switch (options->filter) {
    case HOTGLU_FILTER_POINT: return FILTER_POINT;
    case HOTGLU_FILTER_SHARP: return FILTER_SHARP;
    default: return FILTER_BOX;
    }
}

struct method hg_method_of(const hotglu_options *options, const struct format *format)
{
    const struct method method = {
        .filter = filter_of(options),
        .wrap = options->flags & HOTGLU_WRAP,
        .srgb = options->flags & HOTGLU_SRGB,
        .weigh_alpha = options->flags & HOTGLU_ALPHA,
        .normals = options->flags & HOTGLU_NORMALS,
        .cutoff = options->flags & HOTGLU_COVERAGE ? options->cutoff : 0,
    };
    return hg_method_for(method, format);
}
