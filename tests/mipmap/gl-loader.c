/* This is the fake GL's glXGetProcAddressARB, for a program that links nothing newer than GL 1.2.
 * Like GLX's, it returns a function for any name, but the function works only if the context has
 * it. */
#include "tests/mipmap/gl.h"

#include <stdlib.h>
#include <string.h>

typedef void function(void);

function __real_glBindBuffer, __real_glGenerateMipmap, __real_glGetStringi;
function *glXGetProcAddressARB(const GLubyte *name);

function *glXGetProcAddressARB(const GLubyte *name)
{
    const bool buffers = gl_has(15, 11, NULL);
    const bool arb_buffers = gl_has(NEVER, NEVER, "GL_ARB_vertex_buffer_object");
    const struct {
        const char *name;
        bool exists;
        function *address;
    } functions[] = {
        {"glBindBuffer", buffers, __real_glBindBuffer},
        {"glBindBufferARB", arb_buffers, __real_glBindBuffer},
        {"glGenerateMipmap", gl_has(30, 20, "GL_ARB_framebuffer_object"), __real_glGenerateMipmap},
        {"glGenerateMipmapEXT", gl_has(NEVER, NEVER, "GL_EXT_framebuffer_object"),
         __real_glGenerateMipmap},
        {"glGenerateMipmapOES", gl_has(NEVER, NEVER, "GL_OES_framebuffer_object"),
         __real_glGenerateMipmap},
        {"glGetStringi", gl_has(30, 30, NULL), __real_glGetStringi},
        {"glTexImage3D", gl_has(12, 30, NULL), (function *)glTexImage3D},
        {"glTexImage3DEXT", gl_has(NEVER, NEVER, "GL_EXT_texture3D"), (function *)glTexImage3D},
        {"glTexImage3DOES", gl_has(NEVER, NEVER, "GL_OES_texture_3D"), (function *)glTexImage3D},
    };
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if (functions[i].exists && strcmp((const char *)name, functions[i].name) == 0)
            return functions[i].address;
    return abort;
}
