/* A trial is a surface with its trims, its sampling and the view in which it is drawn. Tests and
 * the benchmark draw the same ones with both libraries. */
#ifndef TESTS_NURBS_TRIALS_H
#define TESTS_NURBS_TRIALS_H

#include "tests/nurbs/models.h"

enum trimming {
    NO_TRIMS,
    WHOLE_SQUARE, /* a piecewise-linear loop round the domain */
    ROUND_HOLE,   /* that, and a NURBS circle that cuts */
    DISC,         /* a NURBS circle that keeps */
    TRIMMINGS
};

struct trial {
    struct model model;
    enum trimming trimming;
    GLenum method;
    double value; /* the method's tolerance, or both steps */
    float view[16], projection[16];
    int window; /* the side of the viewport */
};

/* Sets the matrices, with z upwards and a field of 60 degrees. */
void trial_look(struct trial *trial, const double eye[3], const double target[3]);
/* Makes the model rational if it is not, and multiplies a point's weight. */
void trial_weigh(struct trial *trial, int i, int j, double weight);

/* Orders are 2 to 6, with 1 to 4 spans an axis, and weights from 0.01 to 1,000. It is seen from
 * any side, and is in front of the eye. */
struct trial trial_random(uint64_t seed);
/* A bicubic patch with a high middle, at a tolerance of 25 pixels. */
struct trial trial_hill(void);
/* A gently rolling bicubic patch, 100 wide, seen along the ground from 0.5 above. */
struct trial trial_floor(double tolerance, int window);
/* The quadratic through (-1, 0), (0, 1) and (1, 0), extruded, with a weight in the middle. */
struct trial trial_arch(double weight);
/* A quarter or a half of a cylinder about the z axis, as one span, at an error of 0.002 in object
 * space. The half has a weight of 0 in the middle. */
struct trial trial_cylinder(float radius, float height, bool is_half);

/* Sets the sampling and the matrices. */
void trial_prepare(const struct renderer *renderer, const struct trial *trial);
void trial_send_trims(const struct renderer *renderer, const struct trial *trial);
/* The radius in (u, v) of the circle that the trims have, or 0. */
double trial_radius(const struct trial *trial);

#endif
