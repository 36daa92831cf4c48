/* This file runs the parts in order, and prints their results. */
#include "tests/every-export/every-export.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>

static bool failed;

void expect_near(const char *what, double value, double expected, double slack)
{
    const bool right = fabs(value - expected) <= slack;
    printf("%s: %.4f\n", what, value);
    if (!right)
        printf("FAILED: it should be %.9f, and is %.9f\n", expected, value);
    failed |= !right;
}

/* The hash is 32-bit FNV-1a. */
void print_hash(const char *what, const void *bytes, size_t size)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 16777619U;
    printf("%s: hash %08lx\n", what, (unsigned long)hash);
}

void clear_picture(void)
{
    glViewport(0, 0, SIDE, SIDE);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glClear(GL_COLOR_BUFFER_BIT);
}

void expect_drawn_area(const char *what, double expected)
{
    static GLubyte reds[SIDE * SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, reds);
    int drawn = 0;
    for (size_t i = 0; i < sizeof reds; i++)
        drawn += reds[i] != 0;
    expect_near(what, 4.0 * drawn / (SIDE * SIDE), expected, 0.04);
    clear_picture();
}

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    const bool context = open_context();
    test_strings();
    test_projections();
    test_tessellator();
    if (context) {
        test_matrices();
        test_quadrics();
        test_drawn_nurbs();
        test_images();
        expect("GL's error", glGetError(), GL_NO_ERROR);
    }
    puts("the end of GLU 1.2");
#ifdef GLU_VERSION_1_3
    test_newer_strings();
    test_newer_projections();
    test_nurbs_callbacks();
    test_chains();
    if (context) {
        test_newer_images();
        test_chain_textures();
        expect("GL's last error", glGetError(), GL_NO_ERROR);
    }
#endif
    return failed;
}
