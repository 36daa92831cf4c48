#include "glu/tess/front.h"

#include <stdlib.h>

bool hg_front_reset(struct hg_front *front, size_t edge_count)
{
    if (!HG_RESERVE(front->strips, edge_count + 2) || !HG_RESERVE(front->queue, edge_count))
        return false;
    const double far = 2e150;
    struct hg_strip *const bottom = front->strips.at, *const top = bottom + 1;
    *bottom = (struct hg_strip){
        .edge = {{{-far, -far}, {far, -far}}, .last = HG_NONE}, .above = top, .queued = HG_NONE};
    /* It is in the list alone. */
    top->edge = (struct hg_edge){{{-far, far}, {far, far}}, .last = HG_NONE};
    top->below = bottom;
    front->root = bottom;
    front->unused = top + 1;
    front->removed = NULL;
    front->queue_length = 0;
    return true;
}

void hg_front_free(struct hg_front *front)
{
    free(front->strips.at);
    free(front->queue.at);
}

static void adopt(struct hg_strip *parent, bool side, struct hg_strip *child)
{
    parent->children[side] = child;
    if (child)
        child->parent = parent;
}

static bool side_of(const struct hg_strip *strip)
{
    return strip->parent->children[1] == strip;
}

static void replace(struct hg_front *front, const struct hg_strip *old, struct hg_strip *heir)
{
    if (old->parent) {
        adopt(old->parent, side_of(old), heir);
    } else {
        front->root = heir;
        heir->parent = NULL;
    }
}

static void rotate_up(struct hg_front *front, struct hg_strip *strip)
{
    struct hg_strip *const parent = strip->parent;
    const bool side = side_of(strip);
    replace(front, parent, strip);
    adopt(parent, side, strip->children[!side]);
    adopt(strip, !side, parent);
}

static void splay(struct hg_front *front, struct hg_strip *strip)
{
    while (strip->parent) {
        if (strip->parent->parent)
            rotate_up(front, side_of(strip) == side_of(strip->parent) ? strip->parent : strip);
        rotate_up(front, strip);
    }
}

/* Stops at an edge through the point or next to it, or after a few steps with NULL. */
static struct hg_strip *walk(struct hg_strip *strip, const struct hg_point *point, int *side)
{
    for (int step = 0, last_side = 0; strip && step < 4; step++, last_side = *side) {
        *side = hg_side(&strip->edge.segment, point);
        if (!*side || *side == -last_side)
            return strip;
        strip = *side > 0 ? strip->above : strip->below;
    }
    return NULL;
}

struct hg_strip *hg_front_find(struct hg_front *front, struct hg_strip *guess,
                               const struct hg_point *point, bool *through)
{
    int side;
    struct hg_strip *strip = walk(guess, point, &side);
    if (!strip) {
        strip = front->root;
        while ((side = hg_side(&strip->edge.segment, point)) && strip->children[side > 0])
            strip = strip->children[side > 0];
        splay(front, strip);
    }
    *through = side == 0;
    return side < 0 ? strip->below : strip;
}

struct hg_strip *hg_front_insert(struct hg_front *front, struct hg_strip *below)
{
    struct hg_strip *strip = front->removed;
    if (strip)
        front->removed = strip->above;
    else
        strip = front->unused++;
    strip->below = below;
    strip->above = below->above;
    below->above = below->above->below = strip;
    strip->children[0] = NULL;
    adopt(strip, 1, below->children[1]);
    adopt(below, 1, strip);
    strip->queued = HG_NONE;
    return strip;
}

void hg_front_remove(struct hg_front *front, struct hg_strip *strip)
{
    struct hg_strip *heir = strip->children[!strip->children[0]];
    if (strip->children[0] && strip->children[1]) {
        heir = strip->above;
        replace(front, heir, heir->children[1]);
        adopt(heir, 0, strip->children[0]);
        adopt(heir, 1, strip->children[1]);
    }
    replace(front, strip, heir);
    strip->below->above = strip->above;
    strip->above->below = strip->below;
    strip->edge.last = HG_NONE;
    strip->above = front->removed;
    front->removed = strip;
}

static void put(struct hg_front *front, uint32_t at, const struct hg_appointment *appointment)
{
    front->queue.at[at] = *appointment;
    appointment->strip->queued = at;
}

/* Fills a gap in the heap. Sinking it to a leaf first costs one comparison a level. */
static void settle(struct hg_front *front, uint32_t at, struct hg_appointment appointment)
{
    const struct hg_appointment *const queue = front->queue.at;
    for (uint32_t child; (child = 2 * at + 1) < front->queue_length; at = child) {
        child += child + 1 < front->queue_length &&
                 hg_meeting_compare(&queue[child + 1].meeting, &queue[child].meeting) < 0;
        put(front, at, &queue[child]);
    }
    for (; at && hg_meeting_compare(&appointment.meeting, &queue[(at - 1) / 2].meeting) < 0;
         at = (at - 1) / 2)
        put(front, at, &queue[(at - 1) / 2]);
    put(front, at, &appointment);
}

void hg_front_enqueue(struct hg_front *front, struct hg_strip *strip)
{
    struct hg_appointment appointment = {
        {.lower = &strip->edge.segment, .upper = &strip->above->edge.segment}, strip};
    hg_meeting_round(&appointment.meeting);
    settle(front, front->queue_length++, appointment);
}

void hg_front_cancel(struct hg_front *front, struct hg_strip *strip)
{
    const uint32_t at = strip->queued;
    strip->queued = HG_NONE;
    if (at != --front->queue_length)
        settle(front, at, front->queue.at[front->queue_length]);
}
