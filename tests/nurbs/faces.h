/* Trimmed faces of CAD parts, read from a file, to draw with either library. docs/nurbs.md has the
 * format. */
#ifndef TESTS_NURBS_FACES_H
#define TESTS_NURBS_FACES_H

#include "tests/nurbs/models.h"

#include <stdio.h>

struct face {
    double area;
    int order[2], count[2];
    /* All that follows the counts in the file. */
    float *numbers;
    size_t number_count;
    int loop_count;
};

/* False at the end of the file. Exits with a message if a face is malformed. */
bool face_read(struct face *face, FILE *file);
void face_free(struct face *face);

/* Sets GLU_DOMAIN_DISTANCE, with so many steps across the whole domain. */
void face_set_steps(const struct renderer *renderer, const struct face *face, double steps);
void face_draw(const struct renderer *renderer, const struct face *face);

#endif
