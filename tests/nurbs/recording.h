/* Records the output of tessellator mode as triangles and line segments, and measures it. */
#ifndef TESTS_NURBS_RECORDING_H
#define TESTS_NURBS_RECORDING_H

#include "tests/nurbs/models.h"
#include "tests/support/test.h"

struct corner {
    float position[3], normal[3], color[4], texture[4];
};

/* A test fails if it draws more vertices than this. Doubling SURFACE_CAP and LOWEST_SURFACE_CAP
 * gives some close-ups four times as many. */
enum { MOST_CORNERS = 1 << 19 };

/* The recording is static, so that the callbacks allocate no memory. */
extern struct recording {
    size_t corner_count, triangle_count, segment_count;
    bool in_primitive;
    /* This lists the errors, each followed by a space. GLU_NURBS_ERRORn is written as n, and any
     * other error as its code. */
    char errors[200];
    struct corner corners[MOST_CORNERS];
    const struct corner *triangles[MOST_CORNERS][3], *segments[MOST_CORNERS][2];
} seen;

void forget(void);
/* Clears the recording, and returns an object in tessellator mode whose callbacks record. Its
 * sampling matrices are the identity, with a viewport of VIEWPORT_SIZE. It also turns
 * floating-point traps on for our library, and off for Mesa's, which would raise them. */
struct renderer recorder_new(enum library library);
void load_view(const struct renderer *renderer, const float model[16], const float projection[16]);
extern const float identity[16];

/* Draws the model with its (u, v) as texture coordinates. */
void draw_model(const struct renderer *renderer, struct model *model);
/* Does the same as draw_model, but leaves the surface open so that trims can be added. */
void begin_model(const struct renderer *renderer, struct model *model);

/* Returns the area of the triangles in (u, v). Fails the test if a triangle is clockwise. */
double seen_area(void);
/* Returns the length in (u, v) of the mesh's boundary, which includes any cracks. An edge is on the
 * boundary if no other triangle has an edge between exactly the same positions in the other
 * direction. */
double seen_boundary(void);

#endif
