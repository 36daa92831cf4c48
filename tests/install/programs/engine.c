/* Prints whose GL takes its calls, and how many levels of a 4x4 and a 2x2x2 image reach that GL. */
#include <GL/glu.h>
#include <stdio.h>

int run_engine(void);

int run_engine(void)
{
    static const GLubyte texels[16];
    const GLubyte *const vendor = glGetString(GL_VENDOR);
    GLint uploads = 0;
    gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 4, 4, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    gluBuild3DMipmaps(GL_TEXTURE_3D, 1, 2, 2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &uploads);
    return printf("%s %d\n", vendor ? (const char *)vendor : "none", uploads) < 0;
}
