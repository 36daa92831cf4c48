/* Gives a crossing its place in the result. The sweep never looks at that place. */
#include "glu/tess/sweep.h"

static double lesser(double a, double b)
{
    return a < b ? a : b;
}

static double greater(double a, double b)
{
    return a > b ? a : b;
}

static struct point extent(const struct segment *segment)
{
    return (struct point){segment->to.x - segment->from.x, fabs(segment->to.y - segment->from.y)};
}

static struct point clamp(struct point point, const struct segment *segment)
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
    const struct point a = extent(&lower->edge.segment), b = extent(&upper->edge.segment);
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
    const struct point size = extent(&edge->segment), from = edge->segment.from;
    const double along =
        size.x > size.y ? (place.x - from.x) / size.x : fabs(place.y - from.y) / size.y;
    ends[0] = edge->ends[0];
    ends[1] = edge->ends[1];
    weights[1] = lesser(along, 1) / 2;
    weights[0] = 0.5 - weights[1];
}

uint32_t hg_crossing_vertex(struct mesh *mesh, const struct active_edge *active, struct point place)
{
    place = clamp(clamp(place, &active->edge.segment), &active->above->edge.segment);
    const uint32_t twin = find_twin(mesh, active, place);
    if (twin != NONE || !RESERVE(mesh->crossings, mesh->crossing_count + 1))
        return twin;
    const uint32_t vertex = mesh->point_count + mesh->crossing_count;
    struct crossing *const crossing = &mesh->crossings.at[mesh->crossing_count++];
    crossing->point = mesh->places.at[vertex] = place;
    weigh(&active->edge, place, crossing->ends, crossing->weights);
    weigh(&active->above->edge, place, crossing->ends + 2, crossing->weights + 2);
    return vertex;
}
