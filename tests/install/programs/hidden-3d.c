/* This is old-gl.c as a libGL that provides glTexImage3D only through GetProcAddress. */
#define glTexImage3D unexported_tex_image_3d
#include "old-gl.c" // NOLINT(bugprone-suspicious-include)

#include <string.h>

typedef void function(void);
function *glXGetProcAddressARB(const char *name);

function *glXGetProcAddressARB(const char *name)
{
    return strcmp(name, "glTexImage3D") == 0 ? (function *)unexported_tex_image_3d : NULL;
}
