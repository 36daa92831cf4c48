/* This file sets the pixel store, and checks what a call leaves behind: the pixel store, the
 * bindings, GL errors and the return code. */
#include "conformance/texture/texture.h"

#define NAMED(name) #name, name

enum { STORE_COUNT = 8 };

/* The unpack and the pack state come first, each in the order of struct ref_store. */
static const struct variable {
    const char *name;
    GLenum value;
    struct feature feature;
} variables[] = {
    {NAMED(GL_UNPACK_ALIGNMENT), {.gl = 10, .es = 20}},
    {NAMED(GL_UNPACK_ROW_LENGTH), {.gl = 10, .es = 30, "GL_EXT_unpack_subimage"}},
    {NAMED(GL_UNPACK_IMAGE_HEIGHT), {.gl = 12, .es = 30}},
    {NAMED(GL_UNPACK_SKIP_PIXELS), {.gl = 10, .es = 30, "GL_EXT_unpack_subimage"}},
    {NAMED(GL_UNPACK_SKIP_ROWS), {.gl = 10, .es = 30, "GL_EXT_unpack_subimage"}},
    {NAMED(GL_UNPACK_SKIP_IMAGES), {.gl = 12, .es = 30}},
    {NAMED(GL_UNPACK_SWAP_BYTES), {.gl = 10}},
    {NAMED(GL_UNPACK_LSB_FIRST), {.gl = 10}},
    {NAMED(GL_PACK_ALIGNMENT), {.gl = 10, .es = 20}},
    {NAMED(GL_PACK_ROW_LENGTH), {.gl = 10, .es = 30, "GL_NV_pack_subimage"}},
    {NAMED(GL_PACK_IMAGE_HEIGHT), {.gl = 12}},
    {NAMED(GL_PACK_SKIP_PIXELS), {.gl = 10, .es = 30, "GL_NV_pack_subimage"}},
    {NAMED(GL_PACK_SKIP_ROWS), {.gl = 10, .es = 30, "GL_NV_pack_subimage"}},
    {NAMED(GL_PACK_SKIP_IMAGES), {.gl = 12}},
    {NAMED(GL_PACK_SWAP_BYTES), {.gl = 10}},
    {NAMED(GL_PACK_LSB_FIRST), {.gl = 10}},
    {NAMED(GL_TEXTURE_BINDING_1D), {.gl = 11}},
    {NAMED(GL_TEXTURE_BINDING_2D), {.gl = 11, .es = 20}},
    {NAMED(GL_TEXTURE_BINDING_3D), {.gl = 12, .es = 30}},
    {NAMED(GL_TEXTURE_BINDING_CUBE_MAP), {.gl = 13, .es = 20}},
    {NAMED(GL_ACTIVE_TEXTURE), {.gl = 13, .es = 20}},
    {NAMED(GL_PIXEL_UNPACK_BUFFER_BINDING), {.gl = 21, .es = 30}},
    {NAMED(GL_PIXEL_PACK_BUFFER_BINDING), {.gl = 21, .es = 30}},
};

_Static_assert(COUNT(variables) <= COUNT((struct gl_state){0}.values), "room for each variable");

const struct named_store named_stores[] = {
    {"alignment-2", {.alignment = 2}},
    {"alignment-8", {.alignment = 8}},
    {"row-length", {.row_length = 21}},
    {"skips", {.row_length = 24, .skip_pixels = 3, .skip_rows = 2}},
    {"image-height", {.image_height = 11, .skip_images = 2}},
    {"swap-bytes", {.swap_bytes = true}},
    {"lsb-first", {.lsb_first = true}},
    {"everything", {8, 23, 12, 5, 1, 1, true, true}},
    {0},
};

/* These mark the variables for which this driver raises an error when they are read or written. */
static bool unreadable[COUNT(variables)], unwritable[COUNT(variables)];

static bool exists(size_t index)
{
    return has_feature(&variables[index].feature);
}

static size_t first_variable(enum direction direction)
{
    return direction == PACK ? STORE_COUNT : 0;
}

/* Returns the value that the store gives to this variable of the unpack or the pack state. */
static GLint value_in(const struct ref_store *store, size_t index)
{
    const size_t values[STORE_COUNT] = {store->alignment ? store->alignment : 1,
                                        store->row_length,
                                        store->image_height,
                                        store->skip_pixels,
                                        store->skip_rows,
                                        store->skip_images,
                                        store->swap_bytes,
                                        store->lsb_first};
    return (GLint)values[index % STORE_COUNT];
}

