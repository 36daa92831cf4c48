/* This file has the fake GL's textures and proxies. */
#include "tests/mipmap/gl.h"

#include <stdint.h>
#include <string.h>

static bool is_cube_face(GLenum target)
{
    return target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
}

static const struct kind {
    GLenum target, proxy;
    size_t dimensions;
    int desktop, es;
    const char *extensions;
    bool layered; /* its last dimension counts layers */
} kinds[PROXY_COUNT] = {
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, 1, 0, NEVER, NULL, false},
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, 2, 0, 0, NULL, false},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, 3, 12, 30, "GL_EXT_texture3D GL_OES_texture_3D", false},
    {GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_CUBE_MAP, 2, 13, 20,
     "GL_ARB_texture_cube_map", false},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, 2, 31, NEVER, "GL_ARB_texture_rectangle",
     false},
    {GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, 2, 30, NEVER, "GL_EXT_texture_array", true},
    {GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, 3, 30, 30, "GL_EXT_texture_array", true},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, 3, 40, 32, NULL, true},
};

/* Returns NULL if this GL has no such target. */
static const struct kind *kind_of(GLenum target)
{
    target = is_cube_face(target) ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
    for (const struct kind *kind = kinds; kind < kinds + PROXY_COUNT; kind++)
        if (target == kind->target ||
            (target == kind->proxy && gl_has(11, NEVER, "GL_EXT_texture")))
            return gl_has(kind->desktop, kind->es, kind->extensions) ? kind : NULL;
    return NULL;
}

static bool is_of_kind(GLenum target, GLenum proxy)
{
    return kind_of(target) && kind_of(target)->proxy == proxy;
}

static bool is_cube(GLenum target)
{
    return is_of_kind(target, GL_PROXY_TEXTURE_CUBE_MAP) ||
           is_of_kind(target, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY);
}

struct texture_parameters *gl_parameters_of(struct gl_state *state, GLenum target)
{
    if (target == GL_TEXTURE_CUBE_MAP || is_cube_face(target))
        return &state->cube;
    return target == GL_TEXTURE_2D ? &state->texture : &state->other;
}

/* Returns true if a texture can be bound to this target. */
static bool is_binding(GLenum target)
{
    return target == GL_TEXTURE_CUBE_MAP ||
           (kind_of(target) && kind_of(target)->proxy != target && !is_cube_face(target));
}

/* Returns NULL if the target is not a proxy. */
static struct ref_size *proxy_answers(GLenum target)
{
    return is_of_kind(target, target) ? gl.answers[kind_of(target) - kinds] : NULL;
}

/* Returns 0 if this GL has no such target. */
static size_t dimensions_of(GLenum target)
{
    return kind_of(target) ? kind_of(target)->dimensions : 0;
}

static bool knows_internal_format(GLint format)
{
    if (format == GL_BGR || format == GL_BGRA)
        return format == GL_BGRA && gl_has(NEVER, NEVER, "GL_EXT_texture_format_BGRA8888");
    return format > 4 || (format > 0 && gl_is_legacy());
}

static bool fits(const struct upload *call)
{
    const struct ref_size size = call->image.size;
    const GLint limit = is_of_kind(call->target, GL_PROXY_TEXTURE_3D) ? gl.driver.max_3d_size
                        : is_cube(call->target)                       ? gl.driver.max_cube_size
                                                                      : gl.driver.max_size;
    const bool unlimited = gl.driver.takes_any_size && proxy_answers(call->target);
    const size_t layered = kind_of(call->target)->layered;
    const bool any_side = gl_has(20, call->level ? 30 : 20, "GL_ARB_texture_non_power_of_two") ||
                          gl_has(NEVER, NEVER, "GL_OES_texture_npot GL_NV_texture_npot_2D_mipmap");
    const size_t sides[] = {size.width, size.height, size.depth};
    if (layered && sides[call->dimensions - 1] > MAX_LAYERS && !unlimited)
        return false;
    double texels = 1;
    for (size_t i = 0; i < call->dimensions - layered && i < 3; i++) {
        const uint64_t top = (uint64_t)sides[i] << call->level;
        if ((top > (uint64_t)limit && !unlimited) || (!any_side && sides[i] & (sides[i] - 1)))
            return false;
        texels *= sides[i] > 1 ? (double)top : 1;
    }
    return (!gl.driver.max_texels || texels <= (double)gl.driver.max_texels) &&
           (!is_cube(call->target) || size.width == size.height);
}

/* Returns the part of the pixel store that affects a 1D or 2D call. */
static struct ref_store flat(struct ref_store store)
{
    if (!gl.driver.always_skips_images)
        store.image_height = store.skip_images = 0;
    return store;
}

/* Returns false for a call that the target can never take. Such a call is an error even for the
 * proxy. */
static bool suits_target(const struct upload *call)
{
    if (is_of_kind(call->target, GL_PROXY_TEXTURE_RECTANGLE))
        return call->level == 0;
    if (is_of_kind(call->target, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY))
        return call->image.size.depth % 6 == 0;
    return !is_of_kind(call->target, GL_PROXY_TEXTURE_3D) ||
           call->internal_format != GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
}

