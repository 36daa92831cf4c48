/* These cases test gluScaleImage, which needs nothing from the driver but the pixel store. */
#include "conformance/image/image.h"

#include <string.h>

struct scaling {
    GLenum format, type_in, type_out;
    struct ref_size in, out;
    enum pattern pattern;
    struct ref_store unpack, pack;
    bool in_place;
    enum context context;
};

static bool within(const struct ref_image *source, const struct ref_image *actual,
                   enum verdict verdict)
{
    struct bounds bounds =
        scaled_bounds(source, actual->size, actual->type->value, REF_LINEAR, verdict);
    const bool right = compare(&bounds, actual, &(struct precision){0}, "the output");
    free_bounds(&bounds);
    return right;
}

static bool call(const struct scaling *scaling, const void *in, void *out)
{
    const bool has_gl = scaling->context != NO_CONTEXT;
    struct gl_state before;
    if (has_gl) {
        control_state(&scaling->unpack, &scaling->pack);
        set_store(UNPACK, &scaling->unpack);
        set_store(PACK, &scaling->pack);
        before = current_state();
        check_state(&before);
        if (!end_control())
            return false;
    }
    const GLint code = GLU(gluScaleImage)(
        scaling->format, (GLsizei)scaling->in.width, (GLsizei)scaling->in.height, scaling->type_in,
        in, (GLsizei)scaling->out.width, (GLsizei)scaling->out.height, scaling->type_out, out);
    if (has_gl) {
        check_state(&before);
        check_gl_error(BREAKS_SPEC, "gluScaleImage");
    }
    return check_code(BREAKS_SPEC, "gluScaleImage", 0, code);
}

static void check_scaling(const void *arguments)
{
    const struct scaling *const scaling = arguments;
    if (scaling->context != NO_CONTEXT) {
        need_store(UNPACK, &scaling->unpack);
        need_store(PACK, &scaling->pack);
    }
    struct ref_image source =
        test_image(scaling->in, scaling->format, scaling->type_in, scaling->pattern);
    struct ref_image actual = ref_new(scaling->out, scaling->format, scaling->type_out);
    void *const in = laid_out(&source, &scaling->unpack);
    void *const out = scaling->in_place ? in : junk_for(&actual, &scaling->pack);
    if (call(scaling, in, out)) {
        ref_unpack(&actual, &scaling->pack, out);
        if (!within(&source, &actual, BREAKS_CONTRACT))
            within(&source, &actual, BREAKS_SPEC);
        if (!scaling->in_place && memcmp(out, laid_out(&actual, &scaling->pack),
                                         ref_end_byte(&actual, &scaling->pack)) != 0)
            fail(BREAKS_CONTRACT, "the padding of the output was written to");
    }
    ref_free(&source);
    ref_free(&actual);
}

#define SIZES(in_width, in_height, width, height)                                                  \
    .in = {in_width, in_height, 1}, .out = {width, height, 1}
/* One axis shrinks and the other grows. */
#define USUAL_SIZES SIZES(23, 9, 14, 20)

static struct test_case case_for(const struct scaling *scaling, enum verdict worst)
{
    const bool in_es =
        may_store(ES, UNPACK, &scaling->unpack) && may_store(ES, PACK, &scaling->pack);
    const unsigned also = scaling->context == COMPATIBILITY ? IN_CORE | (in_es ? IN_ES : 0) : 0;
    return (struct test_case){check_scaling, ARGUMENTS(*scaling), scaling->context, worst,
                              .also = also};
}

FAMILY(scale_formats)
{
    for (const struct ref_type *type = ref_types; type < ref_types + REF_TYPE_COUNT; type++)
        for (size_t i = 0; i < REF_FORMAT_COUNT; i++) {
            const struct ref_format *const format = &ref_formats[i];
            const struct scaling scaling = {format->value, type->value, type->value, USUAL_SIZES};
            if (ref_legal(format, type))
                add_case(case_for(&scaling, worst_for(format->value, type->value)), "scale/%s/%s",
                         format->name, type->name);
        }
}

/* Adds a case for every pair of unpacked types, and for each packed type to and from bytes. */
static void add_conversion(const struct ref_type *from, const struct ref_type *to)
{
    const struct ref_type *const packed = from->fields[0] ? from : to->fields[0] ? to : NULL;
    const GLenum format = packed && packed->fields[3] ? GL_RGBA : GL_RGB;
    const struct scaling scaling = {format, from->value, to->value, USUAL_SIZES};
    const enum verdict in = worst_for(format, from->value), out = worst_for(format, to->value);
    if (from != to && (!packed || from->value == GL_UNSIGNED_BYTE || to->value == GL_UNSIGNED_BYTE))
        add_case(case_for(&scaling, in > out ? in : out), "convert/%s-to-%s", from->name, to->name);
}

FAMILY(conversions)
{
    for (size_t from = 0; from < REF_TYPE_COUNT; from++)
        for (size_t to = 0; to < REF_TYPE_COUNT; to++)
            add_conversion(&ref_types[from], &ref_types[to]);
}

