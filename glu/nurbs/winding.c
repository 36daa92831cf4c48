/* Looks for faults in the trim loops of one surface. To find out whether any area has a certain
 * winding number, it asks the tessellator for the boundary of that region, and measures the area
 * inside with the shoelace formula. */
#include "glu/nurbs/winding.h"

#include "glu/system/system.h"

/* The area inside some loops, summed over a fan of triangles. All three members are doubled. */
struct enclosed {
    double area;          /* clockwise triangles count as negative */
    double unsigned_area; /* all triangles count as positive */
    double rounding;      /* the most that the rounding of the points to floats can add */
};

static void add_edge(struct enclosed *sum, const struct grid *grid, struct point first,
                     struct point from, struct point to)
{
    const double area = doubled_area(first, from, to);
    sum->area += area;
    sum->unsigned_area += fabs(area);
    sum->rounding +=
        2 * (fabs(to.x - from.x) * grid->snap[V] + fabs(to.y - from.y) * grid->snap[U]);
}

static struct enclosed measure_loop(const struct polygon *loops, size_t loop,
                                    const struct grid *grid)
{
    const size_t first = loop ? loops->contour_ends[loop - 1] : 0;
    struct enclosed sum = {0};
    for (size_t i = first + 1; i < loops->contour_ends[loop]; i++)
        add_edge(&sum, grid, loops->points[first], loops->points[i - 1], loops->points[i]);
    return sum;
}

/* Sets *found to whether the region that a winding rule selects has more area than rounding can
 * explain. Returns false if memory runs out. */
static bool find_region(bool *found, struct polygon loops, enum winding_rule rule,
                        const struct grid *grid, struct tess_workspace *workspace)
{
    struct tessellation result;
    loops.rule = rule;
    loops.boundary_only = true;
    if (!hg_tessellate(workspace, &loops, &result))
        return false;
    struct enclosed sum = {0};
    for (size_t loop = 0; loop < result.loop_count; loop++) {
        const size_t first = loop ? result.loop_ends[loop - 1] : 0;
        for (size_t i = first + 1; i < result.loop_ends[loop]; i++)
            add_edge(&sum, grid, result_point(&loops, &result, first),
                     result_point(&loops, &result, i - 1), result_point(&loops, &result, i));
    }
    *found = sum.area > sum.rounding;
    return true;
}

GLenum hg_check_orientation(struct polygon loops, const struct grid *grid,
                            struct tess_workspace *workspace)
{
    double area = 0;
    for (size_t loop = 0; loop < loops.contour_count; loop++)
        area += measure_loop(&loops, loop, grid).area;
    /* Loops that keep nothing and enclose something clockwise have a negative total area. So most
     * surfaces pass without the tessellator. */
    if (area >= 0)
        return 0;
    bool keeps, is_reversed;
    if (!find_region(&keeps, loops, WINDING_POSITIVE, grid, workspace) ||
        !find_region(&is_reversed, loops, WINDING_NEGATIVE, grid, workspace))
        return GLU_OUT_OF_MEMORY;
    return is_reversed && !keeps ? GLU_NURBS_ERROR28 : 0;
}

void hg_log_trim_faults(struct polygon loops, size_t gap_count, const struct grid *grid,
                        struct tess_workspace *workspace)
{
    if (gap_count)
        hg_say("NURBS trims: gaps closed with a line: %lu", (unsigned long)gap_count);
    unsigned long empty_count = 0;
    for (size_t loop = 0; loop < loops.contour_count; loop++) {
        const struct enclosed sum = measure_loop(&loops, loop, grid);
        empty_count += sum.unsigned_area <= sum.rounding;
    }
    if (empty_count)
        hg_say("NURBS trims: loops of no area ignored: %lu", empty_count);
    bool found;
    if (find_region(&found, loops, WINDING_ABS_GEQ_TWO, grid, workspace) && found)
        hg_say("NURBS trims: loops that run the same way overlap; the overlap counts once");
    if (find_region(&found, loops, WINDING_NEGATIVE, grid, workspace) && found)
        hg_say("NURBS trims: a clockwise loop cuts where nothing is kept; that part is ignored");
}
