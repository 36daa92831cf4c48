/* A tessellator whose callbacks write words, for tests of the protocol. Vertices are numbered from
 * 1 in each polygon, and their numbers are their data. */
#ifndef TESTS_TESS_LOG_H
#define TESTS_TESS_LOG_H

#include <GL/glu.h>
#include <stddef.h>

/* Logs "triangles", "fan", "strip" or "loop", each vertex's number, "end", and each error's code.
 */
GLUtesselator *log_new_tess(void);

__attribute__((format(printf, 1, 2))) void log_word(const char *format, ...);
/* Returns the words that have been logged since the last call. */
const char *log_take(void);
/* If this is set, it is called after each word. */
extern void (*log_hook)(const char *word);

/* This combine callback logs "(location|data|weights)", and makes vertex 99. */
void log_combine(const GLdouble *location, void **data, const GLfloat *weights, void **out);

void *log_data(size_t number);
/* Sends contours that are written as for shape_parse. */
void log_contours(GLUtesselator *tess, const char *text);
const char *log_polygon(GLUtesselator *tess, const char *text);

#endif
