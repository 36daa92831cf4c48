/* The last step of drawing. It takes primitives whose vertices are given as (u, v), and sends them
 * to GL or to the program's callbacks. */
#ifndef HOTGLU_NURBS_OUTPUT_H
#define HOTGLU_NURBS_OUTPUT_H

#include "glu/nurbs/evaluate.h"
#include "glu/nurbs/settings.h"
#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* Where the primitives go. */
enum route {
    TO_EVALUATORS,  /* render mode: GL gets the patch and each (u, v), and computes the vertices */
    TO_GL_VERTICES, /* render mode with an order that is too high for GL: we compute the vertices */
    TO_CALLBACKS,   /* tessellator mode */
};

/* A callback in its plain form or its _DATA form. At most one of the two is set. */
struct callback {
    _GLUfuncptr plain, with_data;
};

/* One attribute that is sent with every vertex, and the callback that takes it. */
struct channel {
    enum map_kind kind;
    struct callback callback;
};

struct output {
    const struct settings *settings;
    const struct bezier_form *form;
    bool is_surface;
    bool has_pushed; /* whether glPushAttrib has been called */
    enum route route;
    GLenum strip_type; /* the primitive for a row of cells */
    struct callback begin, end;
    struct channel channels[MAP_KINDS];
    size_t channel_count;

    /* The triangle fan that is still open, if `in_fan` is true. */
    bool in_fan;
    struct point fan_center, fan_last;

    /* These have an entry for each line given to hg_output_grid. The top vertices of one row of
     * cells are kept, because they are usually the bottom vertices of the next row. */
    const double *lines;       /* the value of u */
    ARRAY(double) bases;       /* its basis, from hg_evaluate_bases */
    ARRAY(struct vertex) tops; /* the last vertex that was computed on the line */
    ARRAY(double) heights;     /* the v of that vertex, or INFINITY if there is none */

    ARRAY(struct vertex) bottoms; /* working memory for the bottom of one strip */
    struct evaluator *evaluator;  /* NULL if the route is TO_EVALUATORS */
    GLfloat *map_points;          /* working memory for glMap; NULL on the other routes */
};

static inline bool coincide(struct point a, struct point b)
{
    return a.x == b.x && a.y == b.y;
}

/* Returns the point whose coordinate on `axis` is `along`, and whose other coordinate is
 * `across`. */
static inline struct point point_at(int axis, double along, double across)
{
    return axis == U ? (struct point){along, across} : (struct point){across, along};
}

/* Returns false if memory runs out. The output must be closed even then. */
bool hg_output_open(struct output *output, const struct settings *settings,
                    const struct bezier_form *form, bool is_surface);
void hg_output_close(struct output *output);

/* All primitives must be sent between these two calls, and must lie on the loaded patch.
 * hg_output_flush ends any fan that hg_output_triangle has left open. */
void hg_output_begin_patch(struct output *output);
void hg_output_flush(struct output *output);

/* These three send one primitive, as glBegin, glVertex and glEnd do. */
void hg_output_begin(struct output *output, GLenum type);
void hg_output_point(struct output *output, struct point point);
void hg_output_end(struct output *output);

/* Sends a triangle, whose corners run counter-clockwise. Consecutive triangles that form a fan are
 * sent as one primitive. */
void hg_output_triangle(struct output *output, struct point a, struct point b, struct point c);

/* Sends a line strip through segments + 1 values of u. Returns false if memory runs out. */
bool hg_output_curve(struct output *output, const double *u, size_t segments);

/* Sets the segments + 1 values of u that hg_output_cells uses. The array is not copied. Returns
 * false if memory runs out. */
bool hg_output_grid(struct output *output, const double *lines, size_t segments);
/* Sends the cells from line `first` to line `last`, between two values of v, as one strip. It is
 * fastest to send rows in order of increasing v. */
void hg_output_cells(struct output *output, size_t first, size_t last, double low, double high);

#endif
