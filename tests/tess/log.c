#include "tests/tess/log.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void (*log_hook)(const char *word);

static char words[4096], numbers[100];
static size_t length;

void log_word(const char *format, ...)
{
    char word[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(word, sizeof word, format, arguments);
    va_end(arguments);
    snprintf(words + length, sizeof words - length, "%s%s", length ? " " : "", word);
    length = strlen(words);
    if (log_hook)
        log_hook(word);
}

const char *log_take(void)
{
    words[length] = '\0';
    length = 0;
    return words;
}

void *log_data(size_t number)
{
    return number ? &numbers[number] : NULL;
}

static int number_of(const char *data)
{
    return data ? (int)(data - numbers) : 0;
}

static void on_begin(GLenum type)
{
    log_word(type == GL_TRIANGLES        ? "triangles"
             : type == GL_TRIANGLE_FAN   ? "fan"
             : type == GL_TRIANGLE_STRIP ? "strip"
                                         : "loop");
}

static void on_vertex(void *data)
{
    log_word("%d", number_of(data));
}

static void on_end(void)
{
    log_word("end");
}

static void on_error(GLenum error)
{
    log_word("%u", error);
}

void log_combine(const GLdouble *location, void **data, const GLfloat *weights, void **out)
{
    *out = log_data(99);
    log_word("(%g %g %g|%d %d %d %d|%g %g %g %g)", location[0], location[1], location[2],
             number_of(data[0]), number_of(data[1]), number_of(data[2]), number_of(data[3]),
             weights[0], weights[1], weights[2], weights[3]);
}

GLUtesselator *log_new_tess(void)
{
    GLUtesselator *const tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, (_GLUfuncptr)on_begin);
    gluTessCallback(tess, GLU_TESS_VERTEX, (_GLUfuncptr)on_vertex);
    gluTessCallback(tess, GLU_TESS_END, on_end);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    return tess;
}

/* It does not allocate, so that callbacks can jump out of it, and allocations can be refused. */
void log_contours(GLUtesselator *tess, const char *text)
{
    gluTessBeginContour(tess);
    for (size_t number = 1; *text; number++) {
        char *end;
        double location[3] = {strtod(text, &end)};
        location[1] = strtod(end, &end);
        gluTessVertex(tess, location, log_data(number));
        if (*end == ';') {
            gluTessEndContour(tess);
            gluTessBeginContour(tess);
        }
        text = end + (*end == ';');
    }
    gluTessEndContour(tess);
}

const char *log_polygon(GLUtesselator *tess, const char *text)
{
    gluTessBeginPolygon(tess, NULL);
    log_contours(tess, text);
    gluTessEndPolygon(tess);
    return log_take();
}
