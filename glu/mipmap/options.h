/* The options of GL/hotglu.h, and the sizes, level counts and methods that they lead to. */
#ifndef HOTGLU_MIPMAP_OPTIONS_H
#define HOTGLU_MIPMAP_OPTIONS_H

#include "glu/image/method.h"
#include "glu/mipmap/trace.h"

#include <GL/hotglu.h>

/* Takes the struct of any release, or NULL, and gives this release's with its defaults set. */
GLint hg_read_options(struct trace *trace, const hotglu_options *given, hotglu_options *options);

/* The size of level 0 before any limit. */
GLint hg_wanted_size(struct trace *trace, const hotglu_image *image, const hotglu_options *options,
                     struct extent *size);

/* A count that is too large for the wanted size can be an error. One that only a limit has made too
 * large is clamped. */
GLint hg_level_count(struct trace *trace, const hotglu_options *options, struct extent wanted,
                     struct extent size, size_t *count);

struct extent hg_within_max_side(struct extent size, const hotglu_options *options);

struct method hg_method_of(const hotglu_options *options, const struct format *format);

#endif
