/* Converts between sRGB and linear light, with tables for bytes. Only basic arithmetic and square
 * roots are used, so the results are the same on every system. */
#ifndef HOTGLU_IMAGE_SRGB_H
#define HOTGLU_IMAGE_SRGB_H

#include "glu/system/compiler.h"

#include <stddef.h>
#include <stdint.h>

/* Both functions map 0..1 to 0..1. They also accept values outside that range. */
double hg_srgb_to_linear(double value);
double hg_srgb_from_linear(double value);

/* To encode a byte, linear light is taken in fixed point, where SRGB_ONE means 1. That range is cut
 * into cells of 2^SRGB_CELL_BITS. A cell is so narrow that the nearest sRGB byte changes at most
 * once within it. */
enum { SRGB_ONE = 1 << 28, SRGB_CELL_BITS = 16 };

struct srgb_tables {
    float linear[256]; /* each sRGB byte in linear light */
    /* This is each alpha byte as a weight. Looking it up is quicker than converting it. */
    float weights[256];
    uint32_t offsets[(SRGB_ONE >> SRGB_CELL_BITS) + 1];
};

const struct srgb_tables *hg_srgb_tables(void);

/* Returns the nearest sRGB byte to a linear value from 0 to SRGB_ONE. The high bits of the value
 * are its cell's number. Adding the cell's offset replaces them with the byte at which the cell
 * starts. The offset also makes the low bits carry into that byte from the point where the next
 * byte is nearer.
 *
 * For example, byte 1 starts at 40739, which is in cell 0. So the offset of cell 0 is the
 * difference 65536 - 40739. */
static inline uint8_t srgb_byte(const struct srgb_tables *tables, uint32_t linear)
{
    return (uint8_t)((linear + tables->offsets[linear >> SRGB_CELL_BITS]) >> SRGB_CELL_BITS);
}

#endif
