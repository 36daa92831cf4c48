/* This file has the driver generate levels, and checks them against the section "Mipmap Generation"
 * of the GL specification. Each level from the base to the maximum must have the right size and the
 * base level's format, and must be a reduction of the same slice of the base level. No other level
 * may change. The driver chooses the filter, so the images are smooth, and a texel only has to lie
 * within the range of the texels near it. */
#include "conformance/mipmap/mipmap.h"

struct job {
    struct generation generation;
    struct chain chain;
    int count, last; /* the number of levels, and the last one to be generated */
    /* These are the images that were uploaded. The `values` of any other level are NULL. */
    struct ref_image images[MOST_CHAIN_LEVELS][MOST_SLICES];
};

static void upload_level(struct job *job, int level)
{
    const struct chain *const chain = &job->chain;
    for (size_t slice = 0; slice < chain->slices; slice++)
        job->images[level][slice] = keyed_image(chain->format, ref_level_size(chain->size, level),
                                                slice, level != job->generation.base);
    upload_images(chain, level, job->images[level]);
}

/* glGenerateMipmap must take a format that is colour-renderable and filterable. ES must refuse
 * depth and compressed ones. The rest depends on the version and the extensions, and a driver may
 * refuse it. Returns whether there are levels to judge. */
static bool generate(const struct job *job, bool *refused)
{
    const struct format *const format = job->chain.format;
    if (job->generation.by_parameter)
        return check_gl_error(DRIVER_FAULT, "changing the base level");
    if (!check_gl_error(DRIVER_FAULT, "setting the texture up"))
        return false;
    glGenerateMipmap(job->chain.target->binding);
    const GLenum error = glGetError();
    if (current_context() == ES && (format->block || format->encoding == DEPTH)) {
        check_code(DRIVER_FAULT, "glGenerateMipmap", GL_INVALID_OPERATION, (GLint)error);
        return false;
    }
    *refused = error == GL_INVALID_OPERATION && !has_feature(&format->generable);
    return !*refused && check_code(DRIVER_FAULT, "glGenerateMipmap", GL_NO_ERROR, (GLint)error);
}

static void clear_to(const uint8_t colour[4])
{
    glClearColor((GLfloat)colour[0] / 255, (GLfloat)colour[1] / 255, (GLfloat)colour[2] / 255,
                 (GLfloat)colour[3] / 255);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_into(const struct job *job, size_t slice, struct ref_size part,
                      const uint8_t colour[4])
{
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, slice_target(&job->chain, slice),
                           job->chain.name, job->generation.base);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, (GLsizei)part.width, (GLsizei)part.height);
    clear_to(colour);
    glDisable(GL_SCISSOR_TEST);
    glDeleteFramebuffers(1, &framebuffer);
    bind_canvas();
}

/* Paints three quarters of each side of the last slice, in a colour from outside its range. */
static void change_base(struct job *job)
{
    const size_t slice = job->chain.slices - 1;
    const int base = job->generation.base;
    const struct ref_image *const image = &job->images[base][slice];
    const struct ref_size size = image->size;
    const struct ref_size part = {size.width - size.width / 4, size.height - size.height / 4,
                                  size.depth - size.depth / 4};
    uint8_t *const bytes = case_memory(image->count);
    for (size_t i = 0; i < image->count; i++)
        bytes[i] = image->values[i % 4] < 128 ? 255 : 0;
    for (size_t i = 0; i < image->count; i++) {
        const size_t texel = i / 4, row = texel / size.width;
        if (texel % size.width < part.width && row % size.height < part.height &&
            row / size.height < part.depth)
            image->values[i] = bytes[i];
    }
    if (job->generation.change == BY_UPLOAD) {
        update_slice(&job->chain, base, slice, part, bytes);
    } else if (job->generation.change == BY_DRAWING) {
        draw_into(job, slice, part, bytes);
    } else {
        clear_to(bytes);
        glCopyTexSubImage2D(slice_target(&job->chain, slice), base, 0, 0, 0, 0, (GLsizei)part.width,
                            (GLsizei)part.height);
    }
}

static bool is_generated(const struct job *job, int level)
{
    return level > job->generation.base && level <= job->last;
}

static bool exists(const struct job *job, int level)
{
    return is_generated(job, level) || job->images[level]->values;
}

