/* A slow, simple implementation of the filters and options, for the tests to compare with. */
#include "tests/chain/definitions.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double lanczos(double x)
{
    if (fabs(x) >= 3)
        return 0;
    return x == 0 ? 1 : 3 * sin(M_PI * x) * sin(M_PI * x / 3) / pow(M_PI * x, 2);
}

/* Returns, for each of the `out` outputs, the weights of all `in` source texels. */
static double *find_weights(GLenum filter, bool wrap, long in, long out)
{
    REQUIRE(in > 0 && out > 0, "an empty image");
    double *const all = calloc((size_t)(in * out), sizeof *all);
    REQUIRE(all, "no memory");
    for (long j = 0; j < out; j++) {
        /* In these units a source texel is `out` wide, and an output `in`. */
        const double start = (double)(j * in), end = start + (double)in, centre = (start + end) / 2;
        double *const weights = all + j * in, sum = 0;
        const long middle = j * in / out, reach = 4 * (in / out + 2);
        for (long i = middle - reach; i < middle + reach; i++) {
            const double left = (double)(i * out), right = left + (double)out;
            const double weight =
                filter == HOTGLU_FILTER_POINT || in == out ? left < centre && centre <= right
                : filter == HOTGLU_FILTER_BOX
                    ? fmax(0, fmin(right, end) - fmax(left, start))
                    : lanczos(((left + right) / 2 - centre) / (double)(in > out ? in : out));
            weights[wrap ? (i + 16 * in) % in : i < 0 ? 0 : i < in ? i : in - 1] += weight;
            sum += weight;
        }
        for (long i = 0; i < in; i++)
            weights[i] /= sum;
    }
    return all;
}

