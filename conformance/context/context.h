/* Opens a GL context, and keeps it fit for one case after another. Nothing here knows of cases or
 * verdicts. */
#ifndef CONFORMANCE_CONTEXT_CONTEXT_H
#define CONFORMANCE_CONTEXT_CONTEXT_H

#include "conformance/support/support.h"

#include <epoxy/gl.h>
#include <stdbool.h>

/* Core is GL 3.2 or later, and ES is 3.1 or later. */
enum context { COMPATIBILITY, CORE, ES, NO_CONTEXT };

/* Where contexts come from. */
enum platform { WINDOW, SURFACELESS };

enum status { READY, NO_LIBRARY, NO_PLATFORM, NO_SUCH_CONTEXT };

/* What came of opening a context. */
struct opening {
    enum status status;
    char problem[TEXT_SIZE];
    char driver[TEXT_SIZE];
};

/* context.c */
bool open_context(enum platform platform, enum context context, struct opening *opening);
void clear_gl_errors(void);
void save_gl_state(enum context context);
void restore_gl_state(enum context context);

/* window.c and surfaceless.c: make a new context current. A problem says why there is
 * NO_PLATFORM, or what had to be done to be READY. */
enum status open_in_window(enum context context, const char **problem);
enum status open_surfaceless(enum context context, const char **problem);

/* window.c: whether the environment names one. */
bool has_display(void);

/* canvas.c: a square to draw in. clear_canvas is false if it does not keep what is drawn. */
enum { CANVAS_SIDE = 128 };
void make_canvas(void);
void bind_canvas(void);
bool clear_canvas(void);

#endif
