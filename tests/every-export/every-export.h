/* This program calls every function that the library exports, and has every kind of callback
 * called. It prints each result in a form that is the same on any system, and fails if a result is
 * not what geometry or the specification says. The checks for Windows, ES, the browser and copied
 * sources all build it.
 *
 * When it is built with Microsoft's or MinGW's glu.h, it has only GLU 1.2, and prints only the
 * first part. */
#ifndef TESTS_EVERY_EXPORT_H
#define TESTS_EVERY_EXPORT_H

#ifdef _WIN32
#include <windows.h>
#define STANDARD_CALL __stdcall
#else
#define STANDARD_CALL
#endif

/* This is the calling convention of the callbacks. One test defines it as nothing, to act as a
 * program that forgets it. */
#ifndef CALLED
#define CALLED STANDARD_CALL
#endif

#include <GL/glu.h>
#include <stdbool.h>
#include <stddef.h>

/* MinGW's glu.h has no name for the type. */
#define CALLBACK_OF(function) ((void(STANDARD_CALL *)(void))(function))

/* Defines name_data, the version of a callback that takes user data. It counts a stray call if that
 * data is not `record`. */
#define WITH_DATA(record, name, arguments, ...)                                                    \
    static void CALLED name##_data(__VA_ARGS__)                                                    \
    {                                                                                              \
        (record).strays += data != &(record);                                                      \
        name arguments;                                                                            \
    }

/* Registers the plain callback or its _data version, as the variable with_data says. */
#define REGISTER(function, object, which, name)                                                    \
    function(object, with_data ? which##_DATA : (which),                                           \
             with_data ? CALLBACK_OF(name##_data) : CALLBACK_OF(name))

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The side of the window, in pixels. */
enum { SIDE = 64 };

/* One of the files in context/ defines this. If it returns false, the parts that need GL are left
 * out. */
bool open_context(void);

/* Prints a line, and fails the run unless the value is within `slack` of the expected one. */
void expect_near(const char *what, double value, double expected, double slack);

static inline void expect(const char *what, double value, double expected)
{
    expect_near(what, value, expected, 0);
}

/* Prints a hash of bytes that must not depend on the system or on the compiler's flags. */
void print_hash(const char *what, const void *bytes, size_t size);

/* Starts a black picture of the square from -1 to 1. */
void clear_picture(void);

/* Checks that the area that has been drawn on is the expected one, apart from the pixels along its
 * edge. */
void expect_drawn_area(const char *what, double expected);

void test_strings(void);
void test_projections(void);
void test_tessellator(void);
void test_matrices(void);
void test_quadrics(void);
void test_drawn_nurbs(void);
void test_images(void);

void test_newer_strings(void);
void test_newer_projections(void);
void test_nurbs_callbacks(void);
void test_chains(void);
void test_newer_images(void);
void test_chain_textures(void);

#endif
