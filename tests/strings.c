/* Tests gluGetString, gluErrorString and gluCheckExtension. */
#include "tests/support/test.h"

#include <GL/glu.h>
#include <stdbool.h>
#include <string.h>

static const char *error_string(GLenum error)
{
    return (const char *)gluErrorString(error);
}

static bool has(const char *name, const char *extensions)
{
    return gluCheckExtension((const GLubyte *)name, (const GLubyte *)extensions);
}

TEST(version_and_extensions_are_those_of_glu_1_3)
{
    ck_assert_str_eq((const char *)gluGetString(GLU_VERSION), "1.3");
    ck_assert_str_eq((const char *)gluGetString(GLU_EXTENSIONS),
                     "GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ");
    ck_assert_ptr_null(gluGetString(GL_VERSION));
}

static const struct {
    GLenum code;
    const char *text;
} common_errors[] = {
    {GL_NO_ERROR, "no error"},
    {GL_INVALID_ENUM, "invalid enumerant"},
    {GLU_INVALID_ENUM, "invalid enumerant"},
    {GL_INVALID_VALUE, "invalid value"},
    {GLU_INVALID_VALUE, "invalid value"},
    {GL_INVALID_OPERATION, "invalid operation"},
    {GLU_INVALID_OPERATION, "invalid operation"},
    {GL_OUT_OF_MEMORY, "out of memory"},
    {GLU_OUT_OF_MEMORY, "out of memory"},
    {GL_STACK_OVERFLOW, "stack overflow"},
    {GL_STACK_UNDERFLOW, "stack underflow"},
    {GL_INVALID_FRAMEBUFFER_OPERATION, "invalid framebuffer operation"},
    {GL_TABLE_TOO_LARGE, "table too large"},
    {GLU_INCOMPATIBLE_GL_VERSION, "incompatible gl version"},
};

TEST_EACH(common_errors_have_their_usual_words, COUNT(common_errors))
{
    ck_assert_str_eq(error_string(common_errors[index].code), common_errors[index].text);
}

TEST(only_tessellator_and_nurbs_errors_have_other_messages)
{
    for (GLenum code = 100000; code < GLU_INVALID_ENUM; code++) {
        const bool known = (code >= 100151 && code <= 100156) || (code >= 100251 && code <= 100287);
        const char *const text = error_string(code);
        REQUIRE(known ? text && strlen(text) > 10 : !text, "code %u", code);
    }
    ck_assert_ptr_null(error_string(0xffffffff));
}

TEST(an_extension_matches_a_whole_token)
{
    ck_assert(has("GL_a", "GL_a"));
    ck_assert(has("GL_a", "GL_ab  GL_a "));
    ck_assert(!has("GL_a", "GL_ab xGL_a"));
    ck_assert(!has("gl_a", "GL_a"));
    ck_assert(!has("GL_a GL_b", "GL_a GL_b"));
    ck_assert(!has("", "GL_a  GL_b"));
    ck_assert(!has(NULL, "GL_a"));
    ck_assert(!has("GL_a", NULL));
}
