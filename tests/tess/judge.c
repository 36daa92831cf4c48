#include "tests/tess/judge.h"

#include "tests/support/random.h"

#include <math.h>
#include <stdlib.h>

/* Products of doubles reach from 2^-2252 to 2^1000 when taken as 53-bit integers. */
enum { DIGITS = 216, LOWEST_BIT = -2256, SAMPLES = 48 };

/* An exact sum in base 2^16, whose carries have not been propagated. The digits from low up to high
 * are in use. */
struct sum {
    int64_t digits[DIGITS];
    int low, high;
};

static void add_product(struct sum *sum, double a, double b)
{
    if (a == 0 || b == 0)
        return;
    int a_exponent, b_exponent;
    const uint64_t left = (uint64_t)(frexp(fabs(a), &a_exponent) * 0x1p53);
    const uint64_t right = (uint64_t)(frexp(fabs(b), &b_exponent) * 0x1p53);
    const int bit = a_exponent + b_exponent - 106 - LOWEST_BIT, low = bit / 16;
    const int64_t scale = ((a < 0) == (b < 0) ? 1 : -1) * (1 << bit % 16);
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            sum->digits[low + i + j] +=
                scale * (int64_t)((left >> 16 * i & 0xffff) * (right >> 16 * j & 0xffff));
    sum->low = low < sum->low ? low : sum->low;
    sum->high = low + 7 > sum->high ? low + 7 : sum->high;
}

int orientation(struct vertex a, struct vertex b, struct vertex c)
{
    const double left = (b.x - a.x) * (c.y - a.y), right = (b.y - a.y) * (c.x - a.x);
    if (fabs(left - right) > 1e-14 * (fabs(left) + fabs(right)) + 1e-300)
        return left > right ? 1 : -1;
    struct sum sum = {.low = DIGITS};
    const struct vertex corners[] = {a, b, c, a};
    for (size_t i = 0; i < 3; i++) {
        add_product(&sum, corners[i].x, corners[i + 1].y);
        add_product(&sum, -corners[i].y, corners[i + 1].x);
    }
    int64_t carry = 0;
    bool any = false;
    for (int i = sum.low; i < sum.high; i++) {
        carry += sum.digits[i];
        any |= (carry & 0xffff) != 0;
        carry >>= 16;
    }
    return carry < 0 ? -1 : any || carry;
}

struct box {
    double x, y, width, height;
};

static struct box bounds(const struct shape *shape)
{
    double left = INFINITY, right = -INFINITY, bottom = INFINITY, top = -INFINITY;
    for (size_t i = 0; i < shape->count; i++) {
        left = fmin(left, shape->vertices[i].x);
        right = fmax(right, shape->vertices[i].x);
        bottom = fmin(bottom, shape->vertices[i].y);
        top = fmax(top, shape->vertices[i].y);
    }
    return (struct box){left, bottom, right - left, top - bottom};
}

double box_area(const struct shape *shape)
{
    const struct box box = bounds(shape);
    return box.width * box.height;
}

int compare_vertices(struct vertex a, struct vertex b)
{
    if (a.x != b.x)
        return a.x > b.x ? 1 : -1;
    return a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (a.z > b.z) - (a.z < b.z);
}

const char *judge_orientation(const struct drawing *triangles)
{
    const bool may_repeat = !triangles->flagged && !triangles->combine_count;
    for (size_t i = 0; i < triangles->side_count; i += 3) {
        const struct side *const sides = triangles->sides + i;
        bool repeats = false;
        for (size_t j = 0; j < 3; j++)
            repeats |= !compare_vertices(sides[j].from, sides[j].to);
        if (!(repeats && may_repeat) &&
            orientation(sides[0].from, sides[1].from, sides[2].from) <= 0)
            return "an inverted or flat triangle";
    }
    return NULL;
}

static int compare_sides(const void *left, const void *right)
{
    const struct side *const a = left, *const b = right;
    const int order = compare_vertices(a->from, b->from);
    return order ? order : compare_vertices(a->to, b->to);
}

