/* These cases test hotglu's additions, GL/hotglu.h and HOTGLU_MIPMAP. They are skipped for any
 * other GLU. */
#include "conformance/image/image.h"

#include <GL/hotglu.h>
#include <math.h>

#define OPTIONS(...) (&(const hotglu_options){.size = sizeof(hotglu_options), __VA_ARGS__})

enum { SIDE = 64 };

static const struct ref_store tight = {0};
static const struct ref_store callers = {.alignment = 8, .row_length = 99, .skip_rows = 1};

/* A texture is made by hotglu_build, by hotglu_upload, by hotglu_regenerate, or by
 * gluBuild2DMipmaps under HOTGLU_MIPMAP. */
enum way { BUILD, UPLOAD, REGENERATE, VARIABLE };

struct setup {
    enum way way;
    size_t example;
};

/* Runs the control, and returns false if it has failed. */
static bool prepare(GLenum target)
{
    const struct texture_kind flat = plain_kind(GL_TEXTURE_2D), kind = plain_kind(target);
    if (!has_function("hotglu_build"))
        skip("the library is not hotglu");
    need_texture(&kind);
    need_feature(&(struct feature){.gl = 12, .es = 20});
    control_state(&callers, NULL);
    control_proxy(&flat, (struct ref_size){SIDE, SIDE, 1});
    control_padding(&flat, (struct ref_size){SIDE, SIDE, 1}, &callers);
    new_texture(&kind);
    set_store(UNPACK, &tight);
    return end_control();
}

static hotglu_image describe(const struct ref_image *image)
{
    return (hotglu_image){.width = (GLsizei)image->size.width,
                          .height = (GLsizei)image->size.height,
                          .format = GL_RGBA,
                          .type = GL_UNSIGNED_BYTE,
                          .pixels = laid_out(image, &tight)};
}

static GLint call_library(enum way way, GLenum target, const hotglu_image *image,
                          const hotglu_options *options, hotglu_chain *chain)
{
    if (way == VARIABLE)
        return GLU(gluBuild2DMipmaps)(target, current_kind()->internal_format, image->width,
                                      image->height, image->format, image->type, image->pixels);
    if (way == BUILD)
        return GLU(hotglu_build)(target, current_kind()->internal_format, image, options, chain);
    if (way == REGENERATE)
        return GLU(hotglu_regenerate)(target, options, &chain->generator);
    GLint code = GLU(hotglu_plan)(image, options, chain);
    void *const texels = code ? NULL : case_memory(chain->size);
    if (!code)
        code = GLU(hotglu_fill)(chain, image, texels, chain->size);
    return code ? code
                : GLU(hotglu_upload)(target, current_kind()->internal_format, chain, texels,
                                     chain->size);
}

/* Makes the texture. Returns the HOTGLU_BY_* generator that the library reports, or 0 after a
 * failure. */
static GLenum make(enum way way, GLenum target, const struct ref_image *source,
                   const hotglu_options *options)
{
    const hotglu_image image = describe(source);
    hotglu_chain chain = {.generator = HOTGLU_BY_LIBRARY};
    if (way == REGENERATE)
        upload(target, 0, current_kind()->internal_format, source, &tight);
    if (way != VARIABLE)
        set_store(UNPACK, &callers);
    const struct gl_state before = current_state();
    const GLint code = call_library(way, target, &image, options, &chain);
    const bool right = check_code(BREAKS_CONTRACT, "the call", 0, code) &&
                       check_gl_error(BREAKS_CONTRACT, "the call") && check_state(&before);
    return right ? chain.generator : 0;
}

/* Checks that the texture is complete with `count` levels. They must be the box filter's, to within
 * `drift` steps for each level. If `drift` is BY_DRIVER, any filter will do. This frees the
 * image. */
enum { BY_DRIVER = -1 };
static void check_levels(GLenum target, struct ref_image *top, int count, double drift)
{
    struct bounds bounds = exact_bounds(top, BREAKS_CONTRACT, drift);
    for (int level = 0; level < count; level++, halve_bounds(&bounds)) {
        const struct ref_size size = bounds.low.size;
        if (drift == BY_DRIVER) {
            free_bounds(&bounds);
            bounds = generated_bounds(top, size);
        }
        if (!check_level_size(target, level, size, BREAKS_CONTRACT) ||
            !check_level(target, level, &bounds))
            break;
    }
    check_level_size(target, count, (struct ref_size){0}, BREAKS_CONTRACT);
    GLint max_level = count - 1;
    if (has_feature(&gl_level_range))
        glGetTexParameteriv(target_of(target)->binding, GL_TEXTURE_MAX_LEVEL, &max_level);
    if (max_level < count - 1 || (max_level >= count && count < ref_level_count(top->size)))
        fail(BREAKS_CONTRACT, "GL_TEXTURE_MAX_LEVEL is %d, with %d levels", max_level, count);
    free_bounds(&bounds);
    ref_free(top);
}

