/* What a mesh needs seldom: coincident points, its size, and boundary loops. */
#include "glu/tess/mesh.h"

#include <math.h>

void hg_mesh_measure(struct mesh *mesh)
{
    struct point most = {0, 0};
    for (uint32_t i = 0; i < mesh->point_count; i++) {
        const struct point place = mesh->places.at[i];
        most.x = fabs(place.x) > most.x ? fabs(place.x) : most.x;
        most.y = fabs(place.y) > most.y ? fabs(place.y) : most.y;
    }
    mesh->magnitude = most;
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
    for (uint32_t at = links[any].next; !links[any].traced && at != any; at = links[at].next)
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
        for (struct link *link = earliest_link(links, first); !link->traced;
             link = &links[link->next]) {
            link->traced = true;
            /* A crossing may have been rounded to its neighbour. */
            if (link->vertex != links[link->next].vertex)
                mesh->vertices.at[end++] = link->vertex;
        }
        if (end - mesh->vertex_count >= 3)
            mesh->loop_ends.at[mesh->loop_count++] = mesh->vertex_count = end;
    }
    return true;
}
