#include "glu/tess/sweep.h"

#include <stdlib.h>

struct tess_workspace *hg_tess_workspace_new(void)
{
    return calloc(1, sizeof(struct tess_workspace));
}

void hg_tess_workspace_free(struct tess_workspace *workspace)
{
    if (!workspace)
        return;
    hg_mesh_free(&workspace->mesh);
    hg_sorter_free(&workspace->sorter);
    hg_status_free(&workspace->status);
    free(workspace->corners.at);
    free(workspace->arrivals.at);
    free(workspace->leaving.at);
    free(workspace);
}

/* Not inlined, so that no arithmetic moves across a change of the x87's precision. */
__attribute__((noinline)) static bool fill_mesh(struct tess_workspace *work,
                                                const struct polygon *polygon)
{
    struct mesh *const mesh = &work->mesh;
    const uint32_t count =
        polygon->contour_count ? polygon->contour_ends[polygon->contour_count - 1] : 0;
    mesh->point_count = count;
    mesh->crossing_count = mesh->link_count = mesh->vertex_count = mesh->loop_count = 0;
    mesh->merged = mesh->fan = mesh->has_slivers = false;
    if (!count)
        return true;
    if (!hg_mesh_reserve(mesh, count) || !RESERVE(mesh->merged_into, count))
        return false;
    struct point magnitude = {0, 0};
    for (uint32_t i = 0; i < count; i++) {
        const struct point point = mesh->places.at[i] = polygon->points[i];
        /* The sweep's memory safety rests on this. */
        if (!(fabs(point.x) < 1.5e150 && fabs(point.y) < 1.5e150))
            return false;
        magnitude.x = fabs(point.x) > magnitude.x ? fabs(point.x) : magnitude.x;
        magnitude.y = fabs(point.y) > magnitude.y ? fabs(point.y) : magnitude.y;
    }
    mesh->magnitude = magnitude;
    if (polygon->boundary_only)
        return hg_sweep(work, polygon) && hg_mesh_trace_loops(mesh);
    if (polygon->contour_count == 1 && hg_mesh_fan(mesh, polygon->rule))
        return true;
    return hg_sweep(work, polygon) && (!mesh->has_slivers || hg_mesh_mend(mesh, &work->sorter));
}

bool hg_tessellate(struct tess_workspace *workspace, const struct polygon *polygon,
                   struct tessellation *result)
{
#ifdef __i386__
    /* Direct3D programs run the x87 at single precision, which would void every error bound. */
    const uint16_t standard_mode = 0x37f;
    uint16_t host_mode;
    __asm__ volatile("fnstcw %0; fldcw %1" : "=m"(host_mode) : "m"(standard_mode) : "memory");
#endif
    const bool done = fill_mesh(workspace, polygon);
#ifdef __i386__
    __asm__ volatile("fldcw %0" : : "m"(host_mode) : "memory");
#endif
    const struct mesh *const mesh = &workspace->mesh;
    *result = (struct tessellation){.vertices = mesh->vertices.at,
                                    .vertex_count = mesh->vertex_count,
                                    .boundary_sides = mesh->boundary_sides.at,
                                    .loop_ends = mesh->loop_ends.at,
                                    .loop_count = mesh->loop_count,
                                    .crossings = mesh->crossings.at,
                                    .crossing_count = mesh->crossing_count,
                                    .merged_into = mesh->merged ? mesh->merged_into.at : NULL,
                                    .fan = mesh->fan};
    return done;
}
