/* Failures that are expected: those that the user's baseline lists, and the faults that certain
 * versions of a driver are known to have. They are reported apart, and do not fail the run. */
#include "conformance/runner.h"

#include <fnmatch.h>

/* Globs, for the driver as the reports name it, and for cases. They hold only where the driver has
 * gone wrong without the library. An earlier entry wins. */
static const struct {
    const char *driver, *cases[6], *fault;
} driver_faults[] = {
    {"* Mesa 22.3.*",
     {"driver/unpack-alignment-8-2d-bitmap", "driver/unpack-row-length-2d-bitmap",
      "driver/unpack-skips-2d-bitmap", "driver/unpack-everything-2d-bitmap", "store/*/2d-bitmap"},
     "Mesa 22.3 misreads colour indices whose rows are padded or skipped"},
    {"* Mesa 22.3.*",
     {"driver/unpack-everything-*", "store/everything/*"},
     "Mesa 22.3 misreads swapped bytes when the rest of the pixel store is set"},
};

static const char *driver_fault(const char *driver, const char *name)
{
    for (size_t i = 0; i < COUNT(driver_faults); i++)
        for (const char *const *glob = driver_faults[i].cases; *glob; glob++)
            if (fnmatch(driver_faults[i].driver, driver, 0) == 0 && fnmatch(*glob, name, 0) == 0)
                return driver_faults[i].fault;
    return NULL;
}

void mark_if_known(const struct run *run, const char *name, struct result *result)
{
    result->blame = result->verdict;
    result->listed = in_baseline(&run->baseline, name);
    if (result->verdict == DRIVER_FAULT)
        result->known_as = driver_fault(run->subject.driver, name);
    if (result->verdict < KNOWN && result->listed && !result->known_as)
        result->known_as = "the baseline lists it";
    if (result->known_as)
        result->verdict = KNOWN;
}
