/* The sRGB transfer function of IEC 61966-2-1, and its inverse. They raise numbers to the
 * powers 2.4 and 1 / 2.4. Those are computed with Newton's method and not with pow, whose results
 * differ between systems. */
#include "glu/image/srgb.h"

#include "glu/image/kernels/kernels.h"
#include "glu/system/system.h"

#include <math.h>

static struct srgb_tables tables;

/* Returns x^(-1/n), where n is 3 or 5. The bits of a double are nearly its logarithm, so dividing
 * them by n gives a first guess within 7%, as in the well-known fast inverse square root. Each step
 * of Newton's method then squares the error. */
static inline double inverse_root(double x, uint32_t n)
{
    union {
        double value;
        uint64_t bits;
    } guess = {x};
    /* These are the high bits of 1.0, lowered a little to centre the error of the guess. */
    const uint32_t one = 0x3ff00000 - 0xe000;
    guess.bits = (uint64_t)(one + one / n - (uint32_t)(guess.bits >> 32) / n) << 32;
    double y = guess.value;
    for (size_t i = 0; i < 4; i++) {
        const double square = y * y, power = n == 3 ? square * y : square * square * y;
        y += y * (1.0 / n) * (1 - x * power);
    }
    return y;
}

double hg_srgb_to_linear(double value)
{
    if (value <= 0.04045 || isinf(value))
        return value / 12.92;
    const double x = (value + 0.055) / 1.055;
    const double root = x * inverse_root(x, 5);
    return root * root * root; /* (x^0.8)^3 */
}

double hg_srgb_from_linear(double value)
{
    if (value <= 0.04045 / 12.92 || isinf(value))
        return value * 12.92;
    const double x = value * sqrt(sqrt(value));
    const double root = inverse_root(x, 3);
    return 1.055 * (x * root * root) - 0.055; /* (value^1.25)^(1/3) */
}

static void make_tables(void)
{
    const uint32_t width = 1 << SRGB_CELL_BITS;
    uint32_t cell = 0;
    for (uint32_t byte = 0; byte < 256; byte++) {
        tables.linear[byte] = (float)hg_srgb_to_linear(byte / 255.0);
        tables.weights[byte] = byte ? (float)byte : LEAST_ALPHA_WEIGHT(float);
        /* This is the linear value at which the next byte becomes the nearest. */
        const uint32_t next =
            byte < 255 ? (uint32_t)(hg_srgb_to_linear((byte + 0.5) / 255) * SRGB_ONE + 0.5)
                       : SRGB_ONE + width;
        for (; cell * width < next; cell++) {
            const uint32_t end = (cell + 1) * width;
            tables.offsets[cell] = (byte - cell) * width + (next < end ? end - next : 0);
        }
    }
}

const struct srgb_tables *hg_srgb_tables(void)
{
    static struct once once;
    hg_once(&once, make_tables);
    return &tables;
}
