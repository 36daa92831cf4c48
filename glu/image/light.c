#include "glu/image/light.h"

#include "glu/image/srgb.h"

/* Added to every weight, so that texels that are all clear take their plain mean. It is too small
 * to change any other mean, or to show in a FLOAT. */
#define TRACE_OF_ALPHA 0x1p-200

static double clamped(double value)
{
    value = value > 0 ? value : 0;
    return value < 1 ? value : 1;
}

struct light hg_light(const struct pixel *in, const struct pixel *out, const struct method *method)
{
    struct light light = {.channels = in->format->channels,
                          .colours = in->format->channels - in->format->has_alpha,
                          .srgb = method->srgb ? hg_srgb_tables() : NULL,
                          .weigh_alpha = method->weigh_alpha,
                          .scaled = in->type != out->type,
                          .bytes_in = is_bytes(in),
                          .bytes_out = is_bytes(out)};
    for (size_t channel = 0; channel < light.channels; channel++) {
        light.full_in[channel] = hg_full_scale(in, channel);
        light.full_out[channel] = hg_full_scale(out, channel);
    }
    return light;
}

void hg_light_enter(const struct light *light, double *values, size_t texels)
{
    const size_t channels = light->channels, colours = light->colours, end = texels * channels;
    for (size_t channel = 0; light->srgb && channel < colours; channel++) {
        if (light->bytes_in)
            for (size_t i = channel; i < end; i += channels)
                values[i] = light->srgb->linear[(int32_t)values[i]];
        else
            for (size_t i = channel; i < end; i += channels)
                values[i] = hg_srgb_to_linear(values[i] / light->full_in[channel]);
    }
    for (size_t i = 0; light->weigh_alpha && i < end; i += channels) {
        const double alpha = values[i + colours];
        const double weight = alpha > TRACE_OF_ALPHA ? alpha : TRACE_OF_ALPHA;
        for (size_t channel = 0; channel < colours; channel++)
            values[i + channel] *= weight;
        values[i + colours] = weight;
    }
}

void hg_light_leave(const struct light *light, double *values, size_t texels)
{
    const size_t channels = light->channels, colours = light->colours, end = texels * channels;
    for (size_t i = 0; light->weigh_alpha && i < end; i += channels)
        for (size_t channel = 0; channel < colours; channel++)
            values[i + channel] /= values[i + colours];
    for (size_t channel = 0; channel < channels; channel++) {
        const double full = light->full_out[channel], scale = full / light->full_in[channel];
        const bool curved = light->srgb && channel < colours;
        if (curved && light->bytes_out)
            for (size_t i = channel; i < end; i += channels)
                values[i] = srgb_byte(light->srgb, clamped(values[i]));
        else if (curved)
            for (size_t i = channel; i < end; i += channels)
                values[i] = hg_srgb_from_linear(values[i]) * full;
        else if (light->scaled)
            for (size_t i = channel; i < end; i += channels)
                values[i] *= scale;
    }
}
