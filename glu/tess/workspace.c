/* A workspace is one allocation, with room for a small polygon after it. */
#include "glu/tess/workspace.h"

struct furnished_workspace {
    struct tess_workspace work;
    struct point places[FEW_POINTS];
    struct link links[MOST_EDGES(FEW_POINTS)];
    struct site sites[FEW_POINTS], spare[FEW_POINTS];
    struct corner corners[FEW_POINTS];
    uint32_t vertices[MOST_CORNERS(FEW_POINTS)], primitives[MOST_CORNERS(FEW_POINTS)];
    uint32_t twins[MOST_SIDES(FEW_POINTS)], seams[MOST_EDGES(FEW_POINTS)];
    uint32_t merged_into[FEW_POINTS], arrivals[FEW_POINTS], buckets[MOST_BUCKETS(FEW_POINTS)];
    struct active_edge actives[FEW_POINTS + 2];
    struct crossing_event queue[FEW_POINTS];
    struct edge leaving[8];
};

/* Does something to each array that starts in that room, and something else to the others. */
#define EACH_ARRAY(work, furnished, bare)                                                          \
    (furnished((work)->mesh, places), furnished((work)->mesh, links),                              \
     furnished((work)->mesh, vertices), furnished((work)->mesh, twins),                            \
     furnished((work)->mesh, seams), furnished((work)->mesh, merged_into),                         \
     furnished((work)->sorter, sites), furnished((work)->sorter, spare),                           \
     furnished((work)->sorter, buckets), furnished((work)->status, actives),                       \
     furnished((work)->status, queue), furnished(*(work), corners), furnished(*(work), arrivals),  \
     furnished(*(work), leaving), furnished(*(work), primitives), bare((work)->mesh, crossings),   \
     bare((work)->mesh, loop_ends))

struct tess_workspace *hg_tess_workspace_new(void)
{
    struct furnished_workspace *const room = malloc(sizeof *room);
    if (!room)
        return NULL;
#define FURNISH(owner, name) BORROW((owner).name, room->name)
#define EMPTY(owner, name)                                                                         \
    ((owner).name.at = NULL, (owner).name.capacity = 0, (owner).name.borrowed = false)
    EACH_ARRAY(&room->work, FURNISH, EMPTY);
    return &room->work;
}

void hg_tess_workspace_free(struct tess_workspace *workspace)
{
    if (!workspace)
        return;
#define RELEASE_MEMBER(owner, name) RELEASE((owner).name)
    EACH_ARRAY(workspace, RELEASE_MEMBER, RELEASE_MEMBER);
    free(workspace);
}

size_t hg_tess_workspace_bytes(const struct tess_workspace *workspace)
{
    size_t bytes = 0;
#define COUNT_MEMBER(owner, name) (bytes += BYTES_HELD((owner).name))
    EACH_ARRAY(workspace, COUNT_MEMBER, COUNT_MEMBER);
    return bytes;
}

bool hg_tess_workspace_start(struct tess_workspace *work, uint32_t point_count)
{
    const size_t count = point_count;
    work->mesh.point_count = point_count;
    work->refused = false;
    mesh_clear(&work->mesh);
    return count <= FEW_POINTS ||
           (mesh_reserve(&work->mesh, count) && RESERVE(work->mesh.merged_into, count) &&
            sorter_reserve(&work->sorter, count) && RESERVE(work->status.actives, count + 2) &&
            RESERVE(work->status.queue, count) && RESERVE(work->corners, count) &&
            RESERVE(work->arrivals, count));
}
