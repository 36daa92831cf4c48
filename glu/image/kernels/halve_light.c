/* Table look-ups are most of the work here, and vectors do not speed those up. */
#include "glu/image/kernels/kernels.h"
#include "glu/image/srgb.h"

/* Rounds a tie to the even neighbour, as the general path does. */
static inline uint8_t rounded_quotient(uint32_t sum, uint32_t total)
{
    const uint32_t raised = 2 * sum + total, quotient = raised / (2 * total);
    const uint32_t tie = quotient * 2 * total == raised;
    return (uint8_t)(quotient & ~tie);
}

SPECIALISED void halve_texel(uint8_t *restrict to, const uint8_t *const from[4], size_t colours,
                             bool has_alpha, const struct srgb_tables *srgb, bool weigh_alpha)
{
    uint32_t weights[4] = {1, 1, 1, 1}, total = 4;
    if (has_alpha) {
        const uint32_t alpha =
            (uint32_t)from[0][colours] + from[1][colours] + from[2][colours] + from[3][colours];
        to[colours] = rounded_quotient(alpha, 4);
        if (weigh_alpha && alpha) {
            total = alpha;
#pragma GCC unroll 4
            for (size_t i = 0; i < 4; i++)
                weights[i] = from[i][colours];
        }
    }
    const double share = 1.0 / total;
#pragma GCC unroll 3
    for (size_t channel = 0; channel < colours; channel++) {
        const uint8_t a = from[0][channel], b = from[1][channel];
        const uint8_t c = from[2][channel], d = from[3][channel];
        if (srgb)
            to[channel] = srgb_byte(
                srgb, share * (srgb->linear[a] * weights[0] + srgb->linear[b] * weights[1] +
                               srgb->linear[c] * weights[2] + srgb->linear[d] * weights[3]));
        else
            to[channel] = rounded_quotient(
                a * weights[0] + b * weights[1] + c * weights[2] + d * weights[3], total);
    }
}

SPECIALISED void halve(const struct halving *given, size_t colours, bool has_alpha)
{
    const struct halving halving = *given;
    const struct srgb_tables *const srgb = halving.srgb ? hg_srgb_tables() : NULL;
    const size_t size = colours + has_alpha;
    for (ptrdiff_t y = 0; y < (ptrdiff_t)halving.rows; y++) {
        uint8_t *to = halving.to + y * halving.to_stride;
        const uint8_t *top = halving.from + 2 * y * halving.from_stride;
        const uint8_t *bottom = top + halving.from_stride;
        for (size_t x = 0; x < halving.width; x++, to += size, top += 2 * size, bottom += 2 * size)
            halve_texel(to, (const uint8_t *const[]){top, top + size, bottom, bottom + size},
                        colours, has_alpha, srgb, halving.weigh_alpha);
    }
}

void hg_halve_in_light(const struct halving *halving)
{
    switch (halving->texel_size) {
    case 1: halve(halving, 1, false); break;
    case 2: halve(halving, 1, true); break;
    case 3: halve(halving, 3, false); break;
    default: halve(halving, 3, true);
    }
}
