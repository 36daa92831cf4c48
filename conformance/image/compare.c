/* This file compares an image with its bounds, and describes and draws the places where it is
 * outside them. */
#include "conformance/image/image.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { PICTURE_SIDE = 64 };

struct comparison {
    const struct bounds *bounds;
    const struct ref_image *actual;
    const struct precision *precision;
};

static double clamp(double value, double most)
{
    return value < 0 ? 0 : value > most ? most : value;
}

/* Returns a value of the bounds as the texture would store it. */
static double stored(const struct comparison *job, double value, size_t channel)
{
    return job->precision->clamps ? clamp(value, full_scale(job->actual, channel)) : value;
}

/* Returns how far value i is outside its bounds, or 0 if it is inside. */
static double excess(const struct comparison *job, size_t i, size_t channel)
{
    const double value = job->actual->values[i], slack = job->precision->slack[channel];
    double high = job->bounds->high.values[i];
    if (job->precision->normalises) {
        const double one = full_scale(job->actual, channel);
        high = fmax(high, (2 * high + 1) / (2 * one + 1) * one);
    }
    const double below = stored(job, job->bounds->low.values[i], channel) - slack - value;
    const double above = value - slack - stored(job, high, channel);
    return isnan(value) ? INFINITY : below > 0 ? below : above > 0 ? above : 0;
}

/* Pictures draw the largest index as white. On a scale of 255, a bitmap's 1 would look black. */
static double largest_index(const struct ref_image *image)
{
    double largest = 1;
    for (size_t i = 0; i < image->count; i++)
        largest = fmax(largest, image->values[i]);
    return largest;
}

static void paint(const struct comparison *job, const struct ref_image *image, size_t texel,
                  double white_index, uint8_t *pixel)
{
    static const char colours[] = "RGBA";
    memcpy(pixel, (const uint8_t[]){0, 0, 0, 255}, 4);
    for (size_t channel = 0; channel < image->channels; channel++) {
        const double value = image->values[texel * image->channels + channel];
        const double white = is_index(image) ? white_index : full_scale(image, channel);
        const double share = isnan(value) ? 0 : clamp(value / white, 1);
        const char *const colour = strchr(colours, image->format->channels[channel]);
        if (!isinf(job->precision->slack[channel]))
            memset(pixel + (colour ? colour - colours : 0), (int)lround(255 * share),
                   colour ? 1 : 3);
    }
}

/* Returns the first coordinate of a picture that is `shown` texels wide and includes `at`. */
static size_t window(size_t at, size_t shown, size_t side)
{
    const size_t start = at > shown / 2 ? at - shown / 2 : 0;
    return start + shown > side ? side - shown : start;
}

/* Finds the x, y and z of value i. */
static void locate(const struct ref_image *image, size_t i, size_t at[3])
{
    const size_t texel = i / image->channels;
    at[0] = texel % image->size.width;
    at[1] = texel / image->size.width % image->size.height;
    at[2] = texel / image->size.width / image->size.height;
}

/* Draws the three pictures of the area round value `index`, which is the worst one. */
static void draw(const struct comparison *job, size_t index, const char *what)
{
    size_t at[3];
    locate(job->actual, index, at);
    const double worst = excess(job, index, index % job->actual->channels);
    static uint8_t pixels[3 * PICTURE_SIDE * PICTURE_SIDE * 4];
    const struct ref_size size = job->actual->size;
    const size_t width = size.width < PICTURE_SIDE ? size.width : PICTURE_SIDE;
    const size_t height = size.height < PICTURE_SIDE ? size.height : PICTURE_SIDE;
    const size_t left = window(at[0], width, size.width), top = window(at[1], height, size.height);
    const double white_index = largest_index(&job->bounds->nominal);
    const size_t area = width * height, channels = job->actual->channels;
    for (size_t i = 0; i < area; i++) {
        const size_t texel =
            (at[2] * size.height + top + i / width) * size.width + left + i % width;
        double wrong = 0;
        for (size_t channel = 0; channel < channels; channel++)
            wrong = fmax(wrong, excess(job, texel * channels + channel, channel));
        const uint8_t yellow = (uint8_t)(wrong >= worst ? 0 : 220 * (1 - wrong / worst));
        paint(job, &job->bounds->nominal, texel, white_index, &pixels[4 * i]);
        paint(job, job->actual, texel, white_index, &pixels[4 * (area + i)]);
        memcpy(&pixels[4 * (2 * area + i)],
               (const uint8_t[]){wrong > 0 ? 255 : 0, wrong > 0 ? yellow : 0, 0, 255}, 4);
    }
    char caption[100];
    snprintf(caption, sizeof caption, "%s, %zux%zu texels from (%zu, %zu, %zu)", what, width,
             height, left, top, at[2]);
    attach_pictures(pixels, width, height, caption);
}