/* Returns whether the variable takes a value and gives it back. Errors are failures of the case. */
static bool try_variable(size_t i)
{
    const struct variable *const variable = &variables[i];
    GLint old = 0, kept = 0;
    glGetIntegerv(variable->value, &old);
    unreadable[i] = !check_gl_error(DRIVER_FAULT, variable->name);
    if (i >= 2 * STORE_COUNT)
        return true;
    const bool alignment = i % STORE_COUNT == 0;
    const GLint other = alignment ? 2 : !old;
    glPixelStorei(variable->value, other);
    unwritable[i] = !check_gl_error(DRIVER_FAULT, variable->name);
    glGetIntegerv(variable->value, &kept);
    glPixelStorei(variable->value, alignment && !old ? 4 : old);
    if (unreadable[i] || unwritable[i])
        clear_gl_errors();
    return kept == other;
}

static void report_lost(size_t i)
{
    fail(DRIVER_FAULT, "%s does not keep the value that it is given", variables[i].name);
}

void check_variables(void)
{
    for (size_t i = 0; i < COUNT(variables); i++)
        if (exists(i) && !try_variable(i))
            report_lost(i);
}

/* A variable that the driver forgets can mislead a library only if the case sets it, so only then
 * is it reported. */
void control_state(const struct ref_store *unpack, const struct ref_store *pack)
{
    for (size_t i = 0; i < COUNT(variables); i++) {
        const struct ref_store *const store = i < STORE_COUNT ? unpack : pack;
        if (exists(i) && !try_variable(i) && store && value_in(store, i))
            report_lost(i);
    }
    end_optional_step_excusing(CRASH_OR_HANG, "setting and reading state");
}

void set_store(enum direction direction, const struct ref_store *store)
{
    const size_t first = first_variable(direction);
    for (size_t i = first; i < first + STORE_COUNT; i++)
        if (exists(i) && !unwritable[i])
            glPixelStorei(variables[i].value, value_in(store, i));
}

bool may_store(enum context context, enum direction direction, const struct ref_store *store)
{
    const size_t first = first_variable(direction);
    for (size_t i = first; i < first + STORE_COUNT; i++)
        if (value_in(store, i) && !may_have(context, &variables[i].feature))
            return false;
    return true;
}

void need_store(enum direction direction, const struct ref_store *store)
{
    const size_t first = first_variable(direction);
    for (size_t i = first; i < first + STORE_COUNT; i++)
        if (value_in(store, i))
            need_feature(&variables[i].feature);
}

struct gl_state current_state(void)
{
    struct gl_state state = {0};
    for (size_t i = 0; i < COUNT(variables); i++)
        if (exists(i) && !unreadable[i])
            glGetIntegerv(variables[i].value, &state.values[i]);
    return state;
}

GLuint bound_unpack_buffer(void)
{
    size_t i = 0;
    while (variables[i].value != GL_PIXEL_UNPACK_BUFFER_BINDING)
        i++;
    return (GLuint)current_state().values[i];
}

bool check_state(const struct gl_state *before)
{
    const struct gl_state after = current_state();
    for (size_t i = 0; i < COUNT(variables); i++)
        if (after.values[i] != before->values[i])
            return fail_with(CHANGED_STATE, BREAKS_SPEC, "the call changed %s from %d to %d",
                             variables[i].name, before->values[i], after.values[i]);
    return true;
}

static const char *code_name(GLint code)
{
    static const struct {
        const char *name;
        GLint value;
    } codes[] = {{NAMED(0)},
                 {NAMED(GL_INVALID_ENUM)},
                 {NAMED(GL_INVALID_VALUE)},
                 {NAMED(GL_INVALID_OPERATION)},
                 {NAMED(GL_OUT_OF_MEMORY)},
                 {NAMED(GL_INVALID_FRAMEBUFFER_OPERATION)},
                 {NAMED(GLU_INVALID_ENUM)},
                 {NAMED(GLU_INVALID_VALUE)},
                 {NAMED(GLU_INVALID_OPERATION)},
                 {NAMED(GLU_OUT_OF_MEMORY)}};
    for (size_t i = 0; i < COUNT(codes); i++)
        if (codes[i].value == code)
            return codes[i].name;
    return "an unusual error";
}

bool check_gl_error(enum verdict verdict, const char *cause)
{
    const GLenum error = glGetError();
    return !error || fail_with(GL_ERROR, verdict, "%s raised %s", cause, code_name((GLint)error));
}

bool check_code(enum verdict verdict, const char *function, GLint expected, GLint actual)
{
    return actual == expected || fail_with(REFUSAL, verdict, "%s: expected the code %s, got %s",
                                           function, code_name(expected), code_name(actual));
}
