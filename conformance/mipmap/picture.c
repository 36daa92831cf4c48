/* This file judges a drawn picture, pixel by pixel. The texture's colours tell where a sample came
 * from: red gives the level, green gives the slice, blue is a chequerboard of texels, and alpha
 * tells a level's original texels from those that replaced them. A failure can therefore say which
 * level or slice was sampled in error. */
#include "conformance/mipmap/mipmap.h"

#include <math.h>
#include <stdio.h>

/* These steps spread the largest number of levels and slices over the range of a byte. */
enum {
    LEVEL_STEP = 256 / MOST_CHAIN_LEVELS,
    FIRST_RED = LEVEL_STEP / 2,
    SLICE_STEP = 255 / MOST_SLICES
};
enum { REPLACED_ALPHA = 128 };

/* A pixel may be off by one step for the canvas's rounding, and by one more for the filter's
 * arithmetic. */
#define SLACK 2.0

struct marked_slice {
    const struct marked_chain *marked;
    size_t slice;
    long sides[MOST_CHAIN_LEVELS][3];
};

static struct marked_slice slice_of(const struct marked_chain *marked, size_t slice)
{
    struct marked_slice result = {.marked = marked, slice};
    for (int level = 0; level < MOST_CHAIN_LEVELS; level++) {
        const struct ref_size size = ref_level_size(marked->chain.size, level);
        result.sides[level][0] = (long)size.width;
        result.sides[level][1] = (long)size.height;
        result.sides[level][2] = (long)size.depth;
    }
    return result;
}

/* Returns the colour of a texel of a repeating texture. Beyond the edge of a cube's face, the texel
 * may come from any face, so its green and blue may be anything. */
static struct ref_colour texel_of(const void *owner, int level, const long place[3])
{
    const struct marked_slice *const slice = owner;
    const bool replaced = slice->marked->replaced[level];
    bool outside = false;
    long sum = replaced;
    for (size_t axis = 0; axis < 3; axis++) {
        const long side = slice->sides[level][axis];
        const bool within = place[axis] >= 0 && place[axis] < side;
        outside |= !within;
        sum += within ? place[axis] : (place[axis] % side + side) % side;
    }
    const double red = FIRST_RED + LEVEL_STEP * level;
    const double green = SLICE_STEP * ((double)slice->slice + 1);
    const double blue = sum % 2 ? 255 : 0, alpha = replaced ? REPLACED_ALPHA : 255;
    struct ref_colour colour = {{{red, red}, {green, green}, {blue, blue}, {alpha, alpha}}};
    if (outside && slice->marked->chain.target->cube)
        colour.channels[1] = colour.channels[2] = (struct ref_range){0, 255};
    return colour;
}

const uint8_t *marked_texels(const struct marked_chain *marked, int level)
{
    const struct ref_size size = ref_level_size(marked->chain.size, level);
    uint8_t *const bytes =
        case_memory(4 * size.width * size.height * size.depth * marked->chain.slices);
    uint8_t *out = bytes;
    for (size_t i = 0; i < marked->chain.slices; i++) {
        const struct marked_slice slice = slice_of(marked, i);
        for (long z = 0; z < (long)size.depth; z++)
            for (long y = 0; y < (long)size.height; y++)
                for (long x = 0; x < (long)size.width; x++) {
                    const struct ref_colour colour =
                        texel_of(&slice, level, (const long[]){x, y, z});
                    for (size_t channel = 0; channel < 4; channel++)
                        *out++ = (uint8_t)colour.channels[channel].low;
                }
    }
    return bytes;
}

/* Immutable storage clamps the base and the maximum level to the levels that it has. */
static struct ref_texture texture_of(const struct marked_slice *slice)
{
    const struct marked_chain *const marked = slice->marked;
    const struct chain *const chain = &marked->chain;
    const int end = (chain->fixed_levels ? chain->fixed_levels : ref_level_count(chain->size)) - 1;
    const int base = marked->base < end ? marked->base : end;
    int last = marked->max < end ? marked->max : end;
    if (!marked->mipmaps || marked->max < base)
        last = base;
    return (struct ref_texture){chain->size, chain->target->axes, base, last, texel_of, slice};
}

struct judgement {
    struct bounds bounds;
    struct ref_image actual;
    size_t wrong;
    /* The remaining members describe the pixel that is furthest outside its bounds. */
    double excess;
    size_t pixel, channel;
    struct ref_range lod;
};

