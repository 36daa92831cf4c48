#include "tests/geometry/shapes.h"

#include "tests/support/mesa.h"

struct setting setting_at(size_t index)
{
    static const GLenum styles[] = {GLU_FILL, GLU_LINE, GLU_SILHOUETTE, GLU_POINT};
    static const GLenum normals[] = {GLU_SMOOTH, GLU_FLAT, GLU_NONE};
    return (struct setting){styles[index / 12], normals[index / 4 % 3],
                            index & 2 ? GLU_INSIDE : GLU_OUTSIDE, index & 1};
}

#define FROM(library, function) ((library) == MESAS ? MESA(function) : (function))

struct recording *draw(enum library library, struct shape shape, struct setting setting)
{
    static struct recording recordings[2];
    record_into(&recordings[library]);
    GLUquadric *const quadric = FROM(library, gluNewQuadric)();
    FROM(library, gluQuadricCallback)(quadric, GLU_ERROR, (_GLUfuncptr)record_error);
    FROM(library, gluQuadricDrawStyle)(quadric, setting.style);
    FROM(library, gluQuadricNormals)(quadric, setting.normals);
    FROM(library, gluQuadricOrientation)(quadric, setting.orientation);
    FROM(library, gluQuadricTexture)(quadric, setting.textured);
    const double a = shape.sizes[0], b = shape.sizes[1], c = shape.sizes[2], d = shape.sizes[3];
    const int slices = shape.slices, bands = shape.bands;
    switch (shape.kind) {
    case SPHERE: FROM(library, gluSphere)(quadric, a, slices, bands); break;
    case CYLINDER: FROM(library, gluCylinder)(quadric, a, b, c, slices, bands); break;
    case DISK: FROM(library, gluDisk)(quadric, a, b, slices, bands); break;
    case PARTIAL_DISK: FROM(library, gluPartialDisk)(quadric, a, b, slices, bands, c, d); break;
    }
    FROM(library, gluDeleteQuadric)(quadric);
    return &recordings[library];
}