static bool check_shapes(const struct job *job)
{
    const struct chain *const chain = &job->chain;
    bool right = true;
    for (int level = 0; level < job->count && right; level++)
        for (size_t slice = 0; slice < chain->slices && right; slice++) {
            const GLenum target = slice_target(chain, slice);
            const struct ref_size size =
                stacked_size(chain->target, ref_level_size(chain->size, level), chain->slices);
            right = check_level_size(
                target, level, exists(job, level) ? size : (struct ref_size){0}, DRIVER_FAULT);
            if (!right || !is_generated(job, level))
                continue;
            const GLint wanted = stored_format(target, job->generation.base);
            const GLint found = stored_format(target, level);
            if (found != wanted)
                right = fail(DRIVER_FAULT, "level %d: expected the internal format %#x, got %#x",
                             level, wanted, found);
        }
    return right;
}

static bool check_texels(const struct job *job, int level, bool sampled)
{
    const struct chain *const chain = &job->chain;
    const bool generated = is_generated(job, level);
    struct ref_image actual[MOST_SLICES];
    fetch_images(chain, level, sampled ? sample_level : read_level, actual);
    bool right = check_gl_error(DRIVER_FAULT, "reading a level back");
    for (size_t slice = 0; slice < chain->slices && right; slice++) {
        struct bounds bounds =
            generated
                ? generated_bounds(&job->images[job->generation.base][slice], actual[slice].size)
                : exact_bounds(&job->images[level][slice], DRIVER_FAULT, 0);
        const char *const origin = generated ? "generated" : "uploaded";
        right = compare_slice(chain, level, slice, &bounds, &actual[slice],
                              sampled ? "sampled" : origin);
        free_bounds(&bounds);
    }
    free_images(chain, actual);
    return right;
}

static bool check_levels(const struct job *job)
{
    bool right = check_shapes(job);
    for (int level = 0; level < job->count && right; level++)
        right = !exists(job, level) || check_texels(job, level, false);
    /* A driver may keep one copy of a level for reading back, and another for drawing. */
    for (int level = job->generation.base; !job->generation.format && level <= job->last && right;
         level++)
        right = check_texels(job, level, true);
    return right;
}

static void list_features(const struct generation *generation, const struct feature *features[6])
{
    features[0] = &generation->target->feature;
    features[1] = generation->format ? &generation->format->feature : &gl_anywhere;
    features[2] = generation->by_parameter ? &gl_generate_parameter : &gl_generate_mipmap;
    features[3] = generation->base || generation->max ? &gl_level_range : &gl_anywhere;
    features[4] = generation->immutable ? &gl_immutable : &gl_anywhere;
    features[5] = NULL;
}

static void set_up(struct job *job)
{
    const struct generation *const generation = &job->generation;
    const GLenum binding = generation->target->binding;
    if (generation->immutable)
        fix_storage(&job->chain, job->count);
    for (int level = 0; level < job->count && (generation->stale || generation->immutable); level++)
        if (level != generation->base)
            upload_level(job, level);
    if (generation->base)
        glTexParameteri(binding, GL_TEXTURE_BASE_LEVEL, generation->base);
    if (generation->max)
        glTexParameteri(binding, GL_TEXTURE_MAX_LEVEL, generation->max);
    if (generation->by_parameter)
        glTexParameteri(binding, GL_GENERATE_MIPMAP, GL_TRUE);
    upload_level(job, generation->base);
}

void check_generation(const void *arguments)
{
    struct job job = {.generation = *(const struct generation *)arguments};
    const struct generation *const generation = &job.generation;
    const struct feature *features[6];
    list_features(generation, features);
    for (size_t i = 0; features[i]; i++)
        need_feature(features[i]);
    if (!generation->format)
        need_canvas();
    job.chain = new_chain(generation->target, generation->format, generation->size);
    job.count = ref_level_count(job.chain.size);
    job.last = generation->max ? generation->max : job.count - 1;
    set_up(&job);
    bool refused = false;
    if (generate(&job, &refused) && check_levels(&job) && generation->change) {
        change_base(&job);
        if (generate(&job, &refused))
            check_levels(&job);
    }
    for (int level = 0; level < job.count; level++)
        free_images(&job.chain, job.images[level]);
    if (refused)
        skip("glGenerateMipmap refuses the format, as it may");
}

void add_generation(const struct generation *generation, const char *name)
{
    const struct feature *features[6];
    list_features(generation, features);
    add_driver_cases((struct test_case){check_generation, ARGUMENTS(*generation),
                                        .only_on_request = generation->only_on_request},
                     features, "%s", name);
}
