/* Converts uploads that desktop GL would take, but ES would refuse. */
#ifndef HOTGLU_MIPMAP_ES_FORMATS_H
#define HOTGLU_MIPMAP_ES_FORMATS_H

#include "glu/mipmap/texture.h"

/* Returns whether a chain with this first level must be converted for the context. That is only
 * ever so in a build for ES or the browser. A program that uses an ES context with a desktop GLU
 * was written for that context. */
bool hg_needs_adapting(const struct texture *texture, const struct image *first);

/* Converts and uploads such levels. The arguments are those of hg_texture_upload. */
GLint hg_upload_adapted(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number);

#endif
