/* This fuzzes the builders and gluScaleImage over sizes, enums, pixel stores and drivers. A bad
 * call must return the right error code and touch nothing, and a good one must match the reference.
 * It also checks that GL/hotglu.h stays within its memory for any shape, strides and options. */
/* Also built from: conformance/reference/filters.c conformance/reference/pixels.c */
/* Also built from: tests/mipmap/gl-state.c tests/mipmap/gl-textures.c tests/support/guarded.c */
/* Also built from: tests/mipmap/trial-calls.c tests/mipmap/trial-judge.c */
#include "tests/mipmap/trial.h"
#include "tests/support/random.h"

#include <GL/hotglu.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Valid calls that are larger than this are too slow to compare with the reference. */
enum { MOST_TEXELS = 1 << 13, MOST_BYTES = 1 << 17 };

struct input {
    const uint8_t *next, *end;
};

static uint8_t take(struct input *input)
{
    return input->next < input->end ? *input->next++ : 0;
}

/* Returns a count that is usually small, and sometimes at or next to a power of two. */
static GLint take_count(struct input *input)
{
    const uint8_t first = take(input);
    if (first < 224)
        return first < 160 ? first % 20 : first < 208 ? take(input) : 16 * take(input) + first % 16;
    const int64_t value = ((int64_t)1 << first % 32) + take(input) % 3 - 1;
    return value < INT_MAX ? (GLint)value : INT_MAX;
}

static GLint take_signed(struct input *input)
{
    const GLint count = take_count(input);
    return take(input) < 240 ? count : -1 - count;
}

static GLenum take_any_enum(struct input *input)
{
    const GLenum high = take(input);
    return high << 8 | take(input) | !high;
}

static GLenum take_format(struct input *input)
{
    const uint8_t choice = take(input);
    return choice < 250 ? ref_formats[choice % REF_FORMAT_COUNT].value : take_any_enum(input);
}

static GLenum take_type(struct input *input)
{
    const uint8_t choice = take(input);
    return choice < 250 ? ref_types[choice < 100 ? 0 : choice % REF_TYPE_COUNT].value
                        : take_any_enum(input);
}

static struct ref_size take_size(struct input *input, size_t dimensions)
{
    size_t sides[] = {1, 1, 1};
    for (size_t i = 0; i < dimensions; i++)
        sides[i] = (size_t)take_signed(input);
    return (struct ref_size){sides[0], sides[1], sides[2]};
}

static struct layout take_layout(struct input *input, size_t dimensions)
{
    const unsigned flags = take(input), present = take(input);
    struct layout layout = {
        .store = {.alignment = 1U << flags % 4, .swap_bytes = flags & 4, .lsb_first = flags & 8},
        .guard = flags & 16 ? GUARD_BEFORE : GUARD_AFTER,
        .slack = flags >> 5};
    struct ref_store *const store = &layout.store;
    size_t *const items[] = {&store->row_length, &store->skip_pixels, &store->skip_rows,
                             &store->image_height, &store->skip_images};
    for (size_t i = 0; i < (dimensions == 3 ? 5 : 3); i++)
        *items[i] = present >> i & 1 ? (size_t)take_count(input) : 0;
    return layout;
}

static double texels(struct ref_size size)
{
    return (double)size.width * (double)size.height * (double)size.depth;
}

/* Returns the number of bytes from the pointer to the end of the last pixel. It counts in doubles,
 * which cannot wrap round. */
static double span(struct ref_size size, GLenum format, GLenum type, struct ref_store store)
{
    const size_t values = ref_type(type)->fields[0] ? 1 : strlen(ref_format(format)->channels);
    const double pixel = (double)(values * ref_type(type)->bits) / 8;
    const double alignment = (double)store.alignment;
    const double length = (double)(store.row_length ? store.row_length : size.width);
    const double rows = (double)(store.image_height ? store.image_height : size.height);
    const double last_row = rows * (double)(store.skip_images + size.depth - 1) +
                            (double)(store.skip_rows + size.height - 1);
    return last_row * ceil(length * pixel / alignment) * alignment +
           ceil((double)(store.skip_pixels + size.width) * pixel);
}

static bool has_side_in(struct ref_size size, GLsizei least, GLsizei most)
{
    const GLsizei sides[] = {(GLsizei)size.width, (GLsizei)size.height, (GLsizei)size.depth};
    bool found = false;
    for (size_t i = 0; i < 3; i++)
        found |= sides[i] >= least && sides[i] <= most;
    return found;
}

