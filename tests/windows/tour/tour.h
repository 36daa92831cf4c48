/* The tour: a program that calls every function of the library, and has every kind of callback
 * called. It prints what came of each, in words that are the same on any system, and fails where
 * that is not what geometry or the specification says.
 *
 * Built with Microsoft's or MinGW's glu.h, it has GLU 1.2 only, and prints the first part. */
#ifndef TESTS_WINDOWS_TOUR_TOUR_H
#define TESTS_WINDOWS_TOUR_TOUR_H

#ifdef _WIN32
#include <windows.h>
#define STANDARD_CALL __stdcall
#else
#define STANDARD_CALL
#endif

/* Callbacks have this. A build defines it as nothing to play a program that forgets it. */
#ifndef CALLED
#define CALLED STANDARD_CALL
#endif

#include <GL/glu.h>
#include <stdbool.h>
#include <stddef.h>

/* MinGW's glu.h has no name for the type. */
#define CALLBACK_OF(function) ((void(STANDARD_CALL *)(void))(function))

/* Defines name_data, the twin of a callback. It counts a stray unless its data is `record`. */
#define WITH_DATA(record, name, arguments, ...)                                                    \
    static void CALLED name##_data(__VA_ARGS__)                                                    \
    {                                                                                              \
        (record).strays += data != &(record);                                                      \
        name arguments;                                                                            \
    }

/* Registers the callback or its twin, as the variable with_data says. */
#define REGISTER(function, object, which, name)                                                    \
    function(object, with_data ? which##_DATA : (which),                                           \
             with_data ? CALLBACK_OF(name##_data) : CALLBACK_OF(name))

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The side of the window, in pixels. */
enum { SIDE = 64 };

/* From one of the files in context/. Where it is false, the parts that need GL are left out. */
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

/* The area that has been drawn on, and the expected one, agree but for the pixels of the edge. */
void expect_drawn_area(const char *what, double expected);

void tour_strings(void);
void tour_projections(void);
void tour_tessellator(void);
void tour_matrices(void);
void tour_quadrics(void);
void tour_drawn_nurbs(void);
void tour_images(void);

void tour_newer_strings(void);
void tour_newer_projections(void);
void tour_nurbs_callbacks(void);
void tour_chains(void);
void tour_newer_images(void);
void tour_chain_textures(void);

#endif
