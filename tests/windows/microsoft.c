/* This tests the behaviour that exists only on Windows, where programs were made for Microsoft's
 * GLU. It exits with 0 if all is well. It is linked with tests/every-export/context/wgl.c. */
#include "tests/every-export/every-export.h"

#ifdef _WIN32
#include <math.h>
#include <stdio.h>
#include <string.h>

static bool failed;

static void require(const char *what, bool holds)
{
    printf("%s: %s\n", what, holds ? "yes" : "NO");
    failed |= !holds;
}

/* The texels are at -1/8, 5/8, 11/8 and 17/8 of the row, which wraps. The box gives 10 first. */
static void enlarge_a_row(void)
{
    static const GLubyte row[4] = {10, 60, 110};
    static const double expected[] = {22.5, 41.25, 78.75, 97.5};
    GLubyte level[4] = {0};
    bool right = !gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 3, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, row);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, level);
    for (size_t i = 0; i < COUNT(expected); i++)
        right = right && fabs(level[i] - expected[i]) <= 0.75;
    require("the builder interpolates", right);
}

/* One side grows and one shrinks. */
static void rescale_noise(void)
{
    static GLubyte noise[70][57][4], level[64][64][4], scaled[64][64][4];
    for (GLuint i = 0; i < sizeof noise; i++)
        ((GLubyte *)noise)[i] = (GLubyte)(i * i * 2654435761U >> 24);
    const bool done =
        !gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 57, 70, GL_RGBA, GL_UNSIGNED_BYTE, noise) &&
        !gluScaleImage(GL_RGBA, 57, 70, GL_UNSIGNED_BYTE, noise, 64, 64, GL_UNSIGNED_BYTE, scaled);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, level);
    require("it rescales as gluScaleImage does", done && memcmp(level, scaled, sizeof level) == 0);
}

enum { CORNERS = 1000 };

static const void *first_frame;
static int steady_calls;

/* This callback lacks CALLBACK on purpose. A frame pointer in the caller would hide the mistake
 * while the stack grew, so it checks that its own frame stays in one place. */
static void on_vertex(void *vertex)
{
    (void)vertex;
    if (!first_frame)
        first_frame = __builtin_frame_address(0);
    steady_calls += first_frame == __builtin_frame_address(0);
}

static void call_back_often(void)
{
    GLUtesselator *const tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_VERTEX, CALLBACK_OF(on_vertex));
    gluBeginPolygon(tess);
    for (int i = 0; i < CORNERS; i++)
        gluTessVertex(tess, (GLdouble[]){i, i * i, 0}, NULL);
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    require("callbacks do not use up the stack", steady_calls >= CORNERS);
}

static void read_the_dll(void)
{
    HMODULE dll = GetModuleHandleA("glu32.dll");
    require("gluBuild2DMipmaps is number 6",
            GetProcAddress(dll, MAKEINTRESOURCEA(6)) == GetProcAddress(dll, "gluBuild2DMipmaps"));
    static char path[MAX_PATH], resource[4096];
    VS_FIXEDFILEINFO *fixed;
    char *text, numbers[32] = "";
    UINT size;
    const bool found =
        GetModuleFileNameA(dll, path, sizeof path) &&
        GetFileVersionInfoA(path, 0, sizeof resource, resource) &&
        VerQueryValueA(resource, "\\", (void **)&fixed, &size) &&
        VerQueryValueA(resource, "\\StringFileInfo\\040904B0\\FileVersion", (void **)&text, &size);
    if (found)
        snprintf(numbers, sizeof numbers, "%u.%u.%u", HIWORD(fixed->dwFileVersionMS),
                 LOWORD(fixed->dwFileVersionMS), HIWORD(fixed->dwFileVersionLS));
    require("it has a version", found && !strcmp(numbers, VERSION) && !strcmp(text, VERSION));
}

int main(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    open_context();
    enlarge_a_row();
    rescale_noise();
    read_the_dll();
    call_back_often();
    return failed;
}
#endif
