/* The first byte chooses: a polygon whose drawing is judged, or calls in any order, with callbacks
 * that make further calls, delete the object or jump out. */
/* Also built from: tests/tess/drawing.c tests/tess/judge.c tests/tess/shapes.c */
#include "tests/tess/judge.h"

#include <math.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_VERTICES = 24, MAX_CALLS = 120, MAX_DEPTH = 3 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
void __lsan_ignore_object(const void *object);

static const uint8_t *input, *input_end;

static unsigned next_byte(void)
{
    return input < input_end ? *input++ : 0;
}

static double next_number(unsigned kind)
{
    const double small = (double)(next_byte() % 16) - 4;
    switch (kind % 8) {
    case 0: return small / 10;
    case 1: return small + ldexp(next_byte() % 8, -50);
    case 2: return ldexp(small, 6 * (int)next_byte() - 1074);
    case 3: {
        uint64_t bits = 0;
        for (size_t i = 0; i < 8; i++)
            bits = bits << 8 | next_byte();
        double value;
        memcpy(&value, &bits, sizeof value);
        return value;
    }
    case 4: return 0x1p50 + small;
    default: return small;
    }
}

static void judge_polygon(unsigned options)
{
    struct shape shape = {0};
    while (input < input_end && shape.count < MAX_VERTICES) {
        const unsigned kinds = next_byte();
        const double x = next_number(kinds), y = next_number(kinds / 8);
        if (fabs(x) <= GLU_TESS_MAX_COORD && fabs(y) <= GLU_TESS_MAX_COORD)
            shape_add(&shape, x, y);
        if (kinds / 64 == 3)
            shape_close(&shape);
    }
    shape_close(&shape);
    static const enum style styles[] = {PLAIN, EDGE_FLAGS, PLAIN, FLAGS_AND_NO_COMBINE};
    const enum style style = styles[options / 5 % 4];
    const char *const fault = judge(&shape, GLU_TESS_WINDING_ODD + options % 5, style);
    const bool refused = style == FLAGS_AND_NO_COMBINE &&
                         fault == (const char *)gluErrorString(GLU_TESS_NEED_COMBINE_CALLBACK);
    if (fault && !refused) {
        fprintf(stderr, "%s\n", fault);
        abort();
    }
    shape_free(&shape);
}

static GLUtesselator *tess;
static jmp_buf escape;
static int calls, depth;
static bool deleting;
static char token; /* every vertex's data */

static void make_call(void);

static void meddle(void)
{
    const unsigned choice = next_byte();
    if (choice == 255 && tess && !deleting)
        longjmp(escape, 1);
    if (choice >= 240 && depth < MAX_DEPTH) {
        depth++;
        make_call();
        depth--;
    }
}

static void on_vertex(void *data)
{
    if (data != &token)
        abort();
    meddle();
}

static void on_combine(const double *location, void **data, const float *weights, void **out)
{
    for (size_t i = 0; i < 4; i++)
        if (data[i] != &token || !(weights[i] >= 0 && weights[i] <= 0.5) || isnan(location[i % 3]))
            abort();
    meddle();
    *out = next_byte() == 255 ? NULL : &token;
}

static void on_enum(GLenum value)
{
    (void)value;
    meddle();
}

static void on_flag(GLboolean flag)
{
    on_enum(flag);
}

static void set_callback(unsigned which, bool on)
{
    const _GLUfuncptr callbacks[] = {
        (_GLUfuncptr)on_enum, (_GLUfuncptr)on_vertex, meddle,
        (_GLUfuncptr)on_enum, (_GLUfuncptr)on_flag,   (_GLUfuncptr)on_combine};
    gluTessCallback(tess, GLU_TESS_BEGIN + which, on && which < 6 ? callbacks[which] : NULL);
}

static void delete_tess(void)
{
    const bool was_deleting = deleting;
    deleting = true;
    gluDeleteTess(tess);
    deleting = was_deleting;
    tess = NULL;
}

static void make_call(void)
{
    if (++calls > MAX_CALLS)
        return;
    const unsigned call = next_byte() % 24, option = next_byte();
    double numbers[3] = {0};
    for (size_t i = 0; call >= 11 && i < 2 + option / 128; i++)
        numbers[i] = next_number(option >> 2 * i);
    switch (call) {
    case 0: gluTessBeginPolygon(tess, NULL); break;
    case 1: gluTessBeginContour(tess); break;
    case 2: gluTessEndContour(tess); break;
    case 3: gluTessEndPolygon(tess); break;
    case 4: gluBeginPolygon(tess); break;
    case 5: gluNextContour(tess, option); break;
    case 6: gluEndPolygon(tess); break;
    case 7: set_callback(option % 16, option < 128); break;
    case 8: gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + option % 6); break;
    case 9: gluGetTessProperty(tess, GLU_TESS_WINDING_RULE + option % 4, numbers); break;
    case 10: delete_tess(); break;
    case 11: gluTessProperty(tess, GLU_TESS_WINDING_RULE + option % 4, numbers[0]); break;
    case 12: gluTessNormal(tess, numbers[0], numbers[1], numbers[2]); break;
    default: gluTessVertex(tess, option == 255 ? NULL : numbers, &token);
    }
}

static void make_calls(unsigned options)
{
    tess = gluNewTess();
    calls = 0;
    for (unsigned which = 0; which < 6; which++)
        set_callback(which, which < 4 || options >> which & 1);
    /* After a jump, deleting the object leaks its struct, as the manual says. */
    if (setjmp(escape))
        __lsan_ignore_object(tess);
    depth = 0;
    while (tess && input < input_end && calls < MAX_CALLS)
        make_call();
    delete_tess();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    input = data;
    input_end = data + size;
    const unsigned options = next_byte();
    if (options < 128)
        judge_polygon(options);
    else
        make_calls(options);
    return 0;
}
