/* This opens the program's context on Windows. */
#include "tests/every-export/every-export.h"

#ifdef _WIN32
#include <stdio.h>
#include <stdlib.h>

bool open_context(void)
{
    const PIXELFORMATDESCRIPTOR format = {
        .nSize = sizeof format,
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .cColorBits = 24,
    };
    HDC device = GetDC(CreateWindowA("STATIC", "", WS_POPUP | WS_VISIBLE, 0, 0, SIDE, SIDE, NULL,
                                     NULL, NULL, NULL));
    if (SetPixelFormat(device, ChoosePixelFormat(device, &format), &format)) {
        HGLRC context = wglCreateContext(device);
        if (context && wglMakeCurrent(device, context))
            return true;
    }
    fputs("WGL gives no context\n", stderr);
    exit(2);
}
#endif
