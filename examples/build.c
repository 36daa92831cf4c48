/* Builds a texture in one call. */
#include "common.h"

static GLint make_foliage(GLsizei width, GLsizei height, const GLubyte *rgba)
{
    const hotglu_image image = {.width = width,
                                .height = height,
                                .format = GL_RGBA,
                                .type = GL_UNSIGNED_BYTE,
                                .pixels = rgba};
    const hotglu_options options = {
        .size = sizeof options,
        .flags = HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE | HOTGLU_NPOT,
    };
    return hotglu_build(GL_TEXTURE_2D, GL_SRGB8_ALPHA8, &image, &options, NULL);
}

int main(void)
{
    open_context_and_bind_texture();
    check(make_foliage(FERN_SIDE, 200, fern()));
    print_texture();
    return 0;
}
