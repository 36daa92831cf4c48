/* Records what tessellator mode emits, as triangles and line segments, and measures it. */
#ifndef TESTS_NURBS_RECORDING_H
#define TESTS_NURBS_RECORDING_H

#include "tests/nurbs/models.h"
#include "tests/support/test.h"

struct corner {
    float position[3], normal[3], color[4], texture[4];
};

enum { MOST_CORNERS = 1 << 19 };

/* Static, so that recording allocates nothing. */
extern struct recording {
    size_t corner_count, triangle_count, segment_count;
    bool in_primitive;
    /* Each followed by a space: NURBS errors by their number, and others by their code. */
    char errors[200];
    struct corner corners[MOST_CORNERS];
    const struct corner *triangles[MOST_CORNERS][3], *segments[MOST_CORNERS][2];
} seen;

void forget(void);
/* Forgets, and makes an object in tessellator mode that records. Its sampling matrices are the
 * identity, with a viewport of VIEWPORT_SIZE. It also sets the traps: on for ours, and off for
 * Mesa's, which raises them. */
struct renderer recorder_new(enum library library);
void load_view(const struct renderer *renderer, const float model[16], const float projection[16]);
extern const float identity[16];

/* Draws the model with its (u, v) as texture coordinates. */
void draw_model(const struct renderer *renderer, struct model *model);
/* The same, but leaves the surface open for trims. */
void begin_model(const struct renderer *renderer, struct model *model);

/* In (u, v). Fails the test if a triangle is clockwise. */
double seen_area(void);
/* The length in (u, v) of the edges that no triangle runs back along, matched by exact position. */
double seen_boundary(void);

#endif
