/* The functions that gl1.h needs in a build without GL 1. */
#include "glu/environment.h"
#include "glu/system/gl.h"
#include "glu/system/system.h"

void hg_say_needs_gl1(const char *what)
{
    if (hg_environment()->debug)
        hg_say("%s does nothing: it needs GL 1, and this library is built without it", what);
}

#if !HAS_ALL_GL1
void hg_get_level_parameter(GLenum target, GLint level, GLenum name, GLint *value)
{
    typedef void GLAPIENTRY query(GLenum, GLint, GLenum, GLint *);
    query *const ask = (query *)hg_find_gl(GET_LEVEL_PARAMETER, SPELLING_CORE);
    if (ask)
        ask(target, level, name, value);
}
#endif
