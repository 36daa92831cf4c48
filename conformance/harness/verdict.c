/* This file runs one case, and decides its verdict and who is to blame.
 *
 * A case that has a context starts with its control, during which the library cannot be called and
 * every failure is the driver's. So the library is blamed for nothing until the driver has done the
 * same work correctly without it.
 *
 * When an optional step of the control fails, its result is kept as an "excuse" for each symptom
 * that it can cause. If the library later fails with one of those symptoms, the case reports the
 * excuse, and blames the driver. */
#include "conformance/harness/harness.h"

#include <setjmp.h>
#include <stdarg.h>

/* This is the number of bits in enum symptom. */
enum { SYMPTOM_COUNT = 6 };

static struct {
    const struct test_case *test;
    struct case_options options;
    bool in_control, in_risky_step, tainted;
    struct result result;
    char note[TEXT_SIZE];
    unsigned symptoms;                    /* seen in the current step of the control */
    struct result excuses[SYMPTOM_COUNT]; /* by symptom; PASSED means no excuse */
    jmp_buf end;
} running;

/* Returns the excuse for a symptom. Returns NULL if there is none, and during the control. */
static const struct result *excuse_for(enum symptom symptom)
{
    const struct result *const excuse = &running.excuses[__builtin_ctz(symptom)];
    return !running.in_control && excuse->verdict != PASSED ? excuse : NULL;
}

static void keep_excuse(unsigned symptoms, const struct result *excuse)
{
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        if (symptoms >> i & 1 && running.excuses[i].verdict == PASSED)
            running.excuses[i] = *excuse;
}

static void drop_excuses(void)
{
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        running.excuses[i].verdict = PASSED;
}

/* Returns the result that replaces an excused failure. The caller appends the library's own message
 * to it. */
static struct result excused(const struct result *excuse)
{
    struct result result = *excuse;
    append(result.message, "; so this is not held against the library: ");
    return result;
}

/* Returns the verdict that a failure gets at this point, given the control, the case's limit and
 * --spec-only. */
static enum verdict effective_verdict(enum verdict verdict)
{
    const enum verdict worst = running.in_control ? DRIVER_FAULT : running.test->worst;
    verdict = verdict < worst ? worst : verdict;
    return verdict == BREAKS_CONTRACT && running.options.spec_only ? PASSED : verdict;
}

static bool would_report(enum verdict verdict)
{
    return effective_verdict(verdict) < running.result.verdict;
}

bool wants_pictures(enum verdict verdict)
{
    return running.options.picture_folder && would_report(verdict) && !excuse_for(WRONG_RESULT);
}

void attach_pictures(const uint8_t *pixels, size_t width, size_t height, const char *caption)
{
    /* A case has one set of files, so these take the place of any earlier pictures. */
    for (size_t i = 0; i < SYMPTOM_COUNT; i++)
        *running.excuses[i].caption = 0;
    if (write_pictures(running.options.picture_folder, running.options.number, pixels, width,
                       height))
        snprintf(running.result.caption, sizeof running.result.caption, "%s", caption);
}

static void record(enum symptom symptom, enum verdict verdict, const char *message,
                   va_list arguments)
{
    const struct result *const excuse =
        effective_verdict(verdict) < DRIVER_FAULT ? excuse_for(symptom) : NULL;
    char text[TEXT_SIZE];
    running.symptoms |= symptom;
    running.tainted |= effective_verdict(verdict) == BREAKS_SPEC;
    if (!would_report(excuse ? DRIVER_FAULT : verdict))
        return;
    running.result =
        excuse ? excused(excuse) : (struct result){.verdict = effective_verdict(verdict)};
    vsnprintf(text, sizeof text, message, arguments);
    append(running.result.message, text);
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
    vsnprintf(running.note, sizeof running.note, message, arguments);
    va_end(arguments);
}

void skip(const char *reason, ...)
{
    va_list arguments;
    va_start(arguments, reason);
    record(WRONG_RESULT, SKIPPED, reason, arguments);
    va_end(arguments);
    longjmp(running.end, 1);
}

/* Tells the parent process which result to report if this process now crashes or hangs. */
static void send_crash_verdict(void)
{
    const struct result *const excuse = excuse_for(CRASH_OR_HANG);
    struct result notice =
        excuse ? excused(excuse) : (struct result){.verdict = effective_verdict(BREAKS_SPEC)};
    notice.provisional = true;
    running.options.notify(&notice);
}

bool begin_risky_step(const char *doing)
{
    struct result notice = {.verdict = DRIVER_FAULT, .provisional = true, .in_risky_step = true};
    if (running.options.earlier_crash)
        return false;
    snprintf(notice.message, sizeof notice.message, "%s: ", doing);
    running.options.notify(&notice);
    running.in_risky_step = true;
    return true;
}

static void check_no_error(void)
{
    const GLenum error = glGetError();
    if (error)
        fail_with(GL_ERROR, DRIVER_FAULT, "a call without the library raised the GL error %#x",
                  error);
}

void end_optional_step(const char *doing)
{
    end_optional_step_excusing(0, doing);
}

void end_optional_step_excusing(unsigned symptoms, const char *doing)
{
    check_no_error();
    if (running.result.verdict != PASSED) {
        struct result excuse = running.result;
        snprintf(excuse.message, sizeof excuse.message, "%s: ", doing);
        append(excuse.message, running.result.message);
        /* A library that sees a GL error may refuse the call. */
        const unsigned refusal = running.symptoms & GL_ERROR ? REFUSAL : 0;
        keep_excuse(running.symptoms | refusal | (running.symptoms == GL_ERROR ? 0 : symptoms),
                    &excuse);
    }
    running.symptoms = 0;
    running.result = (struct result){.verdict = PASSED};
    clear_gl_errors();
    if (running.in_risky_step)
        send_crash_verdict();
    running.in_risky_step = false;
}

bool end_control(void)
{
    check_no_error();
    if (running.result.verdict != PASSED)
        return false;
    running.in_control = false;
    send_crash_verdict();
    return true;
}

bool has_function(const char *name)
{
    return library_symbol(name);
}

void *need_function(const char *name)
{
    if (running.in_control)
        give_up("%s calls %s before end_control.", running.test->name, name);
    void *const function = library_symbol(name);
    if (function)
        return function;
    drop_excuses();
    fail(BREAKS_SPEC, "the library has no %s", name);
    longjmp(running.end, 1);
}

struct result run_and_judge(const struct test_case *test, const struct case_options *options)
{
    running.test = test;
    running.options = *options;
    *running.note = 0;
    running.in_risky_step = false;
    running.in_control = test->context != NO_CONTEXT;
    running.result = (struct result){.verdict = PASSED};
    running.symptoms = 0;
    running.tainted = false;
    drop_excuses();
    if (options->earlier_crash) {
        struct result excuse = {.verdict = DRIVER_FAULT};
        append(excuse.message, options->earlier_crash);
        keep_excuse(CRASH_OR_HANG, &excuse);
    }
    send_crash_verdict();
    if (!setjmp(running.end))
        test->run(test->arguments);
    append(running.result.note, running.note);
    running.result.tainted = running.tainted;
    return running.result;
}
