/* The public functions that create and delete a quadric object and change its settings. A call with
 * an invalid value reports an error, and leaves the setting as it was. This file also fills the
 * tables of spokes that quadric.h describes. */
#include "glu/geometry/quadric.h"

#include <stdlib.h>

void hg_quadric_spokes(struct spoke *spokes, int slices, double shift, double length)
{
    for (int slice = 0; slice < slices; slice++)
        spokes[slice] = spoke_at(angle_of_slice(slice + shift, slices), length);
    spokes[slices] = spokes[0];
}

EXPORT GLUquadric *GLAPIENTRY gluNewQuadric(void)
{
    GLUquadric *const quadric = malloc(sizeof *quadric);
    if (quadric)
        *quadric = (GLUquadric){.style = GLU_FILL, .normals = GLU_SMOOTH};
    return quadric;
}

EXPORT void GLAPIENTRY gluDeleteQuadric(GLUquadric *quadric)
{
    free(quadric);
}

EXPORT void GLAPIENTRY gluQuadricCallback(GLUquadric *quadric, GLenum which, _GLUfuncptr callback)
{
    if (accepts(quadric, which == GLU_ERROR, GLU_INVALID_ENUM))
        quadric->on_error = (quadric_error_callback)callback;
}

EXPORT void GLAPIENTRY gluQuadricDrawStyle(GLUquadric *quadric, GLenum style)
{
    const bool known =
        style == GLU_POINT || style == GLU_LINE || style == GLU_FILL || style == GLU_SILHOUETTE;
    if (accepts(quadric, known, GLU_INVALID_ENUM))
        quadric->style = style;
}

EXPORT void GLAPIENTRY gluQuadricNormals(GLUquadric *quadric, GLenum normals)
{
    const bool known = normals == GLU_SMOOTH || normals == GLU_FLAT || normals == GLU_NONE;
    if (accepts(quadric, known, GLU_INVALID_ENUM))
        quadric->normals = normals;
}

EXPORT void GLAPIENTRY gluQuadricOrientation(GLUquadric *quadric, GLenum orientation)
{
    if (accepts(quadric, orientation == GLU_OUTSIDE || orientation == GLU_INSIDE, GLU_INVALID_ENUM))
        quadric->inside = orientation == GLU_INSIDE;
}

EXPORT void GLAPIENTRY gluQuadricTexture(GLUquadric *quadric, GLboolean texture)
{
    if (quadric)
        quadric->textured = texture;
}
