/* Makes a vertex where two edges cross. Its position is rounded, and is used only for the result:
 * the sweep goes on working with the exact edges. This file also judges whether a crossing is real,
 * or was caused by rounding in the program's coordinates. */
#include "glu/min-max.h"
#include "glu/tess/sweep.h"

#include <string.h>

/* A crossing is replaced by a vertex that is within the sum of two distances of it, on each axis.
 * One is a share of the coordinate, and amounts to its last bit or two. The other is a share of the
 * edges' extent, and covers the usual error in how far along them the crossing is. A vertex that is
 * missed only costs an extra crossing. */
#define NEARBY_SHARE_OF_COORDINATE 0x1p-51
#define NEARBY_SHARE_OF_EXTENT 0x1p-44

/* A point counts as lying on an edge if it misses by no more than the sum of the allowances below.
 * This share of the coordinates is what a few operations on doubles lose, such as a rotation. */
#define DOUBLE_SHARE_OF_COORDINATES 0x1p-47
/* Doubles may have been floats before the program moved them, so a millionth of the edge's length
 * is always allowed. That is a few roundings of a float of that size. */
#define MISS_SHARE_OF_LENGTH 0x1p-20
/* Coordinates that are still floats are also allowed a few of their last bits. Far from the origin
 * that could be as large as the edge itself, so it is limited to a 64th of the length. */
#define FLOAT_SHARE_OF_COORDINATES 0x1p-22
#define MOST_FLOAT_SHARE_OF_LENGTH 0x1p-6

/* Returns the width and the height of an edge. An edge never points to the left. */
static struct point extent_of(const struct segment *segment)
{
    return (struct point){segment->to.x - segment->from.x, fabs(segment->to.y - segment->from.y)};
}

/* Moves a point into an edge's bounding box, if rounding has put it outside. */
static struct point clamp_to_box(struct point point, const struct segment *segment)
{
    const struct point a = segment->from;
    const struct point b = segment->to;
    point.x = lesser(greater(point.x, a.x), b.x);
    point.y = lesser(greater(point.y, lesser(a.y, b.y)), greater(a.y, b.y));
    return point;
}

/* Looks along both edges for a vertex that differs from the crossing only by rounding. Using that
 * in its place means that a corner which was meant to lie on an edge makes no new vertex. Returns
 * NONE if there is none. */
static uint32_t find_nearby_vertex(const struct mesh *mesh, const struct active_edge *lower,
                                   struct point place)
{
    const struct active_edge *const upper = lower->above;
    const struct point a = extent_of(&lower->edge.segment);
    const struct point b = extent_of(&upper->edge.segment);
    const double shorter = lesser(a.x + a.y, b.x + b.y);
    const double reach_x = NEARBY_SHARE_OF_COORDINATE * fabs(place.x) +
                           NEARBY_SHARE_OF_EXTENT * lesser(shorter, greater(a.x, b.x));
    const double reach_y = NEARBY_SHARE_OF_COORDINATE * fabs(place.y) +
                           NEARBY_SHARE_OF_EXTENT * lesser(shorter, greater(a.y, b.y));
    const uint32_t candidates[4] = {mesh_vertex_for(mesh, lower->edge.ends[1]),
                                    mesh_vertex_for(mesh, upper->edge.ends[1]), lower->start,
                                    upper->start};
    for (size_t i = 0; i < 4; i++) {
        const struct point other = mesh->places.at[candidates[i]];
        if (fabs(other.x - place.x) <= reach_x && fabs(other.y - place.y) <= reach_y)
            return candidates[i];
    }
    return NONE;
}

/* Writes an edge's two ends, and their weights in a crossing, which sum to 0.5. */
static void weigh_ends(const struct edge *edge, struct point place, uint32_t *ends, double *weights)
{
    const struct point size = extent_of(&edge->segment);
    const struct point from = edge->segment.from;
    const double along =
        size.x > size.y ? (place.x - from.x) / size.x : fabs(place.y - from.y) / size.y;
    ends[0] = edge->ends[0];
    ends[1] = edge->ends[1];
    weights[1] = lesser(along, 1) / 2;
    weights[0] = 0.5 - weights[1];
}

/* Returns true if both coordinates could have come from floats. A double has 29 more bits of
 * mantissa than a float, and those are then all zero. */
static bool fits_floats(struct point point)
{
    const uint64_t extra_bits = ((uint64_t)1 << 29) - 1;
    uint64_t bits[2];
    memcpy(bits, &point, sizeof bits);
    return ((bits[0] | bits[1]) & extra_bits) == 0;
}

double hg_locate_on_edge(struct point a, struct point b, struct point point)
{
    /* Distances along the edge are measured on the axis on which it is longer. */
    const struct point step = {b.x - a.x, b.y - a.y};
    const bool is_wide = fabs(step.x) > fabs(step.y);
    const double part = is_wide ? point.x - a.x : point.y - a.y;
    const double whole = is_wide ? step.x : step.y;
    if (!(fabs(part) < fabs(whole)) || (part < 0) != (whole < 0))
        return 0;
    const double along = part / whole;
    const double miss = fabs(a.x + along * step.x - point.x) + fabs(a.y + along * step.y - point.y);

    const double size = fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y);
    const double length = fabs(whole);
    double allowed = DOUBLE_SHARE_OF_COORDINATES * size + MISS_SHARE_OF_LENGTH * length;
    if (fits_floats(a) && fits_floats(b) && fits_floats(point))
        allowed += lesser(FLOAT_SHARE_OF_COORDINATES * size, MOST_FLOAT_SHARE_OF_LENGTH * length);
    return miss <= allowed ? along : 0;
}

/* Returns true if an end of one of the two edges lies on the other, but for rounding. */
static bool is_due_to_rounding(const struct mesh *mesh, const struct crossing *crossing)
{
    const struct point *const places = mesh->places.at;
    for (size_t i = 0; i < 4; i++) {
        const struct end_and_edge pair = end_with_other_edge(crossing, i);
        if (hg_locate_on_edge(places[pair.from], places[pair.to], places[pair.end]) > 0)
            return true;
    }
    return false;
}

uint32_t hg_crossing_vertex(struct tess_workspace *work, const struct active_edge *active,
                            struct point place)
{
    struct mesh *const mesh = &work->mesh;
    if (mesh->magnitude.x == 0)
        hg_mesh_measure(mesh);
    place = clamp_to_box(place, &active->edge.segment);
    place = clamp_to_box(place, &active->above->edge.segment);
    const uint32_t nearby = find_nearby_vertex(mesh, active, place);
    if (nearby != NONE)
        return nearby;

    if (!RESERVE(mesh->crossings, mesh->crossing_count + 1))
        return NONE;
    const uint32_t vertex = mesh->point_count + mesh->crossing_count;
    struct crossing *const crossing = &mesh->crossings.at[mesh->crossing_count++];
    mesh->places.at[vertex] = place;
    crossing->point = place;
    /* The upper edge comes first, as in Mesa, because some programs just copy the first vertex. */
    weigh_ends(&active->above->edge, place, crossing->ends, crossing->weights);
    weigh_ends(&active->edge, place, crossing->ends + 2, crossing->weights + 2);

    /* A polygon with more crossings than points is refused whatever caused them. That keeps the
     * work small for a program that has no combine callback. */
    const bool has_too_many = mesh->crossing_count > mesh->point_count;
    work->refused =
        work->refuses_crossings && (has_too_many || !is_due_to_rounding(mesh, crossing));
    return work->refused ? NONE : vertex;
}
