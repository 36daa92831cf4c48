/* Who makes a texture's sublevels, and the texture parameters that go with a chain. */
#ifndef HOTGLU_MIPMAP_GENERATOR_H
#define HOTGLU_MIPMAP_GENERATOR_H

#include "glu/mipmap/chain.h"
#include "glu/mipmap/texture.h"

/* As hg_texture_open, with the call's target and internal format. The target must be one of
 * GL/hotglu.h's, and the texture one that can be given new levels. The source, if there is one,
 * must be in client memory. */
GLint hg_open_mutable(struct texture *texture, struct trace *call, const struct image *source);

/* A HOTGLU_BY_* value. The driver is chosen only where it can do all that the request asks. */
GLenum hg_choose_generator(const struct texture *texture, const struct request *request);

/* Sets GL_TEXTURE_MAX_LEVEL, where there is one, and returns the value that it had. */
GLint hg_set_max_level(const struct texture *texture, GLint max_level);

/* Makes the levels from number `first`, which is 0 or 1, in the chosen way. */
GLint hg_generate(struct texture *texture, const struct image *source,
                  const struct request *request, GLenum generator, size_t first);

#endif
