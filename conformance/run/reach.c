/* Whether the library's GL calls reach the runner's context. A library that is bound to another GL
 * would fail every case through no fault of its code. Each probe is a case that passes on any sign
 * of a call, however wrong, and fails only if there is none. */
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

static void probe_with_texture(__attribute__((unused)) const void *arguments)
{
    static const GLubyte texel[4] = {0};
    new_texture(&(struct texture_kind){GL_TEXTURE_2D, GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    if (level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) != 2 ||
        !has_function("gluBuild2DMipmaps") || !end_control())
        skip("no answer");
    GLU(gluBuild2DMipmaps)(GL_TEXTURE_2D, GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    if (level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) == 2)
        fail(BREAKS_SPEC, "left the texture as it was");
}

const struct test_case reach_probes[REACH_PROBES] = {
    {probe_with_texture, .name = "gluBuild2DMipmaps"},
    {probe_with_matrix, .name = "gluOrtho2D"},
};
