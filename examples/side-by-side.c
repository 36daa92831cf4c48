/* Writes docs/mesa-and-hotglu.png to standard output. It gives the same image to gluBuild2DMipmaps
 * of two libraries, reads level 0 of each texture back, and shows the two side by side. Each level
 * is enlarged, and repeated as it would be on a wall.
 *
 *     side-by-side /usr/lib/x86_64-linux-gnu/libGLU.so.1 .libs/libGLU.so.1 >picture.png
 *
 * The height of the image is a power of two, and its width is not. Mesa's GLU 9.0.2 turns the last
 * row of such an image black.
 *
 * This program is linked with no GLU, so that neither library can call into the other. */
#include "window.h"

#include <GL/glu.h>
#include <dlfcn.h>
#include <png.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* These sizes are in texels. GLU rounds each side of the image to a power of two. */
enum { IMAGE_WIDTH = 24, IMAGE_HEIGHT = 16, LEVEL_WIDTH = 32, LEVEL_HEIGHT = 16 };
enum { BRICK_WIDTH = 12, BRICK_HEIGHT = 4 };

enum {
    ZOOM = 6,       /* the side of one texel, in pixels */
    REPEATS = 2,    /* how many times a level is shown, across and down */
    LABEL_ROWS = 9, /* the height of a label, in dots */
    LABEL_ZOOM = 3, /* the side of one dot, in pixels */
    MARGIN = 12,
    PANEL_WIDTH = REPEATS * LEVEL_WIDTH * ZOOM,
    PANEL_HEIGHT = REPEATS * LEVEL_HEIGHT * ZOOM,
    PANEL_TOP = MARGIN + (LABEL_ROWS + 1) * LABEL_ZOOM,
    PICTURE_WIDTH = 2 * PANEL_WIDTH + 3 * MARGIN,
    PICTURE_HEIGHT = PANEL_TOP + PANEL_HEIGHT + MARGIN,
};

static const char *const mesa_label[LABEL_ROWS] = {
    "#   #                   #           ###  #     #   #",
    "## ##                   #          #   # #     #   #",
    "# # #  ###   ####  ###     ####    #     #     #   #",
    "# # # #   # #         #   #        # ### #     #   #",
    "#   # #####  ###   ####    ###     #   # #     #   #",
    "#   # #         # #   #       #    #   # #     #   #",
    "#   #  ###  ####   ####   ####      ###  #####  ### ",
    "                                                    ",
    "                                                    ",
};

static const char *const hotglu_label[LABEL_ROWS] = {
    "#            #         #                            ",
    "#            #         #                            ",
    "####   ###  ####  #### #  #   #                     ",
    "#   # #   #  #   #   # #  #   #                     ",
    "#   # #   #  #   #   # #  #   #                     ",
    "#   # #   #  #   #   # #  #   #                     ",
    "#   #  ###    ##  ####  #  ####                     ",
    "                     #                              ",
    "                  ###                               ",
};

static GLubyte image[IMAGE_HEIGHT][IMAGE_WIDTH][3];
static GLubyte level[LEVEL_HEIGHT][LEVEL_WIDTH][3];
static GLubyte picture[PICTURE_HEIGHT][PICTURE_WIDTH][3];

/* Fills the image with a brick wall that has no dark texel. */
static void make_image(void)
{
    static const GLubyte mortar[3] = {240, 232, 216};
    static const GLubyte bricks[3][3] = {{214, 120, 84}, {226, 146, 100}, {200, 106, 80}};
    for (size_t y = 0; y < IMAGE_HEIGHT; y++) {
        const size_t course = y / BRICK_HEIGHT;
        for (size_t x = 0; x < IMAGE_WIDTH; x++) {
            /* Every other course of bricks is shifted by half a brick. */
            const size_t shifted = (x + course % 2 * BRICK_WIDTH / 2) % IMAGE_WIDTH;
            const bool is_mortar = y % BRICK_HEIGHT == 0 || shifted % BRICK_WIDTH == 0;
            const GLubyte *const brick = bricks[(course + shifted / BRICK_WIDTH) % 3];
            memcpy(image[y][x], is_mortar ? mortar : brick, 3);
        }
    }
}

/* Builds a new texture with the GLU at this path, and reads its level 0 into `level`. */
static void build_level(const char *path)
{
    void *const library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        give_up(dlerror());
    __typeof__(gluBuild2DMipmaps) *const build = dlsym(library, "gluBuild2DMipmaps");
    if (!build)
        give_up(dlerror());

    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    if (build(GL_TEXTURE_2D, GL_RGB8, IMAGE_WIDTH, IMAGE_HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, image))
        give_up("gluBuild2DMipmaps failed");

    GLint width = 0, height = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &height);
    if (width != LEVEL_WIDTH || height != LEVEL_HEIGHT)
        give_up("level 0 has an unexpected size");
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, level);
}

static size_t count_black_texels(void)
{
    size_t count = 0;
    for (size_t y = 0; y < LEVEL_HEIGHT; y++)
        for (size_t x = 0; x < LEVEL_WIDTH; x++)
            count += !level[y][x][0] && !level[y][x][1] && !level[y][x][2];
    return count;
}

static void draw_label(size_t left, const char *const label[LABEL_ROWS])
{
    static const GLubyte ink[3] = {40, 44, 52};
    for (size_t y = 0; y < LABEL_ROWS * LABEL_ZOOM; y++) {
        const char *const dots = label[y / LABEL_ZOOM];
        for (size_t x = 0; x < strlen(dots) * LABEL_ZOOM; x++)
            if (dots[x / LABEL_ZOOM] == '#')
                memcpy(picture[MARGIN + y][left + x], ink, 3);
    }
}

static void draw_level(size_t left)
{
    for (size_t y = 0; y < PANEL_HEIGHT; y++)
        for (size_t x = 0; x < PANEL_WIDTH; x++)
            memcpy(picture[PANEL_TOP + y][left + x],
                   level[y / ZOOM % LEVEL_HEIGHT][x / ZOOM % LEVEL_WIDTH], 3);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        give_up("Usage: side-by-side PATH-OF-MESA'S-GLU PATH-OF-HOTGLU >PICTURE.png");
    make_image();
    open_context_and_bind_texture();
    memset(picture, 255, sizeof picture);
    for (size_t panel = 0; panel < 2; panel++) {
        const char *const path = argv[1 + panel];
        const size_t left = MARGIN + panel * (PANEL_WIDTH + MARGIN);
        build_level(path);
        draw_label(left, panel == 0 ? mesa_label : hotglu_label);
        draw_level(left);
        fprintf(stderr, "%s: %zu black texels\n", path, count_black_texels());
    }
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = PICTURE_WIDTH,
                     .height = PICTURE_HEIGHT,
                     .format = PNG_FORMAT_RGB};
    return png_image_write_to_stdio(&png, stdout, 0, picture, 0, NULL) ? 0 : EXIT_FAILURE;
}
