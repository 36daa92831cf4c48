/* The rarer steps of triangulating a region: filling a very thin chain, splitting a region, and
 * closing one. region.h explains the terms. */
#include "glu/tess/region.h"

/* A thin chain is filled in several passes, each with a more lenient test for an ear. The chain is
 * monotone and has one straight edge opposite it, so any convex corner may be cut off. */
enum ear_kind {
    CLEAR_EARS,  /* The first pass takes corners that are clearly convex. */
    CONVEX_EARS, /* The second takes any convex corner, and in exact arithmetic that is enough. */
    /* Rounded crossings can leave a chain with no convex corner. Later passes then cut off flat or
     * clockwise triangles, for mend.c to remove. They take the thinnest first, because cutting off
     * a tiny one can uncover a large convex corner. */
    THIN_EARS
};

struct ear_test {
    enum ear_kind kind;
    /* These are for THIN_EARS. Both are roughly the height of a clockwise triangle. */
    double allowed, thinnest_refused;
};

/* Each pass allows this many times the least height that the last one refused. Any factor above 1
 * ensures progress, and a larger one means fewer passes. */
enum { THIN_EAR_GROWTH = 4 };

static struct ear_test next_ear_test(struct ear_test last)
{
    if (last.kind == CLEAR_EARS)
        return (struct ear_test){CONVEX_EARS, 0, INFINITY};
    if (last.kind == CONVEX_EARS)
        return (struct ear_test){THIN_EARS, 0, INFINITY};
    return (struct ear_test){THIN_EARS, THIN_EAR_GROWTH * last.thinnest_refused, INFINITY};
}

static inline bool is_ear(const struct mesh *mesh, const struct point *a, const struct point *b,
                          const struct point *c, struct ear_test *test)
{
    if (test->kind == CLEAR_EARS)
        return clearly_turns_left(*a, *b, *c);
    if (test->kind == CONVEX_EARS)
        return turn_sign(a, b, a, c) > 0;
    const struct point in = mesh_step(mesh, *a, *b);
    const struct point out = mesh_step(mesh, *b, *c);
    const double length = fabs(in.x) + fabs(in.y) + fabs(out.x) + fabs(out.y);
    const double height = length > 0 ? in.y / length * out.x - in.x / length * out.y : 0;
    if (height > test->allowed && height < test->thinnest_refused)
        test->thinnest_refused = height;
    return height <= test->allowed;
}

/* Cuts off ears for as long as the head passes the test, and returns the new head. */
static uint32_t cut_ears(struct mesh *mesh, uint32_t head, bool backwards, uint32_t vertex,
                         struct ear_test *test)
{
    const struct point *const places = mesh->places.at;
    struct link *const links = mesh->links.at;
    for (; links[head].next != NONE; head = links[head].next) {
        struct link *const behind = &links[links[head].next];
        const uint32_t first = backwards ? behind->vertex : vertex;
        const uint32_t last = backwards ? vertex : behind->vertex;
        if (!is_ear(mesh, &places[first], &places[links[head].vertex], &places[last], test))
            break;
        behind->twin = cut_ear(mesh, backwards, vertex, links[head], *behind);
    }
    return head;
}

/* Each pass works like Graham's scan. It starts a stack with the vertex, moves the chain's links on
 * to that one by one, and cuts off ears at the top as it goes. The chain's last link is not moved:
 * it is the vertex for the next pass, and the stack is that pass's chain, in the opposite order. */
void hg_region_fill_thin(struct mesh *mesh, struct link head, enum border border, uint32_t vertex,
                         uint32_t base_twin)
{
    struct link *const links = mesh->links.at;
    /* Two links are borrowed from beyond those in use. */
    uint32_t chain = mesh->link_count;
    uint32_t spare = mesh->link_count + 1;
    links[chain] = head;
    struct ear_test test = {.kind = CLEAR_EARS};
    for (bool backwards = border == LOWER;; backwards = !backwards) {
        uint32_t stack = spare;
        links[stack] = (struct link){vertex, NONE, {links[chain].twin}};
        while (links[chain].next != NONE) {
            const uint32_t moved = chain;
            chain = links[moved].next;
            links[moved].next = stack;
            links[moved].twin = links[chain].twin;
            stack = cut_ears(mesh, moved, backwards, links[chain].vertex, &test);
        }
        if (links[stack].next == NONE) {
            mesh_join(mesh, links[stack].twin, base_twin);
            return;
        }
        vertex = links[chain].vertex;
        spare = chain;
        chain = stack;
        test = next_ear_test(test);
        if (test.kind == THIN_EARS)
            mesh->has_slivers = true;
    }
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

/* The region is cut along the diagonal from its latest vertex to the new one. That diagonal then
 * acts as the upper edge of the lower part, and as the lower edge of the upper part. */
struct region hg_region_split(struct mesh *mesh, struct region *region, uint32_t vertex)
{
    const uint32_t diagonal = mesh_new_placeholder(mesh);
    struct region upper = *region;
    region->chains[UPPER] = NONE;
    upper.chains[LOWER] = NONE;
    region_advance(mesh, region, UPPER, vertex, diagonal);
    region_advance(mesh, &upper, LOWER, vertex, diagonal);
    return upper;
}

/* If there are two chains, they are filled separately, and meet along the diagonal from the latest
 * vertex. If one is empty, that diagonal is the edge on its border. */
void hg_region_close(struct mesh *mesh, const struct region *region, uint32_t vertex,
                     uint32_t lower_twin, uint32_t upper_twin)
{
    const bool has_lower = region->chains[LOWER] != NONE;
    const bool has_upper = region->chains[UPPER] != NONE;
    const uint32_t diagonal = mesh_temporary_placeholder(mesh);
    if (has_lower)
        region_fill(mesh, region, LOWER, vertex, has_upper ? diagonal : upper_twin, lower_twin);
    if (has_upper)
        region_fill(mesh, region, UPPER, vertex, has_lower ? diagonal : lower_twin, upper_twin);
}
