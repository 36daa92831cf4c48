/* These probes find out whether the library's GL calls reach the runner's context. A library that
 * is bound to another GL would fail every case through no fault of its code. Each probe is a small
 * case that passes on any sign of a GL call, however wrong, and fails only if there is none. */
#include "conformance/image/image.h"
#include "conformance/run/runner.h"

static void probe_with_matrix(__attribute__((unused)) const void *arguments)
{
    GLfloat before[16] = {0}, after[16] = {0};
    glScalef(2, 2, 2);
    glGetFloatv(GL_MODELVIEW_MATRIX, before);
    if (before[0] != 2 || !has_function("gluOrtho2D") || !end_control())
        skip("no answer");
    GLU(gluOrtho2D)(0, 8, 0, 8);
    glGetFloatv(GL_MODELVIEW_MATRIX, after);
    if (after[0] == before[0])
        fail(BREAKS_SPEC, "left the matrix as it was");
}

/* Core and ES have no matrices, and raise an error over a call that would change one. */
static void probe_with_error(__attribute__((unused)) const void *arguments)
{
    if (!has_function("gluOrtho2D") || !end_control())
        skip("no answer");
    GLU(gluOrtho2D)(0, 8, 0, 8);
    if (!glGetError())
        fail(BREAKS_SPEC, "raised no error");
}

static void probe_with_texture(__attribute__((unused)) const void *arguments)
{
    static const GLubyte black[4] = {0}, white[] = {255, 255, 255, 255};
    static const struct ref_size size = {1, 1, 1};
    const struct texture_kind kind = {GL_TEXTURE_2D, GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE};
    need_texture(&kind);
    new_texture(&kind);
    tex_image(kind.target, 0, GL_RGBA, size, GL_RGBA, GL_UNSIGNED_BYTE, white);
    if (*texels_of(kind.target, 0, size) != 1 || !has_function("gluBuild2DMipmaps") ||
        !end_control())
        skip("no answer");
    GLU(gluBuild2DMipmaps)(kind.target, GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, black);
    if (!glGetError() && *texels_of(kind.target, 0, size) == 1)
        fail(BREAKS_SPEC, "left the texture as it was");
}

#define PROBES(kind, second)                                                                       \
    [kind] = {{probe_with_texture, .context = (kind), .name = "gluBuild2DMipmaps"},                \
              {(second), .context = (kind), .name = "gluOrtho2D"}}

const struct test_case library_probes[NO_CONTEXT][PROBE_COUNT] = {
    PROBES(COMPATIBILITY, probe_with_matrix), PROBES(CORE, probe_with_error),
    PROBES(ES, probe_with_error)};
