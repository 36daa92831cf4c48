/* The runner's own parts. The supervisor never loads the library or the driver: it forks workers,
 * which do, and which send their results down a pipe. */
#ifndef CONFORMANCE_RUNNER_H
#define CONFORMANCE_RUNNER_H

#include "conformance/harness/case.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { TEXT_SIZE = 500 };

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./+"

struct result {
    enum verdict verdict;
    bool provisional; /* the case goes on; this is its verdict should it die */
    bool tainted;     /* the library broke the specification, and may have damaged the process */
    bool ventured;    /* provisional: should it die, it is to be run again without that part */
    double seconds;
    char message[TEXT_SIZE];
    char caption[100]; /* of its pictures, if it has any */

    enum verdict blame;   /* the verdict, before it became KNOWN */
    const char *known_as; /* why it did */
    bool listed;          /* in the baseline */
    bool mended;          /* it passed, though it shows a fault that the driver is known for */
};

/* Adds as much to a message as there is room for. */
static inline void append(char message[TEXT_SIZE], const char *text)
{
    size_t length = strlen(message);
    while (*text && length + 1 < TEXT_SIZE)
        message[length++] = *text++;
    message[length] = 0;
}

/* Where contexts come from. */
enum platform { WINDOW, SURFACELESS };

enum status { READY, NO_LIBRARY, NO_PLATFORM, NO_SUCH_CONTEXT };

/* A worker's first message. */
struct greeting {
    enum status status;
    char problem[TEXT_SIZE];
    char library[PATH_MAX];
    char gl_library[PATH_MAX]; /* the file in which the library finds GL */
    char driver[TEXT_SIZE];
};

struct baseline {
    char **names;
    size_t count;
};

struct run {
    const char *program, *library, *junit, *html, *new_baseline;
    uint64_t seed;
    int timeout;
    bool tap, spec_only;
    struct baseline baseline;

    const struct test_case *cases;
    size_t count;
    struct result *results;
    size_t totals[PASSED + 1];
    struct greeting subject;
    enum platform platform;
    const char *mishap; /* how the last worker died in a venture of the next one's first case */
};

/* registry.c: all cases, with those that can share a worker side by side. */
struct test_case *sorted_cases(size_t *count);
bool share_worker(const struct test_case *a, const struct test_case *b);

/* supervisor.c: fills in the subject and the results, and reports each as it comes. */
void supervise(struct run *run);

/* reach.c: the library's GL calls go astray if it fails all of these. */
enum { REACH_PROBES = 2 };
extern const struct test_case reach_probes[REACH_PROBES];

/* baseline.c: adds the file's names, or gives up. */
void read_baseline(struct baseline *baseline, const char *path);
bool in_baseline(const struct baseline *baseline, const char *name);

/* known.c: fills in the result's last four members, and may make its verdict KNOWN. */
void mark_if_known(const struct run *run, const char *name, struct result *result);

/* worker.c: greets, then runs the cases from `first` that can share its process. With
 * first == run->count it runs none, and waits to be killed. */
_Noreturn void work(const struct run *run, const struct test_case *setting, size_t first, int pipe);
/* Whether a failure with this verdict would be the one reported, with pictures. */
bool wants_pictures(enum verdict verdict);
/* Three RGBA8 images, one after another: expected, actual and difference. */
void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption);

/* verdict.c: runs a case. `notify` is told each change in what a crash or hang would mean. */
typedef void notify_function(const struct result *provisional);
struct result judge(const struct test_case *test, bool spec_only, const char *mishap,
                    notify_function *notify);
bool would_show_pictures(enum verdict verdict);
void set_caption(const char *caption);

/* library.c */
const char *default_library(void);
bool load_library(const char *path, struct greeting *greeting);
void *library_symbol(const char *name);

/* context.c */
bool open_context(enum platform platform, enum context context, struct greeting *greeting);
void save_gl_state(enum context context);
void restore_gl_state(enum context context);

/* window.c and surfaceless.c: make a new context current. A problem says why there is
 * NO_PLATFORM, or what had to be done to be READY. */
enum status open_in_window(enum context context, const char **problem);
enum status open_surfaceless(enum context context, const char **problem);

/* window.c: whether the environment names one. */
bool has_display(void);

/* canvas.c */
void make_canvas(void);
void bind_canvas(void);

/* location.c, which make writes. */
extern const char installed_bindir[], installed_libdir[], library_file_name[];

#endif