static struct ref_image varied(size_t width, size_t height)
{
    return test_image((struct ref_size){width, height, 1}, GL_RGBA, GL_UNSIGNED_BYTE, VARIED);
}

static const struct {
    const char *name;
    size_t width, height;
    GLenum target;
    hotglu_options options;
    int count;
} shapes[] = {
    {"npot", 57, 23, GL_TEXTURE_2D, {.flags = HOTGLU_NPOT}, 6},
    {"five-levels", 64, 64, GL_TEXTURE_2D, {.levels = 5}, 5},
    {"directdraw7", 64, 16, GL_TEXTURE_2D, {.rule = HOTGLU_RULE_DIRECTDRAW7}, 5},
    {"mobile", 16, 16, GL_TEXTURE_2D, {.rule = HOTGLU_RULE_DIRECT3D_MOBILE, .levels = 7}, 5},
    {"one-level", 16, 16, GL_TEXTURE_2D, {.max_levels = 1}, 1},
    {"cube-face", 16, 16, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, {.levels = 3}, 3},
};

static void check_shape(const void *arguments)
{
    const struct setup *const setup = arguments;
    const GLenum target = shapes[setup->example].target;
    hotglu_options options = shapes[setup->example].options;
    options.size = sizeof options;
    if (!prepare(target))
        return;
    if (options.flags & HOTGLU_NPOT)
        need_feature(&gl_npot);
    const struct ref_size size = {shapes[setup->example].width, shapes[setup->example].height, 1};
    if (shapes[setup->example].count < ref_level_count(size))
        need_feature(&gl_level_range);
    struct ref_image image = varied(size.width, size.height);
    /* A face can only be drawn if there are all six. */
    for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; face <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
         face++)
        if (target != GL_TEXTURE_2D && face != target)
            make(BUILD, face, &image, &options);
    make(setup->way, target, &image, &options);
    check_levels(target, &image, shapes[setup->example].count, 0);
}

/* Level 0 repeats `row`. Each row of level 1 must repeat `halved`. */
static const struct {
    const char *name;
    GLuint flags;
    GLenum filter;
    GLubyte row[4][4], halved[2][4];
} mixes[] = {
    {"srgb",
     HOTGLU_SRGB,
     0,
     {{0, 0, 0, 255}, {255, 255, 255, 255}, {0, 0, 0, 0}, {255, 255, 255, 255}},
     {{188, 188, 188, 255}, {188, 188, 188, 128}}},
    {"alpha",
     HOTGLU_ALPHA,
     0,
     {{255, 0, 0, 255}, {0, 0, 0, 0}, {200, 0, 10, 0}, {100, 0, 30, 0}},
     {{255, 0, 0, 128}, {150, 0, 20, 0}}},
    {"point",
     HOTGLU_DRIVER,
     HOTGLU_FILTER_POINT,
     {{1, 2, 3, 4}, {50, 60, 70, 80}, {255, 0, 9, 255}, {0, 0, 0, 0}},
     {{1, 2, 3, 4}, {255, 0, 9, 255}}},
};

static struct ref_image square(size_t side)
{
    return ref_new((struct ref_size){side, side, 1}, GL_RGBA, GL_UNSIGNED_BYTE);
}

static void check_mix(const void *arguments)
{
    const struct setup *const setup = arguments;
    if (!prepare(GL_TEXTURE_2D))
        return;
    struct ref_image image = square(SIDE), halved = square(SIDE / 2);
    for (size_t i = 0; i < image.count; i++)
        image.values[i] = mixes[setup->example].row[i / 4 % 4][i % 4];
    for (size_t i = 0; i < halved.count; i++)
        halved.values[i] = mixes[setup->example].halved[i / 4 % 2][i % 4];
    struct bounds bounds = exact_bounds(&halved, BREAKS_CONTRACT, 0);
    if (make(setup->way, GL_TEXTURE_2D, &image,
             OPTIONS(.flags = mixes[setup->example].flags, .filter = mixes[setup->example].filter)))
        check_level(GL_TEXTURE_2D, 1, &bounds);
    free_bounds(&bounds);
    ref_free(&halved);
    ref_free(&image);
}

/* Returns a sine wave with eight periods across the image, sampled at the centre of a texel. */
static double wave(size_t value, size_t side)
{
    const size_t column = value / 4 % side;
    return 128 + 100 * sin(16 * M_PI * ((double)column + 0.5) / (double)side + M_PI / 4);
}

