/* These cases call the builders with chosen sizes, targets, pixel stores, ranges of levels and
 * contexts. */
#include "conformance/image/image.h"

#define LINE(width) .target = GL_TEXTURE_1D, .size = {width, 1, 1}
#define FLAT(width, height) .target = GL_TEXTURE_2D, .size = {width, height, 1}
#define SOLID(width, height, depth) .target = GL_TEXTURE_3D, .size = {width, height, depth}
#define OF(name, type_name) .format = GL_##name, .type = GL_##type_name
#define BYTES(name) OF(name, UNSIGNED_BYTE)
#define RANGE(first, low, high) .ranged = true, .level = (first), .base = (low), .max = (high)

struct named_build {
    const char *name;
    struct build build;
};

static struct test_case case_for(void (*run)(const void *), const struct build *build)
{
    return (struct test_case){run, ARGUMENTS(*build), .also = build_contexts(build)};
}

/* Each row becomes a case named size/WIDTH, size/WIDTHxHEIGHT or size/WIDTHxHEIGHTxDEPTH, so no two
 * rows may have the same size. They run with GL's default pixel store. */
static const struct build sizes[] = {
    {FLAT(1, 1), BYTES(RGB)},
    {FLAT(2, 2), BYTES(RGB)},
    {FLAT(4, 4), BYTES(RGBA)},
    {FLAT(128, 128), BYTES(LUMINANCE_ALPHA)},
    {FLAT(256, 256), BYTES(RGB)},
    {FLAT(512, 512), BYTES(RGBA)},
    {FLAT(256, 1), BYTES(RGBA)},
    {FLAT(1, 256), BYTES(RGBA)},
    {FLAT(2, 128), BYTES(RGB)},
    {FLAT(1, 3), BYTES(RGBA)},
    {FLAT(3, 1), BYTES(RGBA)},
    {FLAT(3, 3), BYTES(RGB)},
    {FLAT(5, 7), BYTES(LUMINANCE)},
    {FLAT(47, 48), BYTES(RGBA)},
    {FLAT(100, 100), BYTES(RGBA)},
    {FLAT(129, 63), BYTES(LUMINANCE_ALPHA)},
    {FLAT(256, 200), BYTES(RGBA)},
    {FLAT(320, 240), BYTES(RGB)},
    {FLAT(767, 3), BYTES(RGB)},
    {FLAT(3, 768), BYTES(RGB)},
    {FLAT(1024, 768), BYTES(LUMINANCE)},
    {LINE(1), BYTES(RGBA)},
    {LINE(3), BYTES(RGB)},
    {LINE(767), BYTES(RGB)},
    {LINE(1024), BYTES(RGBA)},
    {SOLID(1, 1, 1), BYTES(RGBA)},
    {SOLID(1, 1, 8), BYTES(RGBA)},
    {SOLID(8, 8, 1), BYTES(RGBA)},
    {SOLID(2, 16, 4), BYTES(RGBA)},
    {SOLID(2, 3, 3), BYTES(RGB)},
    {SOLID(32, 32, 32), BYTES(RGBA)},
    {SOLID(4, 1, 2), OF(RGB, UNSIGNED_SHORT_5_6_5)},
};

FAMILY(sizes)
{
    for (size_t i = 0; i < COUNT(sizes); i++) {
        struct build build = sizes[i];
        const int dimensions = dimensions_of(build.target);
        build.store.alignment = 4;
        const struct test_case test = case_for(check_build, &build);
        const struct ref_size size = build.size;
        if (dimensions == 1)
            add_case(test, "size/%zu", size.width);
        else if (dimensions == 2)
            add_case(test, "size/%zux%zu", size.width, size.height);
        else
            add_case(test, "size/%zux%zux%zu", size.width, size.height, size.depth);
    }
}

