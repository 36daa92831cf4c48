/* This header declares what the runner needs to run a case: the list of cases, the library under
 * test, and the verdict. The cases themselves include only case.h. */
#ifndef CONFORMANCE_HARNESS_HARNESS_H
#define CONFORMANCE_HARNESS_HARNESS_H

#include "conformance/harness/case.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./+"

struct result {
    enum verdict verdict;
    bool provisional;   /* the case is still running, and gets this result if it crashes */
    bool tainted;       /* the library broke the specification, and may have damaged the process */
    bool in_risky_step; /* after a crash, the case is to run again without that step */
    enum { RETURNED, CRASHED, HUNG } ending;
    double seconds;
    char message[TEXT_SIZE];
    char note[TEXT_SIZE];
    char caption[100]; /* the caption of its pictures, or empty */

    enum verdict blame;   /* the verdict, before it became KNOWN */
    const char *known_as; /* why it became KNOWN */
    bool listed;          /* the baseline names the case */
    bool now_passes;      /* it passed, though this driver is known to fail it */
};

/* registry.c holds the list of all cases. It is sorted so that cases which can share a worker
 * process are next to each other. */
struct test_case *sorted_cases(size_t *count);
void sort_cases(struct test_case *list, size_t count);
bool share_worker(const struct test_case *a, const struct test_case *b);

/* verdict.c runs one case, and decides its verdict. */
struct case_options {
    bool spec_only;
    const char *earlier_crash;  /* how the last attempt crashed in a risky step, or NULL */
    const char *picture_folder; /* the folder for pictures, or NULL */
    size_t number;              /* the case's number, which names its pictures */
    /* This is called whenever the verdict that a crash or hang would get changes. */
    void (*notify)(const struct result *provisional);
};
struct result run_and_judge(const struct test_case *test, const struct case_options *options);

/* resources.c */
void seed_case(uint64_t seed, const char *name);
void free_case_memory(void);

/* pictures.c writes FOLDER/NUMBER-NAME.png for each of the picture names. */
enum { PICTURE_COUNT = 3 };
extern const char *const picture_names[PICTURE_COUNT];
bool write_pictures(const char *folder, size_t number, const uint8_t *pixels, size_t width,
                    size_t height);

/* library.c */
struct library_files {
    char glu[PATH_MAX];
    char gl[PATH_MAX]; /* the file that takes the library's GL calls */
};
const char *default_library(void);
/* Returns NULL if the library has loaded, and otherwise a message that says what went wrong. */
const char *load_library(const char *path, struct library_files *files);
void *library_symbol(const char *name);

/* These are defined in location.c, which make generates. */
extern const char installed_bindir[], installed_libdir[], library_file_name[];

#endif
