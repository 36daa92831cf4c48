/* This file runs a script. A step either changes both the driver's texture and the runner's model
 * of it, or draws the texture and compares the picture with the model. */
#include "conformance/mipmap/mipmap.h"

#include <stdio.h>

/* This is GL's initial maximum level, and the initial magnitude of its two clamps of the level of
 * detail. */
enum { NO_LIMIT = 1000 };

static const struct feature *feature_of(const struct step *step)
{
    static const struct feature texture_bias = {.gl = 14};
    static const struct feature unit_bias = {.gl = 14, .legacy = true};
    static const struct feature shaders = {.gl = 20, .es = 20};
    if (step->action == FIX_STORAGE)
        return &gl_immutable;
    switch (step->parameter) {
    case GL_TEXTURE_BASE_LEVEL:
    case GL_TEXTURE_MAX_LEVEL:
    case GL_TEXTURE_MIN_LOD:
    case GL_TEXTURE_MAX_LOD: return &gl_level_range;
    case GL_TEXTURE_LOD_BIAS: return &texture_bias;
    case UNIT_BIAS: return &unit_bias;
    case SHADER_BIAS: return &shaders;
    default: return &gl_anywhere;
    }
}

/* A script sets each bias at most once. */
static void set(struct marked_chain *marked, GLenum parameter, GLfloat value)
{
    struct ref_sampler *const sampler = &marked->sampler;
    const GLenum name = (GLenum)(GLint)value;
    if (parameter == SHADER_BIAS)
        marked->shader_bias = value;
    else if (parameter == UNIT_BIAS)
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, value);
    else if (parameter == GL_TEXTURE_MIN_LOD || parameter == GL_TEXTURE_MAX_LOD ||
             parameter == GL_TEXTURE_LOD_BIAS)
        glTexParameterf(marked->chain.target->binding, parameter, value);
    else
        glTexParameteri(marked->chain.target->binding, parameter, (GLint)value);
    switch (parameter) {
    case GL_TEXTURE_BASE_LEVEL: marked->base = (int)value; break;
    case GL_TEXTURE_MAX_LEVEL: marked->max = (int)value; break;
    case GL_TEXTURE_MIN_LOD: sampler->min_lod = value; break;
    case GL_TEXTURE_MAX_LOD: sampler->max_lod = value; break;
    case GL_TEXTURE_MAG_FILTER: sampler->magnifies_linearly = name == GL_LINEAR; break;
    case GL_TEXTURE_MIN_FILTER:
        sampler->linear = name == GL_LINEAR || name == GL_LINEAR_MIPMAP_NEAREST ||
                          name == GL_LINEAR_MIPMAP_LINEAR;
        sampler->blends_levels =
            name == GL_NEAREST_MIPMAP_LINEAR || name == GL_LINEAR_MIPMAP_LINEAR;
        marked->mipmaps = name != GL_NEAREST && name != GL_LINEAR;
        break;
    default: sampler->bias += value;
    }
}

static size_t slice_size(const struct chain *chain, int level)
{
    const struct ref_size size = ref_level_size(chain->size, level);
    return 4 * size.width * size.height * size.depth;
}

static void define_levels(const struct marked_chain *marked, int first, int last)
{
    for (int level = first; level <= last && level < ref_level_count(marked->chain.size); level++)
        define_level(&marked->chain, level, marked_texels(marked, level),
                     slice_size(&marked->chain, level));
}

static void update_level(const struct marked_chain *marked, int level)
{
    const struct chain *const chain = &marked->chain;
    const uint8_t *const texels = marked_texels(marked, level);
    for (size_t slice = 0; slice < chain->slices; slice++)
        update_slice(chain, level, slice, ref_level_size(chain->size, level),
                     texels + slice * slice_size(chain, level));
}

/* Defines a level that does not belong with the others. */
static void spoil_level(struct chain chain, const struct step *step)
{
    if (step->action == MISSIZE)
        chain.size =
            (struct ref_size){2 * chain.size.width,
                              chain.size.height * (chain.target->cube ? 2 : 1), chain.size.depth};
    if (step->action == MISFORMAT)
        chain.format = format_of(chain.format->internal_format == GL_RGBA ? GL_RGB : GL_RGB8);
    if (step->action == DROP_SLICE && chain.target->array)
        chain.slices -= chain.target->cube ? CUBE_FACES : 1;
    if (step->action == DROP_SLICE && !chain.target->array)
        tex_image(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, step->first, chain.format->internal_format,
                  (struct ref_size){0}, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    else
        define_level(&chain, step->first, NULL, 0);
}

static bool try_redefining(struct chain chain, int level)
{
    chain.fixed_levels = 0;
    define_level(&chain, level, NULL, 0);
    const GLenum error = glGetError();
    clear_gl_errors();
    return check_code(DRIVER_FAULT, "redefining a level of immutable storage", GL_INVALID_OPERATION,
                      (GLint)error);
}

static bool take_step(struct marked_chain *marked, const struct step *step, const char *what)
{
    need_feature(feature_of(step));
    if (step->action == REDEFINE || step->action == UPDATE)
        marked->replaced[step->first] = !marked->replaced[step->first];
    switch (step->action) {
    case FIX_STORAGE: fix_storage(&marked->chain, step->last + 1); /* fall through */
    case DEFINE: define_levels(marked, step->first, step->last); break;
    case REDEFINE: define_levels(marked, step->first, step->first); break;
    case UPDATE: update_level(marked, step->first); break;
    case HALVE: marked->chain.size = ref_half_size(marked->chain.size); break;
    case SET: set(marked, step->parameter, step->value); break;
    case TRY_REDEFINE: return try_redefining(marked->chain, step->first);
    case DRAW: return check_picture(marked, FLAT, true, what);
    case DRAW_PERSPECTIVE: return check_picture(marked, PERSPECTIVE, true, what);
    case DRAW_INCOMPLETE: return check_picture(marked, FLAT, false, what);
    default: spoil_level(marked->chain, step);
    }
    return check_gl_error(DRIVER_FAULT, "setting the texture up");
}

void run_script(const void *arguments)
{
    /* The sides differ, so that a driver that mixes them up fails. */
    static const struct ref_size usual[] = {{64, 1, 1}, {64, 32, 1}, {16, 8, 64}};
    const struct script *const script = arguments;
    const struct ref_size size =
        script->size.width ? script->size : usual[script->target->axes - 1];
    struct marked_chain marked = {new_chain(script->target, NULL, size), .max = NO_LIMIT,
                                  .sampler = {.min_lod = -NO_LIMIT, .max_lod = NO_LIMIT}};
    set(&marked, GL_TEXTURE_MIN_FILTER, (GLfloat)script->filter);
    set(&marked, GL_TEXTURE_MAG_FILTER, marked.sampler.linear ? GL_LINEAR : GL_NEAREST);
    int pictures = 0;
    for (const struct step *step = script->steps; step < script->steps + MOST_STEPS && step->action;
         step++) {
        char what[32];
        pictures += step->action >= DRAW;
        snprintf(what, sizeof what, "picture %d", pictures);
        if (!take_step(&marked, step, what))
            break;
    }
}

void add_script(const struct script *script, const char *group, const char *name)
{
    const struct feature *features[MOST_STEPS + 2] = {&script->target->feature};
    for (size_t i = 0; i < MOST_STEPS; i++)
        features[i + 1] = feature_of(&script->steps[i]);
    add_driver_cases((struct test_case){run_script, ARGUMENTS(*script)}, features, "%s/%s/%s",
                     group, script->target->name, name);
}
