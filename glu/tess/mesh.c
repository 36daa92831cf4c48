/* The operations on a mesh that few polygons need: those for coincident points, for crossings and
 * for boundary loops. The common ones are inline in mesh.h. */
#include "glu/tess/mesh.h"

#include "glu/min-max.h"

#include <math.h>

void hg_mesh_measure(struct mesh *mesh)
{
    struct point most = {0, 0};
    for (uint32_t i = 0; i < mesh->point_count; i++) {
        most.x = greater(fabs(mesh->places.at[i].x), most.x);
        most.y = greater(fabs(mesh->places.at[i].y), most.y);
    }
    mesh->magnitude = most;
}

void hg_mesh_note_coincident(struct mesh *mesh, uint32_t point, uint32_t first)
{
    if (!mesh->has_coincident)
        for (uint32_t i = 0; i < mesh->point_count; i++)
            mesh->first_at_place.at[i] = i;
    mesh->has_coincident = true;
    mesh->first_at_place.at[point] = first;
}

/* Returns the link of a cycle whose vertex the program gave first. Starting the loop there gives a
 * simple contour back just as it came, so that a stippled line looks the same. */
static uint32_t earliest_link(const struct link *links, uint32_t any)
{
    uint32_t earliest = any;
    for (uint32_t at = links[any].next; at != any; at = links[at].next)
        if (links[at].vertex < links[earliest].vertex)
            earliest = at;
    return earliest;
}

bool hg_mesh_trace_loops(struct mesh *mesh)
{
    if (!RESERVE(mesh->loop_ends, mesh->link_count / 3))
        return false;
    struct link *const links = mesh->links.at;
    for (uint32_t any = 0; any < mesh->link_count; any++) {
        if (links[any].traced)
            continue;
        uint32_t end = mesh->vertex_count;
        for (uint32_t at = earliest_link(links, any); !links[at].traced; at = links[at].next) {
            links[at].traced = true;
            /* A vertex comes twice in a row if a crossing beside it was rounded on to it. */
            if (links[at].vertex != links[links[at].next].vertex)
                mesh->vertices.at[end++] = links[at].vertex;
        }
        if (end - mesh->vertex_count >= 3) {
            mesh->loop_ends.at[mesh->loop_count++] = end;
            mesh->vertex_count = end;
        }
    }
    return true;
}
