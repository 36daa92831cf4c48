/* Takes the flat blades out of a fan, and keeps every vertex and the surface that the fan covers.
 *
 * Where the rim runs straight out from the apex, its vertices lie on the first side of the next
 * solid blade, and a fan from that blade's far corner takes them in. Where it runs straight back,
 * they lie on the last side of the blade before. With 0, 1 and 2 in line, the fan 0 1 2 3 4 becomes
 * 3 1 2 and 0 1 3 4. */
#include "glu/tess/fan.h"
#include "glu/tess/primitives.h"

/* Positions count along the rim from 1, the way that it is drawn. */
struct splitter {
    const GLUtesselator *tess;
    const struct fan *fan;
    bool may_crack;
    uint32_t *out;
    uint8_t kept[MOST_FAN_VERTICES]; /* the positions that the apex's fan has so far */
    uint32_t kept_count;
};

static uint32_t rim_vertex(const struct splitter *splitter, uint32_t position)
{
    return splitter->fan->winding > 0 || !position ? position
                                                   : splitter->tess->vertex_count - position;
}

/* The blade from a position to the next. The rim's two ends are at the apex. */
static enum blade blade_from(const struct splitter *splitter, uint32_t position)
{
    if (!position || position + 1 >= splitter->tess->vertex_count)
        return AT_APEX;
    return splitter->fan->blades[rim_vertex(splitter, position + (splitter->fan->winding < 0))];
}

static struct triple rim_step(const struct splitter *splitter, uint32_t from, uint32_t to)
{
    const struct input_vertex *const vertices = splitter->tess->vertices.at;
    return triple_between(&vertices[rim_vertex(splitter, from)],
                          &vertices[rim_vertex(splitter, to)]);
}

static void flush_kept(struct splitter *splitter)
{
    if (splitter->kept_count >= 2) {
        splitter->out = start_fan(splitter->out, splitter->kept_count + 1, 0);
        for (uint32_t i = 0; i < splitter->kept_count; i++)
            *splitter->out++ = rim_vertex(splitter, splitter->kept[i]);
    }
    splitter->kept_count = 0;
}

/* Adds a fan from a pivot over the rim from `first` to `last`, as part of a solid blade. */
static bool add_side_fan(struct splitter *splitter, uint32_t pivot, uint32_t first, uint32_t last,
                         uint32_t blade)
{
    const struct triple facing =
        triple_cross(rim_step(splitter, 0, blade), rim_step(splitter, 0, blade + 1));
    for (uint32_t i = first; i < last; i++) {
        const struct triple a = rim_step(splitter, pivot, i), b = rim_step(splitter, pivot, i + 1);
        const struct triple normal = triple_cross(a, b);
        if (blade_from(splitter, i) != REPEATED &&
            !(has_area(a, b, normal) && triple_dot(normal, facing) > 0))
            return false;
    }
    splitter->out = start_fan(splitter->out, last - first + 2, rim_vertex(splitter, pivot));
    for (uint32_t i = first; i <= last; i++)
        *splitter->out++ = rim_vertex(splitter, i);
    return true;
}

/* Whether what is left of a solid blade, the triangle from the apex to two positions, is too. */
static bool is_left_solid(const struct splitter *splitter, uint32_t from, uint32_t to,
                          uint32_t blade)
{
    const struct triple facing =
        triple_cross(rim_step(splitter, 0, blade), rim_step(splitter, 0, blade + 1));
    const struct triple a = rim_step(splitter, 0, from), b = rim_step(splitter, 0, to);
    return has_area(a, b, triple_cross(a, b)) && triple_dot(triple_cross(a, b), facing) > 0;
}

/* Takes the rim from `start`, which is kept, over flat blades up to `end`. Returns the last
 * position that it has dealt with, or 0. */
static uint32_t pass_flat_blades(struct splitter *splitter, uint32_t start, uint32_t end)
{
    uint32_t first = end, last = start;
    bool outwards = true, inwards = true;
    for (uint32_t i = start; i < end; i++)
        if (blade_from(splitter, i) == IN_LINE) {
            const struct triple step = rim_step(splitter, i, i + 1);
            outwards &= triple_dot(rim_step(splitter, 0, i), step) > 0;
            inwards &= triple_dot(rim_step(splitter, 0, i + 1), step) < 0;
            first = i < first ? i : first;
            last = i + 1;
        }
    uint32_t keep_from = start + 1, keep_to = end;
    if (first == end) {
        /* Repeated vertices stay as they are. */
    } else if (splitter->may_crack) {
        flush_kept(splitter);
        keep_from = end;
    } else if (outwards && blade_from(splitter, end) == SOLID) {
        if (!add_side_fan(splitter, end + 1, first, end, end) ||
            !is_left_solid(splitter, first, end + 1, end))
            return 0;
        while (keep_from <= first)
            splitter->kept[splitter->kept_count++] = (uint8_t)keep_from++;
        keep_from = keep_to = end + 1;
    } else if (inwards && blade_from(splitter, start - 1) == SOLID) {
        const uint32_t pivot = splitter->kept[--splitter->kept_count - 1];
        if (!add_side_fan(splitter, pivot, start, last, start - 1) ||
            !is_left_solid(splitter, pivot, last, start - 1))
            return 0;
        keep_from = last;
    } else {
        return 0;
    }
    while (keep_from <= keep_to)
        splitter->kept[splitter->kept_count++] = (uint8_t)keep_from++;
    return keep_to;
}

__attribute__((noinline)) size_t hg_tess_split_fan(const GLUtesselator *tess, const struct fan *fan,
                                                   bool may_crack, uint32_t *primitives)
{
    struct splitter splitter = {tess, fan, may_crack, primitives, {1}, 1};
    for (uint32_t at = 1; at + 1 < tess->vertex_count;) {
        uint32_t end = at;
        while (blade_from(&splitter, end) == IN_LINE || blade_from(&splitter, end) == REPEATED)
            end++;
        if (end == at)
            splitter.kept[splitter.kept_count++] = (uint8_t)++at;
        else if (!(at = pass_flat_blades(&splitter, at, end)))
            return 0;
    }
    flush_kept(&splitter);
    return (size_t)(splitter.out - primitives);
}
