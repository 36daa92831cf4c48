/* Groups triangles into strips and fans, in linear time.
 *
 * A run enters each triangle by one side, and leaves by the next or the previous. It is a fan if it
 * always leaves the same way, and a strip if by turns, so its first two choices settle the rest.
 * Runs start at dead ends where they can, since one that starts in a corridor strands half of it.
 */
#include "glu/tess/primitives.h"

#include <string.h>

/* What to add to a side, by its place in its triangle, for another. */
static const int8_t to_next[3] = {1, 1, -2}, to_previous[3] = {2, -1, -1};

static inline size_t side_by(size_t side, const int8_t *way)
{
    return (size_t)((ptrdiff_t)side + way[side % 4]);
}

/* A triangle's spare entry in `twins` says whether a run has it. */
static inline uint32_t *taken(uint32_t *twins, size_t side)
{
    return &twins[side | 3];
}

static inline bool is_open(uint32_t *twins, size_t side)
{
    return !*taken(twins, twins[side]);
}

static inline void reverse_words(uint32_t *first, uint32_t *end)
{
    for (; first < --end; first++) {
        const uint32_t word = *first;
        *first = *end;
        *end = word;
    }
}

/* Writes the run that leaves triangle abc by its open side bc, and returns the end of that. With d
 * and e the next new vertices, and P and N for leaving by the previous side and the next, it is:
 *
 *     PP  the fan c a b d e     PN  the strip a b c d e
 *     NN  the fan b e d c a     NP  the strip e d b c a, which needs an odd number of triangles */
static inline uint32_t *add_run(uint32_t *twins, const uint32_t *corners, size_t exit,
                                uint32_t *head)
{
    const uint32_t a = corners[corner_at(side_by(exit, to_previous))], b = corners[corner_at(exit)];
    const uint32_t c = corners[corner_at(side_by(exit, to_next))];
    uint32_t *const run = head + PRIMITIVE_HEAD, *end = run + 3;
    const int8_t *ways[2] = {to_previous, to_previous};
    size_t entry, next = twins[exit];
    for (size_t step = 0;; step++) {
        entry = next;
        *taken(twins, entry) = true;
        const size_t previous = side_by(entry, to_previous);
        *end++ = corners[corner_at(previous)];
        if (step < 2 && !is_open(twins, previous))
            ways[step] = to_next;
        next = twins[side_by(entry, ways[step % 2])];
        if (*taken(twins, next))
            break;
    }
    const size_t count = (size_t)(end - run);
    /* Two triangles are a fan from either end of their diagonal: the earlier, as they were given.
     */
    const bool strip = count > 5 && ways[0] != ways[1],
               backwards = count > 4 ? ways[0] == to_next : b < c;
    run[0] = strip ? a : backwards ? b : c;
    run[1] = !strip ? a : backwards ? c : b;
    run[2] = strip == backwards ? b : c;
    if (strip && backwards && count % 2 == 0) {
        *taken(twins, entry) = false;
        end--;
    }
    if (backwards)
        reverse_words(run + !strip, end);
    head[0] = strip ? GL_TRIANGLE_STRIP : GL_TRIANGLE_FAN;
    head[1] = (uint32_t)(end - run);
    return end;
}

size_t hg_group_triangles(struct mesh *mesh, uint32_t *primitives)
{
    uint32_t *const twins = mesh->twins.at;
    const uint32_t *const corners = mesh->vertices.at;
    const size_t side_end = mesh->side_end;
    *taken(twins, OUTSIDE) = true;
    for (size_t side = FIRST_SIDE; side < side_end; side += 4)
        twins[side + 3] = false;

    /* Lone triangles wait at the far end. No run takes more words than they would. */
    uint32_t *const limit = primitives + most_primitive_words(mesh), *lone = limit,
                    *out = primitives;
    size_t left = mesh->vertex_count / 3;
    for (int most_open = 1; left; most_open = 3)
        for (size_t side = FIRST_SIDE; left && side < side_end; side += 4) {
            if (twins[side + 3])
                continue;
            const bool open[3] = {is_open(twins, side), is_open(twins, side + 1),
                                  is_open(twins, side + 2)};
            const int open_count = open[0] + open[1] + open[2];
            if (open_count > most_open)
                continue;
            twins[side + 3] = true;
            if (open_count) {
                uint32_t *const head = out;
                out = add_run(twins, corners, side + (open[2] ? 2 : !open[0]), head);
                left -= head[1] - 2;
            } else {
                memcpy(lone -= 3, &corners[corner_at(side)], 3 * sizeof *lone);
                left--;
            }
        }
    if (lone < limit) {
        *out++ = GL_TRIANGLES;
        *out++ = (uint32_t)(limit - lone);
        while (lone < limit)
            *out++ = *lone++;
    }
    return (size_t)(out - primitives);
}
