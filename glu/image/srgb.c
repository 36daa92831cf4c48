/* The sRGB curve's two powers, by Newton's method. */
#include "glu/image/srgb.h"

#include "glu/image/kernels/kernels.h"
#include "glu/system/system.h"

#include <math.h>

static struct srgb_tables tables;

/* x^(-1/n), for n of 3 or 5. A double's bits are nearly its logarithm, which gives a guess within
 * 7%, and each step squares the error. */
static inline double inverse_root(double x, uint32_t n)
{
    union {
        double value;
        uint64_t bits;
    } guess = {x};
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
    const double x = (value + 0.055) / 1.055, root = x * inverse_root(x, 5);
    return root * root * root; /* (x^0.8)^3 */
}

double hg_srgb_from_linear(double value)
{
    if (value <= 0.04045 / 12.92 || isinf(value))
        return value * 12.92;
    const double x = value * sqrt(sqrt(value)), root = inverse_root(x, 3);
    return 1.055 * (x * root * root) - 0.055; /* (value^1.25)^(1/3) */
}

static void make_tables(void)
{
    const uint32_t width = 1 << SRGB_CELL_BITS;
    uint32_t cell = 0;
    for (uint32_t byte = 0; byte < 256; byte++) {
        tables.linear[byte] = (float)hg_srgb_to_linear(byte / 255.0);
        tables.weights[byte] = byte ? (float)byte : TRACE_OF_ALPHA(float);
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
