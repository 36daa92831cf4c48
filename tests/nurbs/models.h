/* Splines and trims to draw with either library, and de Boor's algorithm to judge the result. */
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

/* A NURBS object with the functions of its library. */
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
/* The value is the method's tolerance, or both steps. */
void sample_by(const struct renderer *renderer, GLenum method, double value);

enum { MOST_POINTS = 30 };

/* A curve has order and count 1 along v. */
struct model {
    GLenum type;
    int order[2], count[2];
    float knots[2][2 * MOST_POINTS];
    float points[MOST_POINTS][MOST_POINTS][4];
};

/* Clamped, with even knots over 0..1, and with x = u and y = v. */
struct model model_flat(int u_order, int u_count, int v_order, int v_count);
/* A flat model with waves in z. */
struct model model_hills(int order, int count);
/* In the unit cube. Knots are uneven, not clamped, and repeat less often than the order. */
struct model model_random(uint64_t *seed, GLenum type, int u_order, int v_order);
/* Of radius 1 about the origin. */
struct model model_circle(void);
struct model model_sphere(void);
/* A texture map that gives each vertex of the model its (u, v). */
struct model model_parameters(const struct model *model);

double model_start(const struct model *model, int axis);
double model_end(const struct model *model, int axis);
/* Divided by the weight if the model is rational. */
void model_point(const struct model *model, double u, double v, double point[4]);

void send_model(const struct renderer *renderer, struct model *model);

/* Each is a whole trim loop. A polygon is given without repeating its first point. */
enum turning { KEEP, CUT };
void send_polygon(const struct renderer *renderer, const float *points, int count);
void send_box(const struct renderer *renderer, float left, float bottom, float right, float top,
              enum turning turning);
void send_circle(const struct renderer *renderer, float u, float v, float radius,
                 enum turning turning);
/* A cubic arch over a V: it cuts out an area of 0.195. */
void send_drop(const struct renderer *renderer);

#endif
