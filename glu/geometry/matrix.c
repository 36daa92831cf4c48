/* gluOrtho2D, gluPerspective, gluLookAt and gluPickMatrix, which each multiply GL's current matrix
 * by one that they compute. The arithmetic has the precision and the order that give the same bits
 * as Mesa's GLU, because a change in the last bit of a matrix can move a pixel. */
#include "glu/api.h"

#include <math.h>

EXPORT void GLAPIENTRY gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top)
{
    if (!lacks_basic_gl1(__func__))
        glOrtho(left, right, bottom, top, -1, 1);
}

EXPORT void GLAPIENTRY gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near,
                                      GLdouble z_far)
{
    const double half_angle = fovy / 2 * M_PI / 180;
    const double sine = sin(half_angle);
    const double depth = z_far - z_near;
    if (lacks_basic_gl1(__func__) || sine == 0 || aspect == 0 || z_near == z_far)
        return;
    const double cotangent = cos(half_angle) / sine;
    /* An infinite far plane gets the limits of the usual terms, which would themselves be NaN. */
    const GLdouble matrix[16] = {
        [0] = cotangent / aspect,
        [5] = cotangent,
        [10] = isinf(z_far) ? -1 : -(z_far + z_near) / depth,
        [11] = -1,
        [14] = isinf(z_far) ? -2 * z_near : -2 * z_near * z_far / depth,
    };
    glMultMatrixd(matrix);
}

struct float3 {
    float x, y, z;
};

/* The squares and cross products of vectors whose size is between these bounds fit in a float with
 * room to spare. */
#define SMALLEST_PLAIN_SIZE 1e-6
#define LARGEST_PLAIN_SIZE 1e6

/* Converts a direction to floats. A very long or very short one is first scaled by a power of two,
 * which changes only the exponents, so that its square cannot overflow or underflow. */
static inline struct float3 direction(double x, double y, double z)
{
    const double size = fabs(x) + fabs(y) + fabs(z);
    if (size > SMALLEST_PLAIN_SIZE && size < LARGEST_PLAIN_SIZE)
        return (struct float3){(float)x, (float)y, (float)z};
    int exponent = 0;
    frexp(size, &exponent);
    return (struct float3){(float)scalbn(x, -exponent), (float)scalbn(y, -exponent),
                           (float)scalbn(z, -exponent)};
}

static inline struct float3 normalised(struct float3 v)
{
    const float length = sqrtf(v.x * v.x + v.y * v.y + v.z * v.z);
    return length == 0 ? v : (struct float3){v.x / length, v.y / length, v.z / length};
}

static inline struct float3 cross_float3(struct float3 a, struct float3 b)
{
    /* The casts round both products alike. An x87 could otherwise keep one of them in higher
     * precision, and the cross product of parallel vectors would not be exactly 0. */
    return (struct float3){(float)(a.y * b.z) - (float)(a.z * b.y),
                           (float)(a.z * b.x) - (float)(a.x * b.z),
                           (float)(a.x * b.y) - (float)(a.y * b.x)};
}

EXPORT void GLAPIENTRY gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble centre_x,
                                 GLdouble centre_y, GLdouble centre_z, GLdouble up_x, GLdouble up_y,
                                 GLdouble up_z)
{
    if (lacks_basic_gl1(__func__))
        return;
    const struct float3 ahead =
        normalised(direction(centre_x - eye_x, centre_y - eye_y, centre_z - eye_z));
    const struct float3 right = normalised(cross_float3(ahead, direction(up_x, up_y, up_z)));
    const struct float3 up = cross_float3(right, ahead);
    const GLfloat columns[4][4] = {
        {right.x, up.x, -ahead.x, 0},
        {right.y, up.y, -ahead.y, 0},
        {right.z, up.z, -ahead.z, 0},
        {0, 0, 0, 1},
    };
    glMultMatrixf((const GLfloat *)columns);
    glTranslated(-eye_x, -eye_y, -eye_z);
}

EXPORT void GLAPIENTRY gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height,
                                     GLint *viewport)
{
    if (lacks_basic_gl1(__func__) || !viewport || width <= 0 || height <= 0)
        return;
    glTranslatef((float)((viewport[2] - 2 * (x - viewport[0])) / width),
                 (float)((viewport[3] - 2 * (y - viewport[1])) / height), 0);
    glScalef((float)(viewport[2] / width), (float)(viewport[3] / height), 1);
}
