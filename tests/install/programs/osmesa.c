#include "scene.h"

#include <GL/osmesa.h>

int main(void)
{
    static GLubyte frame[SIDE][SIDE][4];
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    return !context || !OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, SIDE, SIDE) ||
           draw_scene();
}
