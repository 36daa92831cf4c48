/* Normal maps, whose texels are unit vectors. A mean of unit vectors is shorter than 1, so it is
 * made unit again before it is stored.
 *
 * Signed types and floats hold a component as it is. Unsigned and packed types are biased: their 0
 * means -1. The mean of biased numbers is the biased mean, so both are filtered as they are stored.
 * RG leaves out z, which is taken to be positive. It is worked out before filtering, and dropped
 * after. */
#ifndef HOTGLU_IMAGE_NORMALS_H
#define HOTGLU_IMAGE_NORMALS_H

#include "glu/image/kernels/kernels.h"

/* For RG. Spreads each row of the coding's values out to three a texel, for which it has room. */
void hg_add_z(const struct coding *coding, enum precision precision, const struct pixel *pixel);

/* Makes each vector unit, in place. For RG it takes three values a texel, and leaves two. */
void hg_make_unit(const struct coding *coding, enum precision precision, const struct pixel *pixel);

#endif
