/* Copies rows, however short, and can reverse the bytes of their elements on the way. */
#ifndef HOTGLU_IMAGE_COPY_H
#define HOTGLU_IMAGE_COPY_H

#include "glu/image/common.h"

struct strided_rows {
    uint8_t *first;
    ptrdiff_t stride;
};

/* `size` is the bytes of a row, and `swap` those of an element to reverse, or 0. The two sets of
 * rows do not overlap. */
void hg_copy_rows(struct strided_rows to, struct strided_rows from, size_t size, size_t rows,
                  size_t swap);

#endif