static const struct named_build others[] = {
    {"constant/white-3x2", {FLAT(3, 2), BYTES(RGBA), .pattern = WHITE}},
    {"constant/white-5x1", {FLAT(5, 1), BYTES(RGBA), .pattern = WHITE}},
    {"constant/white-300x256", {FLAT(300, 256), BYTES(RGB), .pattern = WHITE}},
    {"constant/white-333x333", {FLAT(333, 333), BYTES(LUMINANCE), .pattern = WHITE}},
    {"constant/white-1025x1025", {FLAT(1025, 1025), BYTES(LUMINANCE), .pattern = WHITE}},
    {"constant/red-4x4", {FLAT(4, 4), BYTES(RGB), .pattern = PURE_RED, .store.alignment = 4}},
    {"constant/BYTE-minus-100", {FLAT(8, 8), OF(RGBA, BYTE), GL_RGBA32F, MINUS_100}},
    {"constant/INT-max", {FLAT(8, 8), OF(RGBA, INT), .pattern = WHITE}},
    {"constant/UNSIGNED_INT-max", {FLAT(9, 7), OF(RGBA, UNSIGNED_INT), .pattern = WHITE}},
    {"constant/FLOAT-1.5", {FLAT(8, 8), OF(RGBA, FLOAT), GL_RGBA32F, ONE_AND_A_HALF}},

    {"levels/1d-part", {LINE(32), BYTES(RGBA), RANGE(0, 1, 3)}},
    {"levels/1d-from-2", {LINE(16), OF(RGB, FLOAT), RANGE(2, 2, 6)}},
    {"levels/2d-all", {FLAT(32, 8), BYTES(RGBA), RANGE(0, 0, 5)}},
    {"levels/2d-one", {FLAT(16, 16), BYTES(RGBA), RANGE(0, 0, 0)}},
    {"levels/2d-part", {FLAT(32, 32), OF(RGBA, UNSIGNED_SHORT), RANGE(0, 2, 4)}},
    {"levels/2d-from-3", {FLAT(8, 16), BYTES(RGBA), RANGE(3, 4, 7)}},
    {"levels/2d-from-minus-2", {FLAT(32, 32), BYTES(RGBA), RANGE(-2, 0, 3)}},
    {"levels/2d-bitmap", {FLAT(32, 16), OF(COLOR_INDEX, BITMAP), RANGE(1, 2, 4)}},
    {"levels/3d-part", {SOLID(8, 8, 8), BYTES(RGBA), RANGE(0, 1, 2)}},
    {"levels/3d-from-1", {SOLID(8, 4, 2), OF(RGBA, FLOAT), RANGE(1, 1, 4)}},
};

static void check_odd_levels(const void *arguments)
{
    need_feature(&gl_npot);
    check_build(arguments);
}

FAMILY(others)
{
    static const char *const faces[] = {"+x", "-x", "+y", "-y", "+z", "-z"};
    static const struct build odd = {FLAT(6, 8), BYTES(RGBA), RANGE(0, 0, 3)};
    for (size_t i = 0; i < COUNT(others); i++)
        add_case(case_for(check_build, &others[i].build), "%s", others[i].name);
    add_case((struct test_case){.run = check_odd_levels,
                                ARGUMENTS(odd),
                                .worst = BREAKS_CONTRACT,
                                .also = build_contexts(&odd)},
             "levels/2d-6x8");
    for (GLenum face = 0; face < COUNT(faces); face++) {
        const size_t side = face % 2 ? 27 : 16;
        const struct build build = {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, {side, side, 1}, BYTES(RGBA)};
        add_case(case_for(check_build, &build), "cube/%s", faces[face]);
    }
}

/* In this table the longest side is given in quarters of the driver's size limit. */
static const struct named_build over_large[] = {
    {"1d", {LINE(10), BYTES(LUMINANCE)}},
    {"at-the-limit", {FLAT(4, 2), BYTES(LUMINANCE), .store.alignment = 4}},
    {"twice-as-wide", {FLAT(8, 4), BYTES(LUMINANCE)}},
    {"twice-as-tall", {FLAT(1, 8), BYTES(LUMINANCE)}},
    {"2.5-times-as-wide", {FLAT(10, 5), BYTES(LUMINANCE)}},
    {"2.5-times-as-tall", {FLAT(5, 10), BYTES(RGB)}},
    {"4-times-as-wide", {FLAT(16, 4), BYTES(LUMINANCE)}},
    {"3d", {SOLID(10, 3, 2), BYTES(LUMINANCE)}},
};

static void check_over_large(const void *arguments)
{
    struct build build = *(const struct build *)arguments;
    need_feature(&target_of(build.target)->feature);
    *(build.size.width > build.size.height ? &build.size.width : &build.size.height) *=
        size_limit(build.target) / 4;
    check_build(&build);
}

