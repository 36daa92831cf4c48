#include "tests/tess/scribbles.h"

#include "tests/support/random.h"

#include <math.h>

static double any_magnitude(uint64_t *seed)
{
    const double mantissa = 2 * random_unit(seed) - 1;
    return ldexp(mantissa, (int)random_below(seed, 1573) - 1074);
}

struct shape scribble(enum scribble kind, size_t count, uint64_t seed)
{
    const size_t side = 2 + random_below(&seed, 7);
    const double angle = 7 * random_unit(&seed), noise = pow(10, -6 - 12 * random_unit(&seed));
    struct shape shape = {0};
    for (size_t i = 0, start = 0; i < count; i++) {
        const double u = random_unit(&seed), v = random_unit(&seed);
        const double column = floor(u * (double)side), row = floor(v * (double)side);
        const double step = 2 * M_PI * floor(u * 4 * (double)side) / (4 * (double)side);
        switch (kind) {
        case ANYWHERE: shape_add(&shape, u, v); break;
        case ON_A_GRID: shape_add(&shape, column, row); break;
        case ON_A_TURNED_GRID:
            shape_add(&shape, column * cos(angle) - row * sin(angle),
                      column * sin(angle) + row * cos(angle));
            break;
        case NEAR_A_LINE: shape_add(&shape, u * cos(angle), u * sin(angle) + v * noise); break;
        case ON_A_CIRCLE: shape_add(&shape, cos(step), sin(step)); break;
        case ON_A_FAR_GRID: shape_add(&shape, 0x1p50 + 9 * column, 0x1p50 + 9 * row); break;
        default: {
            const double x = any_magnitude(&seed);
            shape_add(&shape, x, any_magnitude(&seed));
        }
        }
        if (i >= start + 2 && !random_below(&seed, 6)) {
            shape_close(&shape);
            start = i + 1;
        }
    }
    shape_close(&shape);
    return shape;
}
