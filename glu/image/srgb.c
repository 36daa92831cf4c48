#include "glu/image/srgb.h"

#include "glu/system/system.h"

#include <math.h>

static struct srgb_tables tables;

double hg_srgb_to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

double hg_srgb_from_linear(double value)
{
    return value <= 0.04045 / 12.92 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

static void make_tables(void)
{
    for (size_t byte = 0; byte < 256; byte++) {
        tables.linear[byte] = hg_srgb_to_linear((double)byte / 255);
        tables.threshold_above[byte] = hg_srgb_to_linear(((double)byte + 0.5) / 255);
    }
    uint8_t byte = 0;
    for (size_t i = 0; i <= SRGB_GUESSES; i++) {
        if ((double)i / SRGB_GUESSES >= tables.threshold_above[byte])
            byte++;
        tables.guess[i] = byte;
    }
}

const struct srgb_tables *hg_srgb_tables(void)
{
    static struct once once;
    hg_once(&once, make_tables);
    return &tables;
}
