/* The sRGB curve, and tables of it for bytes. It takes only sums, products and square roots, so it
 * is the same on every system. */
#ifndef HOTGLU_IMAGE_SRGB_H
#define HOTGLU_IMAGE_SRGB_H

#include "glu/system/compiler.h"

#include <stddef.h>
#include <stdint.h>

/* Both take 0..1 to 0..1, and go on beyond. */
double hg_srgb_to_linear(double value);
double hg_srgb_from_linear(double value);

/* Linear light in fixed point is cut into cells, each too narrow for the nearest byte to change
 * twice in it. */
enum { SRGB_ONE = 1 << 28, SRGB_CELL_BITS = 16 };

struct srgb_tables {
    float linear[256];
    float weights[256]; /* each byte as an alpha, which is quicker to look up than to convert */
    uint32_t offsets[(SRGB_ONE >> SRGB_CELL_BITS) + 1];
};

const struct srgb_tables *hg_srgb_tables(void);

/* The nearest byte to a linear value in 0..SRGB_ONE. Adding the cell's offset takes the cell's
 * number away, puts its first byte there, and carries where the next byte starts.
 *
 * Byte 1 starts at 40739, in cell 0, so that offset is 65536 - 40739. */
static inline uint8_t srgb_byte(const struct srgb_tables *tables, uint32_t linear)
{
    return (uint8_t)((linear + tables->offsets[linear >> SRGB_CELL_BITS]) >> SRGB_CELL_BITS);
}

#endif