#define SAME(format, type) GL_##format, GL_##type, GL_##type
#define BYTES(format) SAME(format, UNSIGNED_BYTE)
#define PADDED                                                                                     \
    .unpack = {8, 31, .skip_pixels = 3, .skip_rows = 2},                                           \
    .pack = {4, 19, .skip_pixels = 2, .skip_rows = 1}

static const struct {
    const char *name;
    enum verdict worst;
    struct scaling scaling;
} others[] = {
    {"copy", BREAKS_SPEC, {BYTES(RGB), SIZES(17, 5, 17, 5)}},
    {"copy-ints", BREAKS_CONTRACT, {SAME(RGB, UNSIGNED_INT), SIZES(17, 5, 17, 5)}},
    {"copy-floats", BREAKS_CONTRACT, {SAME(RGB, FLOAT), SIZES(17, 5, 17, 5)}},
    {"half", BREAKS_SPEC, {BYTES(RGBA), SIZES(16, 12, 8, 6)}},
    {"shrink", BREAKS_SPEC, {BYTES(RGB), SIZES(320, 240, 101, 67)}},
    {"grow", BREAKS_SPEC, {BYTES(RGBA), SIZES(31, 17, 200, 150)}},
    {"from-1x1", BREAKS_SPEC, {BYTES(RGBA), SIZES(1, 1, 5, 4)}},
    {"to-1x1", BREAKS_SPEC, {BYTES(RGBA), SIZES(37, 21, 1, 1)}},
    {"row-to-column", BREAKS_SPEC, {BYTES(RGB), SIZES(50, 1, 1, 50)}},
    {"white-850x850", BREAKS_SPEC, {BYTES(LUMINANCE), SIZES(850, 850, 3, 3), WHITE}},
    {"float-1.5", BREAKS_CONTRACT, {SAME(RGB, FLOAT), USUAL_SIZES, ONE_AND_A_HALF}},
    {"float-1.5-to-bytes",
     BREAKS_CONTRACT,
     {GL_RGB, GL_FLOAT, GL_UNSIGNED_BYTE, USUAL_SIZES, ONE_AND_A_HALF}},
    {"indices-by-value", BREAKS_SPEC, {GL_COLOR_INDEX, GL_UNSIGNED_BYTE, GL_INT, USUAL_SIZES}},
    {"padding", BREAKS_SPEC, {BYTES(RGB), USUAL_SIZES, PADDED}},
    {"padding-bitmap", BREAKS_SPEC, {SAME(COLOR_INDEX, BITMAP), USUAL_SIZES, PADDED}},
    {"lsb-first",
     BREAKS_SPEC,
     {SAME(COLOR_INDEX, BITMAP), USUAL_SIZES, .unpack.lsb_first = true, .pack.lsb_first = true}},
    {"swap-in", BREAKS_SPEC, {SAME(RGB, UNSIGNED_SHORT), USUAL_SIZES, .unpack.swap_bytes = true}},
    {"swap-out", BREAKS_SPEC, {SAME(RGB, FLOAT), USUAL_SIZES, .pack.swap_bytes = true}},
    {"in-place", BREAKS_CONTRACT, {BYTES(RGBA), SIZES(23, 19, 14, 25), .in_place = true}},
    {"core", BREAKS_CONTRACT, {BYTES(RGB), USUAL_SIZES, PADDED, .context = CORE}},
    {"es", BREAKS_CONTRACT, {BYTES(RGB), USUAL_SIZES, PADDED, .context = ES}},
    {"no-context",
     BREAKS_CONTRACT,
     {BYTES(RGB), USUAL_SIZES, .unpack.alignment = 4, .pack.alignment = 4, .context = NO_CONTEXT}},
};

FAMILY(other_scalings)
{
    for (size_t i = 0; i < COUNT(others); i++)
        add_case(case_for(&others[i].scaling, others[i].worst), "scale/%s", others[i].name);
}

/* An output of 2^31 bytes overflows a library that counts in an int. The rows are set one pixel
 * apart, so that they overlap and fit in 200 kB. That is harmless, since the image is all white. */
static void check_huge_output(__attribute__((unused)) const void *arguments)
{
    enum { WIDTH = 32768, HEIGHT = 16384, SPAN = 4 * (WIDTH + HEIGHT - 1) };
    static const GLubyte white[] = {255, 255, 255, 255};
    GLubyte *const out = case_memory(SPAN);
    const struct ref_store overlapping = {.alignment = 4, .row_length = 1};
    need_store(PACK, &overlapping);
    control_state(NULL, &overlapping);
    set_store(PACK, &overlapping);
    if (!end_control())
        return;
    const GLint code = GLU(gluScaleImage)(GL_RGBA, 1, 1, GL_UNSIGNED_BYTE, white, WIDTH, HEIGHT,
                                          GL_UNSIGNED_BYTE, out);
    if (code == GLU_OUT_OF_MEMORY || !check_code(BREAKS_SPEC, "gluScaleImage", 0, code))
        return;
    for (size_t i = 0; i < SPAN; i++)
        if (out[i] != 255)
            fail(BREAKS_SPEC, "the output, byte %zu: expected 255, got %d", i, out[i]);
}

FAMILY(huge_output)
{
    add_case((struct test_case){.run = check_huge_output, .also = IN_CORE | IN_ES},
             "scale/to-32768x16384");
}
