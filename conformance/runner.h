/* The runner's own parts. The supervisor never loads the library or the driver: it forks workers,
 * which do, and which send their results down a pipe. */
#ifndef CONFORMANCE_RUNNER_H
#define CONFORMANCE_RUNNER_H

#include "conformance/case.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>

enum { EXIT_CANNOT_RUN = 2, TEXT_SIZE = 400 };

struct result {
    enum verdict verdict;
    bool provisional; /* the case goes on; this is its verdict should it die */
    double seconds;
    char message[TEXT_SIZE];
    char caption[100]; /* of its pictures, if it has any */
};

/* A worker's first message. */
struct greeting {
    enum { READY, NO_LIBRARY, NO_DISPLAY, NO_SUCH_CONTEXT } status;
    char problem[TEXT_SIZE];
    char library[PATH_MAX];
    char driver[TEXT_SIZE];
};

struct run {
    const char *program, *library, *junit, *html;
    uint64_t seed;
    int timeout;
    bool tap;

    const struct test_case *cases;
    size_t count;
    struct result *results;
    size_t totals[PASSED + 1];
    struct greeting subject;
};

/* main.c */
PRINTF_LIKE(1) _Noreturn void give_up(const char *message, ...);
void *allocate(size_t size);

/* registry.c: all cases, with those that can share a worker side by side. */
struct test_case *sorted_cases(size_t *count);
bool share_worker(const struct test_case *a, const struct test_case *b);

/* supervisor.c: fills in the subject and the results, and reports each as it comes. */
void supervise(struct run *run);

/* worker.c: greets, then runs the cases from `first` that can share its process. With
 * first == run->count it runs none, and waits to be killed. */
_Noreturn void work(const struct run *run, const struct test_case *setting, size_t first, int pipe);
/* Whether a failure with this verdict would be the one reported, with pictures. */
bool wants_pictures(enum verdict verdict);
/* Three RGBA8 images, one after another: expected, actual and difference. */
void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption);

/* library.c */
const char *default_library(void);
bool load_library(const char *path, struct greeting *greeting);
void *library_symbol(const char *name);

/* context.c */
bool open_context(enum context context, struct greeting *greeting);
void save_gl_state(enum context context);
void restore_gl_state(enum context context);

/* location.c, which make writes. */
extern const char installed_bindir[], installed_libdir[], library_file_name[];

#endif
