/* This file computes the range of colours that a sample may have. A sample varies linearly between
 * the centres of texels, and between whole levels of detail. So over a range of either, its least
 * and greatest values are at the ends of the range, or at a centre or a whole level inside it. Only
 * those places are tried. */
#include "conformance/reference/sampling.h"

#include <math.h>

/* GL does not say how finely a texel or a level of detail is divided. Vulkan asks the same hardware
 * for at least 4 bits of each (subTexelPrecisionBits and mipmapPrecisionBits). */
#define FRACTION_ERROR 0x1p-4
/* "Floating-Point Computation" asks for results that are right to about 1 part in 10^5. */
#define RELATIVE_ERROR 1e-5

static const struct ref_range empty = {INFINITY, -INFINITY};

static double clamp(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

static void include(struct ref_colour *hull, const struct ref_colour *colour)
{
    for (size_t i = 0; i < 4; i++) {
        struct ref_range *const range = &hull->channels[i];
        range->low = colour->channels[i].low < range->low ? colour->channels[i].low : range->low;
        range->high =
            colour->channels[i].high > range->high ? colour->channels[i].high : range->high;
    }
}

static void add_weighted(struct ref_colour *sum, const struct ref_colour *colour, double weight)
{
    for (size_t i = 0; i < 4; i++) {
        sum->channels[i].low += weight * colour->channels[i].low;
        sum->channels[i].high += weight * colour->channels[i].high;
    }
}

struct ref_size ref_level_size(struct ref_size size, int level)
{
    for (; level > 0; level--)
        size = ref_half_size(size);
    return size;
}

/* The ideal scale factor is the longer of the two vectors of change. A driver may put any function
 * in its place that lies between the greatest change of one coordinate and the sum of each
 * coordinate's greatest change. The ideal lies there too. */
struct ref_range ref_lod(const struct ref_texture *texture, const struct ref_sampler *sampler,
                         const struct ref_fragment *fragment)
{
    const struct ref_size base = ref_level_size(texture->size, texture->base);
    const double sides[] = {(double)base.width, (double)base.height, (double)base.depth};
    double least = 0, sum = 0;
    for (size_t axis = 0; axis < 3 && (int)axis < texture->axes; axis++) {
        const struct ref_range *const change = fragment->changes[axis];
        least = fmax(least, sides[axis] * fmax(change[0].low, change[1].low));
        sum += sides[axis] * fmax(change[0].high, change[1].high);
    }
    return (struct ref_range){
        clamp(log2(least) + sampler->bias, sampler->min_lod, sampler->max_lod) - FRACTION_ERROR,
        clamp(log2(sum) + sampler->bias, sampler->min_lod, sampler->max_lod) + FRACTION_ERROR};
}

/* Samples one level at a place that is given in texels. */
static struct ref_colour filter_at(const struct ref_texture *texture, int level, bool linear,
                                   const double place[3])
{
    struct ref_colour sum = {0};
    long first[3] = {0};
    double fractions[3] = {0};
    for (int axis = 0; axis < 3 && axis < texture->axes; axis++) {
        const double from = linear ? place[axis] - 0.5 : place[axis];
        first[axis] = (long)floor(from);
        fractions[axis] = linear ? from - (double)first[axis] : 0;
    }
    for (int corner = 0; corner < (linear ? 1 << texture->axes : 1); corner++) {
        long tap[3];
        double weight = 1;
        for (int axis = 0; axis < 3; axis++) {
            tap[axis] = first[axis] + (corner >> axis & 1);
            weight *= corner >> axis & 1 ? fractions[axis] : 1 - fractions[axis];
        }
        const struct ref_colour texel = texture->texel(texture->owner, level, tap);
        add_weighted(&sum, &texel, weight);
    }
    return sum;
}

static struct ref_colour filter_level(const struct ref_texture *texture, int level, bool linear,
                                      const double at[3])
{
    const struct ref_size size = ref_level_size(texture->size, level);
    const double sides[] = {(double)size.width, (double)size.height, (double)size.depth};
    double tried[3][3] = {{0}};
    size_t counts[] = {1, 1, 1};
    for (int axis = 0; axis < 3 && axis < texture->axes; axis++) {
        const double place = at[axis] * sides[axis], centre = floor(place) + 0.5;
        const double error = FRACTION_ERROR + RELATIVE_ERROR * fabs(place);
        tried[axis][0] = place - error;
        tried[axis][1] = place + error;
        tried[axis][2] = centre;
        counts[axis] = fabs(centre - place) < error ? 3 : 2;
    }
    struct ref_colour hull = {{empty, empty, empty, empty}};
    for (size_t z = 0; z < counts[2]; z++)
        for (size_t y = 0; y < counts[1]; y++)
            for (size_t x = 0; x < counts[0]; x++) {
                const double place[] = {tried[0][x], tried[1][y], tried[2][z]};
                const struct ref_colour colour = filter_at(texture, level, linear, place);
                include(&hull, &colour);
            }
    return hull;
}

/* `levels` counts from level 0, and lies between the base and the last. */
static void minify(const struct ref_texture *texture, const struct ref_sampler *sampler,
                   const double at[3], struct ref_range levels, struct ref_colour *hull)
{
    if (!sampler->blends_levels)
        levels = (struct ref_range){round(levels.low), round(levels.high)};
    const int first = (int)floor(levels.low), last = (int)ceil(levels.high);
    struct ref_colour finer = filter_level(texture, first, sampler->linear, at);
    if (first == last)
        include(hull, &finer);
    for (int level = first; level < last; level++) {
        const struct ref_colour coarser = filter_level(texture, level + 1, sampler->linear, at);
        const double ends[] = {clamp(levels.low - level, 0, 1), clamp(levels.high - level, 0, 1)};
        for (size_t i = 0; i < 2; i++) {
            struct ref_colour blend = {0};
            add_weighted(&blend, &finer, 1 - ends[i]);
            add_weighted(&blend, &coarser, ends[i]);
            include(hull, &blend);
        }
        finer = coarser;
    }
}

struct ref_colour ref_sample(const struct ref_texture *texture, const struct ref_sampler *sampler,
                             const double at[3], struct ref_range lod)
{
    /* With these filters, magnification may go on up to a level of detail of 0.5. */
    const double switch_over = sampler->magnifies_linearly && !sampler->linear ? 0.5 : 0;
    const double base = texture->base, last = texture->last;
    struct ref_colour hull = {{empty, empty, empty, empty}};
    if (lod.low <= switch_over)
        hull = filter_level(texture, texture->base, sampler->magnifies_linearly, at);
    if (lod.high > 0)
        minify(texture, sampler, at,
               (struct ref_range){clamp(base + lod.low, base, last),
                                  clamp(base + lod.high, base, last)},
               &hull);
    return hull;
}
