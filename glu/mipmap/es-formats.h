/* Uploads that desktop GL takes and ES does not. */
#ifndef HOTGLU_MIPMAP_ES_FORMATS_H
#define HOTGLU_MIPMAP_ES_FORMATS_H

#include "glu/mipmap/texture.h"

/* Whether the context takes a chain with this first level only in another form. It is so only in a
 * build for ES or the browser, since a program on a desktop GLU was written for its context. */
bool hg_needs_adapting(const struct texture *texture, const struct image *first);

/* hg_texture_upload for such levels. The first is the largest. */
GLint hg_upload_adapted(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number);

#endif
