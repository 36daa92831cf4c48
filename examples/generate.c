/* This example updates a texture, and has the driver regenerate its smaller levels where it can. */
#include "common.h"

#include <stdio.h>

static const hotglu_options by_driver = {.size = sizeof by_driver, .flags = HOTGLU_DRIVER};

static void make_mirror(void)
{
    const hotglu_image blank = {
        .width = 64, .height = 64, .format = GL_RGBA, .type = GL_UNSIGNED_BYTE};
    check(hotglu_build(GL_TEXTURE_2D, GL_RGBA8, &blank, &by_driver, NULL));
}

static void update_mirror(const GLubyte *rgba)
{
    GLenum generator;
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    check(hotglu_regenerate(GL_TEXTURE_2D, &by_driver, &generator));
    puts(generator == HOTGLU_BY_LIBRARY ? "filtered by hotglu" : "filtered by the driver");
}

int main(void)
{
    /* The frame has alternating red and blue columns. */
    static GLubyte frame[64 * 64][4];
    for (size_t i = 0; i < 64 * 64; i++) {
        frame[i][i % 2 ? 2 : 0] = 200;
        frame[i][3] = 255;
    }
    open_context_and_bind_texture();
    make_mirror();
    update_mirror(frame[0]);
    print_texture();
    return 0;
}
