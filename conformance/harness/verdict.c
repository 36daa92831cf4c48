/* What the running case comes to, and whose fault that is. A case with a context opens with its
 * control, in which the library cannot be called and every failure is the driver's. So nothing is
 * held against the library until the driver has done the same work rightly without it. */
#include "conformance/harness/harness.h"

#include <setjmp.h>
#include <stdarg.h>

/* One for each bit of enum symptom. */
enum { SYMPTOM_COUNT = 6 };

static struct {
    const struct test_case *test;
    struct terms terms;
    bool in_control, venturing, tainted;
    struct result result;
    char note[TEXT_SIZE];
    unsigned symptoms;                    /* of the part of the control that is under way */
    struct result excuses[SYMPTOM_COUNT]; /* what was set aside; PASSED where nothing was */
    jmp_buf end;
} trial;

/* NULL if there is none, and throughout the control. */
static const struct result *excuse_for(enum symptom symptom)
{
    const struct result *const excuse = &trial.excuses[__builtin_ctz(symptom)];
    return !trial.in_control && excuse->verdict != PASSED ? excuse : NULL;
}

static void keep_excuse(unsigned symptoms, const struct result *excuse)
{
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        if (symptoms >> i & 1 && trial.excuses[i].verdict == PASSED)
            trial.excuses[i] = *excuse;
}

static void drop_excuses(void)
{
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        trial.excuses[i].verdict = PASSED;
}

/* The start of the message that stands in place of the library's failure. */
static struct result excused(const struct result *excuse)
{
    struct result result = *excuse;
    append(result.message, "; so this is not held against the library: ");
    return result;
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
    return trial.terms.gallery && would_report(verdict) && !excuse_for(WRONG_RESULT);
}

void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption)
{
    /* A case has one set of files, so these take the place of any earlier pictures. */
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        *trial.excuses[i].caption = 0;
    if (write_pictures(trial.terms.gallery, trial.terms.number, pixels, width, height))
        snprintf(trial.result.caption, sizeof trial.result.caption, "%s", caption);
}

static void record(enum symptom symptom, enum verdict verdict, const char *message,
                   va_list arguments)
{
    const struct result *const excuse =
        weighed(verdict) < DRIVER_FAULT ? excuse_for(symptom) : NULL;
    char text[TEXT_SIZE];
    trial.symptoms |= symptom;
    trial.tainted |= weighed(verdict) == BREAKS_SPEC;
    if (!would_report(excuse ? DRIVER_FAULT : verdict))
        return;
    trial.result = excuse ? excused(excuse) : (struct result){.verdict = weighed(verdict)};
    vsnprintf(text, sizeof text, message, arguments);
    append(trial.result.message, text);
}

bool fail(enum verdict verdict, const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    record(WRONG_RESULT, verdict, message, arguments);
    va_end(arguments);
    return false;
}

bool fail_with(enum symptom symptom, enum verdict verdict, const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    record(symptom, verdict, message, arguments);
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
    record(WRONG_RESULT, SKIPPED, reason, arguments);
    va_end(arguments);
    longjmp(trial.end, 1);
}

static void foretell_death(void)
{
    const struct result *const excuse = excuse_for(DEATH);
    struct result notice =
        excuse ? excused(excuse) : (struct result){.verdict = weighed(BREAKS_SPEC)};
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
        fail_with(GL_ERROR, DRIVER_FAULT, "a call without the library raised the GL error %#x",
                  error);
}

void set_aside(const char *doing)
{
    set_aside_for(0, doing);
}

void set_aside_for(unsigned symptoms, const char *doing)
{
    check_no_error();
    if (trial.result.verdict != PASSED) {
        struct result excuse = trial.result;
        snprintf(excuse.message, sizeof excuse.message, "%s: ", doing);
        append(excuse.message, trial.result.message);
        /* A library that sees a GL error may refuse the call. */
        const unsigned refusal = trial.symptoms & GL_ERROR ? REFUSAL : 0;
        keep_excuse(trial.symptoms | refusal | (trial.symptoms == GL_ERROR ? 0 : symptoms),
                    &excuse);
    }
    trial.symptoms = 0;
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
    drop_excuses();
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
    trial.result = (struct result){.verdict = PASSED};
    trial.symptoms = 0;
    trial.tainted = false;
    drop_excuses();
    if (terms->mishap) {
        struct result excuse = {.verdict = DRIVER_FAULT};
        append(excuse.message, terms->mishap);
        keep_excuse(DEATH, &excuse);
    }
    foretell_death();
    if (!setjmp(trial.end))
        test->run(test->arguments);
    append(trial.result.note, trial.note);
    trial.result.tainted = trial.tainted;
    return trial.result;
}
