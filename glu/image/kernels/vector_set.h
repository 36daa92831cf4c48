/* All the kernels of an instruction set, once it has defined the operations of vector.h. */
#include "glu/image/kernels/vector_floats.h"
#include "glu/image/kernels/vector_halve.h"
#include "glu/image/kernels/vector_resize_bytes.h"

#define CODING "glu/image/kernels/vector_coding.h"
#define SUMS "glu/image/kernels/vector_sums.h"
#include "glu/image/kernels/precisions.h"
#include "glu/image/kernels/vector_colours.h"

#define VECTOR_SET(name)                                                                           \
    {                                                                                              \
        name, halve_bytes, halve_fields, halve_floats, halve_colours, swap_bytes, stretch_rows,    \
            blend_rows, decode_srgb, encode_srgb, {VALUE_KERNELS(single), VALUE_KERNELS(double)},  \
    }
