/* Takes decoded values to the space in which they are filtered, and from there to the range of the
 * output's type: the sRGB curve, weighting by alpha, and scaling between types. */
#ifndef HOTGLU_IMAGE_LIGHT_H
#define HOTGLU_IMAGE_LIGHT_H

#include "glu/image/method.h"
#include "glu/image/pixel.h"

struct light {
    size_t channels, colours;
    const struct srgb_tables *srgb; /* NULL without the curve */
    bool weigh_alpha, scaled;
    bool bytes_in, bytes_out;
    double full_in[MAX_CHANNELS], full_out[MAX_CHANNELS];
};

struct light hg_light(const struct pixel *in, const struct pixel *out, const struct method *method);

void hg_light_enter(const struct light *light, double *values, size_t texels);
void hg_light_leave(const struct light *light, double *values, size_t texels);

#endif
