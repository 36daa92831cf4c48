/* Tessellates a polygon that lies in a plane: sorts its points, links each to its neighbours, and
 * runs one of the two sweeps. */
#include "glu/tess/precision.h"
#include "glu/tess/sweep.h"

/* The simple sweep is tried for polygons of up to this many points. It does not suit larger ones,
 * because its searches are linear, and because all its work is lost if it has to give up. */
enum { MOST_SIMPLE_POINTS = 256 };

/* The range of a coordinate is 1e150. This leaves a margin for the caller's rounding, and is still
 * well inside the sweep's sentinel edges, on which its memory safety depends. */
#define MOST_COORDINATE 1.5e150

/* Gives each corner its two neighbours. */
static void link_corners(struct corner *corners, const uint32_t *contour_ends, size_t contour_count)
{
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
}

/* Gives each corner its site, and tells the mesh which points coincide. */
static void find_sites(struct tess_workspace *work)
{
    struct corner *const corners = work->corners.at;
    const struct site *const sites = work->sorter.sites.at;
    corners[sites[0].index].site = 0;
    for (uint32_t i = 1, first = 0; i < work->mesh.point_count; i++) {
        if (same_place(sites[i].point, sites[i - 1].point))
            hg_mesh_note_coincident(&work->mesh, sites[i].index, sites[first].index);
        else
            first = i;
        corners[sites[i].index].site = first;
    }
}

bool hg_tessellate_places(struct tess_workspace *work, const uint32_t *contour_ends,
                          size_t contour_count)
{
    struct mesh *const mesh = &work->mesh;
    hg_sort(&work->sorter, mesh->places.at, mesh->point_count);
    link_corners(work->corners.at, contour_ends, contour_count);
    find_sites(work);
    if (work->boundary_only)
        return hg_sweep(work) && hg_mesh_trace_loops(mesh);
    if (mesh->point_count <= MOST_SIMPLE_POINTS) {
        if (hg_sweep_simple(work))
            return true;
        mesh_clear(mesh);
        link_corners(work->corners.at, contour_ends, contour_count);
        find_sites(work);
    }
    if (!hg_sweep(work))
        return false;
    return !mesh->has_slivers || hg_mesh_mend(mesh, &work->sorter);
}

/* This is not inlined, for the reason that precision.h gives. */
__attribute__((noinline)) static bool fill_mesh(struct tess_workspace *work,
                                                const struct polygon *polygon)
{
    const uint32_t count =
        polygon->contour_count ? polygon->contour_ends[polygon->contour_count - 1] : 0;
    if (!hg_tess_workspace_start(work, count))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const struct point point = polygon->points[i];
        if (!(fabs(point.x) < MOST_COORDINATE && fabs(point.y) < MOST_COORDINATE))
            return false;
        work->mesh.places.at[i] = point;
    }
    if (count == 0)
        return true;
    if (polygon->contour_count == 1 && !polygon->boundary_only &&
        hg_mesh_fill_convex(&work->mesh, polygon->rule))
        return true;
    work->rule = polygon->rule;
    work->boundary_only = polygon->boundary_only;
    work->refuses_crossings = false;
    return hg_tessellate_places(work, polygon->contour_ends, polygon->contour_count);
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
                                    .crossing_count = mesh->crossing_count};
    return done;
}
