/* Copies rows of bytes. For a short row, a call of memcpy costs more than the copying. So a short
 * row is copied as two overlapping pieces of a constant size, which the compiler turns into plain
 * loads and stores. */
#include "glu/image/copy.h"

#include "glu/image/kernels/kernels.h"

#include <string.h>

/* A row of more bytes than this is left to memcpy. */
enum { LONG_ROW = 64 };

/* Copies the first and the last `piece` bytes of each row. `size` must be between `piece` and twice
 * that. */
SPECIALISED void copy_pieces(struct strided_rows to, struct strided_rows from, size_t size,
                             size_t rows, size_t piece)
{
    for (ptrdiff_t y = 0; y < (ptrdiff_t)rows; y++) {
        uint8_t *const row = to.first + y * to.stride;
        const uint8_t *const source = from.first + y * from.stride;
        memcpy(row, source, piece);
        if (size > piece)
            memcpy(row + size - piece, source + size - piece, piece);
    }
}

static void copy_as_they_are(struct strided_rows to, struct strided_rows from, size_t size,
                             size_t rows)
{
    if (size > LONG_ROW)
        copy_pieces(to, from, size, rows, size);
    else if (size >= 32)
        copy_pieces(to, from, size, rows, 32);
    else if (size >= 16)
        copy_pieces(to, from, size, rows, 16);
    else if (size >= 8)
        copy_pieces(to, from, size, rows, 8);
    else if (size >= 4)
        copy_pieces(to, from, size, rows, 4);
    else if (size >= 2)
        copy_pieces(to, from, size, rows, 2);
    else
        copy_pieces(to, from, 1, rows, 1);
}

void hg_copy_rows(struct strided_rows to, struct strided_rows from, size_t size, size_t rows,
                  size_t swap)
{
    const bool no_gaps = to.stride == (ptrdiff_t)size;
    if (no_gaps && from.stride == to.stride) {
        size *= rows;
        rows = 1;
    }
    if (!swap) {
        copy_as_they_are(to, from, size, rows);
        return;
    }
    const struct kernels *const kernels = hg_chosen_kernels();
    if (no_gaps && size <= LONG_ROW) {
        copy_as_they_are(to, from, size, rows);
        kernels->swap_bytes(to.first, to.first, size * rows, swap);
        return;
    }
    for (ptrdiff_t y = 0; y < (ptrdiff_t)rows; y++)
        kernels->swap_bytes(to.first + y * to.stride, from.first + y * from.stride, size, swap);
}