static void judge_pixel(struct judgement *job, size_t pixel, const GLubyte *drawn,
                        const struct ref_colour *allowed, struct ref_range lod)
{
    bool wrong = false;
    for (size_t channel = 0; channel < 4; channel++) {
        const struct ref_range range = allowed->channels[channel];
        const size_t i = 4 * pixel + channel;
        const double excess = fmax(range.low - drawn[channel], drawn[channel] - range.high) - SLACK;
        job->actual.values[i] = drawn[channel];
        job->bounds.low.values[i] = range.low;
        job->bounds.high.values[i] = range.high;
        job->bounds.nominal.values[i] = (range.low + range.high) / 2;
        /* A wrong level or slice makes the later channels wrong too, so the first wrong channel is
         * the one to report. */
        const bool worse =
            channel < job->channel || (channel == job->channel && excess > job->excess);
        if (excess > 0 && worse) {
            job->excess = excess;
            job->pixel = pixel;
            job->channel = channel;
            job->lod = lod;
        }
        wrong |= excess > 0;
    }
    job->wrong += wrong;
}

static void judge_quad(struct judgement *job, const struct marked_chain *marked,
                       const struct quad *quad, const GLubyte *pixels, bool complete)
{
    const struct marked_slice slice = slice_of(marked, quad->slice);
    const struct ref_texture texture = texture_of(&slice);
    for (size_t y = 0; y < quad->height; y++)
        for (size_t x = 0; x < quad->width; x++) {
            const struct ref_fragment fragment = fragment_of(quad, x, y);
            const struct ref_range lod = ref_lod(&texture, &marked->sampler, &fragment);
            const struct ref_colour allowed =
                complete ? ref_sample(&texture, &marked->sampler, fragment.at, lod)
                         : (struct ref_colour){.channels[3] = {255, 255}};
            const size_t column = quad->left + x, row = quad->bottom + y;
            judge_pixel(job, row * PICTURE_SIZE + column, &pixels[4 * (row * CANVAS_SIDE + column)],
                        &allowed, lod);
        }
}

static void explain(const struct judgement *job, bool complete, char *text, size_t size)
{
    static const struct {
        const char *noun;
        double zero, unit;
    } meanings[] = {{"level", FIRST_RED, LEVEL_STEP},
                    {"face or layer", SLICE_STEP, SLICE_STEP},
                    {"a share of odd texels of", 0, 255},
                    {"a share of replaced texels of", 255, REPLACED_ALPHA - 255}};
    const double *const drawn = &job->actual.values[4 * job->pixel];
    const size_t i = 4 * job->pixel + job->channel;
    const double zero = meanings[job->channel].zero, unit = meanings[job->channel].unit;
    const double one_end = (job->bounds.low.values[i] - zero) / unit + 0.0;
    const double other_end = (job->bounds.high.values[i] - zero) / unit + 0.0;
    char found[64];
    if (drawn[0] == 0 && drawn[1] == 0 && drawn[2] == 0)
        snprintf(found, sizeof found,
                 drawn[3] == 0 ? "nothing" : "the black of an incomplete texture");
    else
        snprintf(found, sizeof found, "%.2f", (drawn[job->channel] - zero) / unit + 0.0);
    if (complete)
        snprintf(text, size,
                 "at a level of detail of %.2f to %.2f, expected %s %.2f to %.2f, got %s",
                 job->lod.low, job->lod.high, meanings[job->channel].noun, fmin(one_end, other_end),
                 fmax(one_end, other_end), found);
    else
        snprintf(text, size, "expected the black of an incomplete texture, got RGBA %g %g %g %g",
                 drawn[0], drawn[1], drawn[2], drawn[3]);
}

bool check_picture(const struct marked_chain *marked, enum scene scene, bool complete,
                   const char *what)
{
    static struct quad quads[MOST_QUADS];
    const size_t count = lay_scene(scene, &marked->chain, quads);
    const GLubyte *const pixels = draw_scene(&marked->chain, quads, count, marked->shader_bias);
    if (!check_gl_error(DRIVER_FAULT, what))
        return false;
    struct judgement job = {.channel = 4};
    job.actual =
        ref_new((struct ref_size){PICTURE_SIZE, PICTURE_SIZE, 1}, GL_RGBA, GL_UNSIGNED_BYTE);
    job.bounds = exact_bounds(&job.actual, DRIVER_FAULT, 0);
    for (size_t i = 0; i < count; i++)
        judge_quad(&job, marked, &quads[i], pixels, complete);
    if (job.wrong) {
        char text[200];
        const bool pictures = wants_pictures(DRIVER_FAULT);
        explain(&job, complete, text, sizeof text);
        fail(DRIVER_FAULT, "%s, pixel (%zu, %zu): %s; %zu of %d pixels are wrong", what,
             job.pixel % PICTURE_SIZE, job.pixel / PICTURE_SIZE, text, job.wrong,
             PICTURE_SIZE * PICTURE_SIZE);
        if (pictures)
            show_comparison(&job.bounds, &job.actual,
                            &(struct precision){.slack = {SLACK, SLACK, SLACK, SLACK}},
                            "red is the level, green the slice, and blue the texel");
    }
    free_bounds(&job.bounds);
    ref_free(&job.actual);
    return !job.wrong;
}
