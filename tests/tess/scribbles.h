/* Random polygons, each kind hard in its own way. */
#ifndef TESTS_TESS_SCRIBBLES_H
#define TESTS_TESS_SCRIBBLES_H

#include "tests/tess/shapes.h"

#include <stdint.h>

enum scribble {
    ANYWHERE,
    ON_A_GRID,         /* full of coincidences */
    ON_A_TURNED_GRID,  /* the same coincidences, just missed */
    NEAR_A_LINE,       /* from 1e-6 off it down to rounding */
    ON_A_CIRCLE,       /* chords of a regular polygon, which nearly meet in threes and more */
    ON_A_FAR_GRID,     /* a few doubles across, so crossings round badly */
    OF_ALL_MAGNITUDES, /* from denormals to 1e150 */
    SCRIBBLE_KINDS
};

struct shape scribble(enum scribble kind, size_t count, uint64_t seed);

#endif
