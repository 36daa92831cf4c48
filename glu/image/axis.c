/* Where each filter's taps lie, and the weights of the sharp one. */
#include "glu/image/axis.h"

#include <math.h>

/* The sharp filter is Lanczos's windowed sinc, with this many lobes on each side. */
enum { LOBES = 3 };

static struct distance distance_of(int32_t parts, int32_t unit)
{
    const bool borrow = parts % unit < 0;
    return (struct distance){parts / unit - borrow, parts % unit + (borrow ? unit : 0)};
}

/* In parts. All but the box count in halves of its parts, because they start from a centre. */
static void place_taps(struct axis *axis, int32_t unit, int32_t start, int32_t step, int32_t reach)
{
    axis->unit = unit;
    axis->start = distance_of(start, unit);
    axis->step = distance_of(step, unit);
    axis->reach = distance_of(reach, unit);
    /* Positions differ by multiples of the greatest common divisor of the step and the unit. */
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
    const int32_t centre = from - to, radius = 2 * LOBES * (int32_t)larger(in, out);
    switch (axis->filter) {
    case FILTER_BOX: place_taps(axis, to, 0, from, from - 1); break;
    case FILTER_BOX_OR_LINEAR: place_taps(axis, 2 * to, centre, 2 * from, 2 * to - 1); break;
    /* The texel under the output's centre; between two, the first. */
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

/* With t = pi x / 3, the weight sinc(x) sinc(x / 3) is sin(3t) sin(t) / 3t^2, and sin(3t) is
 * 3 sin(t) - 4 sin(t)^3. Each tap's sine comes from the last one's by a rotation. */
void hg_sharp_weights(const struct axis *axis, int32_t parts, size_t first_tap, size_t count,
                      double *weights)
{
    _Static_assert(LOBES == 3, "the formula above");
    const double radius = 2.0 * LOBES * (double)larger(axis->in, axis->out);
    const double per_part = 3.14159265358979323846 / radius;
    const double first = (double)(first_tap + 1) * axis->unit - parts - radius;
    const double turn_sine = sin(axis->unit * per_part), turn_cosine = cos(axis->unit * per_part);
    double sine = sin(first * per_part), cosine = cos(first * per_part);
    for (size_t i = 0; i < count; i++) {
        const double t = (first + (double)i * axis->unit) * per_part;
        /* Near 0 the rotations' error would be large beside the sine. */
        const double ratio = fabs(t) < 0x1p-10 ? 1 - t * t / 6 : sine / t;
        weights[i] = ratio * ratio * (1 - 4.0 / 3 * sine * sine);
        const double next = sine * turn_cosine + cosine * turn_sine;
        cosine = cosine * turn_cosine - sine * turn_sine;
        sine = next;
    }
}
