/* This file runs the tests in order, and reports them. The argument is the version of ES, 2 or
 * 3. */
#include "tests/es/es.h"

#include <stdio.h>

static int passed, failed;
static bool has_context;

void expect(const char *what, bool holds)
{
    const GLenum error = has_context ? glGetError() : GL_NO_ERROR;
    const bool right = holds && !error;
    printf("%s %s\n", right ? "ok  " : "FAIL", what);
    if (error)
        printf("     GL has the error %#x\n", error);
    passed += right;
    failed += !right;
}

int main(int count, char **arguments)
{
    const GLubyte texel[4] = {0};
    expect("a builder needs a context",
           gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel) ==
               GLU_INVALID_OPERATION);
    test_scaling();
    open_context(count > 1 && arguments[1][0] == '3' ? 3 : 2);
    has_context = true;
    printf("on %s\n", (const char *)glGetString(GL_VERSION));
    test_scaling();
    test_textures();
    test_missing_textures();
    test_nurbs();
#ifndef __EMSCRIPTEN__
    test_without_basic_gl1();
#endif
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0;
}
