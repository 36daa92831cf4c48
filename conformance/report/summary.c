/* This file writes the two sentences that end a run, and say how the library did and how the driver
 * did. */
#include "conformance/report/report.h"

/* A score counts the cases that judged the library, or those that judged the driver. */
struct score {
    size_t passed, failed, known;
};

static void count_failure(struct score *score, const struct result *result)
{
    score->failed++;
    score->known += result->verdict == KNOWN;
}

/* A case judges the library if it calls it, and the driver does not fail first. It judges the
 * driver if it has a context, since the driver has then done the case's control. */
static void keep_score(const struct run *run, struct score *library, struct score *driver)
{
    for (size_t i = 0; i < run->count; i++) {
        const struct result *const result = &run->results[i];
        if (result->blame == SKIPPED)
            continue;
        if (result->blame == DRIVER_FAULT) {
            count_failure(driver, result);
            continue;
        }
        driver->passed += run->cases[i].context != NO_CONTEXT;
        if (result->blame == PASSED)
            library->passed += run->cases[i].worst != DRIVER_FAULT;
        else
            count_failure(library, result);
    }
}

static void write_sentence(FILE *file, const char *start, const char *who, struct score score)
{
    const size_t judged = score.passed + score.failed;
    fprintf(file, "%sThe %s ", start, who);
    if (!judged)
        fputs("was not judged", file);
    else if (judged == 1)
        fprintf(file, "%s the one case that judged it", score.failed ? "failed" : "passed");
    else if (!score.failed)
        fprintf(file, "passed all %zu cases that judged it", judged);
    else
        fprintf(file, "failed %zu of the %zu cases that judged it", score.failed, judged);
    if (score.known && score.known == score.failed)
        fputs(", and no failure is new", file);
    else if (score.known)
        fprintf(file, ", and %zu of the failures %s new", score.failed - score.known,
                score.failed - score.known == 1 ? "is" : "are");
    fputs(".\n", file);
}

void write_sentences(const struct run *run, FILE *file, const char *start)
{
    struct score library = {0}, driver = {0};
    keep_score(run, &library, &driver);
    write_sentence(file, start, "library", library);
    write_sentence(file, start, "driver", driver);
}

bool judged_library(const struct run *run)
{
    struct score library = {0}, driver = {0};
    keep_score(run, &library, &driver);
    return library.passed + library.failed > 0;
}
