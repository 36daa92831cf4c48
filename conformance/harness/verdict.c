/* What the running case comes to, and whose fault that is. A case with a context opens with its
 * control, in which the library cannot be called and every failure is the driver's. So nothing is
 * held against the library until the driver has done the same work rightly without it. */
#include "conformance/harness/harness.h"

#include <setjmp.h>
#include <stdarg.h>

static struct {
    const struct test_case *test;
    struct terms terms;
    bool in_control, venturing;
    struct result result;
    char note[TEXT_SIZE];
    struct result excuse; /* what was set aside; PASSED if nothing was */
    jmp_buf end;
} trial;

static bool has_excuse(void)
{
    return trial.excuse.verdict != PASSED;
}

/* What a failure of this kind comes to at this point of the case. */
static enum verdict weighed(enum verdict verdict)
{
    const enum verdict worst = trial.in_control ? DRIVER_FAULT : trial.test->worst;
    verdict = verdict < worst ? worst : verdict;
    return verdict == BREAKS_CONTRACT && trial.terms.spec_only ? PASSED : verdict;
}

static bool would_report(enum verdict verdict)
{
    return weighed(verdict) < trial.result.verdict;
}

bool wants_pictures(enum verdict verdict)
{
    return trial.terms.gallery && would_report(verdict) && (trial.in_control || !has_excuse());
}

void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption)
{
    if (write_pictures(trial.terms.gallery, trial.terms.number, pixels, width, height))
        snprintf(trial.result.caption, sizeof trial.result.caption, "%s", caption);
}

static void record(enum verdict verdict, const char *message, va_list arguments)
{
    if (!would_report(verdict))
        return;
    trial.result = (struct result){.verdict = weighed(verdict)};
    vsnprintf(trial.result.message, sizeof trial.result.message, message, arguments);
}

bool fail(enum verdict verdict, const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    record(verdict, message, arguments);
    va_end(arguments);
    return false;
}

void note(const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    vsnprintf(trial.note, sizeof trial.note, message, arguments);
    va_end(arguments);
}

void skip(const char *reason, ...)
{
    va_list arguments;
    va_start(arguments, reason);
    record(SKIPPED, reason, arguments);
    va_end(arguments);
    longjmp(trial.end, 1);
}

/* The excuse in place of the library's failure, whose message follows it. */
static struct result excused(const char *failure)
{
    struct result result = trial.excuse;
    append(result.message, "; so this is not held against the library: ");
    append(result.message, failure);
    return result;
}

static void foretell_death(void)
{
    const bool excusable = has_excuse() && !trial.in_control;
    struct result notice =
        excusable ? excused("") : (struct result){.verdict = weighed(BREAKS_SPEC)};
    notice.provisional = true;
    trial.terms.notify(&notice);
}

bool venture(const char *doing)
{
    struct result notice = {.verdict = DRIVER_FAULT, .provisional = true, .ventured = true};
    if (trial.terms.mishap)
        return false;
    snprintf(notice.message, sizeof notice.message, "%s: ", doing);
    trial.terms.notify(&notice);
    trial.venturing = true;
    return true;
}

static void check_no_error(void)
{
    const GLenum error = glGetError();
    if (error)
        fail(DRIVER_FAULT, "a call without the library raised the GL error %#x", error);
}

void set_aside(const char *doing)
{
    check_no_error();
    if (trial.result.verdict != PASSED && !has_excuse()) {
        trial.excuse = trial.result;
        snprintf(trial.excuse.message, sizeof trial.excuse.message, "%s: ", doing);
        append(trial.excuse.message, trial.result.message);
    }
    trial.result = (struct result){.verdict = PASSED};
    clear_gl_errors();
    if (trial.venturing)
        foretell_death();
    trial.venturing = false;
}

bool end_control(void)
{
    check_no_error();
    if (trial.result.verdict != PASSED)
        return false;
    trial.in_control = false;
    foretell_death();
    return true;
}

bool has_function(const char *name)
{
    return library_symbol(name);
}

void *need_function(const char *name)
{
    if (trial.in_control)
        give_up("%s calls %s before end_control.", trial.test->name, name);
    void *const function = library_symbol(name);
    if (function)
        return function;
    trial.excuse.verdict = PASSED;
    fail(BREAKS_SPEC, "the library has no %s", name);
    longjmp(trial.end, 1);
}

struct result judge(const struct test_case *test, const struct terms *terms)
{
    trial.test = test;
    trial.terms = *terms;
    *trial.note = 0;
    trial.venturing = false;
    trial.in_control = test->context != NO_CONTEXT;
    trial.result = trial.excuse = (struct result){.verdict = PASSED};
    if (terms->mishap) {
        trial.excuse.verdict = DRIVER_FAULT;
        append(trial.excuse.message, terms->mishap);
    }
    foretell_death();
    if (!setjmp(trial.end))
        test->run(test->arguments);
    const bool excusable = has_excuse() && !trial.in_control && trial.result.verdict < SKIPPED;
    struct result result = excusable ? excused(trial.result.message) : trial.result;
    append(result.note, trial.note);
    result.tainted = trial.result.verdict == BREAKS_SPEC;
    return result;
}
