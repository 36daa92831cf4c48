/* These cases test gluGetString, gluErrorString and gluCheckExtension. */
#include "conformance/harness/case.h"

#include <string.h>

CASE(strings, version, .context = NO_CONTEXT)
{
    const char *const version = (const char *)GLU(gluGetString)(GLU_VERSION);
    if (!version || strncmp(version, "1.3", 3) != 0)
        fail(BREAKS_SPEC, "GLU_VERSION: expected 1.3, got %s", version ? version : "NULL");
    if (!GLU(gluGetString)(GLU_EXTENSIONS))
        fail(BREAKS_SPEC, "GLU_EXTENSIONS is NULL");
    if (GLU(gluGetString)(GL_VERSION))
        fail(BREAKS_SPEC, "GL_VERSION, which is not GLU's, has a string");
}

CASE(strings, errors, .context = NO_CONTEXT)
{
    static const GLenum ranges[][2] = {{GL_NO_ERROR, GL_NO_ERROR},
                                       {GL_INVALID_ENUM, GL_OUT_OF_MEMORY},
                                       {GLU_INVALID_ENUM, GLU_OUT_OF_MEMORY},
                                       {GLU_INVALID_OPERATION, GLU_INVALID_OPERATION},
                                       {GLU_TESS_ERROR1, GLU_TESS_ERROR6},
                                       {GLU_NURBS_ERROR1, GLU_NURBS_ERROR37}};
    for (size_t i = 0; i < COUNT(ranges); i++)
        for (GLenum code = ranges[i][0]; code <= ranges[i][1]; code++)
            if (!GLU(gluErrorString)(code))
                fail(BREAKS_SPEC, "error %u has no string", code);
    if (GLU(gluErrorString)(12345))
        fail(BREAKS_SPEC, "12345, which is no error, has a string");
}

CASE(strings, extensions, .context = NO_CONTEXT)
{
    static const struct {
        const char *list;
        bool found;
    } lists[] = {{"GL_a", true}, {"GL_ab GL_a ", true}, {"GL_ab xGL_a", false}, {"", false}};
    for (size_t i = 0; i < COUNT(lists); i++) {
        const GLubyte *const list = (const GLubyte *)lists[i].list;
        if (GLU(gluCheckExtension)((const GLubyte *)"GL_a", list) != lists[i].found)
            fail(BREAKS_SPEC, "GL_a is %s in \"%s\"", lists[i].found ? "missed" : "found", list);
    }
}
