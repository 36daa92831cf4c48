/* This file tests one call of a mipmap builder. The control uploads the reference's own levels, in
 * the same GL state and with the same checks. The library's texture is judged only if the driver
 * passes that. */
#include "conformance/image/image.h"

enum { MOST_LEVELS = 32 };

struct job {
    struct build build;
    struct texture_kind kind; /* as the driver should be given it */
    const void *data;
    struct ref_image source;
    struct ref_size top;
    /* These are the reference's levels, from build.level on, with the way that the driver has
     * stored each. */
    struct level {
        struct ref_image image;
        GLint format;
        unsigned channels;
    } levels[MOST_LEVELS];
};

GLint call_builder(const struct build *build, const void *data)
{
    const struct build b = *build;
    const GLsizei width = (GLsizei)b.size.width, height = (GLsizei)b.size.height;
    const GLsizei depth = (GLsizei)b.size.depth;
    const int dimensions = dimensions_of(b.target);
    if (dimensions == 1 && b.ranged)
        return GLU(gluBuild1DMipmapLevels)(b.target, b.internal_format, width, b.format, b.type,
                                           b.level, b.base, b.max, data);
    if (dimensions == 1)
        return GLU(gluBuild1DMipmaps)(b.target, b.internal_format, width, b.format, b.type, data);
    if (dimensions == 2 && b.ranged)
        return GLU(gluBuild2DMipmapLevels)(b.target, b.internal_format, width, height, b.format,
                                           b.type, b.level, b.base, b.max, data);
    if (dimensions == 2)
        return GLU(gluBuild2DMipmaps)(b.target, b.internal_format, width, height, b.format, b.type,
                                      data);
    if (b.ranged)
        return GLU(gluBuild3DMipmapLevels)(b.target, b.internal_format, width, height, depth,
                                           b.format, b.type, b.level, b.base, b.max, data);
    return GLU(gluBuild3DMipmaps)(b.target, b.internal_format, width, height, depth, b.format,
                                  b.type, data);
}

/* Returns an internal format that is precise enough to show errors in the build's type. */
static GLint deep_format(const struct build *build)
{
    const struct ref_type *const type = ref_type(build->type);
    if (current_context() == ES)
        return es_format_for(0, build->format, build->type)->internal_format;
    if (build->format == GL_DEPTH_COMPONENT)
        return GL_DEPTH_COMPONENT24;
    if (build->format == GL_COLOR_INDEX ||
        (build->type == GL_UNSIGNED_BYTE && dimensions_of(build->target) > 1))
        return GL_RGBA8;
    const bool wide =
        type->kind == REF_SIGNED || type->kind == REF_FLOAT || build->type == GL_UNSIGNED_INT;
    return wide && (epoxy_gl_version() >= 30 || epoxy_has_gl_extension("GL_ARB_texture_float"))
               ? GL_RGBA32F
               : GL_RGBA16;
}

/* hotglu translates the internal formats that old programs pass and the driver would refuse. */
static GLint meant_format(GLint internal_format, enum context context)
{
    const bool counts = context == COMPATIBILITY;
    if (internal_format == GL_BGR || (internal_format == 3 && !counts))
        return GL_RGB;
    if (internal_format == GL_BGRA || (internal_format == 4 && !counts))
        return GL_RGBA;
    return internal_format;
}

static struct level *level_of(struct job *job, int level)
{
    return &job->levels[level - job->build.level];
}

static void make_levels(struct job *job)
{
    job->levels[0].image = ref_rescale(&job->source, job->top, REF_BOX);
    ref_round(&job->levels[0].image);
    for (int level = job->build.level; level < job->build.max; level++)
        level_of(job, level + 1)->image = ref_halve(&level_of(job, level)->image);
}

/* A library may leave some or all of the caller's pixel store set for its uploads. */
static void control_callers_store(struct job *job)
{
    static const char doing[] = "uploading with the caller's pixel store";
    const struct build *const build = &job->build;
    const struct ref_store *const store = &build->store;
    if (!store->alignment && !store->row_length && !store->image_height && !store->skip_pixels &&
        !store->skip_rows && !store->skip_images && !store->swap_bytes && !store->lsb_first)
        return;
    bool right = begin_risky_step(doing);
    for (int level = build->level; level <= build->max && right; level++)
        right = check_unpacking(build->target, job->kind.internal_format,
                                &level_of(job, level)->image, store);
    end_optional_step_excusing(CRASH_OR_HANG, doing);
}

/* check_call can call either of the next two functions. Each returns a builder's error code. */

static GLint build_by_library(struct job *job)
{
    return call_builder(&job->build, job->data);
}

static GLint build_directly(struct job *job)
{
    const struct build *const build = &job->build;
    const GLuint buffer = bound_unpack_buffer();
    if (buffer)
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for (int level = build->base; level <= build->max; level++)
        upload(build->target, level, job->kind.internal_format, &level_of(job, level)->image,
               &(struct ref_store){0});
    set_store(UNPACK, &build->store);
    if (buffer)
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    return 0;
}

static bool check_call(struct job *job, GLint (*builder)(struct job *), const char *what)
{
    static const struct ref_store odd_pack = {8, 3, 5, 1, 2, 3, true, true};
    const struct build *const build = &job->build;
    new_texture(&job->kind);
    set_store(UNPACK, &build->store);
    set_store(PACK, &odd_pack);
    if (build->before)
        build->before();
    const struct gl_state before = current_state();
    const GLint code = builder(job);
    check_state(&before);
    if (build->after)
        build->after();
    const bool built = check_code(BREAKS_SPEC, what, 0, code);
    /* The error may be excused, so the levels are judged all the same. */
    check_gl_error(BREAKS_SPEC, what);
    clear_gl_errors();
    return built;
}

