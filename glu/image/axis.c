/* Works out, for each filter, which source texels an output texel needs. It also computes the
 * weights of the sharp filter, which is Lanczos resampling. axis.h explains the terms. */
#include "glu/image/axis.h"

#include <math.h>

/* The sharp filter is a sinc in a Lanczos window, with this many lobes on each side. */
enum { LOBES = 3 };

/* Splits a number of parts, which may be negative, into whole texels and a remainder. */
static struct distance distance_of(int32_t parts, int32_t unit)
{
    const bool borrow = parts % unit < 0;
    return (struct distance){parts / unit - borrow, parts % unit + (borrow ? unit : 0)};
}

/* Sets the position of the first output, the step from one output to the next, and the reach of an
 * output's taps. All three are given in parts, of which a source texel has `unit`. */
static void place_taps(struct axis *axis, int32_t unit, int32_t start, int32_t step, int32_t reach)
{
    axis->unit = unit;
    axis->start = distance_of(start, unit);
    axis->step = distance_of(step, unit);
    axis->reach = distance_of(reach, unit);
    /* The most taps are needed by the output that starts furthest into a texel. Positions within a
     * texel differ by multiples of the greatest common divisor of the step and the unit, which
     * Euclid's algorithm finds. */
    int32_t divisor = unit;
    for (int32_t rest = axis->step.parts; rest;) {
        const int32_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    const int32_t latest = unit - divisor + axis->start.parts % divisor;
    axis->max_taps = axis_tap_count(axis, (struct distance){0, latest});
}

void hg_axis(struct axis *axis, size_t in, size_t out, enum filter filter, bool wrap)
{
    /* Along an axis that does not change, each output is the texel at its own position. */
    *axis = (struct axis){.filter = FILTER_POINT,
                          .wrap = wrap,
                          .in = in,
                          .out = out,
                          .max_taps = 1,
                          .unit = 1,
                          .step = {.texels = 1}};
    if (in == out)
        return;
    axis->filter = filter == FILTER_BOX_OR_LINEAR && out < in ? FILTER_BOX : filter;
    const int32_t from = (int32_t)in, to = (int32_t)out;
    /* For the box, a source texel has `to` parts and an output has `from`. The other filters
     * measure from the centres of texels, so they use parts of half that size. */
    const int32_t centre = from - to; /* from the centre of texel 0 to the centre of output 0 */
    const int32_t radius = 2 * LOBES * (int32_t)larger(in, out);
    switch (axis->filter) {
    case FILTER_BOX: place_taps(axis, to, 0, from, from - 1); break;
    case FILTER_BOX_OR_LINEAR: place_taps(axis, 2 * to, centre, 2 * from, 2 * to - 1); break;
    /* The point filter takes the texel under the output's centre. If the centre is on the border
     * between two texels, it takes the first. */
    case FILTER_POINT: place_taps(axis, 2 * to, from - 1, 2 * from, 0); break;
    case FILTER_SHARP:
        place_taps(axis, 2 * to, centre - radius + 2 * to, 2 * from, 2 * radius - 2 * to - 1);
    }
}

struct distance hg_axis_position(const struct axis *axis, size_t output)
{
    const int64_t parts = axis->start.parts + (int64_t)output * axis->step.parts;
    return (struct distance){axis->start.texels + (ptrdiff_t)output * axis->step.texels +
                                 (ptrdiff_t)(parts / axis->unit),
                             (int32_t)(parts % axis->unit)};
}

/* Below this angle, the error that has built up in a sine would be large compared with the sine
 * itself, so the start of its Taylor series is used instead. */
#define SMALL_ANGLE 0x1p-10

/* With t = pi x / 3,
 *
 *     sinc(x) sinc(x / 3) = sin(3t) sin(t) / 3t^2,  and  sin(3t) = 3 sin(t) - 4 sin(t)^3.
 *
 * So a tap's weight needs only one sine. The taps are evenly spaced, so each sine follows from the
 * one before by the formulas for the sum of two angles. */
void hg_sharp_weights(const struct axis *axis, int32_t parts, size_t first_tap, size_t count,
                      double *weights)
{
    _Static_assert(LOBES == 3, "the formula above");
    const double radius = 2.0 * LOBES * (double)larger(axis->in, axis->out);
    const double per_part = M_PI / radius;
    const double first = (double)(first_tap + 1) * axis->unit - parts - radius;
    const double turn_sine = sin(axis->unit * per_part), turn_cosine = cos(axis->unit * per_part);
    double sine = sin(first * per_part), cosine = cos(first * per_part);
    for (size_t i = 0; i < count; i++) {
        const double t = (first + (double)i * axis->unit) * per_part;
        const double ratio = fabs(t) < SMALL_ANGLE ? 1 - t * t / 6 : sine / t;
        weights[i] = ratio * ratio * (1 - 4.0 / 3 * sine * sine);
        const double next = sine * turn_cosine + cosine * turn_sine;
        cosine = cosine * turn_cosine - sine * turn_sine;
        sine = next;
    }
}
