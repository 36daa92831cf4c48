/* struct image describes texels in memory, whether they are the program's or the library's own. All
 * of the image code takes its sources and its outputs in this form. */
#ifndef HOTGLU_IMAGE_IMAGE_H
#define HOTGLU_IMAGE_IMAGE_H

#include "glu/image/pixel.h"

/* A chain from the longest side down to 1 has MAX_LEVELS levels. */
enum { MAX_SIDE = 1 << 24, MAX_LEVELS = 25 };

/* No larger image is read, written or allocated. The limit is 64 GB, or half of the address space
 * on a 32-bit system. */
#define MAX_IMAGE_BYTES (PTRDIFF_MAX >> 31 ? (uint64_t)1 << 36 : (uint64_t)PTRDIFF_MAX)

/* Returns a * b, or MAX_IMAGE_BYTES + 1 if the product is over that limit. A few such results can
 * be added, or multiplied again with this function, without overflow. */
static inline uint64_t capped_product(uint64_t a, uint64_t b)
{
    uint64_t product;
    const bool wrapped = __builtin_mul_overflow(a, b, &product);
    return wrapped || product > MAX_IMAGE_BYTES ? MAX_IMAGE_BYTES + 1 : product;
}

struct extent {
    size_t width, height, depth;
};

struct image {
    /* This points to the first texel, at any alignment. The texels of a source are never
     * written. */
    uint8_t *texels;
    struct extent size;
    ptrdiff_t row_stride, slice_stride; /* in bytes; either may be negative */
    struct pixel pixel;
    bool swapped;      /* the bytes of each element are reversed */
    bool lsb_first;    /* BITMAP only */
    uint8_t first_bit; /* BITMAP only: how many bits of each row's first byte to skip */
};

enum store_item {
    STORE_ALIGNMENT,
    STORE_ROW_LENGTH,
    STORE_SKIP_ROWS,
    STORE_SKIP_PIXELS,
    STORE_IMAGE_HEIGHT,
    STORE_SKIP_IMAGES,
    STORE_SWAP_BYTES,
    STORE_LSB_FIRST,
    STORE_ITEMS
};

/* GL's pack or unpack state. */
struct pixel_store {
    GLint item[STORE_ITEMS];
};

/* Describes the image that GL would find at `data` under this pixel store. Returns false if the
 * image is larger than MAX_IMAGE_BYTES, or would run past the end of the address space. */
bool hg_describe_image(struct image *image, const void *data, struct extent size,
                       struct pixel pixel, const struct pixel_store *store);

/* Which items of the pixel store a context has, besides the alignment. */
struct store_support {
    bool row_length, image_height;
};

/* Changes `store` so that GL, given image->texels, finds the image's rows and slices. Returns false
 * if no pixel store can express the strides. The type must not be BITMAP. */
bool hg_store_for_image(struct pixel_store *store, const struct image *image,
                        struct store_support has);

static inline uint8_t *image_row(const struct image *image, size_t y, size_t z)
{
    return image->texels + (ptrdiff_t)y * image->row_stride + (ptrdiff_t)z * image->slice_stride;
}

/* Returns how many bytes of a row hold texels, not counting padding. */
static inline size_t row_size(const struct image *image)
{
    const size_t width = image->size.width;
    return image->pixel.size ? width * image->pixel.size
                             : (image->first_bit + width * image->pixel.format->channels + 7) / 8;
}

static inline uint64_t texel_count(struct extent size)
{
    return (uint64_t)size.width * size.height * size.depth;
}

static inline size_t largest_side(struct extent size)
{
    return larger(size.width, larger(size.height, size.depth));
}

static inline bool same_extent(struct extent a, struct extent b)
{
    return a.width == b.width && a.height == b.height && a.depth == b.depth;
}

static inline struct extent half_extent(struct extent size)
{
    return (struct extent){larger(size.width / 2, 1), larger(size.height / 2, 1),
                           larger(size.depth / 2, 1)};
}

/* The addresses from the lowest byte of an image to just past its highest. */
struct address_range {
    uintptr_t start, end;
};

struct address_range hg_image_range(const struct image *image);

static inline bool ranges_overlap(struct address_range a, struct address_range b)
{
    return a.start < b.end && b.start < a.end;
}

#endif
