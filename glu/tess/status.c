/* The sweep-line status as a splay tree, and the queue of crossing events as a heap. */
#include "glu/tess/status.h"

/* A search that ends no deeper takes constant time, and is not worth the rotations. */
enum { SHALLOW = 12 };

static void adopt(struct active_edge *parent, bool side, struct active_edge *child)
{
    parent->children[side] = child;
    if (child)
        child->parent = parent;
}

static bool side_of(const struct active_edge *active)
{
    return active->parent->children[1] == active;
}

static void replace(struct sweep_status *status, const struct active_edge *old,
                    struct active_edge *heir)
{
    if (old->parent) {
        adopt(old->parent, side_of(old), heir);
    } else {
        status->root = heir;
        heir->parent = NULL;
    }
}

static void rotate_up(struct sweep_status *status, struct active_edge *active)
{
    struct active_edge *const parent = active->parent;
    const bool side = side_of(active);
    replace(status, parent, active);
    adopt(parent, side, active->children[!side]);
    adopt(active, !side, parent);
}

static void splay(struct sweep_status *status, struct active_edge *active)
{
    while (active->parent) {
        if (active->parent->parent)
            rotate_up(status, side_of(active) == side_of(active->parent) ? active->parent : active);
        rotate_up(status, active);
    }
}

/* Stops at an edge through the point or next to it, or after a few steps with NULL. */
static struct active_edge *walk(struct active_edge *active, const struct point *point, int *side)
{
    for (int step = 0, last_side = 0; active && step < 4; step++, last_side = *side) {
        *side = side_of_line(&active->edge.segment, point);
        if (!*side || *side == -last_side)
            return active;
        active = *side > 0 ? active->above : active->below;
    }
    return NULL;
}

struct active_edge *hg_status_find(struct sweep_status *status, struct active_edge *guess,
                                   const struct point *point, bool *through)
{
    int side;
    struct active_edge *active = walk(guess, point, &side);
    if (!active) {
        active = status->root;
        size_t depth = 0;
        for (; (side = side_of_line(&active->edge.segment, point)) && active->children[side > 0];
             depth++)
            active = active->children[side > 0];
        if (depth > SHALLOW)
            splay(status, active);
    }
    *through = side == 0;
    return side < 0 ? active->below : active;
}

struct active_edge *hg_status_insert(struct sweep_status *status, struct active_edge *below)
{
    struct active_edge *active = status->removed;
    if (active)
        status->removed = active->above;
    else
        active = status->unused++;
    active->below = below;
    active->above = below->above;
    below->above = below->above->below = active;
    active->children[0] = NULL;
    adopt(active, 1, below->children[1]);
    adopt(below, 1, active);
    active->queued = NONE;
    return active;
}

void hg_status_remove(struct sweep_status *status, struct active_edge *active)
{
    struct active_edge *heir = active->children[!active->children[0]];
    if (active->children[0] && active->children[1]) {
        heir = active->above;
        replace(status, heir, heir->children[1]);
        adopt(heir, 0, active->children[0]);
        adopt(heir, 1, active->children[1]);
    }
    replace(status, active, heir);
    active->below->above = active->above;
    active->above->below = active->below;
    active->edge.last = NONE;
    active->above = status->removed;
    status->removed = active;
}

static void put(struct sweep_status *status, uint32_t at, const struct crossing_event *event)
{
    status->queue.at[at] = *event;
    event->active->queued = at;
}

/* Fills a gap in the heap. Sinking it to a leaf first costs one comparison a level. */
static void settle(struct sweep_status *status, uint32_t at, struct crossing_event event)
{
    const struct crossing_event *const queue = status->queue.at;
    for (uint32_t child; (child = 2 * at + 1) < status->queue_length; at = child) {
        child +=
            child + 1 < status->queue_length &&
            hg_intersection_compare(&queue[child + 1].intersection, &queue[child].intersection) < 0;
        put(status, at, &queue[child]);
    }
    for (;
         at && hg_intersection_compare(&event.intersection, &queue[(at - 1) / 2].intersection) < 0;
         at = (at - 1) / 2)
        put(status, at, &queue[(at - 1) / 2]);
    put(status, at, &event);
}

void hg_status_enqueue(struct sweep_status *status, struct active_edge *active)
{
    struct crossing_event event = {
        {.lower = &active->edge.segment, .upper = &active->above->edge.segment}, active};
    hg_intersection_round(&event.intersection);
    settle(status, status->queue_length++, event);
}

void hg_status_cancel(struct sweep_status *status, struct active_edge *active)
{
    const uint32_t at = active->queued;
    active->queued = NONE;
    if (at != --status->queue_length)
        settle(status, at, status->queue.at[status->queue_length]);
}
