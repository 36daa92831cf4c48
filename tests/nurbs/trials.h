/* A trial is a surface with its trims, its sampling and the view in which it is drawn. Tests and
 * the benchmark draw the same ones with both libraries. */
#ifndef TESTS_NURBS_TRIALS_H
#define TESTS_NURBS_TRIALS_H

#include "tests/nurbs/models.h"

enum trimming {
    NO_TRIMS,
    WHOLE_SQUARE, /* a piecewise-linear loop round the domain */
    ROUND_HOLE,   /* the same, with a NURBS circle as a hole */
    DISC,         /* a NURBS circle, of which the inside is kept */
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

/* Sets the trial's matrices, with z upwards and a field of view of 60 degrees. */
void trial_look(struct trial *trial, const double eye[3], const double target[3]);
/* Makes the model rational if it is not, and multiplies a point's weight. */
void trial_weigh(struct trial *trial, int i, int j, double weight);

/* Returns a surface with orders from 2 to 6, 1 to 4 spans along each axis, and weights from 0.01 to
 * 1,000. It is seen from a random side, and is wholly in front of the eye. */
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

/* Gives the renderer the trial's sampling method and matrices. */
void trial_prepare(const struct renderer *renderer, const struct trial *trial);
void trial_send_trims(const struct renderer *renderer, const struct trial *trial);
/* Returns the radius in (u, v) of the trial's circular trim, or 0 if it has none. */
double trial_radius(const struct trial *trial);

#endif
