/* This example is an asset tool, which needs no GL context. It writes the levels to standard
 * output, and their sizes and offsets to standard error. */
#include "common.h"

#include <stdio.h>
#include <stdlib.h>

/* Takes rows from the top down, and writes them from the bottom up, as GL has them. */
static void bake(GLsizei width, GLsizei height, const GLubyte *rgba, FILE *file)
{
    const ptrdiff_t row = 4 * (ptrdiff_t)width;
    const hotglu_image image = {.width = width,
                                .height = height,
                                .format = GL_RGBA,
                                .type = GL_UNSIGNED_BYTE,
                                .pixels = rgba + (height - 1) * row,
                                .row_stride = -row};
    const hotglu_options options = {.size = sizeof options,
                                    .flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_WRAP,
                                    .filter = HOTGLU_FILTER_SHARP};
    hotglu_chain chain;
    check(hotglu_plan(&image, &options, &chain));
    GLubyte *const texels = allocate(chain.size);
    check(hotglu_fill(&chain, &image, texels, chain.size));
    for (GLsizei i = 0; i < chain.level_count; i++) {
        const hotglu_level *const level = &chain.levels[i];
        fprintf(stderr, "%dx%d at %zu\n", level->width, level->height, level->offset);
        fwrite(texels + level->offset, level->row_stride, (size_t)level->height, file);
    }
    free(texels);
}

int main(void)
{
    bake(FERN_SIDE, FERN_SIDE, fern(), stdout);
    return fflush(stdout) || ferror(stdout) ? EXIT_FAILURE : 0;
}
