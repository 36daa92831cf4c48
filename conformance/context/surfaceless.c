/* This file opens a context through EGL, with no display and no surface. Such a context can draw
 * only into a framebuffer object. libepoxy aborts when a missing function is called, so each
 * extension is checked before it is used. */
#include "conformance/context/context.h"

#include <epoxy/egl.h>

enum { MOST_DEVICES = 16 };

static bool has_platform(const char *extension)
{
    return epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_base") &&
           epoxy_has_egl_extension(EGL_NO_DISPLAY, extension);
}

static EGLDisplay start_display(EGLenum platform, void *device)
{
    EGLDisplay display = eglGetPlatformDisplayEXT(platform, device, NULL);
    if (!display || !eglInitialize(display, NULL, NULL) ||
        !epoxy_has_egl_extension(display, "EGL_KHR_surfaceless_context"))
        return EGL_NO_DISPLAY;
    return display;
}

static EGLint find_devices(EGLDeviceEXT devices[MOST_DEVICES])
{
    EGLint count = 0;
    if (has_platform("EGL_EXT_platform_device") &&
        (has_platform("EGL_EXT_device_base") || has_platform("EGL_EXT_device_enumeration")))
        eglQueryDevicesEXT(MOST_DEVICES, devices, &count);
    return count;
}

/* Tries Mesa's surfaceless platform, then each EGL device in turn (which is what NVIDIA's driver
 * offers), and then ANGLE's platform. */
static EGLDisplay find_display(void)
{
    enum { PLATFORM_ANGLE = 0x3202 }; /* from EGL_ANGLE_platform_angle */
    EGLDisplay display = EGL_NO_DISPLAY;
    EGLDeviceEXT devices[MOST_DEVICES];
    if (has_platform("EGL_MESA_platform_surfaceless"))
        display = start_display(EGL_PLATFORM_SURFACELESS_MESA, NULL);
    for (EGLint i = 0, count = display ? 0 : find_devices(devices); i < count && !display; i++)
        display = start_display(EGL_PLATFORM_DEVICE_EXT, devices[i]);
    if (!display && has_platform("EGL_ANGLE_platform_angle"))
        display = start_display(PLATFORM_ANGLE, NULL);
    return display;
}

/* If EGL lists no devices, its usual display counts as device 0. */
static enum status open_display(int device, EGLDisplay *display)
{
    EGLDeviceEXT devices[MOST_DEVICES];
    const EGLint count = device == ANY_DEVICE ? 0 : find_devices(devices);
    if (device >= count && device > 0)
        return NO_SUCH_DEVICE;
    *display = count ? start_display(EGL_PLATFORM_DEVICE_EXT, devices[device]) : find_display();
    return *display ? READY : NO_PLATFORM;
}

enum status open_surfaceless(int device, enum context context, int major, const char **problem)
{
    const EGLint versions[][7] = {
        [COMPATIBILITY] = {EGL_NONE},
        [CORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 2,
                  EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE},
        [ES] = {EGL_CONTEXT_MAJOR_VERSION, major, EGL_NONE},
    };
    const EGLint interface = context == ES ? EGL_OPENGL_ES2_BIT : EGL_OPENGL_BIT;
    const EGLint wishes[] = {EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, interface, EGL_NONE};

    EGLDisplay display = EGL_NO_DISPLAY;
    const enum status status = epoxy_has_egl() ? open_display(device, &display) : NO_PLATFORM;
    if (status != READY) {
        *problem = epoxy_has_egl() ? "no EGL driver offers it" : "libEGL.so.1 is not installed";
        return status;
    }
    EGLConfig config;
    EGLint count = 0;
    if (!eglBindAPI(context == ES ? EGL_OPENGL_ES_API : EGL_OPENGL_API) ||
        !eglChooseConfig(display, wishes, &config, 1, &count) || !count)
        return NO_SUCH_CONTEXT;
    EGLContext made = eglCreateContext(display, config, EGL_NO_CONTEXT, versions[context]);
    if (!made || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, made))
        return NO_SUCH_CONTEXT;
    return READY;
}