FAMILY(over_large)
{
    for (size_t i = 0; i < COUNT(over_large); i++)
        add_case(case_for(check_over_large, &over_large[i].build), "over-large/%s",
                 over_large[i].name);
}

static const struct named_build stored_images[] = {
    {"1d", {LINE(16), OF(RGB, UNSIGNED_SHORT)}},
    {"2d-bytes", {FLAT(16, 8), BYTES(RGB)}},
    {"2d-bytes-rescaled", {FLAT(13, 7), BYTES(RGB)}},
    {"2d-shorts", {FLAT(16, 8), OF(RGBA, UNSIGNED_SHORT)}},
    {"2d-floats-rescaled", {FLAT(13, 7), OF(RGB, FLOAT)}},
    {"2d-packed", {FLAT(16, 8), OF(RGB, UNSIGNED_SHORT_5_6_5)}},
    {"2d-ints", {FLAT(16, 8), OF(LUMINANCE, UNSIGNED_INT)}},
    {"2d-bitmap", {FLAT(16, 8), OF(COLOR_INDEX, BITMAP)}},
    {"3d", {SOLID(8, 8, 4), OF(RGBA, UNSIGNED_SHORT)}},
    {"3d-rescaled", {SOLID(7, 5, 3), BYTES(RGB)}},
};

FAMILY(stores)
{
    for (const struct named_store *named = named_stores; named->name; named++)
        for (size_t image = 0; image < COUNT(stored_images); image++) {
            struct build build = stored_images[image].build;
            build.store = named->store;
            add_case(case_for(check_build, &build), "store/%s/%s", named->name,
                     stored_images[image].name);
        }
}

#define PADDED .store = {8, 40, .skip_pixels = 3, .skip_rows = 2}

/* GLU 1.3 is older than core and ES contexts, so no failure here can break its specification. */
static const struct named_build core_and_es[] = {
    {"RGBA", {FLAT(32, 16), BYTES(RGBA), GL_RGBA}},
    {"RGB-rescaled", {FLAT(27, 19), BYTES(RGB), GL_RGB, .store.alignment = 4}},
    {"RG", {FLAT(32, 16), BYTES(RG), GL_RG8}},
    {"internal-3", {FLAT(16, 16), BYTES(RGB), 3}},
    {"internal-4", {FLAT(16, 16), BYTES(RGBA), 4}},
    {"5_6_5", {FLAT(32, 16), OF(RGB, UNSIGNED_SHORT_5_6_5), GL_RGB}},
    {"4_4_4_4-rescaled", {FLAT(27, 19), OF(RGBA, UNSIGNED_SHORT_4_4_4_4), GL_RGBA}},
    {"store", {FLAT(32, 16), BYTES(RGB), GL_RGB, PADDED}},
    {"levels", {FLAT(32, 16), BYTES(RGBA), GL_RGBA, RANGE(0, 0, 5)}},
};

static const struct named_build core_alone[] = {
    {"1d", {LINE(27), BYTES(RGBA)}},
    {"3d", {SOLID(8, 7, 4), BYTES(RGBA)}},
    {"cube", {GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, {16, 16, 1}, BYTES(RGBA)}},
    {"FLOAT", {FLAT(32, 16), OF(RGBA, FLOAT)}},
    {"swap-bytes", {FLAT(32, 16), OF(BGRA, UNSIGNED_SHORT), .store = {.swap_bytes = true}}},
};

static void add_in(enum context context, void (*run)(const void *), const struct named_build *named)
{
    add_case((struct test_case){run, ARGUMENTS(named->build), context, BREAKS_CONTRACT}, "%s/%s",
             context == ES ? "es" : "core", named->name);
}

FAMILY(contexts)
{
    static const struct named_build wide = {"over-large", {FLAT(8, 4), BYTES(RED), GL_R8}};
    for (enum context context = CORE; context <= ES; context++) {
        for (size_t i = 0; i < COUNT(core_and_es); i++)
            add_in(context, check_build, &core_and_es[i]);
        add_in(context, check_over_large, &wide);
    }
    for (size_t i = 0; i < COUNT(core_alone); i++)
        add_in(CORE, check_build, &core_alone[i]);
}
