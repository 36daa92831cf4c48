/* Runs a shape through a GLU's tessellator, and keeps what the callbacks were given. */
#ifndef TESTS_TESS_DRAWING_H
#define TESTS_TESS_DRAWING_H

#include "tests/tess/shapes.h"

#include <GL/glu.h>

struct glu {
    __typeof__(gluNewTess) *new_tess;
    __typeof__(gluDeleteTess) *delete_tess;
    __typeof__(gluTessCallback) *callback;
    __typeof__(gluTessProperty) *property;
    __typeof__(gluTessNormal) *normal;
    __typeof__(gluTessBeginPolygon) *begin_polygon;
    __typeof__(gluTessBeginContour) *begin_contour;
    __typeof__(gluTessVertex) *vertex;
    __typeof__(gluTessEndContour) *end_contour;
    __typeof__(gluTessEndPolygon) *end_polygon;
};

/* GLU_FROM(MESA) gives Mesa's functions, and GLU_FROM() gives ours. */
#define GLU_FROM(find)                                                                             \
    {                                                                                              \
        find(gluNewTess), find(gluDeleteTess), find(gluTessCallback), find(gluTessProperty),       \
            find(gluTessNormal), find(gluTessBeginPolygon), find(gluTessBeginContour),             \
            find(gluTessVertex), find(gluTessEndContour), find(gluTessEndPolygon)                  \
    }

extern const struct glu hotglu;

void send_contours(const struct glu *glu, GLUtesselator *tess, const struct shape *shape);

enum style { PLAIN, EDGE_FLAGS, BOUNDARY_ONLY, NO_COMBINE, FLAGS_AND_NO_COMBINE };

struct request {
    GLenum rule;
    enum style style;
    double normal[3];
};

struct side {
    struct vertex from, to;
    bool boundary; /* flagged, or part of a loop */
};

struct drawing {
    struct side *sides; /* three for each triangle, or those of the loops */
    size_t side_count, primitive_count, vertex_calls, combine_count;
    bool flagged;
    const char *fault; /* an error, or a breach of the callbacks' protocol */
};

struct drawing draw(const struct glu *glu, const struct shape *shape, struct request request);
/* Returns the signed area in the xy plane. */
double drawing_area(const struct drawing *drawing);
/* Returns the area of the triangles in three dimensions. */
double surface_area(const struct drawing *drawing);
void drawing_free(struct drawing *drawing);

#endif
