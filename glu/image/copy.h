/* Copies rows of an image, and can swap the byte order on the way. It is quick for short rows
 * too. */
#ifndef HOTGLU_IMAGE_COPY_H
#define HOTGLU_IMAGE_COPY_H

#include "glu/image/common.h"

struct strided_rows {
    uint8_t *first;
    ptrdiff_t stride;
};

/* Copies `rows` rows of `size` bytes each. If `swap` is not 0, it is the size of an element, and
 * the bytes of each element are reversed. The source and the destination must not overlap. */
void hg_copy_rows(struct strided_rows to, struct strided_rows from, size_t size, size_t rows,
                  size_t swap);

#endif
