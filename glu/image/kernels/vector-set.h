/* All the kernels of an instruction set, once it has defined the operations of vector.h. */
#include "glu/image/kernels/vector-floats.h"
#include "glu/image/kernels/vector-halve.h"
#include "glu/image/kernels/vector-resize-bytes.h"

#define CODING "glu/image/kernels/vector-coding.h"
#define SUMS "glu/image/kernels/vector-sums.h"
#include "glu/image/kernels/precisions.h"
#include "glu/image/kernels/vector-colours.h"

#define VECTOR_SET(name)                                                                           \
    {                                                                                              \
        name, halve_bytes, halve_fields, halve_floats, halve_colours, swap_bytes, stretch_rows,    \
            blend_rows, decode_srgb, encode_srgb, {VALUE_KERNELS(single), VALUE_KERNELS(double)},  \
    }