/* The box filter would lower this wave's crests by 8 steps. The sharp filter must stay within 2. */
static void check_sharp(const void *arguments)
{
    const struct setup *const setup = arguments;
    if (!prepare(GL_TEXTURE_2D))
        return;
    struct ref_image image = square(SIDE), halved = square(SIDE / 2);
    for (size_t i = 0; i < image.count; i++)
        image.values[i] = round(wave(i, SIDE));
    for (size_t i = 0; i < halved.count; i++)
        halved.values[i] = wave(i, SIDE / 2);
    struct bounds bounds = exact_bounds(&halved, BREAKS_CONTRACT, 0);
    for (size_t i = 0; i < halved.count; i++) {
        bounds.low.values[i] -= 2;
        bounds.high.values[i] += 2;
    }
    if (make(setup->way, GL_TEXTURE_2D, &image,
             OPTIONS(.flags = HOTGLU_WRAP, .filter = HOTGLU_FILTER_SHARP)))
        check_level(GL_TEXTURE_2D, 1, &bounds);
    free_bounds(&bounds);
    ref_free(&halved);
    ref_free(&image);
}

/* The image is a wire fence, which the plain box filter loses altogether at level 2. */
static void check_coverage(const void *arguments)
{
    const struct setup *const setup = arguments;
    if (!prepare(GL_TEXTURE_2D))
        return;
    struct ref_image image = square(SIDE);
    for (size_t i = 0; i < SIDE * SIDE; i++)
        image.values[4 * i + 3] = i % 8 == 0 || i / SIDE % 8 == 0 ? 255 : 0;
    make(setup->way, GL_TEXTURE_2D, &image, OPTIONS(.flags = HOTGLU_COVERAGE));
    for (GLint level = 0; SIDE >> level >= 16; level++) {
        const int count = SIDE * SIDE >> 2 * level;
        double share = 0;
        const size_t side = SIDE >> level;
        const GLfloat *const texels =
            texels_of(GL_TEXTURE_2D, level, (struct ref_size){side, side, 1});
        for (int i = 0; i < count; i++)
            share += (texels[4 * i + 3] > 0.5f) / (double)count;
        if (fabs(share - 15.0 / 64) > 0.02)
            fail(BREAKS_CONTRACT, "level %d: %.1f%% of the texels pass, not 23.4%%", level,
                 100 * share);
    }
    ref_free(&image);
}

static GLenum best_generator(enum way way)
{
    if (has_feature(&gl_generate_mipmap) || epoxy_has_gl_extension("GL_EXT_framebuffer_object"))
        return HOTGLU_BY_GENERATE_MIPMAP;
    return way == BUILD && has_feature(&gl_generate_parameter) ? HOTGLU_BY_TEXTURE_PARAMETER
                                                               : HOTGLU_BY_LIBRARY;
}

static void check_generator(const char *function, GLenum expected, GLenum actual)
{
    if (actual != expected)
        fail(BREAKS_CONTRACT, "%s: expected the generator %#x, got %#x", function, expected,
             actual);
}

static void control_generation(void)
{
    if (!begin_risky_step("generating levels"))
        return;
    struct ref_image image = varied(4, 4);
    const struct texture_kind kind = plain_kind(GL_TEXTURE_2D);
    new_texture(&kind);
    upload(GL_TEXTURE_2D, 0, current_kind()->internal_format, &image, &tight);
    glGenerateMipmap(GL_TEXTURE_2D);
    check_level_size(GL_TEXTURE_2D, 1, ref_half_size(image.size), DRIVER_FAULT);
    ref_free(&image);
    end_optional_step_excusing(WRONG_RESULT, "generating levels");
}

static void check_hint(const void *arguments)
{
    const struct setup *const setup = arguments;
    const hotglu_options *const options = OPTIONS(.flags = HOTGLU_DRIVER, .levels = 4);
    /* The chain is short, and hotglu_regenerate asks for the size of level 0. */
    need_feature(&(struct feature){.gl = 12, .es = setup->way == REGENERATE ? 31 : 30});
    if (best_generator(setup->way) == HOTGLU_BY_GENERATE_MIPMAP)
        control_generation();
    if (!prepare(GL_TEXTURE_2D))
        return;
    struct ref_image image = varied(32, 16);
    const hotglu_image described = describe(&image);
    hotglu_chain chain = {0};
    GLU(hotglu_fit)(GL_TEXTURE_2D, current_kind()->internal_format, &described, options, &chain);
    check_generator("hotglu_fit", best_generator(BUILD), chain.generator);
    const GLenum generator = make(setup->way, GL_TEXTURE_2D, &image, options);
    check_generator("the call", best_generator(setup->way), generator);
    check_levels(GL_TEXTURE_2D, &image, 4, generator == HOTGLU_BY_LIBRARY ? 0 : BY_DRIVER);
}