static double to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double from_linear(double value)
{
    return value <= 0.0031308 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

enum { MOST_SIDE = 64 };

/* Filters each channel by itself, along one axis after another. It frees the image that it is
 * given. */
static struct ref_image resample(struct ref_image image, struct ref_size size, GLenum filter,
                                 bool wrap)
{
    /* The weights are cached, since sines are slow under an emulator. */
    static double *known[3][2][MOST_SIDE + 1][MOST_SIDE + 1];
    size_t sides[] = {image.size.width, image.size.height, image.size.depth};
    const size_t wanted[] = {size.width, size.height, size.depth};
    for (size_t axis = 0, step = image.channels; axis < 3; step *= sides[axis++]) {
        const size_t in = sides[axis], out = wanted[axis];
        if (in == out)
            continue;
        sides[axis] = out;
        REQUIRE(in && out && step, "an empty image");
        double *unkept = NULL,
               **const weights = in <= MOST_SIDE && out <= MOST_SIDE
                                     ? &known[filter - HOTGLU_FILTER_BOX][wrap][in][out]
                                     : &unkept;
        if (!*weights)
            *weights = find_weights(filter, wrap, (long)in, (long)out);
        struct ref_image next = ref_new((struct ref_size){sides[0], sides[1], sides[2]},
                                        image.format->value, image.type->value);
        for (size_t i = 0; i < next.count; i++) {
            const double *const line = &image.values[i / step / out * in * step + i % step];
            for (size_t k = 0; k < in; k++)
                next.values[i] += line[k * step] * (*weights)[i / step % out * in + k];
        }
        free(unkept);
        ref_free(&image);
        image = next;
    }
    return image;
}

/* Returns the filtered values, without rounding or clamping them. */
static struct ref_image filtered(const struct ref_image *above, struct ref_size size, GLenum filter,
                                 GLuint flags)
{
    const char *const names = above->format->channels;
    const size_t channels = above->channels, last = channels - 1;
    const bool weighs = flags & HOTGLU_ALPHA && last && names[last] == 'A';
    struct ref_image light = ref_copy(above), weighted = ref_copy(above);
    for (size_t i = 0; i < light.count; i++) {
        const size_t channel = i % channels;
        const double alpha = fmax(above->values[i - channel + last], 0);
        if (flags & HOTGLU_SRGB && strchr("RGBL", names[channel]))
            light.values[i] = to_linear(light.values[i] / ref_one(above->type, channel));
        weighted.values[i] = channel == last ? alpha : alpha * light.values[i];
    }
    light = resample(light, size, filter, flags & HOTGLU_WRAP);
    if (weighs)
        weighted = resample(weighted, size, filter, flags & HOTGLU_WRAP);
    for (size_t i = 0; i < light.count; i++) {
        const size_t channel = i % channels;
        const double alpha = weighs ? weighted.values[i - channel + last] : 0;
        if (weighs && (channel == last || alpha != 0))
            light.values[i] = channel == last ? alpha : weighted.values[i] / alpha;
        if (flags & HOTGLU_SRGB && strchr("RGBL", names[channel]))
            light.values[i] = from_linear(light.values[i]) * ref_one(above->type, channel);
    }
    ref_free(&weighted);
    return light;
}

/* Under the sharp filter, a texel whose alpha is faint takes its colour from the box. */
static struct ref_image colours(const struct ref_image *above, struct ref_size size, GLenum filter,
                                GLuint flags)
{
    const size_t channels = above->channels, last = channels - 1;
    const char *const names = above->format->channels;
    if (filter == HOTGLU_FILTER_SHARP && strchr("DI", names[0]))
        filter = HOTGLU_FILTER_BOX;
    const struct ref_image exact = filtered(above, size, filter, flags);
    if (filter == HOTGLU_FILTER_SHARP && flags & HOTGLU_ALPHA && names[last] == 'A') {
        struct ref_image box = filtered(above, size, HOTGLU_FILTER_BOX, flags);
        for (size_t i = 0; i < exact.count; i += channels)
            if (exact.values[i + last] < ref_one(above->type, last) / 8)
                memcpy(&exact.values[i], &box.values[i], last * sizeof *box.values);
        ref_free(&box);
    }
    return exact;
}

static struct ref_image normals(const struct ref_image *above, struct ref_size size, GLenum filter,
                                GLuint flags)
{
    struct ref_image vectors = ref_vectors(above), means = colours(&vectors, size, filter, flags);
    const struct ref_image exact = ref_normals(&means, above->format->value, above->type->value);
    ref_free(&means);
    ref_free(&vectors);
    return exact;
}

static void require_filtered(const struct ref_image *above, const struct ref_image *level,
                             GLenum filter, GLuint flags)
{
    const size_t channels = level->channels;
    struct ref_image exact =
        (flags & HOTGLU_NORMALS ? normals : colours)(above, level->size, filter, flags);
    /* A plain halving of a volume rounds down, as in Mesa's GLU. */
    const bool may_round_down = above->size.depth > 1 && ref_halves_exactly(above) &&
                                ref_same_size(level->size, ref_half_size(above->size));
    const double least = may_round_down ? 7.0 / 8 : 0;
    const double tolerance = fmax(least, fmax(ref_tolerance(above), ref_tolerance(level)));
    for (size_t i = 0; i < level->count; i++)
        REQUIRE(fabs(level->values[i] - exact.values[i]) <= tolerance ||
                    level->values[i] == ref_nearest(level->type, i % channels, exact.values[i]),
                "%s %s, filter %#x, flags %#x, %zux%zu, value %zu: %.9g, not %.9g",
                level->format->name, level->type->name, filter, flags, level->size.width,
                level->size.height, i, level->values[i], exact.values[i]);
    ref_free(&exact);
}

void require_chain_as_defined(GLenum target, const struct ref_image *source,
                              const hotglu_options *options)
{
    struct levels levels = make_levels_for(target, source, options);
    struct ref_image converted = ref_convert(source, levels.image[0].type->value);
    if (ref_same_size(source->size, levels.image[0].size))
        require_same_image(&levels.image[0], &converted);
    else
        require_filtered(&converted, &levels.image[0], options->filter, options->flags);
    for (size_t i = 1; i < levels.count; i++)
        require_filtered(&levels.image[i - 1], &levels.image[i], options->filter, options->flags);
    ref_free(&converted);
    free_levels(&levels);
}