/* Rounds a value for a message. Integers are read back as floats, so they have stray digits. */
static double shown(const struct comparison *job, double value, size_t channel)
{
    const double limited = stored(job, value, channel);
    return job->actual->type->kind == REF_FLOAT ? limited : round(limited * 100) / 100;
}

static bool report(const struct comparison *job, size_t i, size_t wrong, const char *what)
{
    const struct bounds *const bounds = job->bounds;
    const struct ref_size size = job->actual->size;
    const size_t channel = i % job->actual->channels;
    size_t at[3];
    locate(job->actual, i, at);
    const bool pictures = wants_pictures(bounds->verdict);
    const int digits = job->actual->type->kind == REF_FLOAT ? 8 : 12;
    const double low = shown(job, bounds->low.values[i], channel);
    const double high = shown(job, bounds->high.values[i], channel);
    char depth[32] = "", range[80] = "";
    if (size.depth > 1)
        snprintf(depth, sizeof depth, ", %zu", at[2]);
    if (low != high)
        snprintf(range, sizeof range, " (%.*g to %.*g)", digits, low, digits, high);
    fail(bounds->verdict,
         "%s, texel (%zu, %zu%s), %c: expected %.*g%s, got %.*g; %zu of %zu values "
         "are wrong",
         what, at[0], at[1], depth, job->actual->format->channels[channel], digits,
         fmax(low, fmin(high, shown(job, bounds->nominal.values[i], channel))), range, digits,
         shown(job, job->actual->values[i], channel), wrong, job->actual->count);
    if (pictures)
        draw(job, i, what);
    return false;
}

static bool check_bias(const struct comparison *job, const char *what)
{
    double sum = 0, count = 0;
    for (size_t channel = 0; channel < job->actual->channels; channel++) {
        if (job->precision->slack[channel] > 1)
            continue;
        for (size_t i = channel; i < job->actual->count; i += job->actual->channels, count++)
            sum += job->actual->values[i] - job->bounds->nominal.values[i];
    }
    /* Chance alone gives a mean error of about 0.3 / sqrt(count). */
    return fabs(sum) <= 0.1 * count + 2 * sqrt(count) ||
           fail(job->bounds->verdict, "%s: expected a mean error within 0.1, got %.2f", what,
                sum / count);
}

/* Returns how many values are wrong. */
static size_t find_worst(const struct comparison *job, size_t *worst)
{
    size_t wrong = 0;
    double most = 0;
    *worst = 0;
    for (size_t i = 0, channel = 0; i < job->actual->count; i++) {
        const double amount = excess(job, i, channel);
        channel = channel + 1 < job->actual->channels ? channel + 1 : 0;
        wrong += amount > 0;
        if (amount > most) {
            most = amount;
            *worst = i;
        }
    }
    return wrong;
}

bool compare(const struct bounds *bounds, const struct ref_image *actual,
             const struct precision *precision, const char *what)
{
    const struct comparison job = {bounds, actual, precision};
    size_t worst;
    const size_t wrong = find_worst(&job, &worst);
    if (wrong)
        return report(&job, worst, wrong, what);
    return !bounds->unbiased || check_bias(&job, what);
}

void show_comparison(const struct bounds *bounds, const struct ref_image *actual,
                     const struct precision *precision, const char *what)
{
    const struct comparison job = {bounds, actual, precision};
    size_t worst;
    find_worst(&job, &worst);
    draw(&job, worst, what);
}
