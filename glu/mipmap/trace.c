#include "glu/mipmap/trace.h"

#include "glu/settings.h"

#include <inttypes.h>
#include <stdio.h>
#include <time.h>

static int64_t microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void hg_trace_begin(struct trace *trace)
{
    if (hg_settings()->debug)
        trace->start = microseconds();
}

static void print_line(const struct trace *trace, GLint error)
{
    const struct format *const format = hg_find_format(trace->format);
    const struct type *const type = hg_find_type(trace->type);
    char texture[64] = "", format_code[16], type_code[16], outcome[160];
    if (trace->target)
        snprintf(texture, sizeof texture, "target 0x%04X, internal format 0x%04X, ", trace->target,
                 (GLenum)trace->internal_format);
    snprintf(format_code, sizeof format_code, "0x%04X", trace->format);
    snprintf(type_code, sizeof type_code, "0x%04X", trace->type);
    if (error)
        snprintf(outcome, sizeof outcome, "%s: %s", (const char *)gluErrorString((GLenum)error),
                 trace->cause);
    else
        snprintf(outcome, sizeof outcome, "%zux%zux%zu, %zu level%s, kernel %s", trace->size.width,
                 trace->size.height, trace->size.depth, trace->levels,
                 trace->levels == 1 ? "" : "s", trace->kernel ? trace->kernel : "none");
    /* One call, so that lines from several threads do not mix; no fractions, so no locale. */
    fprintf(stderr, "hotglu: %s(%s%dx%dx%d, %s, %s) -> %s, %" PRId64 " us\n", trace->function,
            texture, trace->width, trace->height, trace->depth,
            format ? format->label : format_code, type ? type->label : type_code, outcome,
            microseconds() - trace->start);
}

GLint hg_trace_end(const struct trace *trace, GLint error)
{
    if (hg_settings()->debug)
        print_line(trace, error);
    return error;
}
