/* The reference computes what GLU's image functions should give. It is written to be easy to check:
 * each value is a double, and there are no fast paths. It makes no GL call, shares no code with the
 * library, and aborts if memory runs out. */
#ifndef CONFORMANCE_REFERENCE_H
#define CONFORMANCE_REFERENCE_H

#include <stdbool.h>
#include <stddef.h>

/* Formats and types */

struct ref_format {
    unsigned value;
    const char *name;     /* without GL_ */
    const char *channels; /* in memory order: R, G, B, A, Luminance, Depth or Index */
};

enum ref_kind { REF_UNSIGNED, REF_SIGNED, REF_FLOAT, REF_BITMAP, REF_PACKED, REF_PACKED_REV };

struct ref_type {
    unsigned value;
    const char *name;
    enum ref_kind kind;
    unsigned bits;      /* of a value, or of a whole packed pixel */
    unsigned fields[4]; /* bits of each channel of a packed pixel */
};

enum { REF_FORMAT_COUNT = 14, REF_TYPE_COUNT = 21 };
extern const struct ref_format ref_formats[REF_FORMAT_COUNT]; /* STENCIL_INDEX is last */
extern const struct ref_type ref_types[REF_TYPE_COUNT];

/* These return NULL for an unknown value. */
const struct ref_format *ref_format(unsigned value);
const struct ref_type *ref_type(unsigned value);

/* Returns false for a packed type with the wrong format. */
bool ref_legal(const struct ref_format *format, const struct ref_type *type);

/* Images */

struct ref_size {
    size_t width, height, depth;
};

/* Values are the numbers in memory (0..255, 0..31, -128..127, any float), channel by channel,
 * then along x, y and z. They are fractional after filtering, until ref_round. */
struct ref_image {
    struct ref_size size;
    const struct ref_format *format;
    const struct ref_type *type;
    size_t channels;
    size_t count; /* of values */
    double *values;
};

/* Returns an image of zeroes. Every function that returns an image allocates a new one, which the
 * caller frees with ref_free. */
struct ref_image ref_new(struct ref_size size, unsigned format, unsigned type);
struct ref_image ref_copy(const struct ref_image *image);
void ref_free(struct ref_image *image);

/* Returns the stored value that means 1.0, such as 255, 31 or 127. For floats it is 1. */
double ref_one(const struct ref_type *type, size_t channel);

/* Returns the nearest value that the type can hold. Integers are clamped, and NaN becomes the
 * integer 0. */
double ref_nearest(const struct ref_type *type, size_t channel, double value);
void ref_round(struct ref_image *image);

/* Memory */

/* This is GL's pack or unpack state. An alignment of 0 counts as 1. Only 3D calls use image_height
 * and skip_images, so leave them 0 for other calls. */
struct ref_store {
    size_t alignment, row_length, image_height, skip_pixels, skip_rows, skip_images;
    bool swap_bytes, lsb_first;
};

/* These return offsets from the caller's pointer: that of the image's first byte, and the one just
 * past its last byte. */
size_t ref_first_byte(const struct ref_image *image, const struct ref_store *store);
size_t ref_end_byte(const struct ref_image *image, const struct ref_store *store);

void ref_unpack(struct ref_image *image, const struct ref_store *store, const void *memory);
/* Rounds the values as it writes them, and changes no bit of the padding. */
void ref_pack(const struct ref_image *image, const struct ref_store *store, void *memory);

/* Sizes */

bool ref_same_size(struct ref_size a, struct ref_size b);
/* Rounds each side to the nearest power of two. Ties are rounded up. */
struct ref_size ref_power_size(struct ref_size size);
/* Returns the size of the next level: each side is halved and rounded down, but not below 1. */
struct ref_size ref_half_size(struct ref_size size);
/* Returns the number of levels from this size down to 1x1x1, both included. */
int ref_level_count(struct ref_size size);

/* Filters */

/* Returns the next level, rounded. If ref_halves_exactly is true, GLU must give exactly these
 * values. Otherwise (for odd sides, 3D floats and half floats) it must be within ref_tolerance of
 * ref_rescale with REF_BOX. */
struct ref_image ref_halve(const struct ref_image *image);
bool ref_halves_exactly(const struct ref_image *image);

/* This is the filter for an axis that grows. An axis that shrinks always uses the box.
 * gluBuild2DMipmaps uses REF_BOX. gluScaleImage and the 1D and 3D builders use REF_LINEAR, which
 * wraps round the edge. */
enum ref_filter { REF_BOX, REF_LINEAR };

/* Returns the image at another size. The values are not rounded. */
struct ref_image ref_rescale(const struct ref_image *image, struct ref_size size,
                             enum ref_filter filter);

/* Converts to another type. Colours are scaled from one full range to the other, and indices keep
 * their values. The result is neither rounded nor clamped, so conversion can come before or after a
 * filter. The builders treat BITMAP as if it were converted to UNSIGNED_SHORT. */
struct ref_image ref_convert(const struct ref_image *image, unsigned type);

/* Returns how far a filtered value of this image's type may be from the exact value, after that is
 * clamped to the type's range. For floats it depends on the largest value, so pass the filter's
 * input. */
double ref_tolerance(const struct ref_image *image);

/* Arrays. A layer has the first `axes` sides, and the others count the layers. */

size_t ref_layer_count(struct ref_size size, int axes);
struct ref_size ref_layer_size(struct ref_size size, int axes);
struct ref_image ref_layer(const struct ref_image *array, int axes, size_t index);
void ref_set_layer(struct ref_image *array, size_t index, const struct ref_image *layer);

/* Normal maps */

/* Returns the vectors as RGBA floats, with x, y and z from -1 to 1, and alpha from 0 to 1. For RG,
 * z is computed from x and y. */
struct ref_image ref_vectors(const struct ref_image *normals);
/* Normalises each vector, and converts it to the given format and type. The values are not
 * rounded. */
struct ref_image ref_normals(const struct ref_image *vectors, unsigned format, unsigned type);

#endif
