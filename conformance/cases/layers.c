/* These cases test arrays from the builders, and arrays and volumes from GL/hotglu.h. Each layer of
 * each level is read back. Level 1 is then drawn, which shows that the texture is complete. Arrays
 * are newer than GLU 1.3, so no failure here can break its specification. */
#include "conformance/image/image.h"

#include <GL/hotglu.h>
#include <stdio.h>

enum { MOST_LEVELS = 8 };

/* A texture is made by a GLU builder, by hotglu_build_3d, by hotglu_upload_3d, by
 * hotglu_regenerate, or by hotglu_build_3d with the hint HOTGLU_DRIVER. */
enum way { GLU_BUILDER, BUILD, UPLOAD, REGENERATE, HINT, WAYS };

struct setup {
    enum way way;
    GLenum target;
    struct ref_size size; /* of one layer */
    size_t layers;
};

struct job {
    struct setup setup;
    const struct target *target;
    struct ref_image source;
    struct ref_size top; /* of one layer */
    int count;
};

static const struct ref_store tight = {0};
static const struct ref_store callers = {.alignment = 8, .row_length = 19, .skip_rows = 1};

/* Uploads the reference's levels with plain GL calls. */
static void upload_directly(const struct job *job, int count)
{
    struct ref_image levels[MOST_LEVELS];
    struct ref_size size = job->top;
    for (int level = 0; level < count; level++, size = ref_half_size(size))
        levels[level] =
            ref_new(stacked_size(job->target, size, job->setup.layers), GL_RGBA, GL_UNSIGNED_BYTE);
    for (size_t i = 0; i < job->setup.layers; i++) {
        struct ref_image given = ref_layer(&job->source, job->target->axes, i);
        struct ref_image layer = ref_rescale(&given, job->top, REF_BOX);
        ref_round(&layer);
        for (int level = 0; level < count; level++) {
            ref_set_layer(&levels[level], i, &layer);
            const struct ref_image next = ref_halve(&layer);
            ref_free(&layer);
            layer = next;
        }
        ref_free(&layer);
        ref_free(&given);
    }
    for (int level = 0; level < count; level++) {
        upload(job->setup.target, level, current_kind()->internal_format, &levels[level], &tight);
        ref_free(&levels[level]);
    }
}

/* Returns the bounds of one layer of one level. */
static struct bounds bounds_of(const struct job *job, size_t layer, int level, enum verdict verdict)
{
    struct ref_image given = ref_layer(&job->source, job->target->axes, layer);
    struct bounds bounds = chain_bounds(&given, job->top, 2, BREAKS_CONTRACT);
    for (int i = 0; i < level; i++)
        halve_bounds(&bounds);
    bounds.verdict = verdict;
    if (job->setup.way == HINT && level > 0) {
        const struct ref_size size = bounds.low.size;
        free_bounds(&bounds);
        bounds = generated_bounds(&given, size);
    }
    ref_free(&given);
    return bounds;
}

static bool check_layers(const struct job *job, int level, const GLfloat *texels, const char *how,
                         enum verdict verdict)
{
    const struct precision precision = {.slack = {0.01, 0.01, 0.01, 0.01}};
    bool right = check_gl_error(DRIVER_FAULT, "looking at a level");
    for (size_t layer = 0; layer < job->setup.layers && right; layer++) {
        struct bounds bounds = bounds_of(job, layer, level, verdict);
        struct ref_image actual = ref_copy(&bounds.low);
        for (size_t i = 0; i < actual.count; i++)
            actual.values[i] = 255.0 * texels[layer * actual.count + i];
        char what[64];
        snprintf(what, sizeof what, "level %d, layer %zu, as %s", level, layer, how);
        right = compare(&bounds, &actual, &precision, what);
        ref_free(&actual);
        free_bounds(&bounds);
    }
    return right;
}

static void check_texture(const struct job *job, enum verdict verdict)
{
    struct level_view view = {job->target, .size = job->top, .slices = job->setup.layers};
    for (; view.level < job->count; view.level++, view.size = ref_half_size(view.size))
        if (!check_level_size(job->setup.target, view.level,
                              stacked_size(job->target, view.size, view.slices), verdict) ||
            !check_layers(job, view.level, read_level(&view), "stored", verdict))
            return;
    check_level_size(job->setup.target, job->count, (struct ref_size){0}, verdict);
    view.level = 1;
    view.size = ref_half_size(job->top);
    check_layers(job, view.level, sample_level(&view), "drawn", verdict);
}

static GLint plan_fill_and_upload(GLenum target, const hotglu_image_3d *image)
{
    hotglu_chain_3d chain;
    GLint code = GLU(hotglu_plan_3d)(target, image, NULL, &chain);
    void *const texels = code ? NULL : case_memory(chain.size);
    if (!code)
        code = GLU(hotglu_fill_3d)(&chain, image, texels, chain.size);
    return code ? code
                : GLU(hotglu_upload_3d)(target, current_kind()->internal_format, &chain, texels,
                                        chain.size);
}

