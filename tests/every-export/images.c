/* This part calls the image functions and GL/hotglu.h. It makes the library use GL functions that
 * are newer than 1.1. */
#include "tests/every-export/every-export.h"

#include <GL/glext.h>
#include <string.h>
#ifdef GLU_VERSION_1_3
#include <GL/hotglu.h>
#endif

enum { WIDTH = 57, HEIGHT = 23, GREY = 200 };

static GLubyte grey[HEIGHT][WIDTH][4], noise[HEIGHT][WIDTH][4];

static void make_images(void)
{
    memset(grey, GREY, sizeof grey);
    GLubyte *const bytes = (GLubyte *)noise;
    for (GLuint i = 0; i < sizeof noise; i++)
        bytes[i] = (GLubyte)(i * i * 2654435761U >> 24);
}

static void bind_new_texture(GLenum target)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
}

/* Checks that `level` is the texture's last, and is one grey texel. It then binds a new texture. */
static void expect_grey_top(const char *what, GLint error, GLenum target, GLint level)
{
    GLint widths[2] = {0};
    GLubyte texel[4] = {0};
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &widths[0]);
    glGetTexLevelParameteriv(target, level + 1, GL_TEXTURE_WIDTH, &widths[1]);
    if (widths[0] == 1 && widths[1] == 0)
        glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    expect(what, error, 0);
    expect("its top texel", texel[0], GREY);
    bind_new_texture(target);
}

void test_images(void)
{
    make_images();
    expect_grey_top("gluBuild1DMipmaps",
                    gluBuild1DMipmaps(GL_TEXTURE_1D, 4, WIDTH, GL_RGBA, GL_UNSIGNED_BYTE, grey),
                    GL_TEXTURE_1D, 6);
    expect_grey_top(
        "gluBuild2DMipmaps",
        gluBuild2DMipmaps(GL_TEXTURE_2D, 4, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, grey),
        GL_TEXTURE_2D, 6);

    static GLubyte scaled[40][30][4];
    expect("gluScaleImage",
           gluScaleImage(GL_RGBA, WIDTH, HEIGHT, GL_UNSIGNED_BYTE, noise, 30, 40, GL_UNSIGNED_BYTE,
                         scaled),
           0);
    print_hash("scaled noise", scaled, sizeof scaled);
}

#ifdef GLU_VERSION_1_3
void test_newer_images(void)
{
    const GLenum bytes = GL_UNSIGNED_BYTE;
    expect_grey_top("gluBuild1DMipmapLevels",
                    gluBuild1DMipmapLevels(GL_TEXTURE_1D, 4, 8, GL_RGBA, bytes, 1, 2, 4, grey),
                    GL_TEXTURE_1D, 4);
    expect_grey_top("gluBuild2DMipmapLevels",
                    gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 8, 4, GL_RGBA, bytes, 1, 2, 4, grey),
                    GL_TEXTURE_2D, 4);
    expect_grey_top("gluBuild3DMipmaps",
                    gluBuild3DMipmaps(GL_TEXTURE_3D, 4, 9, 4, 5, GL_RGBA, bytes, grey),
                    GL_TEXTURE_3D, 3);
    expect_grey_top(
        "gluBuild3DMipmapLevels",
        gluBuild3DMipmapLevels(GL_TEXTURE_3D, 4, 8, 4, 2, GL_RGBA, bytes, 1, 2, 4, grey),
        GL_TEXTURE_3D, 4);
}

static GLubyte texels[8 * sizeof noise];

static void fill_chain(const char *what, GLenum type, GLsizei width, GLuint flags)
{
    const hotglu_image image = {width, 20, GL_RGBA, type, noise, 0};
    const hotglu_options options = {.size = sizeof options, .flags = flags};
    hotglu_chain chain = {0};
    memset(texels, 0, sizeof texels);
    expect("hotglu_plan", hotglu_plan(&image, &options, &chain), 0);
    expect("hotglu_fill", hotglu_fill(&chain, &image, texels, sizeof texels), 0);
    print_hash(what, texels, chain.size);
}

static void fill_chain_3d(const char *what, GLenum target, GLenum format, GLuint flags)
{
    const hotglu_image_3d image = {11, 7, 5, format, GL_UNSIGNED_BYTE, noise, 0, 0};
    const hotglu_options options = {.size = sizeof options, .flags = flags};
    hotglu_chain_3d chain = {0};
    memset(texels, 0, sizeof texels);
    expect("hotglu_plan_3d", hotglu_plan_3d(target, &image, &options, &chain), 0);
    expect("hotglu_fill_3d", hotglu_fill_3d(&chain, &image, texels, sizeof texels), 0);
    print_hash(what, texels, chain.size);
}

void test_chains(void)
{
    make_images();
    fill_chain("bytes", GL_UNSIGNED_BYTE, WIDTH, 0);
    fill_chain("bytes in linear light", GL_UNSIGNED_BYTE, WIDTH, HOTGLU_SRGB | HOTGLU_ALPHA);
    fill_chain("bytes with their coverage", GL_UNSIGNED_BYTE, WIDTH, HOTGLU_COVERAGE);
    fill_chain("shorts", GL_UNSIGNED_SHORT, 27, HOTGLU_NPOT);
    fill_chain("integers", GL_UNSIGNED_INT, 13, 0);
    fill_chain_3d("a volume", GL_TEXTURE_3D, GL_RGBA, 0);
    fill_chain_3d("an array of normals", GL_TEXTURE_2D_ARRAY, GL_RGB, HOTGLU_NORMALS);
}

static void test_volume_textures(void)
{
    const GLenum target = GL_TEXTURE_3D;
    const hotglu_image_3d image = {9, 4, 5, GL_RGBA, GL_UNSIGNED_BYTE, grey, 0, 0};
    hotglu_chain_3d chain = {0};
    expect("hotglu_fit_3d", hotglu_fit_3d(target, GL_RGBA8, &image, NULL, &chain), 0);
    expect("hotglu_fill_3d", hotglu_fill_3d(&chain, &image, texels, sizeof texels), 0);
    expect_grey_top("hotglu_upload_3d",
                    hotglu_upload_3d(target, GL_RGBA8, &chain, texels, sizeof texels), target, 3);
    expect_grey_top("hotglu_build_3d", hotglu_build_3d(target, GL_RGBA8, &image, NULL, NULL),
                    target, 3);
}

void test_chain_textures(void)
{
    const GLenum target = GL_TEXTURE_2D;
    const hotglu_image image = {WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, grey, 0};
    const hotglu_options by_driver = {.size = sizeof by_driver, .flags = HOTGLU_DRIVER};
    hotglu_chain chain = {0};
    expect("hotglu_fit", hotglu_fit(target, GL_RGBA8, &image, NULL, &chain), 0);
    expect("hotglu_fill", hotglu_fill(&chain, &image, texels, sizeof texels), 0);
    expect_grey_top("hotglu_upload", hotglu_upload(target, GL_RGBA8, &chain, texels, sizeof texels),
                    target, 6);
    expect_grey_top("hotglu_build", hotglu_build(target, GL_RGBA8, &image, &by_driver, &chain),
                    target, 6);
    expect("its generator", chain.generator, HOTGLU_BY_GENERATE_MIPMAP);
    glTexImage2D(target, 0, GL_RGBA8, 16, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, grey);
    expect_grey_top("hotglu_regenerate", hotglu_regenerate(target, NULL, NULL), target, 4);
    test_volume_textures();
}
#endif
