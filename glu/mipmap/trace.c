/* Prints the line that HOTGLU_DEBUG shows for each image call. */
#include "glu/mipmap/trace.h"

#include "glu/environment.h"
#include "glu/system/system.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LINE_SIZE = 256 };

void hg_trace_begin(struct trace *trace)
{
    if (hg_environment()->debug)
        trace->start = hg_microseconds();
}

FORMATS(2) static void add(char line[LINE_SIZE], const char *text, ...)
{
    const size_t used = strlen(line);
    va_list arguments;
    va_start(arguments, text);
    vsnprintf(line + used, LINE_SIZE - used, text, arguments);
    va_end(arguments);
}

static void add_name(char line[LINE_SIZE], const char *before, const char *label, GLenum name)
{
    if (label)
        add(line, "%s%s", before, label);
    else
        add(line, "%s0x%04X", before, name);
}

static void add_type(char line[LINE_SIZE], const char *before, GLenum name)
{
    const struct type *const type = hg_find_type(name);
    add_name(line, before, type ? type->label : NULL, name);
}

static void add_arguments(char line[LINE_SIZE], const struct trace *trace)
{
    const struct format *const format = hg_find_format(trace->format);
    if (trace->target)
        add(line, "target 0x%04X, internal format 0x%04X, ", trace->target,
            (GLenum)trace->internal_format);
    add(line, "%dx%dx%d", trace->width, trace->height, trace->depth);
    add_name(line, ", ", format ? format->label : NULL, trace->format);
    add_type(line, ", ", trace->type);
    if (trace->type_out)
        add_type(line, " to ", trace->type_out);
    if (trace->has_range)
        add(line, ", level %d, base %d, max %d", trace->level, trace->base, trace->max);
}

static void add_result(char line[LINE_SIZE], const struct trace *trace)
{
    const struct method *const method = &trace->method;
    add(line, "%zux%zux%zu, %zu level%s", trace->size.width, trace->size.height, trace->size.depth,
        trace->levels, trace->levels == 1 ? "" : "s");
    add(line, "%s%s%s%s%s", method->srgb ? ", srgb" : "", method->weigh_alpha ? ", alpha" : "",
        method->cutoff > 0 ? ", coverage" : "", method->filter == FILTER_SHARP ? ", sharp" : "",
        method->filter == FILTER_POINT ? ", point" : "");
    add(line, "%s, kernel %s", method->normals ? ", normals" : "",
        trace->kernel ? trace->kernel : "none");
}

static void print_line(const struct trace *trace, GLint error)
{
    const int64_t time = hg_microseconds() - trace->start;
    char arguments[LINE_SIZE] = "", outcome[LINE_SIZE] = "";
    add_arguments(arguments, trace);
    if (error)
        add(outcome, "%s: %s", (const char *)gluErrorString((GLenum)error), trace->cause);
    else
        add_result(outcome, trace);
    hg_say("%s(%s) -> %s, %" PRId64 " us", trace->function, arguments, outcome, time);
}

GLint hg_trace_end(const struct trace *trace, GLint error)
{
    if (hg_environment()->debug)
        print_line(trace, error);
    return error;
}
