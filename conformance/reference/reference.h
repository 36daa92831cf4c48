/* What GLU's image functions should compute, written to be read: one double a value, and no fast
 * path. It makes no GL call, shares no code with the library, and aborts without memory. */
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

/* NULL if there is none. */
const struct ref_format *ref_format(unsigned value);
const struct ref_type *ref_type(unsigned value);

/* False for a packed type with the wrong format. */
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

/* Zeroed. Whatever returns an image returns a new one, to be freed. */
struct ref_image ref_new(struct ref_size size, unsigned format, unsigned type);
struct ref_image ref_copy(const struct ref_image *image);
void ref_free(struct ref_image *image);

/* The value that means 1.0, such as 255, 31 or 127; 1 for floats. */
double ref_one(const struct ref_type *type, size_t channel);

/* The nearest value that the type holds. Integers clamp, with NaN as 0. */
double ref_nearest(const struct ref_type *type, size_t channel, double value);
void ref_round(struct ref_image *image);

/* Memory */

/* GL's pack or unpack state; an alignment of 0 counts as 1. Only 3D calls heed image_height and
 * skip_images, so leave them 0 for others. */
struct ref_store {
    size_t alignment, row_length, image_height, skip_pixels, skip_rows, skip_images;
    bool swap_bytes, lsb_first;
};

/* Offsets from the caller's pointer: of the first pixel's first byte, and past the last's last. */
size_t ref_first_byte(const struct ref_image *image, const struct ref_store *store);
size_t ref_end_byte(const struct ref_image *image, const struct ref_store *store);

void ref_unpack(struct ref_image *image, const struct ref_store *store, const void *memory);
/* Rounds as it writes, and leaves padding alone, to the bit. */
void ref_pack(const struct ref_image *image, const struct ref_store *store, void *memory);

/* Sizes */

bool ref_same_size(struct ref_size a, struct ref_size b);
/* Each side goes to the nearest power of two, ties up. */
struct ref_size ref_power_size(struct ref_size size);
/* The next level's: each side is halved and floored, none below 1. */
struct ref_size ref_half_size(struct ref_size size);
/* Down to 1x1x1, this one included. */
int ref_level_count(struct ref_size size);

/* Filters */

/* The next level, rounded. Where ref_halves_exactly, GLU must give these very values; elsewhere
 * (odd sides, 3D floats, half floats) it must be within ref_tolerance of ref_rescale's REF_BOX. */
struct ref_image ref_halve(const struct ref_image *image);
bool ref_halves_exactly(const struct ref_image *image);

/* What an axis that grows takes; one that shrinks always takes the box. gluBuild2DMipmaps uses
 * REF_BOX; gluScaleImage and the 1D and 3D builders use REF_LINEAR, which wraps round the edge. */
enum ref_filter { REF_BOX, REF_LINEAR };

/* Not rounded. */
struct ref_image ref_rescale(const struct ref_image *image, struct ref_size size,
                             enum ref_filter filter);

/* By full ranges, and indices by value. Neither rounded nor clamped, so that it can come before or
 * after a filter. The builders treat BITMAP as converted to UNSIGNED_SHORT. */
struct ref_image ref_convert(const struct ref_image *image, unsigned type);

/* How far a filtered value of this image's type may be from the exact one, once that is clamped
 * to the type's range. For floats it depends on the largest value, so pass the filter's input. */
double ref_tolerance(const struct ref_image *image);

/* Arrays. A layer has the first `axes` sides, and the others count the layers. */

size_t ref_layer_count(struct ref_size size, int axes);
struct ref_size ref_layer_size(struct ref_size size, int axes);
struct ref_image ref_layer(const struct ref_image *array, int axes, size_t index);
void ref_set_layer(struct ref_image *array, size_t index, const struct ref_image *layer);

/* Normal maps */

/* As RGBA floats: x, y and z from -1 to 1, and alpha from 0 to 1. For RG, z is worked out. */
struct ref_image ref_vectors(const struct ref_image *normals);
/* The reverse, after making each vector unit. Not rounded. */
struct ref_image ref_normals(const struct ref_image *vectors, unsigned format, unsigned type);

#endif
