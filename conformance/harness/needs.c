/* Skips a case that needs what the context lacks. */
#include "conformance/harness/case.h"

void need_feature(const struct feature *feature)
{
    if (has_feature(feature))
        return;
    const bool es = current_context() == ES;
    const int version = es ? feature->es : feature->gl;
    const char *const extension = es ? feature->es_extension : feature->gl_extension;
    if (!may_have(current_context(), feature))
        skip("needs another kind of context");
    if (!version)
        skip("needs %s", extension);
    skip("needs OpenGL %s%d.%d%s%s", es ? "ES " : "", version / 10, version % 10,
         extension ? " or " : "", extension ? extension : "");
}

void need_gl(int version, const char *extension)
{
    need_feature(&(struct feature){.gl = version, extension});
}

void need_canvas(void)
{
    if (!clear_canvas())
        skip("needs a framebuffer object, or a window that keeps its pixels at 8 bits");
}
