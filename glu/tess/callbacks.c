/* Entering callbacks, and reporting errors. Neither is inlined, as both reckon with stack frames.
 */
#include "glu/tess/callbacks.h"

__attribute__((noinline)) void hg_tess_enter(GLUtesselator *tess, struct tess_scope *scope)
{
    scope->outermost = is_outside_callbacks(tess, __builtin_frame_address(0));
    if (scope->outermost)
        tess->call_frame = (uintptr_t)__builtin_frame_address(0);
}

__attribute__((noinline)) bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data)
{
    struct tess_scope scope;
    hg_tess_enter(tess, &scope);
    if (tess->with_data[ERROR_CALLBACK])
        CALL_BACK((void(GLAPIENTRY *)(GLenum, void *))tess->with_data[ERROR_CALLBACK], error,
                  polygon_data);
    else if (tess->plain[ERROR_CALLBACK])
        CALL_BACK((void(GLAPIENTRY *)(GLenum))tess->plain[ERROR_CALLBACK], error);
    return leave_scope(tess, &scope);
}
