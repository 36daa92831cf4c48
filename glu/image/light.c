#include "glu/image/light.h"

#include <math.h>
#include <pthread.h>

/* Added to every weight, so that texels that are all clear take their plain mean. It is too small
 * to change any other mean, or to show in a FLOAT. */
#define TRACE_OF_ALPHA 0x1p-200

/* Closer together than any two thresholds, so that a guess is at most one too low. */
enum { GUESSES = 4096 };

static double linear_of_byte[256];
static double threshold_above_byte[256]; /* where rounding goes on to the next byte */
static uint8_t guessed_byte[GUESSES + 1];

static double to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double from_linear(double value)
{
    return value <= 0.04045 / 12.92 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

static void make_tables(void)
{
    for (size_t byte = 0; byte < 256; byte++) {
        linear_of_byte[byte] = to_linear((double)byte / 255);
        threshold_above_byte[byte] = to_linear(((double)byte + 0.5) / 255);
    }
    uint8_t byte = 0;
    for (size_t i = 0; i <= GUESSES; i++) {
        if ((double)i / GUESSES >= threshold_above_byte[byte])
            byte++;
        guessed_byte[i] = byte;
    }
}

static double byte_from_linear(double value)
{
    value = value > 0 ? value : 0;
    value = value < 1 ? value : 1;
    const uint8_t guess = guessed_byte[(int32_t)(value * GUESSES)];
    return guess + (value >= threshold_above_byte[guess]);
}

struct light hg_light(const struct pixel *in, const struct pixel *out, const struct method *method)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (method->srgb)
        pthread_once(&once, make_tables);
    struct light light = {.channels = in->format->channels,
                          .colours = in->format->channels - in->format->has_alpha,
                          .srgb = method->srgb,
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
                values[i] = linear_of_byte[(int32_t)values[i]];
        else
            for (size_t i = channel; i < end; i += channels)
                values[i] = to_linear(values[i] / light->full_in[channel]);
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
                values[i] = byte_from_linear(values[i]);
        else if (curved)
            for (size_t i = channel; i < end; i += channels)
                values[i] = from_linear(values[i]) * full;
        else if (light->scaled)
            for (size_t i = channel; i < end; i += channels)
                values[i] *= scale;
    }
}
