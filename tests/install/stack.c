/* Old i386 programs align their stack to 4 bytes. Vector code, ours or a driver's, needs 16. */
#include "tests/support/test.h"

#include <GL/glu.h>
#include <stdint.h>
#include <string.h>

/* Calls a function with the stack `shift` bytes below a multiple of 16. On i386 a struct of the
 * arguments is laid out as they are on the stack. */
GLint call_shifted(void *function, const void *arguments, size_t size, size_t shift);
__asm__(".pushsection .text\n"
        "call_shifted:\n"
        "    push %ebp; mov %esp, %ebp; push %esi; push %edi\n"
        "    mov 12(%ebp), %esi; mov 16(%ebp), %ecx\n"
        "    sub %ecx, %esp; and $-16, %esp; sub 20(%ebp), %esp\n"
        "    mov %esp, %edi; rep movsb\n"
        "    call *8(%ebp)\n"
        "    lea -8(%ebp), %esp; pop %edi; pop %esi; pop %ebp; ret\n"
        ".popsection");

#define CALL(function, arguments) call_shifted(function, &(arguments), sizeof(arguments), 4 * index)

static size_t aligned_calls, misaligned_calls;

/* A frame starts 8 bytes below the caller's stack: a return address and a saved %ebp. */
#define NOTE_CALL()                                                                                \
    ((uintptr_t)__builtin_frame_address(0) % 16 == 8 ? aligned_calls++ : misaligned_calls++)

static void require_aligned_calls(size_t count)
{
    ck_assert_uint_eq(misaligned_calls, 0);
    ck_assert_uint_eq(aligned_calls, count);
    aligned_calls = 0;
}

/* With no context, the rest of the real GL does nothing. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

void glBegin(GLenum mode)
{
    NOTE_CALL();
}

void glTexImage2D(GLenum target, GLint level, GLint internalFormat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const GLvoid *pixels)
{
    if (target == GL_TEXTURE_2D)
        NOTE_CALL();
}

const GLubyte *glGetString(GLenum name)
{
    return (const GLubyte *)(name == GL_VERSION ? "1.1" : "");
}

void glGetIntegerv(GLenum pname, GLint *params)
{
    *params = pname == GL_MAX_TEXTURE_SIZE
                  ? 256
                  : pname == GL_UNPACK_ALIGNMENT || pname == GL_PACK_ALIGNMENT;
}

void glGetTexLevelParameteriv(GLenum target, GLint level, GLenum pname, GLint *params)
{
    *params = 1;
}

TEST_EACH(the_stack_is_shifted_as_asked, 4)
{
    const GLenum mode = GL_POINTS;
    aligned_calls = misaligned_calls = 0;
    CALL(glBegin, mode);
    ck_assert_uint_eq(index ? misaligned_calls : aligned_calls, 1);
    aligned_calls = misaligned_calls = 0;
}

TEST_EACH(a_sphere_is_drawn_on_an_aligned_stack, 4)
{
    const struct {
        GLUquadric *quadric;
        GLdouble radius;
        GLint slices, stacks;
    } arguments = {gluNewQuadric(), 1, 8, 5};
    CALL(gluSphere, arguments);
    gluDeleteQuadric(arguments.quadric);
    require_aligned_calls(5);
}

static uint8_t image[23][57][4];

TEST_EACH(mipmaps_are_uploaded_on_an_aligned_stack, 4)
{
    const struct {
        GLint words[6];
        const void *pixels;
    } arguments = {{GL_TEXTURE_2D, 4, 57, 23, GL_RGBA, GL_UNSIGNED_BYTE}, image};
    ck_assert_int_eq(CALL(gluBuild2DMipmaps, arguments), 0);
    require_aligned_calls(7);
}

TEST_EACH(an_image_is_scaled, 4)
{
    uint8_t scaled[16][64][4] = {0}, expected[sizeof scaled];
    memset(image, 200, sizeof image);
    memset(expected, 200, sizeof expected);
    const struct {
        GLenum format;
        struct {
            GLint width, height, type;
            void *pixels;
        } from, to;
    } arguments = {GL_RGBA, {57, 23, GL_UNSIGNED_BYTE, image}, {64, 16, GL_UNSIGNED_BYTE, scaled}};
    ck_assert_int_eq(CALL(gluScaleImage, arguments), 0);
    ck_assert_mem_eq(scaled, expected, sizeof expected);
}