static GLint call_library(const struct job *job)
{
    const GLenum target = job->setup.target;
    const GLint internal_format = current_kind()->internal_format;
    const struct ref_size size = job->source.size;
    if (job->setup.way == GLU_BUILDER)
        return call_builder(&(struct build){target, size, GL_RGBA, GL_UNSIGNED_BYTE,
                                            .internal_format = internal_format},
                            laid_out(&job->source, &callers));
    if (job->setup.way == REGENERATE)
        return GLU(hotglu_regenerate)(target, NULL, NULL);
    const hotglu_image_3d image = {.width = (GLsizei)size.width,
                                   .height = (GLsizei)size.height,
                                   .depth = (GLsizei)size.depth,
                                   .format = GL_RGBA,
                                   .type = GL_UNSIGNED_BYTE,
                                   .pixels = laid_out(&job->source, &tight)};
    if (job->setup.way == UPLOAD)
        return plan_fill_and_upload(target, &image);
    const bool hints = job->setup.way == HINT;
    const hotglu_options options = {.size = sizeof options, .flags = hints ? HOTGLU_DRIVER : 0};
    hotglu_chain_3d chain;
    const GLint code = GLU(hotglu_build_3d)(target, internal_format, &image, &options, &chain);
    if (!code && chain.generator != (hints ? HOTGLU_BY_GENERATE_MIPMAP : HOTGLU_BY_LIBRARY))
        fail(BREAKS_CONTRACT, "the generator is %#x", chain.generator);
    return code;
}

static void control(const struct job *job, const struct texture_kind *kind)
{
    control_state(&callers, NULL);
    control_padding(kind, job->source.size, &callers);
    new_texture(kind);
    upload_directly(job, job->setup.way == HINT ? 1 : job->count);
    if (job->setup.way == HINT)
        glGenerateMipmap(kind->target);
    check_texture(job, DRIVER_FAULT);
}

static void check_library(const struct job *job, const struct texture_kind *kind)
{
    new_texture(kind);
    if (job->setup.way == REGENERATE)
        upload_directly(job, 1);
    set_store(UNPACK, &callers);
    const struct gl_state before = current_state();
    if (check_code(BREAKS_CONTRACT, "the call", 0, call_library(job)) &&
        check_gl_error(BREAKS_CONTRACT, "the call") && check_state(&before))
        check_texture(job, BREAKS_CONTRACT);
}

static void check_setup(const void *arguments)
{
    struct job job = {.setup = *(const struct setup *)arguments};
    const struct texture_kind kind = plain_kind(job.setup.target);
    if (job.setup.way != GLU_BUILDER && !has_function("hotglu_build_3d"))
        skip("the library has no hotglu_build_3d");
    need_texture(&kind);
    need_store(UNPACK, &callers);
    need_canvas();
    if (job.setup.way == HINT)
        need_feature(&gl_generate_mipmap);
    job.target = target_of(job.setup.target);
    job.top = ref_power_size(job.setup.size);
    job.count = ref_level_count(job.top);
    job.source = test_image(stacked_size(job.target, job.setup.size, job.setup.layers), GL_RGBA,
                            GL_UNSIGNED_BYTE, VARIED);
    control(&job, &kind);
    if (end_control())
        check_library(&job, &kind);
    ref_free(&job.source);
}

static const struct {
    GLenum target;
    struct ref_size whole, rescaled;
    size_t layers;
} shapes[] = {
    {GL_TEXTURE_1D_ARRAY, {16, 1, 1}, {13, 1, 1}, 3},
    {GL_TEXTURE_2D_ARRAY, {16, 4, 1}, {13, 5, 1}, 3},
    {GL_TEXTURE_CUBE_MAP_ARRAY, {8, 8, 1}, {7, 7, 1}, 12},
    {GL_TEXTURE_3D, {8, 4, 16}, {7, 5, 9}, 1},
};

static void add(struct setup setup, const char *suffix)
{
    static const char *const ways[WAYS] = {"glu", "build", "upload", "regenerate", "hint"};
    const struct texture_kind kind = {setup.target, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE};
    /* On ES, hotglu_regenerate cannot read level 0 back. */
    const unsigned excluded = setup.way == REGENERATE ? IN_ES : 0;
    add_case((struct test_case){check_setup, ARGUMENTS(setup), .worst = BREAKS_CONTRACT,
                                .also = other_contexts(&kind, &callers) & ~excluded},
             "layers/%s-%s%s", ways[setup.way], target_of(setup.target)->name, suffix);
}

FAMILY(layers)
{
    for (size_t i = 0; i < COUNT(shapes); i++) {
        const GLenum target = shapes[i].target;
        /* Other families test the GLU builders on volumes. */
        for (enum way way = target == GL_TEXTURE_3D ? BUILD : GLU_BUILDER; way < WAYS; way++) {
            add((struct setup){way, target, shapes[i].whole, shapes[i].layers}, "");
            if (way != REGENERATE && way != HINT)
                add((struct setup){way, target, shapes[i].rescaled, shapes[i].layers}, "-rescaled");
        }
    }
}
