/* This file has the fake GL's context, strings, pixel store and buffers. */
#include "tests/mipmap/gl.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Thread_local struct fake_gl gl;

void gl_forget(void)
{
    while (gl.upload_count)
        ref_free(&gl.uploads[--gl.upload_count].image);
}

static const struct {
    const char *name;
    struct driver driver;
} presets[] = {
    {"gl4es", {.version = "2.1 gl4es wrapper 1.1.4", .shifts_answers = true}},
    {"no-error", {.version = "4.5 (Compatibility Profile) Mesa", .takes_any_size = true}},
    {"llvmpipe", {.version = "4.5 (Compatibility Profile) Mesa"}},
    {"softpipe",
     {.version = "3.3 (Compatibility Profile) Mesa", .extensions = "GL_ARB_texture_storage"}},
    {"indirect", {.version = "2.1 (4.5 Mesa)", .always_skips_images = true}},
};

/* Makes the driver imitate the named real one. A version or extensions that the test has chosen are
 * kept. */
static void apply_preset(struct driver *driver, const char *name)
{
    for (size_t i = 0; i < sizeof presets / sizeof *presets; i++) {
        const struct driver *const other = &presets[i].driver;
        if (strcmp(name, presets[i].name) != 0)
            continue;
        if (!driver->version && !driver->extensions) {
            driver->version = other->version;
            driver->extensions = other->extensions;
            driver->always_skips_images = other->always_skips_images;
        }
        driver->shifts_answers |= other->shifts_answers;
        driver->takes_any_size |= other->takes_any_size;
        return;
    }
    fprintf(stderr, "TEST_DRIVER: there is no %s\n", name);
    abort();
}

void gl_start(struct driver driver)
{
    gl_forget();
    const char *const preset = getenv("TEST_DRIVER");
    if (preset)
        apply_preset(&driver, preset);
    driver.version = driver.version ? driver.version : "2.1";
    driver.extensions = driver.extensions ? driver.extensions : "";
    driver.max_size = driver.max_size ? driver.max_size : 16384;
    driver.max_3d_size = driver.max_3d_size ? driver.max_3d_size : driver.max_size;
    driver.max_cube_size = driver.max_cube_size ? driver.max_cube_size : driver.max_size;
    memset(&gl, 0, sizeof gl);
    gl.driver = driver;
    gl.state.unpack.store.alignment = gl.state.pack.store.alignment = 4;
    gl.state.texture.max_level = gl.state.cube.max_level = gl.state.other.max_level = 1000;
    gl.first_error_function = "";
    gl.colour_bits = 8;
    gl.component_type = GL_UNSIGNED_NORMALIZED;
}

static bool same_pixel_state(const struct pixel_state *a, const struct pixel_state *b)
{
    const struct ref_store s = a->store, t = b->store;
    return a->buffer == b->buffer && s.alignment == t.alignment && s.row_length == t.row_length &&
           s.image_height == t.image_height && s.skip_pixels == t.skip_pixels &&
           s.skip_rows == t.skip_rows && s.skip_images == t.skip_images &&
           s.swap_bytes == t.swap_bytes && s.lsb_first == t.lsb_first;
}

bool gl_same_state(const struct gl_state *a, const struct gl_state *b)
{
    return same_pixel_state(&a->unpack, &b->unpack) && same_pixel_state(&a->pack, &b->pack) &&
           memcmp(&a->texture, &b->texture, sizeof a->texture) == 0 &&
           memcmp(&a->cube, &b->cube, sizeof a->cube) == 0 &&
           memcmp(&a->other, &b->other, sizeof a->other) == 0 && a->error == b->error;
}

static bool has_context(void)
{
    return gl.driver.version && !gl.driver.no_context;
}

bool gl_has(int desktop_version, int es_version, const char *extensions)
{
    if (!has_context())
        return false;
    const char *const dot = strchr(gl.driver.version, '.');
    const int version = 10 * (dot[-1] - '0') + (dot[1] - '0');
    if (version >= (gl.driver.version[0] == 'O' ? es_version : desktop_version))
        return true;
    char name[128];
    for (int length; extensions && sscanf(extensions, "%127s%n", name, &length) == 1;
         extensions += length) {
        const char *const found = strstr(gl.driver.extensions, name);
        if (found && found[strlen(name)] <= ' ')
            return true;
    }
    return false;
}

