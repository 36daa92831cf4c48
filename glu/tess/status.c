/* The splay tree of active edges, and the binary heap of crossing events; see status.h. */
#include "glu/tess/status.h"

/* A search that ends no deeper than this takes constant time, so splaying would gain nothing. */
enum { SHALLOW_DEPTH = 12 };

/* A search looks at this many edges along the list from its guess, before it turns to the tree. */
enum { MOST_STEPS_FROM_GUESS = 4 };

static void set_child(struct active_edge *parent, bool side, struct active_edge *child)
{
    parent->children[side] = child;
    if (child)
        child->parent = parent;
}

static bool is_upper_child(const struct active_edge *active)
{
    return active->parent->children[1] == active;
}

/* Hangs `successor`, which may be NULL unless `old` is the root, where `old` was in the tree. */
static void replace_node(struct sweep_status *status, const struct active_edge *old,
                         struct active_edge *successor)
{
    if (old->parent) {
        set_child(old->parent, is_upper_child(old), successor);
    } else {
        status->root = successor;
        successor->parent = NULL;
    }
}

static void rotate_up(struct sweep_status *status, struct active_edge *active)
{
    struct active_edge *const parent = active->parent;
    const bool side = is_upper_child(active);
    replace_node(status, parent, active);
    set_child(parent, side, active->children[!side]);
    set_child(active, !side, parent);
}

static void splay(struct sweep_status *status, struct active_edge *active)
{
    while (active->parent) {
        if (active->parent->parent) {
            const bool is_zig_zig = is_upper_child(active) == is_upper_child(active->parent);
            rotate_up(status, is_zig_zig ? active->parent : active);
        }
        rotate_up(status, active);
    }
}

/* These two searches return an edge that passes through the point or is next to it, and set `side`
 * to side_of_line for that edge. This one walks along the list, and soon gives up with NULL. */
static struct active_edge *walk_to_point(struct active_edge *active, const struct point *point,
                                         int *side)
{
    int last_side = 0;
    for (int step = 0; active && step < MOST_STEPS_FROM_GUESS; step++) {
        *side = side_of_line(&active->edge.segment, point);
        if (*side == 0 || *side == -last_side)
            return active;
        active = *side > 0 ? active->above : active->below;
        last_side = *side;
    }
    return NULL;
}

static struct active_edge *descend_to_point(struct sweep_status *status, const struct point *point,
                                            int *side)
{
    struct active_edge *active = status->root;
    size_t depth = 0;
    for (;; depth++) {
        *side = side_of_line(&active->edge.segment, point);
        if (*side == 0 || !active->children[*side > 0])
            break;
        active = active->children[*side > 0];
    }
    if (depth > SHALLOW_DEPTH)
        splay(status, active);
    return active;
}

struct active_edge *hg_status_find(struct sweep_status *status, struct active_edge *guess,
                                   const struct point *point, bool *through)
{
    int side;
    struct active_edge *active = walk_to_point(guess, point, &side);
    if (!active)
        active = descend_to_point(status, point, &side);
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
    active->above->below = active;
    below->above = active;
    active->children[0] = NULL;
    set_child(active, 1, below->children[1]);
    set_child(below, 1, active);
    active->queued = NONE;
    return active;
}

void hg_status_remove(struct sweep_status *status, struct active_edge *active)
{
    struct active_edge *successor = active->children[0] ? active->children[0] : active->children[1];
    if (active->children[0] && active->children[1]) {
        /* The next edge up is the lowest of the upper subtree, so it has no lower child. */
        successor = active->above;
        replace_node(status, successor, successor->children[1]);
        set_child(successor, 0, active->children[0]);
        set_child(successor, 1, active->children[1]);
    }
    replace_node(status, active, successor);
    active->below->above = active->above;
    active->above->below = active->below;
    active->edge.last = NONE;
    active->above = status->removed;
    status->removed = active;
}

static void put_event(struct sweep_status *status, uint32_t at, const struct crossing_event *event)
{
    status->queue.at[at] = *event;
    event->active->queued = at;
}

static bool is_earlier(const struct crossing_event *a, const struct crossing_event *b)
{
    return hg_intersection_compare(&a->intersection, &b->intersection) < 0;
}

/* Puts an event into a heap that has a gap at `at`. The gap is first moved down to a leaf, and the
 * event then rises from there. That takes one comparison for each level, where sinking the event
 * would take two. */
static void fill_heap_gap(struct sweep_status *status, uint32_t at, struct crossing_event event)
{
    const struct crossing_event *const queue = status->queue.at;
    while (2 * at + 1 < status->queue_length) {
        uint32_t child = 2 * at + 1;
        if (child + 1 < status->queue_length && is_earlier(&queue[child + 1], &queue[child]))
            child++;
        put_event(status, at, &queue[child]);
        at = child;
    }
    while (at > 0) {
        const uint32_t parent = (at - 1) / 2;
        if (!is_earlier(&event, &queue[parent]))
            break;
        put_event(status, at, &queue[parent]);
        at = parent;
    }
    put_event(status, at, &event);
}

void hg_status_enqueue(struct sweep_status *status, struct active_edge *active)
{
    struct crossing_event event = {.active = active};
    event.intersection.lower = &active->edge.segment;
    event.intersection.upper = &active->above->edge.segment;
    hg_intersection_round(&event.intersection);
    fill_heap_gap(status, status->queue_length++, event);
}

void hg_status_cancel(struct sweep_status *status, struct active_edge *active)
{
    const uint32_t at = active->queued;
    active->queued = NONE;
    status->queue_length--;
    if (at != status->queue_length)
        fill_heap_gap(status, at, status->queue.at[status->queue_length]);
}