/* A side, and the third corner of its triangle. */
struct wedge {
    struct side side;
    struct vertex tip;
};

static int compare_wedges(const void *left, const void *right)
{
    const struct wedge *const a = left, *const b = right;
    const int order = compare_sides(&a->side, &b->side);
    return order ? order : compare_vertices(a->tip, b->tip);
}

static struct wedge *sorted_wedges(const struct drawing *drawing)
{
    struct wedge *const wedges = calloc(drawing->side_count + 1, sizeof *wedges);
    for (size_t i = 0; i < drawing->side_count; i++)
        wedges[i] =
            (struct wedge){drawing->sides[i], drawing->sides[i % 3 == 2 ? i - 2 : i + 1].to};
    qsort(wedges, drawing->side_count, sizeof *wedges, compare_wedges);
    return wedges;
}

bool same_triangles(const struct drawing *a, const struct drawing *b)
{
    struct wedge *const first = sorted_wedges(a), *const second = sorted_wedges(b);
    bool same = a->side_count == b->side_count;
    for (size_t i = 0; same && i < a->side_count; i++)
        same = !compare_wedges(&first[i], &second[i]);
    free(first);
    free(second);
    return same;
}

const char *judge_seams(const struct drawing *triangles)
{
    struct side *const forth = calloc(2 * triangles->side_count + 1, sizeof *forth);
    struct side *const back = forth + triangles->side_count;
    size_t count = 0;
    for (size_t i = 0; i < triangles->side_count; i++)
        if (!triangles->sides[i].boundary) {
            forth[count] = triangles->sides[i];
            back[count++] = (struct side){triangles->sides[i].to, triangles->sides[i].from, false};
        }
    qsort(forth, count, sizeof *forth, compare_sides);
    qsort(back, count, sizeof *back, compare_sides);
    const char *fault = NULL;
    for (size_t i = 0; i < count; i++)
        if (compare_sides(&forth[i], &back[i]))
            fault = "a crack, or a boundary that is not flagged";
    free(forth);
    return fault;
}

/* Returns a side's share of the winding number round a point. A point that is level with an end, or
 * on the side, is treated as if it had been moved slightly. */
static int crossings(struct vertex from, struct vertex to, struct vertex point)
{
    if ((from.y <= point.y) == (to.y <= point.y))
        return 0;
    const int direction = to.y > from.y ? 1 : -1;
    return orientation(from, to, point) == direction ? direction : 0;
}

/* Counter-clockwise triangles wind once each, so for them this counts how many cover the point. */
static int winding_of(const struct drawing *drawing, struct vertex point)
{
    int winding = 0;
    for (size_t i = 0; i < drawing->side_count; i++)
        winding += crossings(drawing->sides[i].from, drawing->sides[i].to, point);
    return winding;
}

static bool is_inside(GLenum rule, int winding)
{
    return (rule == GLU_TESS_WINDING_ODD && winding % 2) ||
           (rule == GLU_TESS_WINDING_NONZERO && winding) ||
           (rule == GLU_TESS_WINDING_POSITIVE && winding > 0) ||
           (rule == GLU_TESS_WINDING_NEGATIVE && winding < 0) ||
           (rule == GLU_TESS_WINDING_ABS_GEQ_TWO && abs(winding) >= 2);
}

/* Returns how far rounding may move a crossing, or snapping may move an edge, on each axis. */
static struct vertex slack_of(struct box box, bool snapped)
{
    const double size = box.width + box.height + fabs(box.x) + fabs(box.y);
    if (snapped)
        return (struct vertex){.x = 0x1p-17 * size + 1e-320, .y = 0x1p-17 * size + 1e-320};
    return (struct vertex){.x = 0x1p-40 * box.width + 0x1p-47 * fabs(box.x) + 1e-320,
                           .y = 0x1p-40 * box.height + 0x1p-47 * fabs(box.y) + 1e-320};
}

