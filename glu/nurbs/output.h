/* Takes primitives in (u, v), and hands them to GL or to the program's callbacks. */
#ifndef HOTGLU_NURBS_OUTPUT_H
#define HOTGLU_NURBS_OUTPUT_H

#include "glu/nurbs/evaluate.h"
#include "glu/nurbs/settings.h"
#include "glu/tess/array.h"
#include "glu/tess/tessellate.h"

/* GL takes vertices when an order is too high for its evaluators. */
enum route { TO_EVALUATORS, TO_GL_VERTICES, TO_CALLBACKS };

/* One of a callback's two forms, or neither. */
struct callback {
    _GLUfuncptr plain, with_data;
};

struct channel {
    enum map_kind kind;
    struct callback callback;
};

struct output {
    const struct settings *settings;
    const struct net *net;
    bool is_surface, has_pushed;
    enum route route;
    GLenum strip_type;
    struct callback begin, end;
    struct channel channels[MAP_KINDS];
    size_t channel_count;
    bool in_fan;
    struct point fan_center, fan_last;
    /* For each line of the grid: its u, its basis, and the top of its last cell, which is the
     * bottom of the next. */
    const double *lines;
    ARRAY(double) bases, heights;
    ARRAY(struct vertex) tops, bottoms;
    struct evaluator *evaluator; /* unless GL evaluates */
    GLfloat *map_points;         /* if it does */
};

static inline bool coincide(struct point a, struct point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline struct point point_at(int axis, double along, double across)
{
    return axis == U ? (struct point){along, across} : (struct point){across, along};
}

/* False if memory runs out; it must be closed either way. */
bool hg_output_open(struct output *output, const struct settings *settings, const struct net *net,
                    bool is_surface);
void hg_output_close(struct output *output);

/* What comes between these two lies on the patch that the net has loaded. */
void hg_output_begin_patch(struct output *output);
void hg_output_flush(struct output *output);

void hg_output_begin(struct output *output, GLenum type);
void hg_output_point(struct output *output, struct point point);
void hg_output_end(struct output *output);

/* Counter-clockwise. Triangles in a row that form a fan leave as one. */
void hg_output_triangle(struct output *output, struct point a, struct point b, struct point c);

/* A line strip through values of u. False if memory runs out. */
bool hg_output_curve(struct output *output, const double *u, size_t segments);

/* The values of u for the call below; they are not copied. False if memory runs out. */
bool hg_output_grid(struct output *output, const double *lines, size_t segments);
/* The cells from line `first` to line `last`, between two values of v. Rows are cheapest upwards.
 */
void hg_output_cells(struct output *output, size_t first, size_t last, double low, double high);

#endif
