/* The rarer steps of triangulating a region: thin chains, and where regions part and end. */
#include "glu/tess/region.h"

/* A chain is monotone and has one straight edge opposite, so any of its convex corners is an ear,
 * now or later. Nearly flat ones wait, since a fat triangle usually takes their place.
 *
 * Rounded crossings can leave a closed chain with no convex corner at all. Its thinnest corners
 * then go first, because a side as short as the rounding can hide a fat convex one. */
struct ears {
    enum { CLEAR, CONVEX, THIN } kind;
    double allowed, thinnest_refused; /* of THIN: roughly, a clockwise triangle's height */
};

static inline bool is_ear(const struct mesh *mesh, const struct point *a, const struct point *b,
                          const struct point *c, struct ears *ears)
{
    if (ears->kind == CLEAR)
        return clearly_turns_left(*a, *b, *c);
    if (ears->kind == CONVEX)
        return turn_sign(a, b, a, c) > 0;
    const struct point in = mesh_step(mesh, *a, *b), out = mesh_step(mesh, *b, *c);
    const double length = fabs(in.x) + fabs(in.y) + fabs(out.x) + fabs(out.y);
    const double height = length > 0 ? in.y / length * out.x - in.x / length * out.y : 0;
    if (height > ears->allowed && height < ears->thinnest_refused)
        ears->thinnest_refused = height;
    return height <= ears->allowed;
}

/* Cuts off the ears that `vertex` makes at the head of a chain, and returns the new head. */
static uint32_t cut_ears(struct mesh *mesh, uint32_t head, bool backwards, uint32_t vertex,
                         struct ears *ears)
{
    const struct point *const places = mesh->places.at;
    struct link *const links = mesh->links.at;
    for (; links[head].next != NONE; head = links[head].next) {
        struct link *const tip = &links[head], *const back = &links[tip->next];
        const uint32_t first = backwards ? back->vertex : vertex;
        const uint32_t last = backwards ? vertex : back->vertex;
        if (!is_ear(mesh, &places[first], &places[tip->vertex], &places[last], ears))
            break;
        back->twin = cut_ear(mesh, backwards, vertex, *tip, *back);
    }
    return head;
}

/* Each pass reverses what it leaves of the chain; the first nearly always leaves nothing. */
void hg_region_fill_thin(struct mesh *mesh, struct link head, enum border border, uint32_t vertex,
                         uint32_t base_twin)
{
    struct link *const links = mesh->links.at;
    const uint32_t link_count = mesh->link_count;
    uint32_t top = mesh_link(mesh, head.vertex, head.next, head.twin), spare = mesh->link_count;
    struct ears ears = {.kind = CLEAR};
    for (bool backwards = border == LOWER;; backwards = !backwards) {
        uint32_t at = top;
        top = spare;
        links[top] = (struct link){vertex, NONE, {links[at].twin}};
        for (uint32_t next; (next = links[at].next) != NONE; at = next) {
            links[at].next = top;
            links[at].twin = links[next].twin;
            vertex = links[next].vertex;
            top = cut_ears(mesh, at, backwards, vertex, &ears);
        }
        if (links[top].next == NONE)
            break;
        spare = at;
        mesh->has_slivers |= ears.kind == CONVEX;
        ears = (struct ears){ears.kind == CLEAR ? CONVEX : THIN,
                             ears.kind == THIN ? 4 * ears.thinnest_refused : 0, INFINITY};
    }
    mesh_join(mesh, links[top].twin, base_twin);
    mesh->link_count = link_count;
}

void hg_region_advance_lower(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin)
{
    region_advance(mesh, region, LOWER, vertex, twin);
}

void hg_region_advance_upper(struct mesh *mesh, struct region *region, uint32_t vertex,
                             uint32_t twin)
{
    region_advance(mesh, region, UPPER, vertex, twin);
}

/* The diagonal from the latest vertex to the new one serves each part as an edge. */
struct region hg_region_split(struct mesh *mesh, struct region *region, uint32_t vertex)
{
    const uint32_t diagonal = mesh_seam(mesh);
    struct region upper = *region;
    region->chains[UPPER] = upper.chains[LOWER] = NONE;
    region_advance(mesh, region, UPPER, vertex, diagonal);
    region_advance(mesh, &upper, LOWER, vertex, diagonal);
    return upper;
}

void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     uint32_t lower_twin, uint32_t upper_twin)
{
    const bool lower = region->chains[LOWER] != NONE, upper = region->chains[UPPER] != NONE;
    mesh->seams.at[0] = OUTSIDE;
    if (lower)
        region_fill(mesh, region, LOWER, vertex, upper ? SEAM : upper_twin, lower_twin);
    if (upper)
        region_fill(mesh, region, UPPER, vertex, lower ? SEAM : lower_twin, upper_twin);
}