static bool check_sizes(struct job *job)
{
    const struct build *const build = &job->build;
    const int level_limit = ref_level_count((struct ref_size){size_limit(build->target), 1, 1});
    for (int level = 0; level < level_limit; level++) {
        const bool wanted = level >= build->base && level <= build->max;
        const struct ref_size size =
            wanted ? level_of(job, level)->image.size : (struct ref_size){0};
        if (!check_level_size(build->target, level, size, BREAKS_SPEC))
            return false;
    }
    return true;
}

/* A level that cannot be read back has to be drawn, and that needs a complete texture. So this
 * defines the missing faces and levels, with no texels. */
static void complete_texture(struct job *job)
{
    const struct build *const build = &job->build;
    const struct texture_kind *const kind = &job->kind;
    const bool cube = target_of(build->target)->cube;
    const int dimensions = dimensions_of(build->target);
    if (reads_levels())
        return;
    struct ref_size size = level_of(job, build->base)->image.size;
    size.width <<= build->base;
    size.height <<= dimensions > 1 ? build->base : 0;
    size.depth <<= dimensions > 2 ? build->base : 0;
    const int count = ref_level_count(size);
    for (int level = 0; level < count; level++, size = ref_half_size(size))
        for (GLenum face = 0; face < (cube ? CUBE_FACES : 1); face++) {
            const GLenum target = cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : build->target;
            if (target != build->target || level < build->base || level > build->max)
                tex_image(target, level, kind->internal_format, size, kind->format, kind->type,
                          NULL);
        }
}

static void check_driver(struct job *job)
{
    const struct build *const build = &job->build;
    bool right = check_call(job, build_directly, "a direct upload") && check_sizes(job);
    complete_texture(job);
    for (int level = build->base; level <= build->max && right; level++) {
        struct level *const stored = level_of(job, level);
        stored->format = stored_format(build->target, level);
        stored->channels = stored_channels(build->target, level);
        right = check_stored(build->target, level, &stored->image);
    }
}

/* Checks the internal format of each level. A driver that substitutes a format of its own may
 * choose it by the level, or by the type of the upload, and a library is free to choose that type.
 * On such a driver only the set of channels is compared. */
static bool check_formats(struct job *job)
{
    const struct build *const build = &job->build;
    bool as_asked = true;
    for (int level = build->base; level <= build->max; level++)
        as_asked &= level_of(job, level)->format == job->kind.internal_format;
    for (int level = build->base; level <= build->max; level++) {
        const struct level *const stored = level_of(job, level);
        const GLint format = stored_format(build->target, level);
        if (format != stored->format &&
            (as_asked || stored_channels(build->target, level) != stored->channels))
            return fail_with(WRONG_LEVELS, BREAKS_SPEC,
                             "level %d: expected the internal format %#x, got %#x", level,
                             stored->format, format);
    }
    return true;
}

static bool check_texels(const struct job *job, enum verdict verdict)
{
    struct bounds bounds =
        chain_bounds(&job->source, job->top, dimensions_of(job->build.target), verdict);
    bool right = true;
    for (int level = job->build.level; level <= job->build.max && right; level++) {
        right = level < job->build.base || check_level(job->build.target, level, &bounds);
        halve_bounds(&bounds);
    }
    free_bounds(&bounds);
    return right;
}

/* The contract's bounds lie within the specification's and are quicker to compute, so they are
 * checked first. */
static void check_library(struct job *job)
{
    if (!check_call(job, build_by_library, "the call") || !check_sizes(job) || !check_formats(job))
        return;
    complete_texture(job);
    if (!check_texels(job, BREAKS_CONTRACT))
        check_texels(job, BREAKS_SPEC);
}

unsigned build_contexts(const struct build *build)
{
    const GLint meant = meant_format(build->internal_format, ES);
    /* An extension of ES makes BGRA an internal format in its own right. */
    const unsigned excluded = build->internal_format == GL_BGRA ? IN_ES : 0;
    return ~excluded &
           other_contexts(&(struct texture_kind){build->target, meant, build->format, build->type},
                          &build->store);
}

void check_build(const void *arguments)
{
    struct job job = {.build = *(const struct build *)arguments};
    struct build *const build = &job.build;
    if (!build->internal_format)
        build->internal_format = deep_format(build);
    job.kind = (struct texture_kind){
        build->target, meant_format(build->internal_format, current_context()), build->format,
        build->type == GL_BITMAP ? GL_UNSIGNED_SHORT : build->type};
    need_texture(&job.kind);
    need_store(UNPACK, &build->store);

    const struct ref_store layout = heeded_by(build->target, &build->store);
    struct ref_image given = test_image(build->size, build->format, build->type, build->pattern);
    job.data = laid_out(&given, &layout);
    job.source = ref_convert(&given, job.kind.type);
    ref_free(&given);

    control_state(&layout, NULL);
    job.top = control_proxy(&job.kind, ref_power_size(build->size));
    if (build->ranged)
        job.top = build->size;
    else
        build->max = ref_level_count(job.top) - 1;
    make_levels(&job);
    control_padding(&job.kind, job.top, &layout);
    control_callers_store(&job);
    check_driver(&job);
    if (end_control())
        check_library(&job);
    for (size_t i = 0; i < COUNT(job.levels); i++)
        ref_free(&job.levels[i].image);
    ref_free(&job.source);
}
