/* Tessellates a letter whose strokes overlap, as those of variable fonts do. */
#include "examples/web/glyph.h"

#include <GL/glu.h>
#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846

enum { ARC_STEPS = 48, MOST_POINTS = 512, MOST_CORNERS = 2048 };

static struct {
    GLdouble points[MOST_POINTS][3]; /* the tessellator keeps pointers to these */
    float corners[MOST_CORNERS][2];
    size_t point_count, corner_count;
    bool failed;
} glyph;

static GLdouble *new_point(double x, double y)
{
    glyph.failed |= glyph.point_count == MOST_POINTS;
    GLdouble *const point = glyph.points[glyph.point_count++ % MOST_POINTS];
    point[0] = x;
    point[1] = y;
    return point;
}

/* In WebAssembly, a callback must have exactly the parameters that GLU calls it with. */
static void on_vertex(const GLdouble *point)
{
    glyph.failed |= glyph.corner_count == MOST_CORNERS;
    float *const corner = glyph.corners[glyph.corner_count++ % MOST_CORNERS];
    corner[0] = (float)point[0];
    corner[1] = (float)point[1];
}

static void on_combine(const GLdouble place[3], void *sources[4], const GLfloat weights[4],
                       void **point)
{
    (void)sources;
    (void)weights;
    *point = new_point(place[0], place[1]);
}

/* With this callback there are no strips or fans, so one glDrawArrays draws it all. */
static void on_edge_flag(GLboolean flag)
{
    (void)flag;
}

static void on_error(GLenum error)
{
    (void)error;
    glyph.failed = true;
}

static void add_point(GLUtesselator *tess, double x, double y)
{
    GLdouble *const point = new_point(x, y);
    gluTessVertex(tess, point, point);
}

/* Adds an arc that is centred on (0, y), between two angles. */
static void add_arc(GLUtesselator *tess, double y, double radius, double from, double to)
{
    for (int i = 0; i <= ARC_STEPS; i++) {
        const double angle = from + (to - from) * i / ARC_STEPS;
        add_point(tess, radius * cos(angle), y + radius * sin(angle));
    }
}

/* Adds the letter's bowl, its hole, the stem and the tail. Only the hole runs clockwise. */
static void add_contours(GLUtesselator *tess)
{
    const double turn = 2 * PI * ARC_STEPS / (ARC_STEPS + 1);
    gluTessBeginContour(tess);
    add_arc(tess, 0, 1, 0, turn);
    gluTessEndContour(tess);

    gluTessBeginContour(tess);
    add_arc(tess, 0, 0.6, turn, 0);
    gluTessEndContour(tess);

    gluTessBeginContour(tess);
    add_point(tess, 0.62, -1.15);
    add_point(tess, 1.02, -1.15);
    add_point(tess, 1.02, 0.95);
    add_point(tess, 0.62, 0.95);
    gluTessEndContour(tess);

    gluTessBeginContour(tess);
    add_arc(tess, -1.1, 1.02, -0.85 * PI, 0);
    add_arc(tess, -1.1, 0.62, 0, -0.85 * PI);
    gluTessEndContour(tess);
}

const float *tessellate_glyph(size_t *count)
{
    glyph.point_count = glyph.corner_count = *count = 0;
    GLUtesselator *const tess = gluNewTess();
    if (!tess)
        return NULL;
    gluTessCallback(tess, GLU_TESS_VERTEX, (_GLUfuncptr)on_vertex);
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)on_combine);
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)on_edge_flag);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    gluTessBeginPolygon(tess, NULL);
    add_contours(tess);
    gluTessEndPolygon(tess);
    gluDeleteTess(tess);
    *count = glyph.failed ? 0 : glyph.corner_count;
    return glyph.corners[0];
}
