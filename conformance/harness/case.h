/* All that a file in cases/ needs. Cases register themselves, so a family is one file, named in
 * local.mk:
 *
 *     CASE(strings, version, .context = NO_CONTEXT)
 *     {
 *         if (!GLU(gluGetString)(GLU_VERSION))
 *             fail(BREAKS_SPEC, "GLU_VERSION is NULL");
 *     }
 *
 *     FAMILY(squares)
 *     {
 *         for (int side = 1; side < 9; side++)
 *             add_case((struct test_case){.run = run, ARGUMENTS(side)}, "squares/%d", side);
 *     }
 *
 * Cases run in a child process, so the library may crash or hang. Each finds its context current,
 * with default attributes, pixel store and matrices.
 *
 * A case with a context starts with its control: the same work and the same checks, with plain GL
 * calls in the library's place. Whatever fails there is the driver's fault.
 *
 *     glOrtho(0, 4, 2, 10, -1, 1);
 *     expect_matrix(ortho);
 *     glLoadIdentity();
 *     if (!end_control())
 *         return;
 *     GLU(gluOrtho2D)(0, 4, 2, 10);
 *     expect_matrix(ortho);
 */
#ifndef CONFORMANCE_HARNESS_CASE_H
#define CONFORMANCE_HARNESS_CASE_H

#include "conformance/context/context.h"

#include <GL/glu.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Worst first. BREAKS_CONTRACT is for what hotglu promises beyond the GLU specification. No case
 * gives KNOWN: a failure that was expected becomes that afterwards. */
enum verdict { BREAKS_SPEC, BREAKS_CONTRACT, DRIVER_FAULT, KNOWN, SKIPPED, PASSED };

struct test_case {
    void (*run)(const void *arguments);
    const void *arguments; /* add_case copies them */
    size_t arguments_size;
    enum context context;
    enum verdict worst;         /* caps every failure, and is the verdict on a crash or hang */
    const char *mipmap_options; /* HOTGLU_MIPMAP, set before the library loads; NULL unsets it */
    const char *name;           /* set by add_case */
    unsigned also;              /* the other contexts that --api may run it in */
    bool thorough; /* it is left out unless --api, --filter or --caselist chooses cases */
};

enum { IN_CORE = 1 << CORE, IN_ES = 1 << ES };

#define ARGUMENTS(variable) .arguments = &(variable), .arguments_size = sizeof(variable)

/* A name is FAMILY/REST, in letters, digits and _-./+, so that it needs no quoting. The HTML
 * report shows a family of FAMILY/FORMAT/TYPE as a matrix. */
PRINTF_LIKE(2) void add_case(struct test_case test, const char *name, ...);

#define FAMILY(family) __attribute__((constructor)) static void add_##family(void)

#define CASE(family, name, ...)                                                                    \
    static void family##_##name(const void *);                                                     \
    FAMILY(family##_##name)                                                                        \
    {                                                                                              \
        add_case((struct test_case){.run = family##_##name, __VA_ARGS__}, #family "/" #name);      \
    }                                                                                              \
    static void family##_##name(__attribute__((unused)) const void *unused)

/* Inside a case */

/* The function of the library under test. The case ends as a failure if there is none. */
#define GLU(function) ((__typeof__(function) *)need_function(#function))
void *need_function(const char *name);
bool has_function(const char *name);

/* Keeps the first message of the worst verdict. Returns false, and the case goes on. */
PRINTF_LIKE(2) bool fail(enum verdict verdict, const char *message, ...);
/* How a failure shows. A fault of the driver excuses only those of the library that show in the
 * same way. A REFUSAL is a wrong return code or a first level of the wrong size. */
enum symptom {
    WRONG_RESULT = 1,
    GL_ERROR = 2,
    CHANGED_STATE = 4,
    REFUSAL = 8,
    WRONG_LEVELS = 16,
    DEATH = 32
};
/* The same as fail, whose symptom is WRONG_RESULT. */
PRINTF_LIKE(3) bool fail_with(enum symptom symptom, enum verdict verdict, const char *message, ...);
/* Says what the driver does where GL leaves it the choice. The verdict stays as it is. */
PRINTF_LIKE(1) void note(const char *message, ...);
/* Ends the case at once, so call it before allocating. */
PRINTF_LIKE(1) _Noreturn void skip(const char *reason, ...);
/* Skips unless the context has it. */
void need_feature(const struct feature *feature);
/* The same for desktop GL of this version (21 for 2.1) or with the extension, which may be NULL. */
void need_gl(int version, const char *extension);
/* Skips unless there is somewhere to draw: a square of CANVAS_SIDE pixels, which it clears. */
void need_canvas(void);

/* Follows a part of the control that tried what a library may use, but need not, such as
 * evaluators. If that has failed, the case can still pass; but if it fails with the same symptom,
 * the driver takes the blame. `doing` is such as "evaluating a map". These parts come first. */
void set_aside(const char *doing);
/* The same, where a fault that is more than a GL error can also lead to these symptoms. */
void set_aside_for(unsigned symptoms, const char *doing);
/* Opens such a part if the driver might crash or hang in it. The case then starts again, and this
 * is false: leave the part out. It counts as failed. */
bool venture(const char *doing);
/* False if the control has failed or left a GL error. If not, the library may now be called. */
__attribute__((warn_unused_result)) bool end_control(void);

/* In [0, 1), from --seed and the case's name alone. */
double case_random(void);
/* Zeroed memory that ends at a guard page, and lasts until the case ends. */
void *case_memory(size_t size);

/* Whether a failure with this verdict would be the one reported, with pictures. */
bool wants_pictures(enum verdict verdict);
/* Three RGBA8 images, one after another: expected, actual and difference. */
void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption);

#endif
