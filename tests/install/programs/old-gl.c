/* This libGL has GL 1.2, is not part of GLVND, and counts uploads. The test that builds it adds an
 * empty function for each other GL 1.1 function that GLU calls. */
#include <GL/gl.h>

static GLint uploads;

const GLubyte *glGetString(GLenum name)
{
    return (const GLubyte *)(name == GL_VERSION ? "1.2" : name == GL_VENDOR ? "bundled" : "");
}

/* A query of GL_TEXTURE_BINDING_2D returns the number of uploads. */
void glGetIntegerv(GLenum name, GLint *value)
{
    *value = name == GL_TEXTURE_BINDING_2D ? uploads : name == GL_UNPACK_ALIGNMENT;
}

void glTexImage2D(GLenum target, GLint level, GLint internal_format, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const void *data)
{
    (void)target, (void)level, (void)internal_format, (void)width, (void)height;
    (void)border, (void)format, (void)type;
    uploads += data != 0;
}

void glTexImage3D(GLenum target, GLint level, GLint internal_format, GLsizei width, GLsizei height,
                  GLsizei depth, GLint border, GLenum format, GLenum type, const void *data)
{
    glTexImage2D(target, level, internal_format, width, height * depth, border, format, type, data);
}
