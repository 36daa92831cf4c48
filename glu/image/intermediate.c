/* Holds the image between the two stages of a resizing. intermediate.h says when that is needed. */
#include "glu/image/intermediate.h"

#include "glu/image/copy.h"

/* An intermediate image is used only if both the source and the output have over this many times
 * its texels. That bounds the memory that it takes. */
enum { LEAST_RATIO = 32 };

static struct extent smaller_sides(struct extent a, struct extent b)
{
    return (struct extent){smaller(a.width, b.width), smaller(a.height, b.height),
                           smaller(a.depth, b.depth)};
}

bool hg_needs_intermediate(struct extent in, struct extent out)
{
    const uint64_t between = texel_count(smaller_sides(in, out));
    return texel_count(in) > LEAST_RATIO * between && texel_count(out) > LEAST_RATIO * between;
}

bool hg_intermediate_open(struct intermediate *intermediate, struct extent in, struct extent out,
                          size_t channels, size_t filters)
{
    intermediate->size = smaller_sides(in, out);
    intermediate->channels = channels;
    const uint64_t size = texel_count(intermediate->size) * channels * sizeof(double);
    const uint64_t sizes[MAX_FILTERS] = {size, size};
    return hg_scratch_take(&intermediate->scratch, filters, sizes, intermediate->values);
}

void hg_intermediate_close(struct intermediate *intermediate)
{
    hg_scratch_release(&intermediate->scratch);
}

static size_t texel_bytes(const struct intermediate *intermediate)
{
    return intermediate->channels * sizeof(double);
}

static struct strided_rows kept_rows(const struct intermediate *intermediate, size_t filter,
                                     const struct subimage *subimage)
{
    const struct extent size = intermediate->size;
    const size_t first = (subimage->z * size.height + subimage->y) * size.width + subimage->x;
    return (struct strided_rows){(uint8_t *)intermediate->values[filter] +
                                     first * texel_bytes(intermediate),
                                 (ptrdiff_t)(size.width * texel_bytes(intermediate))};
}

static struct strided_rows rows_of_values(const struct subimage *subimage)
{
    return (struct strided_rows){subimage->values,
                                 (ptrdiff_t)(subimage->value_stride * sizeof(double))};
}

void hg_intermediate_read(const struct intermediate *intermediate, size_t filter,
                          const struct subimage *subimage)
{
    hg_copy_rows(rows_of_values(subimage), kept_rows(intermediate, filter, subimage),
                 subimage->width * texel_bytes(intermediate), subimage->rows, 0);
}

void hg_intermediate_write(const struct intermediate *intermediate, size_t filter,
                           const struct subimage *subimage)
{
    hg_copy_rows(kept_rows(intermediate, filter, subimage), rows_of_values(subimage),
                 subimage->width * texel_bytes(intermediate), subimage->rows, 0);
}
