/* Splines and trims that tests draw with either library. A model can also be evaluated here, by de
 * Boor's algorithm, to check what was drawn. */
#ifndef TESTS_NURBS_MODELS_H
#define TESTS_NURBS_MODELS_H

#include <GL/glu.h>
#include <stdbool.h>
#include <stdint.h>

#define NURBS_FUNCTIONS(X)                                                                         \
    X(gluNewNurbsRenderer)                                                                         \
    X(gluDeleteNurbsRenderer)                                                                      \
    X(gluNurbsCallback)                                                                            \
    X(gluNurbsProperty)                                                                            \
    X(gluLoadSamplingMatrices)                                                                     \
    X(gluBeginCurve)                                                                               \
    X(gluEndCurve)                                                                                 \
    X(gluNurbsCurve)                                                                               \
    X(gluBeginSurface)                                                                             \
    X(gluEndSurface)                                                                               \
    X(gluNurbsSurface)                                                                             \
    X(gluBeginTrim)                                                                                \
    X(gluEndTrim)                                                                                  \
    X(gluPwlCurve)

/* A NURBS object, together with the functions of the library that made it. */
struct renderer {
    GLUnurbs *object;
#define MEMBER(name) __typeof__(name) *(name);
    NURBS_FUNCTIONS(MEMBER)
#undef MEMBER
};

enum library { OURS, MESAS };
struct renderer renderer_new(enum library library);
void renderer_free(struct renderer *renderer);
void set(const struct renderer *renderer, GLenum property, double value);
/* Sets the sampling method. The value is its tolerance, or both steps of GLU_DOMAIN_DISTANCE. */
void sample_by(const struct renderer *renderer, GLenum method, double value);

enum { MOST_POINTS = 30 };

/* A curve or a surface. A curve has an order of 1, and one control point, along v. */
struct model {
    GLenum type;
    int order[2], count[2];
    float knots[2][2 * MOST_POINTS];
    float points[MOST_POINTS][MOST_POINTS][4];
};

/* Returns a flat model with x = u and y = v. Its knots are clamped, and evenly spaced from 0 to
 * 1. */
struct model model_flat(int u_order, int u_count, int v_order, int v_count);
/* Returns a flat model with waves added in z. */
struct model model_hills(int order, int count);
/* Returns a model within the unit cube. Its knots are uneven and not clamped, and none is repeated
 * as often as the order. */
struct model model_random(uint64_t *seed, GLenum type, int u_order, int v_order);
/* Returns a circle of radius 1 about the origin. */
struct model model_circle(void);
struct model model_sphere(void);
/* Returns a texture map that gives each vertex of the model its own (u, v). */
struct model model_parameters(const struct model *model);

double model_start(const struct model *model, int axis);
double model_end(const struct model *model, int axis);
/* Evaluates the model. If the model is rational, the point is divided by its weight. */
void model_point(const struct model *model, double u, double v, double point[4]);

void send_model(const struct renderer *renderer, struct model *model);

/* Each function below sends a whole trim loop. The caller does not repeat a polygon's first
 * point. */
enum turning { KEEP, CUT };
void send_polygon(const struct renderer *renderer, const float *points, int count);
void send_box(const struct renderer *renderer, float left, float bottom, float right, float top,
              enum turning turning);
void send_circle(const struct renderer *renderer, float u, float v, float radius,
                 enum turning turning);
/* Sends a hole that is made of a cubic arch over a V. Its area is 0.195. */
void send_drop(const struct renderer *renderer);

#endif
