#include "glu/image/axis.h"

#include <math.h>

/* The sharp filter is Lanczos's windowed sinc, with this many lobes on each side. */
enum { LOBES = 3 };

static size_t greatest_divisor(size_t a, size_t b)
{
    while (b) {
        const size_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

struct axis hg_axis(size_t in, size_t out, enum filter filter, bool wrap)
{
    if (in == out || filter == FILTER_POINT)
        return (struct axis){FILTER_POINT, wrap, in, out, 1};
    if (filter == FILTER_SHARP)
        return (struct axis){filter, wrap, in, out, 2 * LOBES * larger(in, out) / out + 1};
    if (filter == FILTER_BOX_OR_LINEAR && out > in)
        return (struct axis){filter, wrap, in, out, 2};
    /* The widest box is the one that starts latest in a source texel. */
    const size_t latest = out - greatest_divisor(in, out);
    return (struct axis){FILTER_BOX, wrap, in, out, (latest + in + out - 1) / out};
}

/* Positions are whole numbers in units where a source texel is `out` wide, and an output `in`. */
static struct taps box_taps(uint64_t in, uint64_t out, uint64_t output, double *weights)
{
    const uint64_t start = output * in, end = start + in, first = start / out;
    size_t count = 0;
    for (uint64_t left = start, right = (first + 1) * out; left < end; left = right, right += out)
        weights[count++] = (double)(int32_t)((right < end ? right : end) - left) / (int32_t)in;
    return (struct taps){(ptrdiff_t)first, count};
}

static struct taps linear_taps(uint64_t in, uint64_t out, uint64_t output, double *weights)
{
    /* The centre, one texel further on so that it is positive, in units of 1 / (2 out). */
    const uint64_t centre = (2 * output + 1) * in + out, fraction = centre % (2 * out);
    weights[1] = (double)fraction / (double)(2 * out);
    weights[0] = 1 - weights[1];
    return (struct taps){(ptrdiff_t)(centre / (2 * out)) - 1, fraction ? 2 : 1};
}

static double sinc(double x)
{
    return x == 0 ? 1 : sin(M_PI * x) / (M_PI * x);
}

static struct taps sharp_taps(const struct axis *axis, size_t output, double *weights)
{
    const double ratio = (double)axis->in / (double)axis->out, width = fmax(ratio, 1);
    const double centre = ((double)output + 0.5) * ratio - 0.5;
    const double first = floor(centre - LOBES * width) + 1;
    size_t count = 0;
    double sum = 0;
    for (; count < axis->max_taps; count++) {
        const double x = (first + (double)count - centre) / width;
        if (x >= LOBES)
            break;
        sum += weights[count] = sinc(x) * sinc(x / LOBES);
    }
    for (size_t i = 0; i < count; i++)
        weights[i] /= sum;
    return (struct taps){(ptrdiff_t)first, count};
}

struct taps hg_axis_taps(const struct axis *axis, size_t output, double *weights)
{
    const uint64_t in = axis->in, out = axis->out;
    switch (axis->filter) {
    case FILTER_BOX: return box_taps(in, out, output, weights);
    case FILTER_BOX_OR_LINEAR: return linear_taps(in, out, output, weights);
    case FILTER_SHARP: return sharp_taps(axis, output, weights);
    default:
        /* The texel under the output's centre; between two, the first. */
        weights[0] = 1;
        return (struct taps){(ptrdiff_t)(((2 * (uint64_t)output + 1) * in - 1) / (2 * out)), 1};
    }
}
