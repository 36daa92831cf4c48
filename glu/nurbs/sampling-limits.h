/* The limits on how finely NURBS curves, surfaces and trims are sampled.
 *
 * A span is the interval between two neighbouring knots, and a patch is the piece of a surface over
 * one span of u and one of v. Sampling divides each span into segments. A cap is a limit on the
 * segments of one span, and it holds even if the program's tolerance is then missed.
 *
 * docs/nurbs.md tells users these numbers, and some tests depend on them. "Changing a sampling
 * limit" in docs/design/nurbs.md lists the places. */
#ifndef HOTGLU_NURBS_SAMPLING_LIMITS_H
#define HOTGLU_NURBS_SAMPLING_LIMITS_H

/* Caps */

/* The cap for a surface of one patch. It is about one segment for each pixel across a window. For a
 * surface of n patches it is divided by the square root of n, so that the whole surface still has
 * about a million cells at most. A NURBS trim curve of n spans has the same cap. */
#define SURFACE_CAP 1024

/* The cap of a surface or a trim curve never falls below this, however many spans there are. */
#define LOWEST_SURFACE_CAP 128

/* The cap for a curve that is not a trim. It can be higher than a surface's, because the cost of a
 * surface grows with the square of its segments. */
#define CURVE_CAP 16384

/* A request for more segments than this in one span, which would make 8 billion triangles of a
 * patch, is taken for a mistake in the program. That does not apply to a tolerance in pixels, where
 * a close-up can rightly ask for any number. A tolerance of 0 is always taken for a mistake. */
#define UNREASONABLE_SEGMENTS 65536

/* After such a mistake, a span gets equal segments, as many as its cap divided by this. A patch
 * then has a 64th of the triangles that the cap allows. */
#define FALLBACK_DIVISOR 8

/* Unbounded patches
 *
 * A patch is unbounded if it crosses the plane of the eye, or if its weights differ in sign or
 * include a 0. It may reach infinity, so no number of segments can be computed from its size. */

/* An unbounded patch gets at least this many segments along each axis, as it does from Mesa. */
#define UNBOUNDED_SEGMENTS 100

/* The cap for an unbounded patch. It is about a quarter more than Mesa's number, so that our
 * segments are fine enough wherever Mesa's equal ones are. The difference between the two numbers
 * is always spread evenly, so that a display list still looks smooth from another viewpoint. */
#define UNBOUNDED_CAP 128

/* Close-ups
 *
 * A patch is a close-up if a tolerance in pixels asks for more segments than the cap. Only the part
 * of it that is in view is then sampled finely. */

/* Under a tolerance in pixels, a span may exceed its cap by this many segments, which is again
 * about one for each pixel across a window. On a trimmed surface, all the spans along an axis share
 * this one allowance. */
#define CLOSE_UP_EXTRA_SEGMENTS 1024

/* The cells by which all the patches of an untrimmed surface together may exceed their caps. It
 * allows for four close-ups, because the view may be centred on a point where four patches meet. */
#define CLOSE_UP_EXTRA_CELLS (4.0 * CLOSE_UP_EXTRA_SEGMENTS * CLOSE_UP_EXTRA_SEGMENTS)

/* The part of a close-up that is out of view is sampled no more finely than by the cap divided by
 * this, which gives it a 64th of the triangles. */
#define OUT_OF_VIEW_DIVISOR 8

/* Trimmed surfaces */

/* A trimmed surface has one grid, so a line that one patch asks for runs through a whole row or
 * column of patches. To keep that grid small, a patch of an n by n surface becomes a close-up once
 * it wants more than an nth of this many segments, or of SURFACE_CAP if that is lower. */
#define TRIMMED_CLOSE_UP_SEGMENTS 1024

/* Weights and perspective can move most grid lines to a part of the patch that is then trimmed
 * away. So that the rest is not shaded much more coarsely than by Mesa, a tolerance on length keeps
 * at least this share of Mesa's lines everywhere. Nine tenths of the lines along each axis give
 * about four fifths of the cells. */
#define TRIMMED_LEAST_LINE_SHARE 0.9

/* A chord of a curved trim is at most this many grid cells long, along u and along v. */
#define TRIM_CHORD_CELLS 2

/* The control points of the arc that a chord replaces are at most this many cells from the chord. A
 * cubic arc is then at most three quarters as far. That is about half a pixel with the default
 * tolerance, whose cells are 25 pixels wide. */
#define TRIM_FLATNESS (1.0 / 32)

/* Round surfaces under GLU_DOMAIN_DISTANCE
 *
 * These apply only to a surface that has a NURBS trim. See keep_round in grid.c. */

/* The angle in radians through which one segment of a round span may turn, as hg_round_segments
 * estimates it. It gives 32 segments to a circle of four arcs, and 30 to one of three arcs. */
#define ROUND_SEGMENT_ANGLE 0.18

/* The most segments that a span is given to keep it round. They are enough for a whole circle. */
#define ROUND_CAP 32

/* A curved span that is not round is raised to at most this many segments, or to the second number
 * if it is the only span along its axis. These are the lowest numbers with which the faces of real
 * CAD parts keep their area to within a tenth. */
#define CURVED_SPAN_SEGMENTS 2
#define LONE_CURVED_SPAN_SEGMENTS 4

/* The most grid lines that are added through the vertices of trims. They are enough for eight
 * circles. */
#define MOST_TRIM_LINES (8 * ROUND_CAP)

_Static_assert(SURFACE_CAP >= LOWEST_SURFACE_CAP, "a SURFACE_CAP below the lowest has no effect");
_Static_assert(UNBOUNDED_CAP >= UNBOUNDED_SEGMENTS, "the cap must not be below the minimum");
_Static_assert(LOWEST_SURFACE_CAP >= 2 * FALLBACK_DIVISOR && UNBOUNDED_SEGMENTS >= 2,
               "patches.c needs two segments to stitch a patch to its sides");
_Static_assert(CURVE_CAP >= FALLBACK_DIVISOR, "a span of a curve needs a segment");

#endif
