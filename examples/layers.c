/* This example builds an array of tiles that are cut from one strip, and the levels of a volume. */
#include "common.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The tiles lie side by side in one image, `count` squares wide. */
static GLint make_tiles(GLsizei side, GLsizei count, const GLubyte *rgba)
{
    const hotglu_image_3d tiles = {.width = side,
                                   .height = side,
                                   .depth = count,
                                   .format = GL_RGBA,
                                   .type = GL_UNSIGNED_BYTE,
                                   .pixels = rgba,
                                   .row_stride = 4 * (ptrdiff_t)side * count,
                                   .slice_stride = 4 * (ptrdiff_t)side};
    const hotglu_options options = {.size = sizeof options, .flags = HOTGLU_SRGB};
    return hotglu_build_3d(GL_TEXTURE_2D_ARRAY, GL_SRGB8_ALPHA8, &tiles, &options, NULL);
}

static void bake_smoke(GLsizei side, const GLubyte *density)
{
    const hotglu_image_3d smoke = {.width = side,
                                   .height = side,
                                   .depth = side,
                                   .format = GL_RED,
                                   .type = GL_UNSIGNED_BYTE,
                                   .pixels = density};
    hotglu_chain_3d chain;
    check(hotglu_plan_3d(GL_TEXTURE_3D, &smoke, NULL, &chain));
    GLubyte *const texels = allocate(chain.size);
    check(hotglu_fill_3d(&chain, &smoke, texels, chain.size));
    for (GLsizei i = 0; i < chain.level_count; i++) {
        const hotglu_level_3d *const level = &chain.levels[i];
        printf("%dx%dx%d starts with %d\n", level->width, level->height, level->depth,
               texels[level->offset]);
    }
    free(texels);
}

enum { SIDE = 8, TILES = 3 };

int main(void)
{
    /* The three tiles are greys of 0, 80 and 160. */
    static GLubyte strip[SIDE][TILES][SIDE][4];
    for (size_t y = 0; y < SIDE; y++)
        for (int tile = 0; tile < TILES; tile++)
            memset(strip[y][tile], 80 * tile, sizeof strip[y][tile]);
    open_context_and_bind_texture();
    check(make_tiles(SIDE, TILES, strip[0][0][0]));
    GLubyte last[TILES][4];
    glGetTexImage(GL_TEXTURE_2D_ARRAY, 3, GL_RGBA, GL_UNSIGNED_BYTE, last);
    printf("the last level's layers: %d %d %d\n", last[0][0], last[1][0], last[2][0]);

    /* Every other slice is dense. */
    static GLubyte density[SIDE][SIDE][SIDE];
    for (size_t z = 0; z < SIDE; z += 2)
        memset(density[z], 200, sizeof density[z]);
    bake_smoke(SIDE, density[0][0]);
    return 0;
}
