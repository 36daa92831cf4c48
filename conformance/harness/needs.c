/* Skips a case that needs what the context lacks. */
#include "conformance/harness/case.h"

void need_gl(int version, const char *extension)
{
    if (epoxy_gl_version() < version && !(extension && epoxy_has_gl_extension(extension)))
        skip("needs OpenGL %d.%d%s%s", version / 10, version % 10, extension ? " or " : "",
             extension ? extension : "");
}

void need_canvas(void)
{
    if (!clear_canvas())
        skip("needs a framebuffer object, or a window that keeps its pixels at 8 bits");
}