static bool is_near(struct vertex from, struct vertex to, struct vertex point, struct vertex slack)
{
    if (point.x < fmin(from.x, to.x) - slack.x || point.x > fmax(from.x, to.x) + slack.x ||
        point.y < fmin(from.y, to.y) - slack.y || point.y > fmax(from.y, to.y) + slack.y)
        return false;
    const double x = copysign(slack.x, to.y - from.y), y = copysign(slack.y, from.x - to.x);
    return orientation(from, to, (struct vertex){.x = point.x + x, .y = point.y + y}) *
               orientation(from, to, (struct vertex){.x = point.x - x, .y = point.y - y}) <=
           0;
}

/* Returns 1 if the point is inside, 0 if it is outside, and -1 if it is too near an edge to say. */
static int expected_cover(const struct shape *shape, GLenum rule, struct vertex point,
                          struct vertex slack)
{
    int winding = 0;
    for (size_t i = 0, start = 0; i < shape->count; i++) {
        const struct vertex from = shape->vertices[i];
        const struct vertex to = shape->vertices[from.ends_contour ? start : i + 1];
        if (is_near(from, to, point, slack))
            return -1;
        winding += crossings(from, to, point);
        start = from.ends_contour ? i + 1 : start;
    }
    return is_inside(rule, winding);
}

/* Returns a point inside one of the drawing's triangles, or inside a triangle of three of the
 * shape's vertices. Such points fall in thin regions that uniform ones would miss. */
static struct vertex sample(const struct shape *shape, const struct drawing *triangles,
                            uint64_t *seed)
{
    const size_t count = triangles->side_count / 3;
    const bool drawn = count && random_below(seed, 2);
    const size_t first = drawn ? 3 * random_below(seed, count) : 0;
    struct vertex point = {0};
    for (size_t i = 0; i < 3; i++) {
        const struct vertex corner = drawn ? triangles->sides[first + i].from
                                           : shape->vertices[random_below(seed, shape->count)];
        const double share = i ? random_unit(seed) : 1;
        point.x += share * (corner.x - point.x);
        point.y += share * (corner.y - point.y);
    }
    return point;
}

static const char *judge_cover(const struct shape *shape, GLenum rule, bool snapped,
                               const struct drawing *triangles, const struct drawing *loops)
{
    const struct box box = bounds(shape);
    const struct vertex slack = slack_of(box, snapped);
    const double area_slack = (double)shape->count * (slack.x * box.height + slack.y * box.width);
    if (fabs(drawing_area(triangles) - drawing_area(loops)) > area_slack + 1e-320)
        return "the loops and the triangles differ in area";
    uint64_t seed = shape->count;
    for (size_t i = 0; i < SAMPLES && i < 2 * shape->count; i++) {
        const struct vertex point = sample(shape, triangles, &seed);
        const int expected = expected_cover(shape, rule, point, slack);
        if (expected >= 0 && winding_of(triangles, point) != expected)
            return "the triangles cover a point wrongly";
        if (expected >= 0 && winding_of(loops, point) != expected)
            return "the loops enclose a point wrongly";
    }
    return NULL;
}

const char *judge(const struct shape *shape, GLenum rule, enum style style)
{
    struct drawing triangles = draw(&hotglu, shape, (struct request){rule, style, {0, 0, 1}});
    struct drawing loops = draw(&hotglu, shape, (struct request){rule, BOUNDARY_ONLY, {0, 0, 1}});
    const char *fault = triangles.fault ? triangles.fault : loops.fault;
    if (!fault)
        fault = judge_orientation(&triangles);
    if (!fault && shape->count)
        fault = judge_cover(shape, rule, style == FLAGS_AND_NO_COMBINE, &triangles, &loops);
    if (!fault && triangles.flagged)
        fault = judge_seams(&triangles);
    drawing_free(&triangles);
    drawing_free(&loops);
    return fault;
}
