/* This folder opens a GL context, and resets it between one case and the next. It knows nothing of
 * cases or verdicts. */
#ifndef CONFORMANCE_CONTEXT_CONTEXT_H
#define CONFORMANCE_CONTEXT_CONTEXT_H

#include "conformance/support/support.h"

#include <epoxy/gl.h>
#include <stdbool.h>

/* Core is GL 3.2 or later, and ES is 2.0 or later. */
enum context { COMPATIBILITY, CORE, ES, NO_CONTEXT };
/* These are the names that --api and the names of cases use. */
extern const char *const api_names[NO_CONTEXT];

/* A platform is a way of getting contexts. */
enum platform { WINDOW, SURFACELESS };
/* These are the names that --platform takes. */
extern const char *const platform_options[SURFACELESS + 1];

enum { ANY_DEVICE = -1 };
struct source {
    enum platform platform;
    int device; /* for surfaceless EGL: its place in EGL's list, or ANY_DEVICE */
};

enum status { READY, NO_LIBRARY, NO_PLATFORM, NO_SUCH_DEVICE, NO_SUCH_CONTEXT };

/* This is the result of opening a context. */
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

/* A feature is described by the first versions of GL and of ES that have it (21 means 2.1, and 0
 * means none), and by the extensions that add it to earlier versions. */
struct feature {
    int gl;
    const char *gl_extension;
    int es;
    const char *es_extension;
    bool legacy; /* core contexts do not have it */
};
extern const struct feature gl_anywhere, gl_legacy, gl_level_range, gl_npot, gl_generate_mipmap,
    gl_generate_parameter, gl_immutable;

bool has_feature(const struct feature *feature);
/* Returns true if some context of this kind can have the feature. It needs no current context. */
bool may_have(enum context context, const struct feature *feature);
/* Returns the kind of the current context. */
enum context current_context(void);

/* These two make a new context current. `major` is the lowest major version that will do. `problem`
 * gets the reason for NO_PLATFORM, or a remark on a fallback that was needed to become READY. */
enum status open_in_window(enum context context, int major, const char **problem);
enum status open_surfaceless(int device, enum context context, int major, const char **problem);

/* Returns true if the environment names a display. */
bool has_display(void);

/* canvas.c provides the square that cases draw into. clear_canvas returns false if the canvas does
 * not keep what is drawn. */
enum { CANVAS_SIDE = 128 };
void make_canvas(void);
void bind_canvas(void);
bool clear_canvas(void);

#endif