bool gl_is_legacy(void)
{
    if (!gl_has(0, NEVER, NULL) || gl.driver.core || gl.driver.forward_compatible)
        return false;
    return !gl_has(31, NEVER, NULL) || gl_has(32, NEVER, "GL_ARB_compatibility");
}

bool gl_allows(bool allowed, GLenum error, const char *function)
{
    if (!has_context())
        return false;
    if (!allowed && !gl.errors_raised++)
        gl.first_error_function = function;
    if (!allowed && !gl.state.error)
        gl.state.error = error;
    return allowed;
}

GLenum glGetError(void)
{
    const GLenum error = gl.state.error;
    gl.state.error = GL_NO_ERROR;
    return error;
}

const GLubyte *glGetString(GLenum name)
{
    const bool has_list = gl_is_legacy() || gl_has(NEVER, 0, NULL);
    if (!ALLOWS(name == GL_VERSION || (name == GL_EXTENSIONS && has_list), GL_INVALID_ENUM))
        return NULL;
    return (const GLubyte *)(name == GL_VERSION ? gl.driver.version : gl.driver.extensions);
}

/* Returns the name of an extension, or NULL if the index is past the last one. */
static const char *extension_at(GLuint index)
{
    static _Thread_local char name[128];
    const char *rest = gl.driver.extensions;
    for (int length; sscanf(rest, "%127s%n", name, &length) == 1; rest += length)
        if (index-- == 0)
            return name;
    return NULL;
}

const GLubyte *glGetStringi(GLenum name, GLuint index)
{
    if (!ALLOWS(gl_has(30, 30, NULL) && name == GL_EXTENSIONS && extension_at(index),
                GL_INVALID_VALUE))
        return NULL;
    return (const GLubyte *)extension_at(index);
}

/* Both are NULL if this GL has no such item. */
struct store_item {
    size_t *number;
    bool *flag;
};

static struct store_item find_item(GLenum name)
{
    struct ref_store *const in = &gl.state.unpack.store, *const out = &gl.state.pack.store;
    const bool desktop = gl_has(0, NEVER, NULL);
    const bool sub_in = gl_has(0, 30, "GL_EXT_unpack_subimage");
    const bool sub_out = gl_has(0, 30, "GL_NV_pack_subimage");
    const bool deep = gl_has(12, 30, "GL_EXT_texture3D") && !gl.driver.lacks_image_store;
    const struct {
        GLenum name;
        bool exists;
        struct store_item item;
    } items[] = {
        {GL_UNPACK_ALIGNMENT, true, {.number = &in->alignment}},
        {GL_UNPACK_ROW_LENGTH, sub_in, {.number = &in->row_length}},
        {GL_UNPACK_SKIP_ROWS, sub_in, {.number = &in->skip_rows}},
        {GL_UNPACK_SKIP_PIXELS, sub_in, {.number = &in->skip_pixels}},
        {GL_UNPACK_IMAGE_HEIGHT, deep, {.number = &in->image_height}},
        {GL_UNPACK_SKIP_IMAGES, deep, {.number = &in->skip_images}},
        {GL_UNPACK_SWAP_BYTES, desktop, {.flag = &in->swap_bytes}},
        {GL_UNPACK_LSB_FIRST, desktop, {.flag = &in->lsb_first}},
        {GL_PACK_ALIGNMENT, true, {.number = &out->alignment}},
        {GL_PACK_ROW_LENGTH, sub_out, {.number = &out->row_length}},
        {GL_PACK_SKIP_ROWS, sub_out, {.number = &out->skip_rows}},
        {GL_PACK_SKIP_PIXELS, sub_out, {.number = &out->skip_pixels}},
        {GL_PACK_IMAGE_HEIGHT, deep && desktop, {.number = &out->image_height}},
        {GL_PACK_SKIP_IMAGES, deep && desktop, {.number = &out->skip_images}},
        {GL_PACK_SWAP_BYTES, desktop, {.flag = &out->swap_bytes}},
        {GL_PACK_LSB_FIRST, desktop, {.flag = &out->lsb_first}},
    };
    for (size_t i = 0; i < sizeof items / sizeof *items; i++)
        if (items[i].name == name && items[i].exists)
            return items[i].item;
    return (struct store_item){0};
}

