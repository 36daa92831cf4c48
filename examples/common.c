#include "common.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static GLubyte pixels[FERN_SIDE][FERN_SIDE][4];

static void dab(double x, double y, double radius, double light)
{
    for (int row = (int)fmax(y - radius, 0); row < fmin(y + radius, FERN_SIDE); row++) {
        for (int column = (int)fmax(x - radius, 0); column < fmin(x + radius, FERN_SIDE);
             column++) {
            if (hypot(column + 0.5 - x, row + 0.5 - y) > radius)
                continue;
            GLubyte *const texel = pixels[row][column];
            texel[0] = (GLubyte)(30 + 110 * light);
            texel[1] = (GLubyte)(120 + 100 * light);
            texel[2] = 40;
            texel[3] = 255;
        }
    }
}

/* Draws a bending stem, with smaller stems on both sides. */
static void grow(double x, double y, double angle, double length, int depth)
{
    for (int step = 0; step < length; step++) {
        const double part = step / length;
        x += cos(angle + 0.3 * part);
        y -= sin(angle + 0.3 * part);
        dab(x, y, 1.0 + 0.3 * depth * (1 - part), depth ? 0 : part);
        if (depth && step % (depth == 2 ? 26 : 7) == 5)
            for (int side = -1; side <= 1; side += 2)
                grow(x, y, angle + side, length * (1 - 0.8 * part) * (depth == 2 ? 0.62 : 0.13),
                     depth - 1);
    }
}

const GLubyte *fern(void)
{
    grow(128, 252, 1.42, 225, 2);
    return pixels[0][0];
}

void check(GLint error)
{
    if (error)
        give_up((const char *)gluErrorString((GLenum)error));
}

void *allocate(size_t size)
{
    void *const memory = malloc(size);
    if (!memory)
        give_up("out of memory");
    return memory;
}

void print_texture(void)
{
    GLint last;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, &last);
    for (GLint level = 0; level <= last; level++) {
        GLint width, height;
        glGetTexLevelParameteriv(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH, &width);
        glGetTexLevelParameteriv(GL_TEXTURE_2D, level, GL_TEXTURE_HEIGHT, &height);
        GLubyte *const texels = allocate(4 * (size_t)width * (size_t)height);
        glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        printf("level %d: %dx%d, starts with %d %d %d %d\n", level, width, height, texels[0],
               texels[1], texels[2], texels[3]);
        free(texels);
    }
    check((GLint)glGetError());
}
