#include "glu/tess/region.h"

#include "glu/tess/predicates.h"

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
        return clear_turn(*a, *b, *c) > 0;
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
__attribute__((always_inline)) static inline uint32_t
cut_ears(struct mesh *mesh, uint32_t head, bool upper, uint32_t vertex, struct ears *ears)
{
    const struct point *const places = mesh->places.at;
    struct link *const links = mesh->links.at;
    for (; links[head].next != NONE; head = links[head].next) {
        struct link *const tip = &links[head], *const back = &links[tip->next];
        const uint32_t first = upper ? back->vertex : vertex, last = upper ? vertex : back->vertex;
        if (!is_ear(mesh, &places[first], &places[tip->vertex], &places[last], ears))
            break;
        mesh_triangle(mesh, first, tip->vertex, last,
                      back->boundary << !upper | tip->boundary << upper);
        back->boundary = false;
    }
    return head;
}

/* Fills the polygon of a vertex, the latest one, and a chain that is not empty. Each pass reverses
 * what it leaves of the chain; the first nearly always leaves nothing. */
static void fill(struct mesh *mesh, const struct region *region, enum border border,
                 uint32_t vertex, bool latest_boundary, bool base_boundary)
{
    struct link *const links = mesh->links.at;
    const uint32_t link_count = mesh->link_count;
    uint32_t head = mesh_link(mesh, region->latest, region->chains[border], latest_boundary);
    uint32_t spare = mesh->link_count;
    struct ears ears = {.kind = CLEAR};
    for (bool upper = border == LOWER;; upper = !upper) {
        uint32_t at = head;
        head = spare;
        links[head] = (struct link){vertex, NONE, links[at].boundary};
        for (uint32_t next; (next = links[at].next) != NONE; at = next) {
            links[at].next = head;
            links[at].boundary = links[next].boundary;
            vertex = links[next].vertex;
            head = cut_ears(mesh, at, upper, vertex, &ears);
        }
        if (links[head].next == NONE)
            break;
        spare = at;
        mesh->has_slivers |= ears.kind == CONVEX;
        ears = (struct ears){ears.kind == CLEAR ? CONVEX : THIN,
                             ears.kind == THIN ? 4 * ears.thinnest_refused : 0, INFINITY};
    }
    mesh->boundary_sides.at[mesh->vertex_count / 3 - 1] |= (uint8_t)(base_boundary << 2);
    mesh->link_count = link_count;
}

void hg_region_advance(struct mesh *mesh, struct region *region, enum border border,
                       uint32_t vertex, bool boundary)
{
    if (region->chains[border] != NONE) {
        fill(mesh, region, border, vertex, false, boundary);
        region->chains[border] = NONE;
        boundary = false;
    }
    const uint32_t head = mesh_link(mesh, region->latest, region->chains[!border], boundary);
    region->chains[!border] =
        cut_ears(mesh, head, border == LOWER, vertex, &(struct ears){.kind = CLEAR});
    region->latest = vertex;
}

void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     bool lower_boundary, bool upper_boundary)
{
    const bool lower = region->chains[LOWER] != NONE;
    const bool upper = region->chains[UPPER] != NONE;
    if (lower)
        fill(mesh, region, LOWER, vertex, !upper && upper_boundary, lower_boundary);
    if (upper)
        fill(mesh, region, UPPER, vertex, !lower && lower_boundary, upper_boundary);
}
