/* This part calls the functions that return or search strings. */
#include "tests/every-export/every-export.h"

#include <stdio.h>

#ifdef _WIN32
static bool is_widened(const GLubyte *narrow, const wchar_t *wide)
{
    if (!narrow || !wide)
        return !narrow && !wide;
    while (*narrow && *narrow == *wide)
        narrow++, wide++;
    return *narrow == *wide;
}
#endif

void test_strings(void)
{
    printf("version: %s\n", (const char *)gluGetString(GLU_VERSION));
    printf("an error: %s\n", (const char *)gluErrorString(GLU_INVALID_VALUE));
    int differences = 0;
#ifdef _WIN32
    for (GLenum error = 0; error < 110000; error++)
        differences += !is_widened(gluErrorString(error), gluErrorUnicodeStringEXT(error));
#endif
    expect("errors whose wide text differs", differences, 0);
}

#ifdef GLU_VERSION_1_3
void test_newer_strings(void)
{
    const GLubyte *const extensions = gluGetString(GLU_EXTENSIONS);
    expect("an extension",
           gluCheckExtension((const GLubyte *)"GLU_EXT_nurbs_tessellator", extensions), GL_TRUE);
    expect("half of its name", gluCheckExtension((const GLubyte *)"GLU_EXT_nurbs", extensions),
           GL_FALSE);
}
#endif
