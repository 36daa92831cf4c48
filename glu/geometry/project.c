/* gluProject, gluUnProject and gluUnProject4, which convert one point between object coordinates
 * and window coordinates. They make no GL call. Matrices are stored as in GL, column by column. */
#include "glu/api.h"

#include <stdbool.h>

static void matrix_times_vector(const double matrix[16], const double in[4], double out[4])
{
    for (int row = 0; row < 4; row++)
        out[row] = in[0] * matrix[row] + in[1] * matrix[4 + row] + in[2] * matrix[8 + row] +
                   in[3] * matrix[12 + row];
}

EXPORT GLint GLAPIENTRY gluProject(GLdouble object_x, GLdouble object_y, GLdouble object_z,
                                   const GLdouble *model, const GLdouble *projection,
                                   const GLint *viewport, GLdouble *window_x, GLdouble *window_y,
                                   GLdouble *window_z)
{
    if (!model || !projection || !viewport || !window_x || !window_y || !window_z)
        return GL_FALSE;
    double eye[4], clip[4];
    matrix_times_vector(model, (double[]){object_x, object_y, object_z, 1}, eye);
    matrix_times_vector(projection, eye, clip);
    if (clip[3] == 0)
        return GL_FALSE;
    *window_x = (clip[0] / clip[3] * 0.5 + 0.5) * viewport[2] + viewport[0];
    *window_y = (clip[1] / clip[3] * 0.5 + 0.5) * viewport[3] + viewport[1];
    *window_z = clip[2] / clip[3] * 0.5 + 0.5;
    return GL_TRUE;
}

/* The six 2x2 minors of two columns of a matrix, each named for its two rows. */
struct minors {
    double xy, xz, xw, yz, yw, zw;
};

static inline double minor_of(const double a[4], const double b[4], int i, int j)
{
    /* The casts round both products alike. An x87 could otherwise keep one of them in higher
     * precision, and equal products would not cancel exactly. */
    return (double)(a[i] * b[j]) - (double)(a[j] * b[i]);
}

static inline struct minors minors_of(const double a[4], const double b[4])
{
    return (struct minors){minor_of(a, b, 0, 1), minor_of(a, b, 0, 2), minor_of(a, b, 0, 3),
                           minor_of(a, b, 1, 2), minor_of(a, b, 1, 3), minor_of(a, b, 2, 3)};
}

/* Returns the determinant of a 4x4 matrix, by Laplace expansion, from the minors of its two left
 * columns and of its two right columns. */
static inline double determinant(struct minors left, struct minors right)
{
    return (left.xy * right.zw + left.zw * right.xy) - (left.xz * right.yw + left.yw * right.xz) +
           (left.xw * right.yz + left.yz * right.xw);
}

/* Solves matrix * out = in by Cramer's rule, and returns false if the matrix is singular. Unlike
 * Gaussian elimination, this divides only at the end, so the determinant of a singular matrix of
 * small whole numbers is exactly 0. */
static bool solve(const double matrix[16], const double in[4], double out[4])
{
    const double *const x = matrix;
    const double *const y = matrix + 4;
    const double *const z = matrix + 8;
    const double *const w = matrix + 12;
    const struct minors left = minors_of(x, y), right = minors_of(z, w);
    const double whole = determinant(left, right);
    if (whole == 0)
        return false;
    out[0] = determinant(minors_of(in, y), right) / whole;
    out[1] = determinant(minors_of(x, in), right) / whole;
    out[2] = determinant(left, minors_of(in, w)) / whole;
    out[3] = determinant(left, minors_of(z, in)) / whole;
    return true;
}

/* Finds the homogeneous object coordinates of a point in the window, whose depth runs from 0 to 1.
 * Returns false if an argument is NULL, the matrices are singular, or the result has w = 0. */
static bool unproject(const double window[4], const double *model, const double *projection,
                      const GLint *viewport, double object[4])
{
    if (!model || !projection || !viewport)
        return false;
    double matrix[16];
    for (int column = 0; column < 16; column += 4)
        matrix_times_vector(projection, model + column, matrix + column);
    const double device[4] = {
        (window[0] - viewport[0]) / viewport[2] * 2 - 1,
        (window[1] - viewport[1]) / viewport[3] * 2 - 1,
        window[2] * 2 - 1,
        window[3],
    };
    return solve(matrix, device, object) && object[3] != 0;
}

EXPORT GLint GLAPIENTRY gluUnProject(GLdouble window_x, GLdouble window_y, GLdouble window_z,
                                     const GLdouble *model, const GLdouble *projection,
                                     const GLint *viewport, GLdouble *object_x, GLdouble *object_y,
                                     GLdouble *object_z)
{
    const double window[4] = {window_x, window_y, window_z, 1};
    double object[4];
    if (!object_x || !object_y || !object_z ||
        !unproject(window, model, projection, viewport, object))
        return GL_FALSE;
    *object_x = object[0] / object[3];
    *object_y = object[1] / object[3];
    *object_z = object[2] / object[3];
    return GL_TRUE;
}

EXPORT GLint GLAPIENTRY gluUnProject4(GLdouble window_x, GLdouble window_y, GLdouble window_z,
                                      GLdouble clip_w, const GLdouble *model,
                                      const GLdouble *projection, const GLint *viewport,
                                      GLdouble z_near, GLdouble z_far, GLdouble *object_x,
                                      GLdouble *object_y, GLdouble *object_z, GLdouble *object_w)
{
    const double window[4] = {window_x, window_y, (window_z - z_near) / (z_far - z_near), clip_w};
    double object[4];
    if (!object_x || !object_y || !object_z || !object_w ||
        !unproject(window, model, projection, viewport, object))
        return GL_FALSE;
    *object_x = object[0];
    *object_y = object[1];
    *object_z = object[2];
    *object_w = object[3];
    return GL_TRUE;
}