static void record(struct upload call)
{
    const struct ref_image shape = call.image;
    const struct ref_store store =
        call.dimensions == 3 ? gl.state.unpack.store : flat(gl.state.unpack.store);
    if (call.data && !gl.driver.ignores_texels) {
        call.image = ref_new(shape.size, shape.format->value, shape.type->value);
        ref_unpack(&call.image, &store, call.data);
    }
    gl.uploads[gl.upload_count++] = call;
}

static void tex_image(size_t dimensions, GLenum target, GLint level, GLint internal_format,
                      GLsizei width, GLsizei height, GLsizei depth, GLint border, GLenum format,
                      GLenum type, const void *data)
{
    const struct ref_image shape = {.size = {(size_t)width, (size_t)height, (size_t)depth},
                                    .format = ref_format(format),
                                    .type = ref_type(type)};
    const struct upload call = {dimensions, target, level, internal_format, data, gl.state, shape};
    struct ref_size *const answers = proxy_answers(target);
    const bool refused = internal_format == gl.driver.refused_format;
    if (answers) {
        gl.question = call;
        gl.question_count++;
    }
    if (!ALLOWS(dimensions_of(target) == dimensions, GL_INVALID_ENUM) ||
        !ALLOWS(level >= 0 && level < MAX_PROXY_LEVELS, GL_INVALID_VALUE) ||
        !ALLOWS(width >= 0 && height >= 0 && depth >= 0 && border == 0, GL_INVALID_VALUE) ||
        !ALLOWS(shape.format && shape.type, GL_INVALID_ENUM) ||
        !ALLOWS(ref_legal(ref_format(format), ref_type(type)), GL_INVALID_OPERATION) ||
        !ALLOWS(suits_target(&call), GL_INVALID_OPERATION) ||
        !ALLOWS(knows_internal_format(internal_format), GL_INVALID_VALUE) ||
        !ALLOWS(!refused || (answers && gl.driver.refuses_silently), GL_INVALID_VALUE))
        return;
    if (answers) {
        const bool taken = fits(&call) && !refused && gl.driver.proxy == PROXY_WORKS &&
                           internal_format != gl.driver.unproxied_format;
        if (gl.driver.proxy != PROXY_DEAF)
            answers[level] = taken ? shape.size : (struct ref_size){0};
        return;
    }
    /* A test's pointer is never a valid offset into a buffer object, so a bound buffer makes the
     * upload an error. */
    const bool immutable = gl_parameters_of(&gl.state, target)->immutable;
    if (ALLOWS(fits(&call), GL_INVALID_VALUE) &&
        ALLOWS(!gl.state.unpack.buffer && !immutable, GL_INVALID_OPERATION) &&
        ALLOWS(gl.upload_count < MAX_UPLOADS, GL_OUT_OF_MEMORY))
        record(call);
}

void glTexImage1D(GLenum target, GLint level, GLint internal_format, GLsizei width, GLint border,
                  GLenum format, GLenum type, const void *data)
{
    tex_image(1, target, level, internal_format, width, 1, 1, border, format, type, data);
}

void glTexImage2D(GLenum target, GLint level, GLint internal_format, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const void *data)
{
    tex_image(2, target, level, internal_format, width, height, 1, border, format, type, data);
}

void glTexImage3D(GLenum target, GLint level, GLint internal_format, GLsizei width, GLsizei height,
                  GLsizei depth, GLint border, GLenum format, GLenum type, const void *data)
{
    tex_image(3, target, level, internal_format, width, height, depth, border, format, type, data);
}

const struct upload *gl_level(GLenum target, GLint level)
{
    for (size_t i = gl.upload_count; i-- > 0;)
        if (gl.uploads[i].target == target && gl.uploads[i].level == level &&
            !gl.uploads[i].state.list)
            return &gl.uploads[i];
    return NULL;
}

static bool find_level_parameter(GLenum target, GLint level, GLenum name, GLint *value)
{
    const struct upload *const upload = gl_level(target, level);
    const struct ref_size *const answers = proxy_answers(target);
    struct ref_size size = answers  ? answers[level]
                           : upload ? upload->image.size
                                    : (struct ref_size){0};
    if (answers && gl.driver.shifts_answers && size.width)
        size.width = size.width >> level ? size.width >> level : 1;
    switch (name) {
    case GL_TEXTURE_WIDTH: *value = (GLint)size.width; return true;
    case GL_TEXTURE_HEIGHT: *value = (GLint)size.height; return true;
    case GL_TEXTURE_DEPTH: *value = (GLint)size.depth; return gl_has(12, 30, "GL_EXT_texture3D");
    case GL_TEXTURE_INTERNAL_FORMAT: *value = upload ? upload->internal_format : 1; return true;
    case GL_TEXTURE_RED_SIZE:
    case GL_TEXTURE_GREEN_SIZE:
    case GL_TEXTURE_BLUE_SIZE:
    case GL_TEXTURE_ALPHA_SIZE: *value = gl.colour_bits; return gl_has(11, 31, NULL);
    case GL_TEXTURE_LUMINANCE_SIZE:
    case GL_TEXTURE_INTENSITY_SIZE: *value = 0; return gl_has(11, NEVER, NULL) && gl_is_legacy();
    case GL_TEXTURE_DEPTH_SIZE:
        *value = gl.depth_bits;
        return gl_has(14, 31, "GL_ARB_depth_texture");
    case GL_TEXTURE_STENCIL_SIZE:
        *value = gl.stencil_bits;
        return gl_has(30, 31, "GL_EXT_packed_depth_stencil GL_ARB_framebuffer_object");
    case GL_TEXTURE_RED_TYPE:
        *value = gl.component_type;
        return gl_has(30, 31, "GL_ARB_texture_float");
    default: return false;
    }
}

