/* What it takes to run a case: the list of cases, the library under test, and the verdict. Cases
 * themselves include only case.h. */
#ifndef CONFORMANCE_HARNESS_HARNESS_H
#define CONFORMANCE_HARNESS_HARNESS_H

#include "conformance/harness/case.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./+"

struct result {
    enum verdict verdict;
    bool provisional; /* the case goes on; this is its verdict should it die */
    bool tainted;     /* the library broke the specification, and may have damaged the process */
    bool ventured;    /* provisional: should it die, it is to be run again without that part */
    enum { RETURNED, CRASHED, HUNG } ending;
    double seconds;
    char message[TEXT_SIZE];
    char note[TEXT_SIZE];
    char caption[100]; /* of its pictures, if it has any */

    enum verdict blame;   /* the verdict, before it became KNOWN */
    const char *known_as; /* why it did */
    bool listed;          /* in the baseline */
    bool mended;          /* it passed, though it shows a fault that the driver is known for */
};

/* registry.c: all cases, with those that can share a worker side by side. */
struct test_case *sorted_cases(size_t *count);
void sort_cases(struct test_case *list, size_t count);
bool share_worker(const struct test_case *a, const struct test_case *b);

/* verdict.c: runs a case. */
struct terms {
    bool spec_only;
    const char *mishap;  /* how the last worker died in a venture of this case, or NULL */
    const char *gallery; /* the folder for pictures, or NULL */
    size_t number;       /* of the case in the run, which names its pictures */
    /* Is told each change in what a crash or hang would mean. */
    void (*notify)(const struct result *provisional);
};
struct result judge(const struct test_case *test, const struct terms *terms);

/* resources.c */
void seed_case(uint64_t seed, const char *name);
void free_case_memory(void);

/* pictures.c: writes FOLDER/NUMBER-NAME.png for each name. */
enum { PICTURE_COUNT = 3 };
extern const char *const picture_names[PICTURE_COUNT];
bool write_pictures(const char *folder, size_t number, const uint8_t *pixels, size_t width,
                    size_t height);

/* library.c */
struct library_files {
    char glu[PATH_MAX];
    char gl[PATH_MAX]; /* in which the library finds GL */
};
const char *default_library(void);
/* Returns what went wrong, or NULL. */
const char *load_library(const char *path, struct library_files *files);
void *library_symbol(const char *name);

/* location.c, which make writes. */
extern const char installed_bindir[], installed_libdir[], library_file_name[];

#endif
