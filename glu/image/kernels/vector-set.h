/* Builds all the kernels of one instruction set. The set's file includes this after it has defined
 * the operations of vector.h, and then defines its struct kernels with VECTOR_SET. */
#include "glu/image/kernels/vector-floats.h"
#include "glu/image/kernels/vector-halve.h"
#include "glu/image/kernels/vector-resize-bytes.h"

#define CODING "glu/image/kernels/vector-coding.h"
#define SUMS "glu/image/kernels/vector-sums.h"
#include "glu/image/kernels/precisions.h"
#include "glu/image/kernels/vector-colours.h"

#define VECTOR_SET(set_name)                                                                       \
    {                                                                                              \
        .name = (set_name), .halve_bytes = halve_bytes, .halve_fields = halve_fields,              \
        .halve_floats = halve_floats, .halve_colours = halve_colours, .swap_bytes = swap_bytes,    \
        .filter_horizontally = filter_horizontally, .filter_vertically = filter_vertically,        \
        .decode_srgb = decode_srgb, .encode_srgb = encode_srgb,                                    \
        .values = {VALUE_KERNELS(single), VALUE_KERNELS(double)},                                  \
    }
