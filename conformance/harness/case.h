/* This is the interface for the files in cases/. A case is one named test, and a family is a group
 * of cases whose names start with the same word. Cases register themselves before main starts, so a
 * new file only has to be named in local.mk. docs/design/runner.md walks through adding a case.
 *
 * CASE defines one case, here named strings/version:
 *
 *     CASE(strings, version, .context = NO_CONTEXT)
 *     {
 *         if (!GLU(gluGetString)(GLU_VERSION))
 *             fail(BREAKS_SPEC, "GLU_VERSION is NULL");
 *     }
 *
 * FAMILY defines a function that adds any number of cases:
 *
 *     FAMILY(squares)
 *     {
 *         for (int side = 1; side < 9; side++)
 *             add_case((struct test_case){.run = run, ARGUMENTS(side)}, "squares/%d", side);
 *     }
 *
 * Cases run in a child process, so the run survives a library that crashes or hangs. When a case
 * starts, its context is current, and has the default attributes, pixel store and matrices.
 *
 * A case that has a context starts with a control, as an experiment does: it does the same work and
 * makes the same checks with plain GL calls in place of the library. Any failure in the control is
 * blamed on the driver. The library may be called only after end_control:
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

/* The verdicts are in order, with the worst first. BREAKS_CONTRACT is for what hotglu promises
 * beyond the GLU specification. A case never gives KNOWN itself: the runner changes an expected
 * failure to KNOWN afterwards. */
enum verdict { BREAKS_SPEC, BREAKS_CONTRACT, DRIVER_FAULT, KNOWN, SKIPPED, PASSED };

struct test_case {
    void (*run)(const void *arguments);
    const void *arguments; /* passed to `run`; add_case keeps a copy */
    size_t arguments_size;
    enum context context;
    enum verdict worst;         /* the worst verdict that it can get, as for a crash or hang */
    const char *mipmap_options; /* HOTGLU_MIPMAP, set before the library loads; NULL unsets it */
    const char *name;           /* set by add_case */
    unsigned also;              /* IN_CORE and IN_ES: where else --api may run it */
    bool only_on_request;       /* run only if --api, --filter or --caselist is given */
};

enum { IN_CORE = 1 << CORE, IN_ES = 1 << ES };

#define ARGUMENTS(variable) .arguments = &(variable), .arguments_size = sizeof(variable)

/* Registers a case. Its name has the form FAMILY/REST, and holds only letters, digits and _-./+, so
 * that a shell needs no quotes for it. The HTML report shows cases that are named
 * FAMILY/FORMAT/TYPE as a matrix. */
PRINTF_LIKE(2) void add_case(struct test_case test, const char *name, ...);

#define FAMILY(family) __attribute__((constructor)) static void add_##family(void)

#define CASE(family, name, ...)                                                                    \
    static void family##_##name(const void *);                                                     \
    FAMILY(family##_##name)                                                                        \
    {                                                                                              \
        add_case((struct test_case){.run = family##_##name, __VA_ARGS__}, #family "/" #name);      \
    }                                                                                              \
    static void family##_##name(__attribute__((unused)) const void *unused)

/* The rest of this file is for use inside a running case. */

/* GLU(name) is the named function of the library under test. If the library lacks it, the case ends
 * as a failure. */
#define GLU(function) ((__typeof__(function) *)need_function(#function))
void *need_function(const char *name);
bool has_function(const char *name);

/* Records a failure and returns false. The case goes on running. If it fails more than once, the
 * report shows the first message of the worst verdict. */
PRINTF_LIKE(2) bool fail(enum verdict verdict, const char *message, ...);
/* A symptom is the way in which a failure shows. A fault of the driver excuses a failure of the
 * library only if the two have the same symptom. */
enum symptom {
    WRONG_RESULT = 1,  /* a wrong texel, or anything that is not listed below */
    GL_ERROR = 2,      /* an unexpected GL error */
    CHANGED_STATE = 4, /* a changed pixel store or binding */
    REFUSAL = 8,       /* a wrong return code, or a level 0 of the wrong size */
    WRONG_LEVELS = 16, /* a later level of the wrong size, or a wrong internal format */
    CRASH_OR_HANG = 32,
};
/* Records a failure with the given symptom. Plain `fail` uses WRONG_RESULT. */
PRINTF_LIKE(3) bool fail_with(enum symptom symptom, enum verdict verdict, const char *message, ...);
/* Adds a note to the report, which says what the driver does where GL leaves it a choice. The
 * verdict does not change. */
PRINTF_LIKE(1) void note(const char *message, ...);
/* Ends the case at once as skipped. It does not return, so call it before allocating memory. */
PRINTF_LIKE(1) _Noreturn void skip(const char *reason, ...);
/* Skips the case unless the context has the feature. */
void need_feature(const struct feature *feature);
/* Skips the case unless the context is desktop GL of at least this version (21 means 2.1), or has
 * the extension. The extension may be NULL. */
void need_gl(int version, const char *extension);
/* Clears the canvas, which is the square of CANVAS_SIDE pixels that cases draw into. Skips the case
 * if the context has nowhere to draw. */
void need_canvas(void);

/* Ends an optional step of the control. Such a step tries a feature that a library may use but does
 * not have to, such as evaluators. If the step has failed, the case can still pass; but if the
 * library then fails with the same symptom, the driver takes the blame. `doing` names the step in
 * messages, as in "evaluating a map". Optional steps must come before the rest of the control. */
void end_optional_step(const char *doing);
/* Ends an optional step as end_optional_step does. If the step has failed with anything more than a
 * GL error, that also excuses the given symptoms in the library. */
void end_optional_step_excusing(unsigned symptoms, const char *doing);
/* Begins an optional step in which the driver might crash or hang. If that happens, the runner
 * starts the case again in a new process, and this function then returns false. The case must then
 * leave the step out, and the step counts as failed. */
bool begin_risky_step(const char *doing);
/* Ends the control. Returns false if the control has failed or has left a GL error, and the case
 * must then return. Otherwise the case may now call the library. */
__attribute__((warn_unused_result)) bool end_control(void);

/* Returns a random number in [0, 1). The sequence depends only on --seed and the case's name. */
double case_random(void);
/* Returns zeroed memory that ends at a guard page. It is freed when the case ends. */
void *case_memory(size_t size);

/* Returns true if an HTML report is wanted, and a failure with this verdict would be the one that
 * it shows. */
bool wants_pictures(enum verdict verdict);
/* Attaches pictures to the failure. `pixels` holds three RGBA8 images, one after another: the
 * expected one, the actual one and their difference. */
void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption);

#endif
