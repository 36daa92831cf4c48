/* Gives a crossing its place in the result. The sweep never looks at that place. */
#include "glu/min-max.h"
#include "glu/tess/sweep.h"

#include <string.h>

static struct point span_of(const struct segment *segment)
{
    return (struct point){segment->to.x - segment->from.x, fabs(segment->to.y - segment->from.y)};
}

static struct point clamp_to_box(struct point point, const struct segment *segment)
{
    const struct point a = segment->from, b = segment->to;
    return (struct point){lesser(greater(point.x, a.x), b.x),
                          lesser(greater(point.y, lesser(a.y, b.y)), greater(a.y, b.y))};
}

/* A neighbour that only rounding tells from the crossing, or NONE. It takes the crossing's
 * place, so that a corner meant to lie on an edge makes no new vertex. */
static uint32_t find_twin(const struct mesh *mesh, const struct active_edge *lower,
                          struct point place)
{
    const struct active_edge *const upper = lower->above;
    const struct point a = span_of(&lower->edge.segment), b = span_of(&upper->edge.segment);
    const double shorter = lesser(a.x + a.y, b.x + b.y);
    const double reach_x = 0x1p-51 * fabs(place.x) + 0x1p-44 * lesser(shorter, greater(a.x, b.x));
    const double reach_y = 0x1p-51 * fabs(place.y) + 0x1p-44 * lesser(shorter, greater(a.y, b.y));
    const uint32_t nearby[] = {lower->edge.ends[1], upper->edge.ends[1], lower->start,
                               upper->start};
    for (size_t i = 0; i < 4; i++) {
        const struct point other = mesh->places.at[nearby[i]];
        if (fabs(other.x - place.x) <= reach_x && fabs(other.y - place.y) <= reach_y)
            return mesh->merged && i < 2 ? mesh->merged_into.at[nearby[i]] : nearby[i];
    }
    return NONE;
}

static void weigh(const struct edge *edge, struct point place, uint32_t *ends, double *weights)
{
    const struct point size = span_of(&edge->segment), from = edge->segment.from;
    const double along =
        size.x > size.y ? (place.x - from.x) / size.x : fabs(place.y - from.y) / size.y;
    ends[0] = edge->ends[0];
    ends[1] = edge->ends[1];
    weights[1] = lesser(along, 1) / 2;
    weights[0] = 0.5 - weights[1];
}

/* Whether a float's 24 bits hold both coordinates. */
static bool is_single(struct point point)
{
    uint64_t bits[2];
    memcpy(bits, &point, sizeof bits);
    return !((bits[0] | bits[1]) & 0x1fffffff);
}

/* Floats are rounded in proportion to their size. Doubles may have been floats before they were
 * moved, so they get the same allowance in proportion to the edge. */
double hg_locate_on_edge(struct point a, struct point b, struct point point)
{
    const struct point step = {b.x - a.x, b.y - a.y};
    const bool wide = fabs(step.x) > fabs(step.y);
    const double part = wide ? point.x - a.x : point.y - a.y, whole = wide ? step.x : step.y;
    if (!(fabs(part) < fabs(whole)) || (part < 0) != (whole < 0))
        return 0;
    const double along = part / whole;
    const double gap = fabs(a.x + along * step.x - point.x) + fabs(a.y + along * step.y - point.y);
    const double size = fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y);
    double allowed = 0x1p-47 * size + 0x1p-20 * fabs(whole);
    if (is_single(a) && is_single(b) && is_single(point))
        allowed += lesser(0x1p-22 * size, 0x1p-6 * fabs(whole));
    return gap <= allowed ? along : 0;
}

static bool is_due_to_rounding(const struct mesh *mesh, const uint32_t ends[4])
{
    const struct point *const places = mesh->places.at;
    for (size_t i = 0; i < 4; i++)
        if (hg_locate_on_edge(places[ends[i ^ 2]], places[ends[i ^ 3]], places[ends[i]]) > 0)
            return true;
    return false;
}

uint32_t hg_crossing_vertex(struct tess_workspace *work, const struct active_edge *active,
                            struct point place)
{
    struct mesh *const mesh = &work->mesh;
    if (mesh->magnitude.x == 0)
        hg_mesh_measure(mesh);
    place = clamp_to_box(clamp_to_box(place, &active->edge.segment), &active->above->edge.segment);
    const uint32_t twin = find_twin(mesh, active, place);
    if (twin != NONE || !RESERVE(mesh->crossings, mesh->crossing_count + 1))
        return twin;
    const uint32_t vertex = mesh->point_count + mesh->crossing_count;
    struct crossing *const crossing = &mesh->crossings.at[mesh->crossing_count++];
    crossing->point = mesh->places.at[vertex] = place;
    /* In Mesa's order, for the programs that copy from the first. */
    weigh(&active->above->edge, place, crossing->ends, crossing->weights);
    weigh(&active->edge, place, crossing->ends + 2, crossing->weights + 2);
    /* With more crossings than points, the polygon is a tangle whatever their cause. */
    work->refused = work->refuses_crossings && (mesh->crossing_count > mesh->point_count ||
                                                !is_due_to_rounding(mesh, crossing->ends));
    return work->refused ? NONE : vertex;
}
