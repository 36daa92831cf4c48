/* This file marks the failures that are expected: those that the user's baseline lists, and the
 * faults that certain drivers are known to have. They are reported separately, and do not fail the
 * run. */
#include "conformance/run/runner.h"

#include <fnmatch.h>

/* An entry applies only to a failure that is blamed on the driver. It names no version of the
 * driver: once a version has fixed the fault, its cases pass, and the report says so. The first
 * entry that matches is used. */
static const struct driver_fault {
    const char *driver;    /* a glob, for the driver as the reports name it */
    const char *cases[6];  /* globs, for the cases that always show the fault */
    const char *also_hits; /* a glob, for cases that fail only with some libraries or at times */
    const char *description;
    bool may_crash; /* if not, a crash or a hang in these cases is a new failure */
} driver_faults[] = {
    {"* Mesa *",
     {"driver/unpack-alignment-8-2d-bitmap", "driver/unpack-row-length-2d-bitmap",
      "driver/unpack-skips-2d-bitmap", "driver/unpack-everything-2d-bitmap"},
     "store/*/2d-bitmap",
     "Mesa misreads colour indices whose rows are padded or skipped",
     true},
    {"* Mesa *",
     {"driver/unpack-everything-1d", "driver/unpack-everything-2d-shorts",
      "driver/unpack-everything-2d-floats", "driver/unpack-everything-2d-packed",
      "driver/unpack-everything-3d"},
     "store/everything/*",
     "Mesa misreads swapped bytes when the rest of the pixel store is set",
     true},
    {"* Mesa *",
     {"driver/gl/format/*_E[TA]C*/generate-*", "driver/core/format/*_E[TA]C*/generate-*"},
     "",
     "Mesa raises GL_OUT_OF_MEMORY when it generates levels of ETC2 or EAC",
     false},
    {"* Mesa *",
     {"driver/gl/format/*_ASTC_*/generate-parameter"},
     "",
     "Mesa crashes when GL_GENERATE_MIPMAP is set on an ASTC texture",
     true},
    {"* Mesa *",
     {"driver/*/generate/1d-array/npot"},
     "",
     "Mesa generates no texels for a 1D array of odd width",
     false},
    {"* Mesa *",
     {NULL},
     "driver/*/complete/1d-array/wrong-size-*",
     "Mesa can lose the levels of a 1D array whose level 0 has had another size",
     false},
    {"softpipe, *",
     {"driver/*/select/3d/npot"},
     "",
     "softpipe blends wrong texels across column 32 of a volume that is wider than that",
     false},
};

static bool is_shown_by(const struct driver_fault *fault, const char *name)
{
    for (const char *const *shown = fault->cases; *shown; shown++)
        if (fnmatch(*shown, name, 0) == 0)
            return true;
    return false;
}

static const struct driver_fault *find_fault(const char *driver, const char *name)
{
    for (size_t i = 0; i < COUNT(driver_faults); i++) {
        const struct driver_fault *const fault = &driver_faults[i];
        if (fnmatch(fault->driver, driver, 0) == 0 &&
            (is_shown_by(fault, name) || fnmatch(fault->also_hits, name, 0) == 0))
            return fault;
    }
    return NULL;
}

void mark_if_known(const struct run *run, const char *name, struct result *result)
{
    const struct driver_fault *const fault = find_fault(run->setup.opening.driver, name);
    result->blame = result->verdict;
    result->listed = is_named(&run->baseline, name);
    result->now_passes = fault && result->verdict == PASSED && is_shown_by(fault, name);
    if (fault && result->verdict == DRIVER_FAULT &&
        (fault->may_crash || result->ending == RETURNED))
        result->known_as = fault->description;
    else if (result->verdict < KNOWN && result->listed)
        result->known_as = "the baseline lists it";
    if (result->known_as)
        result->verdict = KNOWN;
}
