/* This part calls the tessellator, with its plain callbacks and with those that take user data. */
#include "tests/every-export/every-export.h"

#include <math.h>

enum { MOST_CROSSINGS = 16, STAR_POINTS = 5 };

static struct tally {
    int begins, ends, edge_flags, errors, strays;
    size_t corners, crossing_count;
    const GLdouble *triangle[3];
    GLdouble crossings[MOST_CROSSINGS][3];
    double area;
} tally;

/* With an edge flag callback, there are only triangles. */
static void CALLED on_tess_begin(GLenum mode)
{
    tally.begins += mode == GL_TRIANGLES;
}

static void CALLED on_tess_edge_flag(GLboolean flag)
{
    tally.edge_flags += flag == GL_TRUE;
}

static void CALLED on_tess_vertex(void *vertex)
{
    tally.triangle[tally.corners++ % 3] = vertex;
    const GLdouble *const a = tally.triangle[0], *const b = tally.triangle[1], *const c = vertex;
    if (tally.corners % 3 == 0)
        tally.area += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

static void CALLED on_tess_end(void)
{
    tally.ends++;
}

static void CALLED on_tess_error(GLenum error)
{
    tally.errors += error == GLU_TESS_MISSING_END_CONTOUR;
}

static void CALLED on_tess_combine(GLdouble place[3], void *sources[4], GLfloat weights[4],
                                   void **vertex)
{
    GLdouble *const crossing = tally.crossings[tally.crossing_count++ % MOST_CROSSINGS];
    double x = 0;
    for (size_t i = 0; i < 4; i++)
        x += sources[i] ? weights[i] * *(const GLdouble *)sources[i] : 0;
    tally.strays += fabs(x - place[0]) > 1e-5;
    for (size_t i = 0; i < 3; i++)
        crossing[i] = place[i];
    *vertex = crossing;
}

WITH_DATA(tally, on_tess_begin, (mode), GLenum mode, void *data)
WITH_DATA(tally, on_tess_edge_flag, (flag), GLboolean flag, void *data)
WITH_DATA(tally, on_tess_vertex, (vertex), void *vertex, void *data)
WITH_DATA(tally, on_tess_end, (), void *data)
WITH_DATA(tally, on_tess_error, (error), GLenum error, void *data)
WITH_DATA(tally, on_tess_combine, (place, sources, weights, vertex), GLdouble place[3],
          void *sources[4], GLfloat weights[4], void **vertex, void *data)

static GLUtesselator *new_tessellator(bool with_data)
{
    GLUtesselator *const tess = gluNewTess();
    REGISTER(gluTessCallback, tess, GLU_TESS_BEGIN, on_tess_begin);
    REGISTER(gluTessCallback, tess, GLU_TESS_EDGE_FLAG, on_tess_edge_flag);
    REGISTER(gluTessCallback, tess, GLU_TESS_VERTEX, on_tess_vertex);
    REGISTER(gluTessCallback, tess, GLU_TESS_END, on_tess_end);
    REGISTER(gluTessCallback, tess, GLU_TESS_ERROR, on_tess_error);
    REGISTER(gluTessCallback, tess, GLU_TESS_COMBINE, on_tess_combine);
    gluTessNormal(tess, 0, 0, 1);
    tally = (struct tally){0};
    return tess;
}

/* These squares have areas of 9 and 16, and overlap by 1. Their sides cross twice. */
static GLdouble squares[2][4][3] = {{{0, 0}, {3, 0}, {3, 3}, {0, 3}},
                                    {{2, 2}, {6, 2}, {6, 6}, {2, 6}}};

static void add_vertices(GLUtesselator *tess, GLdouble (*vertices)[3], size_t count)
{
    for (size_t i = 0; i < count; i++)
        gluTessVertex(tess, vertices[i], vertices[i]);
}

static void expect_squares(double area, int errors)
{
    expect("the area of two squares", tally.area, area);
    expect("crossings", (double)tally.crossing_count, 2);
    expect("begins and ends", tally.begins > 0 && tally.begins == tally.ends, true);
    expect("edge flags", tally.edge_flags > 0, true);
    expect("errors", tally.errors, errors);
    expect("stray arguments", tally.strays, 0);
}

static void unite_squares(bool with_data)
{
    GLUtesselator *const tess = new_tessellator(with_data);
    GLdouble rule = 0;
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
    gluGetTessProperty(tess, GLU_TESS_WINDING_RULE, &rule);
    expect("winding rule", rule, GLU_TESS_WINDING_NONZERO);
    gluTessBeginPolygon(tess, &tally);
    gluTessBeginContour(tess);
    add_vertices(tess, squares[0], 4);
    gluTessEndContour(tess);
    gluTessBeginContour(tess);
    add_vertices(tess, squares[1], 4);
    gluTessEndPolygon(tess); /* with a contour still open, which is an error that is mended */
    gluDeleteTess(tess);
    expect_squares(24, 1);
}

static void use_the_first_interface(void)
{
    GLUtesselator *const tess = new_tessellator(false);
    gluBeginPolygon(tess);
    add_vertices(tess, squares[0], 4);
    gluNextContour(tess, GLU_UNKNOWN);
    add_vertices(tess, squares[1], 4);
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    expect_squares(23, 0);
}

static void cross_at_rough_places(void)
{
    static GLdouble star[STAR_POINTS][3] = {
        {0.1, 9.7}, {-5.9, -8.3}, {9.3, 3.1}, {-9.1, 2.9}, {6.1, -7.7}};
    GLUtesselator *const tess = new_tessellator(false);
    gluBeginPolygon(tess);
    add_vertices(tess, star, STAR_POINTS);
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    expect("a star's crossings", (double)tally.crossing_count, STAR_POINTS);
    print_hash("their places", tally.crossings, sizeof tally.crossings);
}

void test_tessellator(void)
{
    unite_squares(false);
    unite_squares(true);
    use_the_first_interface();
    cross_at_rough_places();
}