void glPixelStorei(GLenum name, GLint value)
{
    const struct store_item item = find_item(name);
    const bool is_alignment = name == GL_UNPACK_ALIGNMENT || name == GL_PACK_ALIGNMENT;
    const bool legal = is_alignment ? value > 0 && 8 % value == 0 : value >= 0;
    if (item.flag)
        *item.flag = value;
    else if (!item.number)
        ALLOWS(false, GL_INVALID_ENUM);
    else if (ALLOWS(legal, GL_INVALID_VALUE))
        *item.number = (size_t)value;
}

static bool has_buffers(void)
{
    return gl_has(
        21, 30, "GL_ARB_pixel_buffer_object GL_EXT_pixel_buffer_object GL_NV_pixel_buffer_object");
}

static bool find_integer(GLenum name, GLint *value)
{
    const struct store_item item = find_item(name);
    *value = item.number ? (GLint)*item.number : item.flag && *item.flag;
    switch (name) {
    case GL_MAX_TEXTURE_SIZE: *value = gl.driver.max_size; return true;
    case GL_MAX_3D_TEXTURE_SIZE:
        *value = gl.driver.max_3d_size;
        return gl_has(12, 30, "GL_EXT_texture3D GL_OES_texture_3D");
    case GL_MAX_ARRAY_TEXTURE_LAYERS:
        *value = MAX_LAYERS;
        return gl_has(30, 30, "GL_EXT_texture_array");
    case GL_MAX_RECTANGLE_TEXTURE_SIZE:
        *value = gl.driver.max_size;
        return gl_has(31, NEVER, "GL_ARB_texture_rectangle");
    case GL_MAX_CUBE_MAP_TEXTURE_SIZE:
        *value = gl.driver.max_cube_size;
        return gl_has(13, 20, "GL_ARB_texture_cube_map");
    case GL_PIXEL_UNPACK_BUFFER_BINDING:
        *value = (GLint)gl.state.unpack.buffer;
        return has_buffers();
    case GL_PIXEL_PACK_BUFFER_BINDING: *value = (GLint)gl.state.pack.buffer; return has_buffers();
    case GL_LIST_INDEX: *value = gl.state.list; return gl_is_legacy();
    case GL_LIST_MODE: *value = gl.state.list ? GL_COMPILE : 0; return gl_is_legacy();
    case GL_CONTEXT_FLAGS:
        *value = gl.driver.forward_compatible ? GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT : 0;
        return gl_has(30, 32, NULL);
    case GL_CONTEXT_PROFILE_MASK:
        *value =
            gl.driver.core ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
        return gl_has(32, NEVER, NULL);
    case GL_NUM_EXTENSIONS:
        while (extension_at((GLuint)*value))
            ++*value;
        return gl_has(30, 30, NULL);
    default: return item.number || item.flag;
    }
}

void glGetIntegerv(GLenum name, GLint *value)
{
    GLint found = 0;
    if (ALLOWS(has_context() && find_integer(name, &found), GL_INVALID_ENUM))
        *value = found;
}

static struct pixel_state *find_binding(GLenum target)
{
    const bool known = target == GL_PIXEL_UNPACK_BUFFER || target == GL_PIXEL_PACK_BUFFER;
    if (!ALLOWS(known && has_buffers(), GL_INVALID_ENUM))
        return NULL;
    return target == GL_PIXEL_PACK_BUFFER ? &gl.state.pack : &gl.state.unpack;
}

void glBindBuffer(GLenum target, GLuint buffer)
{
    struct pixel_state *const binding = find_binding(target);
    if (binding)
        binding->buffer = buffer;
}
