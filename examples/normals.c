/* This example builds a normal map whose vectors keep their unit length at every level. */
#include "common.h"

static GLint make_bumps(GLsizei width, GLsizei height, const GLubyte *rgb)
{
    const hotglu_image image = {.width = width,
                                .height = height,
                                .format = GL_RGB,
                                .type = GL_UNSIGNED_BYTE,
                                .pixels = rgb};
    const hotglu_options options = {.size = sizeof options, .flags = HOTGLU_NORMALS};
    return hotglu_build(GL_TEXTURE_2D, GL_RGB8, &image, &options, NULL);
}

int main(void)
{
    /* The map shows ridges, whose sides face (-0.8, 0, 0.6) and (0.8, 0, 0.6). */
    static GLubyte ridges[8 * 8][3];
    for (size_t i = 0; i < 8 * 8; i++) {
        ridges[i][0] = i % 2 ? 230 : 26;
        ridges[i][1] = 128;
        ridges[i][2] = 204;
    }
    open_context_and_bind_texture();
    check(make_bumps(8, 8, ridges[0]));
    print_texture();
    return 0;
}