static bool has_bad_side(struct ref_size size)
{
    return has_side_in(size, INT_MIN, 0) || has_side_in(size, (1 << 24) + 1, INT_MAX);
}

static bool is_legal_range(const struct trial *trial)
{
    const size_t sides[] = {trial->size.width, trial->size.height, trial->size.depth};
    int64_t most = -1;
    for (int64_t power = 0; power <= 24; power++)
        for (size_t i = 0; i < trial->dimensions && i < 3; i++)
            most = sides[i] == (size_t)1 << power ? power : most;
    const struct range range = *trial->range;
    return 0 <= range.base && range.level <= range.base && range.base <= range.max &&
           range.max <= range.level + most;
}

static GLint build_code(const struct trial *trial)
{
    if (!ref_format(trial->format) || trial->format == GL_STENCIL_INDEX || !ref_type(trial->type))
        return GLU_INVALID_ENUM;
    if (!ref_legal(ref_format(trial->format), ref_type(trial->type)))
        return GLU_INVALID_OPERATION;
    if (has_bad_side(trial->size))
        return GLU_INVALID_VALUE;
    if (trial->dimensions == 3 && trial->type == GL_BITMAP)
        return GLU_INVALID_ENUM;
    if (trial->range && !is_legal_range(trial))
        return GLU_INVALID_VALUE;
    return span(trial->size, trial->format, trial->type, trial->layout.store) > 0x1p36
               ? GLU_OUT_OF_MEMORY
               : 0;
}

static double larger_span(const struct trial *trial)
{
    return fmax(span(trial->size, trial->format, trial->type, trial->layout.store),
                span(trial->out.size, trial->format, trial->out.type, trial->out.layout.store));
}

/* Returns the code that gluScaleImage must give, provided that no side is 0. */
static GLint scale_code(const struct trial *trial)
{
    const struct ref_format *const format = ref_format(trial->format);
    if (has_side_in(trial->size, INT_MIN, -1) || has_side_in(trial->out.size, INT_MIN, -1))
        return GLU_INVALID_VALUE;
    if (!format || !ref_type(trial->type) || !ref_type(trial->out.type))
        return GLU_INVALID_ENUM;
    if (!ref_legal(format, ref_type(trial->type)) || !ref_legal(format, ref_type(trial->out.type)))
        return GLU_INVALID_OPERATION;
    if (has_bad_side(trial->size) || has_bad_side(trial->out.size))
        return GLU_INVALID_VALUE;
    return larger_span(trial) > 0x1p36 ? GLU_OUT_OF_MEMORY : 0;
}

static void expect_no_work(const struct trial *trial, bool scaling, GLint expected)
{
    gl.state.unpack.store = trial->layout.store;
    gl.state.pack.store = trial->out.layout.store;
    const struct gl_state before = gl.state;
    const GLint code = scaling ? call_scale(trial, untouchable(), untouchable())
                               : call_builder(&ours, trial, untouchable());
    INSIST(trial, code == expected, "it returned %d, not %d", code, expected);
    INSIST(trial, !gl.upload_count && !gl.errors_raised && gl_same_state(&before, &gl.state),
           "a refusal changed GL");
}

static void fuzz_build(struct input *input, struct trial trial, bool ranged)
{
    static const GLenum targets[] = {0, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};
    struct range range;
    range.level = take_signed(input);
    range.base = take_signed(input);
    range.max = take_signed(input);
    trial.range = ranged ? &range : NULL;
    trial.target = targets[trial.dimensions];
    trial.internal_format = 4;
    const GLint code = build_code(&trial);
    if (code) {
        expect_no_work(&trial, false, code);
    } else if (texels(trial.size) <= MOST_TEXELS && (!ranged || range.max < 16) &&
               span(trial.size, trial.format, trial.type, trial.layout.store) <= MOST_BYTES) {
        /* A range is not fitted, so the driver must take whatever it makes. */
        if (ranged)
            gl_start((struct driver){.max_size = INT_MAX});
        try_build(trial);
    }
}

