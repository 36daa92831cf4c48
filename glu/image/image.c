/* Converts between the two ways to say where an image's texels are: GL's pixel store, which
 * glPixelStore sets, and the pointer and strides of a struct image. The rules are those of the
 * section on unpacking in the GL specification. */
#include "glu/image/image.h"

static uint64_t item_or(const struct pixel_store *store, enum store_item item, uint64_t otherwise)
{
    return store->item[item] > 0 ? (uint64_t)store->item[item] : otherwise;
}

bool hg_describe_image(struct image *image, const void *data, struct extent size,
                       struct pixel pixel, const struct pixel_store *store)
{
    const uint64_t bits = pixel.size ? 8 * pixel.size : pixel.format->channels;
    const uint64_t row_stride =
        align_up((item_or(store, STORE_ROW_LENGTH, size.width) * bits + 7) / 8,
                 item_or(store, STORE_ALIGNMENT, 1));
    const uint64_t slice_stride =
        capped_product(row_stride, item_or(store, STORE_IMAGE_HEIGHT, size.height));
    const uint64_t skipped_bits = item_or(store, STORE_SKIP_PIXELS, 0) * bits;
    const uint64_t start = capped_product(slice_stride, item_or(store, STORE_SKIP_IMAGES, 0)) +
                           capped_product(row_stride, item_or(store, STORE_SKIP_ROWS, 0)) +
                           skipped_bits / 8;
    const uint64_t row = (skipped_bits % 8 + size.width * bits + 7) / 8;
    const uint64_t end = start + capped_product(slice_stride, size.depth - 1) +
                         capped_product(row_stride, size.height - 1) + row;
    /* A short row length makes rows overlap, so an image can hold far more bytes than it spans. */
    const uint64_t work = capped_product(row, (uint64_t)size.height * size.depth);
    if (end > MAX_IMAGE_BYTES || work > MAX_IMAGE_BYTES || end > UINTPTR_MAX - (uintptr_t)data)
        return false;

    *image = (struct image){
        .texels = data ? (uint8_t *)data + start : NULL,
        .size = size,
        /* An image of one row never uses its stride, which may be too large for a ptrdiff_t. */
        .row_stride = (ptrdiff_t)(size.height > 1 || size.depth > 1 ? row_stride : row),
        .slice_stride = size.depth > 1 ? (ptrdiff_t)slice_stride : 0,
        .pixel = pixel,
        .swapped = store->item[STORE_SWAP_BYTES] && pixel.type->element_size > 1,
        .lsb_first = store->item[STORE_LSB_FIRST],
        .first_bit = (uint8_t)(skipped_bits % 8),
    };
    return true;
}

/* Looks for an alignment that, with this row length, gives the image's row stride. A row length of
 * 0 means the image's width, as it does in GL. */
static bool find_row_store(struct pixel_store *store, const struct image *image, size_t row_length)
{
    const uint64_t row =
        (uint64_t)(row_length ? row_length : image->size.width) * image->pixel.size;
    /* The present alignment is tried first, since keeping it saves two GL calls. */
    const GLint alignments[] = {store->item[STORE_ALIGNMENT], 1, 2, 4, 8};
    for (size_t i = 0; i < LENGTH(alignments); i++) {
        if (align_up(row, (uint64_t)alignments[i]) == (uint64_t)image->row_stride) {
            store->item[STORE_ALIGNMENT] = alignments[i];
            store->item[STORE_ROW_LENGTH] = (GLint)row_length;
            return true;
        }
    }
    return false;
}

/* Sets the image height that gives the image's slice stride. Returns false if there is none: GL
 * needs slices to be a whole number of rows apart. */
static bool find_slice_store(struct pixel_store *store, const struct image *image,
                             bool has_image_height)
{
    const ptrdiff_t rows = image->slice_stride / image->row_stride;
    if (rows < 1 || rows > INT32_MAX || image->slice_stride % image->row_stride)
        return false;
    store->item[STORE_IMAGE_HEIGHT] = (size_t)rows == image->size.height ? 0 : (GLint)rows;
    return has_image_height || !store->item[STORE_IMAGE_HEIGHT];
}

bool hg_store_for_image(struct pixel_store *store, const struct image *image,
                        struct store_support has)
{
    *store = (struct pixel_store){{[STORE_ALIGNMENT] = store->item[STORE_ALIGNMENT],
                                   [STORE_SWAP_BYTES] = image->swapped,
                                   [STORE_LSB_FIRST] = store->item[STORE_LSB_FIRST]}};
    if (image->size.height == 1 && image->size.depth == 1)
        return true;
    if (image->row_stride <= 0)
        return false;
    if (image->size.depth > 1 && !find_slice_store(store, image, has.image_height))
        return false;
    if (find_row_store(store, image, 0))
        return true;
    const size_t row_length = (size_t)image->row_stride / image->pixel.size;
    return has.row_length && row_length <= INT32_MAX && find_row_store(store, image, row_length);
}

struct address_range hg_image_range(const struct image *image)
{
    const size_t last_row = image->size.height - 1, last_slice = image->size.depth - 1;
    const bool rows_fall = image->row_stride < 0, slices_fall = image->slice_stride < 0;
    const uint8_t *const lowest =
        image_row(image, rows_fall ? last_row : 0, slices_fall ? last_slice : 0);
    const uint8_t *const highest =
        image_row(image, rows_fall ? 0 : last_row, slices_fall ? 0 : last_slice);
    return (struct address_range){(uintptr_t)lowest, (uintptr_t)highest + row_size(image)};
}
