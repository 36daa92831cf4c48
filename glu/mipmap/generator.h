/* Chooses who makes a texture's sublevels, and sets the texture parameters that go with a chain. */
#ifndef HOTGLU_MIPMAP_GENERATOR_H
#define HOTGLU_MIPMAP_GENERATOR_H

#include "glu/mipmap/chain.h"
#include "glu/mipmap/texture.h"

/* Calls hg_texture_open with the call's target and internal format, and makes three more checks.
 * The target must be one that GL/hotglu.h takes, the texture must not be immutable, and `source`,
 * unless it is NULL, must be in client memory. */
GLint hg_open_mutable(struct texture *texture, struct trace *call, const struct image *source);

/* Returns a HOTGLU_BY_* value. The driver is chosen only if the request allows it, and the driver
 * can do all that is asked. */
GLenum hg_choose_generator(const struct texture *texture, const struct request *request);

/* Sets GL_TEXTURE_MAX_LEVEL, and returns its old value. Does nothing if the context lacks it. */
GLint hg_set_max_level(const struct texture *texture, GLint max_level);

/* Has the generator make the texture's levels. `first` is 0 to make them all, or 1 to leave level 0
 * as it is. */
GLint hg_generate(struct texture *texture, const struct image *source,
                  const struct request *request, GLenum generator, size_t first);

#endif