void glGetTexLevelParameteriv(GLenum target, GLint level, GLenum name, GLint *value)
{
    GLint found = 0;
    if (ALLOWS(gl_has(0, 31, NULL), GL_INVALID_OPERATION) &&
        ALLOWS(level >= 0 && level < MAX_PROXY_LEVELS, GL_INVALID_VALUE) &&
        ALLOWS(dimensions_of(target) && find_level_parameter(target, level, name, &found),
               GL_INVALID_ENUM))
        *value = found;
}

static GLint *find_parameter(GLenum target, GLenum name)
{
    struct texture_parameters *const parameters = gl_parameters_of(&gl.state, target);
    if (!is_binding(target))
        return NULL;
    if (name == GL_TEXTURE_BASE_LEVEL && gl_has(12, 30, "GL_SGIS_texture_lod"))
        return &parameters->base_level;
    if (name == GL_TEXTURE_MAX_LEVEL &&
        gl_has(12, 30, "GL_APPLE_texture_max_level GL_SGIS_texture_lod"))
        return &parameters->max_level;
    if (name == GL_GENERATE_MIPMAP && gl_has(14, 11, "GL_SGIS_generate_mipmap") &&
        (gl_is_legacy() || !gl_has(0, 20, NULL)))
        return &parameters->generate_mipmap;
    if (name == GL_TEXTURE_IMMUTABLE_FORMAT &&
        gl_has(42, 30, "GL_ARB_texture_storage GL_EXT_texture_storage"))
        return &parameters->immutable;
    return NULL;
}

void glTexParameteri(GLenum target, GLenum name, GLint value)
{
    GLint *const parameter = find_parameter(target, name);
    if (ALLOWS(parameter && name != GL_TEXTURE_IMMUTABLE_FORMAT, GL_INVALID_ENUM) && parameter)
        *parameter = value;
}

void glGetTexParameteriv(GLenum target, GLenum name, GLint *value)
{
    const GLint *const parameter = find_parameter(target, name);
    if (ALLOWS(parameter, GL_INVALID_ENUM) && parameter)
        *value = *parameter;
}

void glGenerateMipmap(GLenum target)
{
    if (ALLOWS(
            gl_has(30, 20,
                   "GL_ARB_framebuffer_object GL_EXT_framebuffer_object GL_OES_framebuffer_object"),
            GL_INVALID_OPERATION) &&
        ALLOWS(is_binding(target), GL_INVALID_ENUM)) {
        gl.generate_count++;
        gl.generated_in = gl.state;
    }
}

/* GL reads luminance as red, and a missing channel as 0, or 1 for alpha. */
static double read_channel(const struct ref_image *image, size_t texel, char channel)
{
    const char *const names = image->format->channels;
    const char *const found = strchr(names, channel == 'R' && names[0] == 'L' ? 'L' : channel);
    if (!found || !image->values)
        return channel == 'A';
    const size_t place = (size_t)(found - names);
    return image->values[texel * image->channels + place] / ref_one(image->type, place);
}

void glGetTexImage(GLenum target, GLint level, GLenum format, GLenum type, void *data)
{
    const struct upload *const upload = gl_level(target, level);
    if (!ALLOWS(gl_has(0, NEVER, NULL) && !gl.state.pack.buffer, GL_INVALID_OPERATION) || !upload)
        return;
    gl.read_count++;
    if (gl.driver.ignores_texels)
        return;
    struct ref_image read = ref_new(upload->image.size, format, type);
    for (size_t i = 0; i < read.count; i++) {
        const size_t place = i % read.channels;
        read.values[i] = ref_one(read.type, place) * read_channel(&upload->image, i / read.channels,
                                                                  read.format->channels[place]);
    }
    struct ref_store store =
        upload->dimensions == 3 ? gl.state.pack.store : flat(gl.state.pack.store);
    /* Mesa's drivers write the layers of a 1D array as slices of one row. */
    if (target == GL_TEXTURE_1D_ARRAY) {
        store = gl.state.pack.store;
        read.size = (struct ref_size){read.size.width, 1, read.size.height};
    }
    ref_pack(&read, &store, data);
    ref_free(&read);
}
