/* Writes docs/chains.png to standard output: levels of a cut-out, as GL_LINEAR and an alpha test at
 * 0.5 draw them against the sky. The options are off in the upper row, and on in the lower. */
#include "common.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>

enum { TILE = 192, COLUMNS = 4, ROWS = 2 };

static GLubyte picture[ROWS * TILE][COLUMNS * TILE][3];

/* Samples one channel of a level as GL_LINEAR does, with clamped edges. s and t run from 0 to 1. */
static double sample(const hotglu_level *level, const GLubyte *texels, double s, double t,
                     size_t channel)
{
    const double x = s * level->width - 0.5, y = t * level->height - 0.5;
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        const double column = floor(x) + (corner & 1), row = floor(y) + (corner >> 1);
        const size_t place = (size_t)fmin(fmax(row, 0), level->height - 1) * level->row_stride +
                             (size_t)fmin(fmax(column, 0), level->width - 1) * 4;
        sum +=
            (1 - fabs(x - column)) * (1 - fabs(y - row)) * texels[level->offset + place + channel];
    }
    return sum;
}

static void draw_row(size_t row, GLuint flags)
{
    static const GLubyte sky[3] = {225, 238, 250};
    const hotglu_image image = {FERN_SIDE, FERN_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, fern(), 0};
    const hotglu_options options = {.size = sizeof options, .flags = flags};
    hotglu_chain chain;
    check(hotglu_plan(&image, &options, &chain));
    GLubyte *const texels = allocate(chain.size);
    check(hotglu_fill(&chain, &image, texels, chain.size));
    for (size_t y = 0; y < TILE; y++) {
        for (size_t x = 0; x < COLUMNS * TILE; x++) {
            const hotglu_level *const level = &chain.levels[x / TILE];
            const double s = ((double)(x % TILE) + 0.5) / TILE, t = ((double)y + 0.5) / TILE;
            const int passes = sample(level, texels, s, t, 3) > 127.5;
            for (size_t channel = 0; channel < 3; channel++)
                picture[row * TILE + y][x][channel] =
                    passes ? (GLubyte)lround(sample(level, texels, s, t, channel)) : sky[channel];
        }
    }
    free(texels);
}

int main(void)
{
    draw_row(0, 0);
    draw_row(1, HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE);
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = COLUMNS * TILE,
                     .height = ROWS * TILE,
                     .format = PNG_FORMAT_RGB};
    return png_image_write_to_stdio(&png, stdout, 0, picture, 0, NULL) ? 0 : EXIT_FAILURE;
}
