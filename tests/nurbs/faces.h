/* Reads the trimmed faces of CAD parts from a file, and draws them with either library. "Comparing
 * on CAD parts" in docs/nurbs.md describes the format. */
#ifndef TESTS_NURBS_FACES_H
#define TESTS_NURBS_FACES_H

#include "tests/nurbs/models.h"

#include <stdio.h>

struct face {
    double area;
    int order[2], count[2];
    /* These are the face's knots, points and trim loops, in the order of the file. */
    float *numbers;
    size_t number_count;
    int loop_count;
};

/* Returns false at the end of the file. Exits with a message if a face is malformed. */
bool face_read(struct face *face, FILE *file);
void face_free(struct face *face);

/* Selects GLU_DOMAIN_DISTANCE, with `steps` steps across the face's whole domain. */
void face_set_steps(const struct renderer *renderer, const struct face *face, double steps);
void face_draw(const struct renderer *renderer, const struct face *face);

#endif
