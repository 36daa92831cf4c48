/* Sorts a polygon's points, and chooses the sweep for it. */
#include "glu/tess/precision.h"
#include "glu/tess/sweep.h"

/* The simple sweep's searches are linear, and all its work is lost if it gives up. */
enum { MOST_SIMPLE_POINTS = 256 };

__attribute__((always_inline)) static inline void
find_corners(struct tess_workspace *work, const uint32_t *contour_ends, size_t contour_count)
{
    struct corner *const corners = work->corners.at;
    uint32_t start = 0;
    for (size_t contour = 0; contour < contour_count; contour++) {
        const uint32_t end = contour_ends[contour];
        if (end == start)
            continue;
        for (uint32_t i = start; i < end; i++) {
            corners[i].neighbours[0] = i - 1;
            corners[i].neighbours[1] = i + 1;
        }
        corners[start].neighbours[0] = end - 1;
        corners[end - 1].neighbours[1] = start;
        start = end;
    }
    const struct site *const sites = work->sorter.sites.at;
    corners[sites->index].site = 0;
    for (uint32_t i = 1, first = 0; i < start; i++) {
        if (sites[i].point.x > sites[i - 1].point.x || sites[i].point.y > sites[i - 1].point.y)
            first = i;
        else
            hg_mesh_merge(&work->mesh, sites[i].index, sites[first].index);
        corners[sites[i].index].site = first;
    }
}

bool hg_tessellate_places(struct tess_workspace *work, const uint32_t *contour_ends,
                          size_t contour_count)
{
    struct mesh *const mesh = &work->mesh;
    hg_sort(&work->sorter, mesh->places.at, mesh->point_count);
    find_corners(work, contour_ends, contour_count);
    if (work->boundary_only)
        return hg_sweep(work) && hg_mesh_trace_loops(mesh);
    if (mesh->point_count <= MOST_SIMPLE_POINTS) {
        if (hg_sweep_simple(work))
            return true;
        mesh_clear(mesh);
        find_corners(work, contour_ends, contour_count);
    }
    return hg_sweep(work) && (!mesh->has_slivers || hg_mesh_mend(mesh, &work->sorter));
}

__attribute__((noinline)) static bool fill_mesh(struct tess_workspace *work,
                                                const struct polygon *polygon)
{
    const uint32_t count =
        polygon->contour_count ? polygon->contour_ends[polygon->contour_count - 1] : 0;
    if (!hg_tess_workspace_start(work, count))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const struct point point = work->mesh.places.at[i] = polygon->points[i];
        /* The sweep's memory safety rests on this. */
        if (!(fabs(point.x) < 1.5e150 && fabs(point.y) < 1.5e150))
            return false;
    }
    work->rule = polygon->rule;
    work->boundary_only = polygon->boundary_only;
    work->refuses_crossings = false;
    const bool lone = polygon->contour_count == 1 && !polygon->boundary_only;
    return !count || (lone && hg_mesh_fill_convex(&work->mesh, polygon->rule)) ||
           hg_tessellate_places(work, polygon->contour_ends, polygon->contour_count);
}

bool hg_tessellate(struct tess_workspace *workspace, const struct polygon *polygon,
                   struct tessellation *result)
{
    const uint16_t host_mode = use_full_precision();
    const bool done = fill_mesh(workspace, polygon);
    restore_precision(host_mode);
    const struct mesh *const mesh = &workspace->mesh;
    *result = (struct tessellation){.vertices = mesh->vertices.at,
                                    .vertex_count = mesh->vertex_count,
                                    .loop_ends = mesh->loop_ends.at,
                                    .loop_count = mesh->loop_count,
                                    .crossings = mesh->crossings.at,
                                    .crossing_count = mesh->crossing_count,
                                    .merged_into = mesh->merged ? mesh->merged_into.at : NULL};
    return done;
}
