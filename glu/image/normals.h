/* Normal maps, whose texels are unit vectors. A mean of unit vectors is shorter than 1, so it is
 * normalised before it is stored.
 *
 * Signed types and floats hold a component as it is. Unsigned and packed types are biased: a stored
 * 0 means -1. A bias does not change how numbers are averaged, so both sorts are filtered as they
 * are stored. The format RG leaves out z, which is taken to be positive. It is worked out before
 * filtering, and dropped afterwards. */
#ifndef HOTGLU_IMAGE_NORMALS_H
#define HOTGLU_IMAGE_NORMALS_H

#include "glu/image/kernels/kernels.h"

/* Adds z to each texel of an RG image. The rows of values must have room for three a texel. */
void hg_add_z(const struct coding *coding, enum precision precision, const struct pixel *pixel);

/* Normalises each vector in place. For RG it reads three values a texel, and leaves two. */
void hg_make_unit(const struct coding *coding, enum precision precision, const struct pixel *pixel);

#endif
