/* The options of GL/hotglu.h, and the sizes, level counts and methods that they lead to. */
#ifndef HOTGLU_MIPMAP_OPTIONS_H
#define HOTGLU_MIPMAP_OPTIONS_H

#include "glu/image/method.h"
#include "glu/mipmap/target.h"

#include <GL/hotglu.h>

/* Takes the struct of any release, or NULL, and gives this release's with its defaults set. */
GLint hg_read_options(struct trace *trace, const hotglu_options *given, hotglu_options *options);

/* The sizes below are those of one layer, which has `axes` sides. */

/* Under DirectDraw 7's rule, a count of levels stands in for sides that are all 0. */
void hg_supply_sides(GLsizei sides[3], size_t axes, const hotglu_options *options);

/* The size of level 0 before any limit. */
struct extent hg_wanted_size(struct extent size, size_t axes, const hotglu_options *options);

/* A count that is too large for the wanted size can be an error. One that only a limit has made too
 * large is clamped. */
GLint hg_level_count(struct trace *trace, const hotglu_options *options, size_t axes,
                     struct extent wanted, struct extent size, size_t *count);

struct extent hg_within_max_side(struct extent size, const hotglu_options *options);

struct method hg_method_of(const hotglu_options *options, const struct format *format);

#endif