/* glGenerateMipmap runs at once, even while a display list is compiled, so the library must not use
 * it here. */
CASE(chains, hint_in_a_list, .worst = BREAKS_CONTRACT)
{
    if (!prepare(GL_TEXTURE_2D))
        return;
    struct ref_image image = varied(32, 16);
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    check_generator(
        "hotglu_build", HOTGLU_BY_LIBRARY,
        make(BUILD, GL_TEXTURE_2D, &image, OPTIONS(.flags = HOTGLU_DRIVER, .levels = 4)));
    glEndList();
    glCallList(list);
    glDeleteLists(list, 1);
    check_levels(GL_TEXTURE_2D, &image, 4, 0);
}

static const struct stored {
    const char *name;
    GLint internal_format;
    GLenum format;
    enum pattern pattern;
} stored_formats[] = {
    {"LUMINANCE8_ALPHA8", GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, VARIED},
    {"INTENSITY8", GL_INTENSITY8, GL_LUMINANCE, VARIED},
    {"RGB16", GL_RGB16, GL_RGB, VARIED},
    {"SRGB8", GL_SRGB8, GL_RGB, VARIED},
    {"COMPRESSED_RGB", GL_COMPRESSED_RGB, GL_RGB, PURE_RED},
    {"DEPTH_COMPONENT24", GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, VARIED},
};

static struct texture_kind kind_of(const struct stored *stored)
{
    return (struct texture_kind){GL_TEXTURE_2D, stored->internal_format, stored->format,
                                 GL_UNSIGNED_BYTE};
}

static void check_stored_format(const void *arguments)
{
    const struct stored *const stored = arguments;
    if (!prepare(GL_TEXTURE_2D))
        return;
    const struct texture_kind kind = kind_of(stored);
    need_texture(&kind);
    new_texture(&kind);
    struct ref_image image =
        test_image((struct ref_size){8, 8, 1}, stored->format, GL_UNSIGNED_BYTE, stored->pattern);
    upload(GL_TEXTURE_2D, 0, stored->internal_format, &image, &tight);
    check_code(BREAKS_CONTRACT, "hotglu_regenerate", 0,
               GLU(hotglu_regenerate)(GL_TEXTURE_2D, NULL, NULL));
    check_gl_error(BREAKS_CONTRACT, "hotglu_regenerate");
    check_levels(GL_TEXTURE_2D, &image, 4, 1);
}

static void add(enum context context, struct setup setup, void (*run)(const void *),
                const char *name)
{
    static const char *const contexts[] = {"", "core-", "es-"};
    static const char *const ways[] = {"build", "upload", "regenerate", "variable"};
    add_case((struct test_case){run, ARGUMENTS(setup), context, BREAKS_CONTRACT,
                                .mipmap_options = setup.way == VARIABLE ? name : NULL,
                                .also = setup.way == VARIABLE ? IN_CORE | IN_ES : 0},
             "chains/%s%s-%s", contexts[context], ways[setup.way], name);
}

FAMILY(chains)
{
    for (enum context context = COMPATIBILITY; context <= ES; context++) {
        for (enum way way = BUILD; way <= REGENERATE; way++) {
            if (way != UPLOAD)
                add(context, (struct setup){way, 0}, check_hint, "hint");
            if (way == REGENERATE && context == ES)
                continue;
            for (size_t i = 0; i < COUNT(shapes); i++)
                add(context, (struct setup){way, i}, check_shape, shapes[i].name);
            for (size_t i = 0; i < COUNT(mixes); i++)
                add(context, (struct setup){way, i}, check_mix, mixes[i].name);
            add(context, (struct setup){way, 0}, check_sharp, "sharp");
            add(context, (struct setup){way, 0}, check_coverage, "coverage");
        }
    }
    /* Each of these needs a process of its own. */
    add(COMPATIBILITY, (struct setup){VARIABLE, 0}, check_shape, "npot");
    add(COMPATIBILITY, (struct setup){VARIABLE, 0}, check_mix, "srgb");
    add(COMPATIBILITY, (struct setup){VARIABLE, 1}, check_mix, "alpha");
    add(COMPATIBILITY, (struct setup){VARIABLE, 0}, check_coverage, "coverage");

    /* These do not run on ES, where the library cannot read level 0 back. */
    for (const struct stored *stored = stored_formats;
         stored < stored_formats + COUNT(stored_formats); stored++) {
        const struct texture_kind kind = kind_of(stored);
        add_case((struct test_case){check_stored_format, ARGUMENTS(*stored),
                                    .worst = BREAKS_CONTRACT,
                                    .also = other_contexts(&kind, &tight) & IN_CORE},
                 "chains/regenerate-%s", stored->name);
    }
}
