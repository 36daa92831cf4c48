/* The reference's own levels go through the driver first. Only what the driver gets right there is
 * held against the library. */
#include "conformance/image/image.h"

struct job {
    struct build build;
    int dimensions;
    struct ref_store layout; /* the part of the unpack state that this call heeds */
    struct ref_image source;
    struct ref_size top;
    GLint internal_format; /* as the driver should be given it */
    GLint stored_format;   /* as the driver reports it */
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

static GLint deep_format(const struct build *build)
{
    const struct ref_type *const type = ref_type(build->type);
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
static GLint meant_format(GLint internal_format)
{
    GLint profile = 0;
    if (epoxy_is_desktop_gl() && epoxy_gl_version() >= 32)
        glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &profile);
    const bool counts = epoxy_is_desktop_gl() && !(profile & GL_CONTEXT_CORE_PROFILE_BIT);
    if (internal_format == GL_BGR || (internal_format == 3 && !counts))
        return GL_RGB;
    if (internal_format == GL_BGRA || (internal_format == 4 && !counts))
        return GL_RGBA;
    return internal_format;
}

/* Level 1 is asked about, since that tests the room for a whole chain. */
static bool fits(const struct job *job, struct ref_size size)
{
    const GLenum proxy = proxy_of(job->build.target);
    const int level = ref_level_count(size) > 1;
    tex_image(proxy, level, job->internal_format, ref_half_size(size), job->build.format,
              job->source.type->value, NULL);
    return glGetError() == GL_NO_ERROR && level_parameter(proxy, level, GL_TEXTURE_WIDTH);
}

static struct ref_size top_size(const struct job *job)
{
    const size_t limit = size_limit(job->build.target);
    struct ref_size size = ref_power_size(job->build.size);
    if (job->build.ranged)
        return job->build.size;
    if (!epoxy_is_desktop_gl() || !fits(job, (struct ref_size){1, 1, 1}))
        return (struct ref_size){size.width < limit ? size.width : limit,
                                 size.height < limit ? size.height : limit,
                                 size.depth < limit ? size.depth : limit};
    while (!fits(job, size))
        size = ref_half_size(size);
    return size;
}

static bool check_stored(GLenum target, int level, const struct ref_image *image)
{
    const struct bounds exact = {*image, *image, *image, .verdict = DRIVER_FAULT};
    return check_level_size(target, level, image->size, DRIVER_FAULT) &&
           check_level(target, level, &exact);
}

/* Uploads the image and the levels below it, and reads each back once all are there. Sets
 * stored_format, unless the driver refuses the texture. */
static bool check_driver_from(struct job *job, int level, const struct ref_image *image)
{
    const struct build *const build = &job->build;
    if (level >= build->base)
        upload(build->target, level, job->internal_format, image, &(struct ref_store){0});
    bool right = check_gl_error(DRIVER_FAULT, "a direct upload");
    if (right && level < build->max) {
        struct ref_image next = ref_halve(image);
        right = check_driver_from(job, level + 1, &next);
        ref_free(&next);
    } else if (right) {
        job->stored_format = level_parameter(build->target, level, GL_TEXTURE_INTERNAL_FORMAT);
    }
    return right && (level < build->base || check_stored(build->target, level, image));
}

static bool check_driver(struct job *job)
{
    struct ref_image image = ref_rescale(&job->source, job->top, REF_BOX);
    ref_round(&image);
    new_texture(job->build.target);
    const bool right = check_driver_from(job, job->build.level, &image);
    ref_free(&image);
    return right;
}

static bool call_library(const struct job *job, const void *data)
{
    static const struct ref_store odd_pack = {8, 3, 5, 1, 2, 3, true, true};
    const struct build *const build = &job->build;
    new_texture(build->target);
    set_store(UNPACK, &build->store);
    set_store(PACK, &odd_pack);
    if (build->before)
        build->before();
    const struct gl_state before = current_state();
    const GLint code = call_builder(build, data);
    check_state(&before);
    if (build->after)
        build->after();
    const bool built = check_code(BREAKS_SPEC, "the call", 0, code);
    return check_gl_error(BREAKS_SPEC, "the call") && built;
}

static bool check_shape(const struct job *job)
{
    const struct build *const build = &job->build;
    const int level_limit = ref_level_count((struct ref_size){size_limit(build->target), 1, 1});
    struct ref_size size = job->top;
    for (int level = build->level < 0 ? build->level : 0; level < level_limit; level++) {
        const bool wanted = level >= build->base && level <= build->max;
        if (level > build->level)
            size = ref_half_size(size);
        if (level >= 0 && !check_level_size(build->target, level,
                                            wanted ? size : (struct ref_size){0}, BREAKS_SPEC))
            return false;
        const GLint format = wanted
                                 ? level_parameter(build->target, level, GL_TEXTURE_INTERNAL_FORMAT)
                                 : job->stored_format;
        if (format != job->stored_format)
            return fail(BREAKS_SPEC, "level %d: expected the internal format %#x, got %#x", level,
                        job->stored_format, format);
    }
    return true;
}

/* With `quietly`, it only answers. */
static bool check_texels(const struct job *job, enum verdict verdict, bool quietly)
{
    struct bounds bounds = chain_bounds(&job->source, job->top, job->dimensions, verdict);
    bool right = true;
    bounds.verdict = quietly ? PASSED : verdict;
    for (int level = job->build.level; level <= job->build.max && right; level++) {
        right = level < job->build.base || check_level(job->build.target, level, &bounds);
        halve_bounds(&bounds);
    }
    free_bounds(&bounds);
    return right;
}

/* A library may hand the caller's image straight to the driver, which may misread its layout. */
static bool check_driver_unpacks(const struct job *job)
{
    const struct build *const build = &job->build;
    if (!ref_same_size(job->top, build->size) || job->source.type->value != build->type)
        return true;
    new_texture(build->target);
    upload(build->target, 0, job->internal_format, &job->source, &job->layout);
    return check_stored(build->target, 0, &job->source);
}

static void check_library(const struct job *job, const void *data, bool driver_right)
{
    if (!call_library(job, data) || !check_shape(job) || !driver_right ||
        check_texels(job, BREAKS_CONTRACT, true))
        return;
    if (check_driver_unpacks(job) && call_library(job, data) &&
        check_texels(job, BREAKS_SPEC, false) && check_texels(job, BREAKS_CONTRACT, false))
        fail(BREAKS_SPEC, "the texture was wrong once, and right when it was built again");
}

void check_build(const void *arguments)
{
    struct job job = {.build = *(const struct build *)arguments};
    struct build *const build = &job.build;
    blame_crashes_on(DRIVER_FAULT);
    need_texture(build->target, build->internal_format, build->format, build->type);
    if (!build->internal_format)
        build->internal_format = deep_format(build);
    job.internal_format = meant_format(build->internal_format);
    job.dimensions = dimensions_of(build->target);
    job.layout = build->store;
    if (job.dimensions < 3)
        job.layout.image_height = job.layout.skip_images = 0;

    struct ref_image given = test_image(build->size, build->format, build->type, build->pattern);
    const void *const data = laid_out(&given, &job.layout);
    job.source = ref_convert(&given, build->type == GL_BITMAP ? GL_UNSIGNED_SHORT : build->type);
    ref_free(&given);
    job.top = top_size(&job);
    if (!build->ranged)
        build->max = ref_level_count(job.top) - 1;

    const bool driver_right = check_driver(&job);
    blame_crashes_on(BREAKS_SPEC);
    if (job.stored_format)
        check_library(&job, data, driver_right);
    ref_free(&job.source);
}
