#include "glu/tess/mesh.h"

#include <stdlib.h>

bool hg_mesh_reserve(struct mesh *mesh, size_t vertex_count)
{
    /* Closing a chain borrows a few links. */
    const size_t triangles = 2 * vertex_count, edges = 3 * vertex_count + 4;
    return vertex_count <= TESS_MAX_VERTICES && RESERVE(mesh->places, vertex_count) &&
           RESERVE(mesh->links, edges) && RESERVE(mesh->vertices, 3 * triangles) &&
           RESERVE(mesh->boundary_sides, triangles);
}

void hg_mesh_free(struct mesh *mesh)
{
    free(mesh->places.at);
    free(mesh->crossings.at);
    free(mesh->links.at);
    free(mesh->vertices.at);
    free(mesh->loop_ends.at);
    free(mesh->merged_into.at);
    free(mesh->boundary_sides.at);
}

void hg_mesh_merge(struct mesh *mesh, uint32_t point, uint32_t into)
{
    for (uint32_t i = 0; !mesh->merged && i < mesh->point_count; i++)
        mesh->merged_into.at[i] = i;
    mesh->merged = true;
    mesh->merged_into.at[point] = into;
}

/* Starting there gives a simple contour back as it came, and keeps a stipple where it was. */
static struct link *earliest_link(struct link *links, uint32_t any)
{
    uint32_t earliest = any;
    for (uint32_t at = links[any].next; links[any].boundary && at != any; at = links[at].next)
        earliest = links[at].vertex < links[earliest].vertex ? at : earliest;
    return &links[earliest];
}

bool hg_mesh_trace_loops(struct mesh *mesh)
{
    if (!RESERVE(mesh->loop_ends, mesh->link_count / 3))
        return false;
    struct link *const links = mesh->links.at;
    for (uint32_t first = 0; first < mesh->link_count; first++) {
        uint32_t end = mesh->vertex_count;
        for (struct link *link = earliest_link(links, first); link->boundary;
             link = &links[link->next]) {
            link->boundary = false;
            /* A crossing may have been rounded to its neighbour. */
            if (link->vertex != links[link->next].vertex)
                mesh->vertices.at[end++] = link->vertex;
        }
        if (end - mesh->vertex_count >= 3)
            mesh->loop_ends.at[mesh->loop_count++] = mesh->vertex_count = end;
    }
    return true;
}
