/* The sRGB curve, on 0..1, and tables for bytes. */
#ifndef HOTGLU_IMAGE_SRGB_H
#define HOTGLU_IMAGE_SRGB_H

#include <stdint.h>

/* Guesses are closer together than any two thresholds, so one is at most a step too low. */
enum { SRGB_GUESSES = 4096 };

struct srgb_tables {
    double linear[256];
    double threshold_above[256]; /* where rounding goes on to the next byte */
    uint8_t guess[SRGB_GUESSES + 1];
};

double hg_srgb_to_linear(double value);
double hg_srgb_from_linear(double value);

const struct srgb_tables *hg_srgb_tables(void);

/* The nearest byte to a linear value in 0..1. */
static inline uint8_t srgb_byte(const struct srgb_tables *tables, double linear)
{
    const uint8_t guess = tables->guess[(int32_t)(linear * SRGB_GUESSES)];
    return (uint8_t)(guess + (linear >= tables->threshold_above[guess]));
}

#endif
