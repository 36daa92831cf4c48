/* Opens a GL context, and keeps it fit for one case after another. Nothing here knows of cases or
 * verdicts. */
#ifndef CONFORMANCE_CONTEXT_CONTEXT_H
#define CONFORMANCE_CONTEXT_CONTEXT_H

#include "conformance/support/support.h"

#include <epoxy/gl.h>
#include <stdbool.h>

/* Core is GL 3.2 or later, and ES is 2.0 or later. */
enum context { COMPATIBILITY, CORE, ES, NO_CONTEXT };
/* As --api and the names of cases spell them. */
extern const char *const api_names[NO_CONTEXT];

/* Where contexts come from. */
enum platform { WINDOW, SURFACELESS };
/* As --platform spells them. */
extern const char *const platform_options[SURFACELESS + 1];

enum { ANY_DEVICE = -1 };
struct source {
    enum platform platform;
    int device; /* for surfaceless EGL: its place in EGL's list, or ANY_DEVICE */
};

enum status { READY, NO_LIBRARY, NO_PLATFORM, NO_SUCH_DEVICE, NO_SUCH_CONTEXT };

/* What came of opening a context. */
struct opening {
    enum status status;
    char problem[TEXT_SIZE];
    char driver[TEXT_SIZE];
    char gl_file[TEXT_SIZE]; /* the library that takes the runner's own GL calls */
};

/* context.c */
bool open_context(struct source source, enum context context, struct opening *opening);
void clear_gl_errors(void);
void save_gl_state(enum context context);
void restore_gl_state(enum context context);

/* features.c */

/* The first versions of GL and of ES that have something (21 for 2.1, and 0 for none), and the
 * extensions that give it to others. */
struct feature {
    int gl;
    const char *gl_extension;
    int es;
    const char *es_extension;
    bool legacy; /* core contexts have lost it */
};
extern const struct feature gl_anywhere, gl_legacy, gl_level_range, gl_npot, gl_generate_mipmap,
    gl_generate_parameter, gl_immutable;

bool has_feature(const struct feature *feature);
/* Whether some context of this kind has it. It needs no current context. */
bool may_have(enum context context, const struct feature *feature);
/* The kind of the current context. */
enum context current_context(void);

/* window.c and surfaceless.c: make a new context current; `major` is the least version of ES. A
 * problem says why there is NO_PLATFORM, or what had to be done to be READY. */
enum status open_in_window(enum context context, int major, const char **problem);
enum status open_surfaceless(int device, enum context context, int major, const char **problem);

/* window.c: whether the environment names one. */
bool has_display(void);

/* canvas.c: a square to draw in. clear_canvas is false if it does not keep what is drawn. */
enum { CANVAS_SIDE = 128 };
void make_canvas(void);
void bind_canvas(void);
bool clear_canvas(void);

#endif