static void fuzz_scale(struct input *input, struct trial trial)
{
    trial.out.size = take_size(input, 2);
    trial.out.type = take_type(input);
    trial.out.layout = take_layout(input, 2);
    trial.out.in_place = take(input) % 2;
    const bool empty = has_side_in(trial.size, 0, 0) || has_side_in(trial.out.size, 0, 0);
    const GLint code = empty ? 0 : scale_code(&trial);
    if (empty || code) {
        expect_no_work(&trial, true, code);
        return;
    }
    /* If output rows overlap, nothing says which texel is stored, so overlaps are ruled out. */
    size_t *const row_length = &trial.out.layout.store.row_length;
    *row_length = *row_length < trial.out.size.width ? 0 : *row_length;
    const double between = (double)trial.out.size.width * (double)trial.size.height;
    if (fmax(texels(trial.size), texels(trial.out.size)) <= MOST_TEXELS &&
        between <= 4 * MOST_TEXELS && larger_span(&trial) <= MOST_BYTES)
        try_scale(trial);
}

static hotglu_options take_options(struct input *input)
{
    hotglu_options options = {.size = sizeof options, .flags = take(input)};
    options.filter = HOTGLU_FILTER_BOX + take(input) % 3U;
    options.rule = HOTGLU_RULE_DIRECT3D8 + take(input) % 3U;
    options.levels = take(input) % 4;
    options.max_side = take_count(input);
    return options;
}

/* Returns a stride of at least `least` bytes, which may be negative. */
static ptrdiff_t take_stride(struct input *input, size_t least)
{
    const uint8_t choice = take(input);
    return (choice & 128 ? -1 : 1) * (ptrdiff_t)(least + choice % 16);
}

/* The image is of random bytes, in a block that just holds it. */
static void fill_from_noise(struct input *input, const struct trial *trial,
                            const hotglu_chain_3d *chain, hotglu_image_3d image)
{
    const struct ref_size size = trial->size;
    const size_t row = (size_t)span((struct ref_size){size.width, 1, 1}, trial->format, trial->type,
                                    (struct ref_store){.alignment = 1});
    image.row_stride = take_stride(input, row);
    image.slice_stride = take_stride(input, take(input) % 2 ? row : row * size.height);
    const size_t down = (size_t)labs(image.row_stride) * (size.height - 1);
    const size_t through = (size_t)labs(image.slice_stride) * (size.depth - 1);
    const size_t bytes = down + through + row;
    uint8_t *const block = guarded_new(bytes, trial->layout.guard);
    uint8_t *const levels = guarded_new(chain->size, trial->layout.guard);
    uint64_t seed = trial->seed;
    random_fill(&seed, block, bytes);
    image.pixels =
        block + (image.row_stride < 0 ? down : 0) + (image.slice_stride < 0 ? through : 0);
    const GLint code = hotglu_fill_3d(chain, &image, levels, chain->size);
    INSIST(trial, !code, "hotglu_fill_3d returned %d", code);
    guarded_free(levels, chain->size);
    guarded_free(block, bytes);
}

static void fuzz_chain(struct input *input, struct trial trial)
{
    static const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_3D,
                                     GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY};
    trial.target = targets[take(input) % 5];
    const hotglu_options options = take_options(input);
    const hotglu_image_3d image = {(GLsizei)trial.size.width,
                                   (GLsizei)trial.size.height,
                                   (GLsizei)trial.size.depth,
                                   trial.format,
                                   trial.type,
                                   .pixels = NULL};
    hotglu_chain_3d chain;
    if (!hotglu_plan_3d(trial.target, &image, &options, &chain) && !has_bad_side(trial.size) &&
        texels(trial.size) <= 4 * MOST_TEXELS && chain.size <= 4 * MOST_BYTES)
        fill_from_noise(input, &trial, &chain, image);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct input input = {data, data + size};
    const unsigned function = take(&input) % 10, driver = take(&input);
    const char *const legacy_version = driver & 32 ? "1.2" : "2.1";
    gl_start((struct driver){.version = driver & 16 ? "4.5" : legacy_version,
                             .core = driver & 16,
                             .max_size = 16384 >> driver % 16 % 14,
                             .proxy = (enum proxy)(driver / 64 % 3)});
    struct trial trial = {.dimensions = function < 6 ? function % 3 + 1 : function < 9 ? 2 : 3};
    trial.format = take_format(&input);
    trial.type = take_type(&input);
    trial.size = take_size(&input, trial.dimensions);
    trial.layout = take_layout(&input, trial.dimensions);
    trial.seed = take(&input);
    trial.pattern = (enum pattern)(trial.seed % PATTERN_COUNT);
    if (function < 6)
        fuzz_build(&input, trial, function >= 3);
    else if (function < 8)
        fuzz_scale(&input, trial);
    else
        fuzz_chain(&input, trial);
    return 0;
}
