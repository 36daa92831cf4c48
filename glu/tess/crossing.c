/* Gives a crossing its place in the result. The sweep never looks at that place. */
#include "glu/tess/sweep.h"

static double smaller(double a, double b)
{
    return a < b ? a : b;
}

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static struct hg_point extent(const struct hg_segment *segment)
{
    return (struct hg_point){segment->to.x - segment->from.x,
                             fabs(segment->to.y - segment->from.y)};
}

static struct hg_point clamp(struct hg_point point, const struct hg_segment *segment)
{
    const struct hg_point a = segment->from, b = segment->to;
    return (struct hg_point){smaller(larger(point.x, a.x), b.x),
                             smaller(larger(point.y, smaller(a.y, b.y)), larger(a.y, b.y))};
}

/* A neighbour that only rounding tells from the crossing, or HG_NONE. It takes the crossing's
 * place, so that a corner meant to lie on an edge makes no new vertex. */
static uint32_t find_twin(const struct hg_mesh *mesh, const struct hg_strip *lower,
                          struct hg_point place)
{
    const struct hg_strip *const upper = lower->above;
    const struct hg_point a = extent(&lower->edge.segment), b = extent(&upper->edge.segment);
    const double shorter = smaller(a.x + a.y, b.x + b.y);
    const double reach_x = 0x1p-51 * fabs(place.x) + 0x1p-44 * smaller(shorter, larger(a.x, b.x));
    const double reach_y = 0x1p-51 * fabs(place.y) + 0x1p-44 * smaller(shorter, larger(a.y, b.y));
    const uint32_t near[] = {lower->edge.ends[1], upper->edge.ends[1], lower->start, upper->start};
    for (size_t i = 0; i < 4; i++) {
        const struct hg_point other = mesh->places.at[near[i]];
        if (fabs(other.x - place.x) <= reach_x && fabs(other.y - place.y) <= reach_y)
            return mesh->merged && i < 2 ? mesh->merged_into.at[near[i]] : near[i];
    }
    return HG_NONE;
}

static void weigh(const struct hg_edge *edge, struct hg_point place, uint32_t *ends,
                  double *weights)
{
    const struct hg_point size = extent(&edge->segment), from = edge->segment.from;
    const double along =
        size.x > size.y ? (place.x - from.x) / size.x : fabs(place.y - from.y) / size.y;
    ends[0] = edge->ends[0];
    ends[1] = edge->ends[1];
    weights[1] = smaller(along, 1) / 2;
    weights[0] = 0.5 - weights[1];
}

uint32_t hg_crossing_vertex(struct hg_mesh *mesh, const struct hg_strip *strip,
                            struct hg_point place)
{
    place = clamp(clamp(place, &strip->edge.segment), &strip->above->edge.segment);
    const uint32_t twin = find_twin(mesh, strip, place);
    if (twin != HG_NONE || !HG_RESERVE(mesh->crossings, mesh->crossing_count + 1))
        return twin;
    const uint32_t vertex = mesh->point_count + mesh->crossing_count;
    struct hg_crossing *const crossing = &mesh->crossings.at[mesh->crossing_count++];
    crossing->point = mesh->places.at[vertex] = place;
    weigh(&strip->edge, place, crossing->ends, crossing->weights);
    weigh(&strip->above->edge, place, crossing->ends + 2, crossing->weights + 2);
    return vertex;
}
