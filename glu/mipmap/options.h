/* The options of GL/hotglu.h, and the sizes, level counts and methods that they lead to. */
#ifndef HOTGLU_MIPMAP_OPTIONS_H
#define HOTGLU_MIPMAP_OPTIONS_H

#include "glu/image/method.h"
#include "glu/mipmap/target.h"

#include <GL/hotglu.h>

/* Checks and copies a program's options, and fills in the defaults. `given` may be NULL, or the
 * struct of an earlier or later release. */
GLint hg_read_options(struct trace *trace, const hotglu_options *given, hotglu_options *options);

/* The sizes below are those of one layer, which has `axes` sides. */

/* Under DirectDraw 7's rule, a program may give a number of levels and no size. If the sides are
 * all 0, this sets them so that the last level is 1x1. */
void hg_supply_sides(GLsizei sides[3], size_t axes, const hotglu_options *options);

/* Returns the size that level 0 would have if there were no limits. */
struct extent hg_wanted_size(struct extent size, size_t axes, const hotglu_options *options);

/* Gives the number of levels. `wanted` is the size of level 0 before any limits, and `size` is its
 * size after them. Too many levels for `wanted` is an error under most rules. A count that is too
 * large only for `size` is clamped. */
GLint hg_level_count(struct trace *trace, const hotglu_options *options, size_t axes,
                     struct extent wanted, struct extent size, size_t *count);

struct extent hg_within_max_side(struct extent size, const hotglu_options *options);

struct method hg_method_of(const hotglu_options *options, const struct format *format);

#endif
