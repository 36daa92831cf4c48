/* Makes and frees workspaces. Many programs make a new tessellator for every polygon, so a
 * workspace and the first storage for all of its arrays come in a single allocation. */
#include "glu/tess/workspace.h"

/* That storage is enough for this many points, which covers most glyphs and most faces of a model.
 * It has less room for the things that few polygons have. */
enum { FEW_POINTS = 64, FEW_OTHERS = 8 };

struct workspace_block {
    struct tess_workspace work;
    struct point places[FEW_POINTS];
    struct crossing crossings[FEW_OTHERS];
    uint32_t vertices[MOST_CORNERS(FEW_POINTS)];
    uint32_t twins[MOST_CORNERS(FEW_POINTS)];
    uint32_t loop_ends[FEW_OTHERS];
    struct link links[MOST_EDGES(FEW_POINTS)];
    uint32_t placeholders[MOST_EDGES(FEW_POINTS)];
    uint32_t first_at_place[FEW_POINTS];
    struct site sites[FEW_POINTS];
    struct site spare[FEW_POINTS];
    uint32_t buckets[MOST_BUCKETS(FEW_POINTS)];
    struct active_edge actives[FEW_POINTS + SENTINEL_EDGES];
    struct crossing_event queue[FEW_POINTS];
    struct corner corners[FEW_POINTS];
    uint32_t arrivals[FEW_POINTS];
    struct edge leaving[FEW_OTHERS];
    uint32_t primitives[MOST_CORNERS(FEW_POINTS)];
    bool grouped[MOST_TRIANGLES(FEW_POINTS)];
};

/* Lists each array of a workspace, with the member of the block in which it starts. */
#define FOR_EACH_ARRAY(ACTION)                                                                     \
    ACTION(mesh.places, places);                                                                   \
    ACTION(mesh.crossings, crossings);                                                             \
    ACTION(mesh.vertices, vertices);                                                               \
    ACTION(mesh.twins, twins);                                                                     \
    ACTION(mesh.loop_ends, loop_ends);                                                             \
    ACTION(mesh.links, links);                                                                     \
    ACTION(mesh.placeholders, placeholders);                                                       \
    ACTION(mesh.first_at_place, first_at_place);                                                   \
    ACTION(sorter.sites, sites);                                                                   \
    ACTION(sorter.spare, spare);                                                                   \
    ACTION(sorter.buckets, buckets);                                                               \
    ACTION(status.actives, actives);                                                               \
    ACTION(status.queue, queue);                                                                   \
    ACTION(corners, corners);                                                                      \
    ACTION(arrivals, arrivals);                                                                    \
    ACTION(leaving, leaving);                                                                      \
    ACTION(primitives, primitives);                                                                \
    ACTION(grouped, grouped)

struct tess_workspace *hg_tess_workspace_new(void)
{
    struct workspace_block *const block = malloc(sizeof *block);
    if (!block)
        return NULL;
#define START_ARRAY(array, storage) BORROW(block->work.array, block->storage)
    FOR_EACH_ARRAY(START_ARRAY);
    return &block->work;
}

void hg_tess_workspace_free(struct tess_workspace *workspace)
{
    if (!workspace)
        return;
#define RELEASE_ARRAY(array, storage) RELEASE(workspace->array)
    FOR_EACH_ARRAY(RELEASE_ARRAY);
    free(workspace);
}

size_t hg_tess_workspace_bytes(const struct tess_workspace *workspace)
{
    size_t bytes = 0;
#define COUNT_ARRAY(array, storage) bytes += BYTES_HELD(workspace->array)
    FOR_EACH_ARRAY(COUNT_ARRAY);
    return bytes;
}

bool hg_tess_workspace_start(struct tess_workspace *work, uint32_t point_count)
{
    const size_t count = point_count;
    work->mesh.point_count = point_count;
    work->refused = false;
    mesh_clear(&work->mesh);
    if (count <= FEW_POINTS)
        return true;
    return mesh_reserve(&work->mesh, count) && RESERVE(work->mesh.first_at_place, count) &&
           sorter_reserve(&work->sorter, count) &&
           RESERVE(work->status.actives, count + SENTINEL_EDGES) &&
           RESERVE(work->status.queue, count) && RESERVE(work->corners, count) &&
           RESERVE(work->arrivals, count);
}
