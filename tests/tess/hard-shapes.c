#include "tests/tess/hard-shapes.h"

#include "tests/support/random.h"

#include <math.h>

static struct shape holes(size_t count)
{
    const size_t side = (size_t)sqrt((double)count / 4);
    struct shape shape = {0};
    shape_add_box(&shape, -1, -1, (double)side + 2, (double)side + 2);
    uint64_t seed = 1;
    for (size_t row = 0; row < side; row++)
        for (size_t column = 0; column < side; column++)
            shape_add_box(&shape, (double)column + random_unit(&seed) / 2, (double)row, 0.4, 0.4);
    return shape;
}

static struct shape nested(size_t count)
{
    struct shape shape = {0};
    for (size_t i = 1; i <= count / 4; i++)
        shape_add_box(&shape, -(double)i, -(double)i, 2 * (double)i, 2 * (double)i);
    return shape;
}

static struct shape petals(size_t count)
{
    struct shape shape = {0};
    const size_t petal_count = count / 3;
    const double step = 2 * M_PI / (double)petal_count;
    for (size_t i = 0; i < petal_count; i++) {
        shape_add(&shape, 0, 0);
        shape_add(&shape, cos((double)i * step), sin((double)i * step));
        shape_add(&shape, cos(((double)i + 0.5) * step), sin(((double)i + 0.5) * step));
    }
    shape_close(&shape);
    return shape;
}

static struct shape copies(size_t count)
{
    struct shape shape = {0};
    for (size_t i = 0; i < (count / 4 | 1); i++)
        shape_add_star(&shape, 4, 2, 1, 1);
    return shape;
}

static struct shape subdivided(size_t count)
{
    struct shape shape = {0};
    for (size_t i = 0; i < count / 2; i++)
        shape_add(&shape, 3 * (double)i, (double)i);
    for (size_t i = count / 2; i--;)
        shape_add(&shape, 0, (double)i + 1);
    shape_close(&shape);
    return shape;
}

static struct shape retraced(size_t count)
{
    struct shape shape = {0};
    uint64_t seed = 1;
    shape_add(&shape, 0, (double)count);
    shape_add(&shape, 0, 0);
    for (size_t i = 3; i < count; i++) {
        const double along = (double)random_below(&seed, count);
        shape_add(&shape, 3 * along, along);
    }
    shape_add(&shape, 3 * (double)count, (double)count);
    shape_close(&shape);
    return shape;
}

static struct shape spiral(size_t count)
{
    struct shape shape = {0};
    for (size_t i = 0; i < count; i++) {
        const bool outwards = i < count / 2;
        const double angle = (double)(outwards ? i : count - 1 - i) * M_PI / 4;
        const double radius = exp((angle + outwards) * 500 / (double)count);
        shape_add(&shape, radius * cos(angle), radius * sin(angle));
    }
    shape_close(&shape);
    return shape;
}

const struct hard_shape hard_shapes[HARD_SHAPES] = {
    {"holes", holes},
    {"nested squares", nested},
    {"petals round one point", petals},
    {"copies of one contour", copies},
    {"long collinear runs", subdivided},
    {"one side traced to and fro", retraced},
    {"logarithmic spiral", spiral},
};
