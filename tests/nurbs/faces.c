#include "tests/nurbs/faces.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_COUNT = 1 << 14 };

static _Noreturn void reject_file(void)
{
    fputs("A face is malformed, or too large.\n", stderr);
    exit(EXIT_FAILURE);
}

static bool read_number(FILE *file, double *value)
{
    char word[64], *end;
    if (fscanf(file, "%63s", word) != 1)
        return false;
    *value = strtod(word, &end);
    if (*end)
        reject_file();
    return true;
}

static int read_count(FILE *file)
{
    double value;
    if (!read_number(file, &value) || !(value >= 0 && value <= MOST_COUNT))
        reject_file();
    return (int)value;
}

static void append(struct face *face, double value)
{
    const size_t count = face->number_count++;
    if (!(count & (count - 1))) {
        float *const grown = realloc(face->numbers, (2 * count + 1) * sizeof *grown);
        if (!grown)
            reject_file();
        face->numbers = grown;
    }
    face->numbers[count] = (float)value;
}

static int append_count(struct face *face, FILE *file)
{
    const int count = read_count(file);
    append(face, count);
    return count;
}

static void append_numbers(struct face *face, FILE *file, int count)
{
    for (double value; count > 0; count--) {
        if (!read_number(file, &value))
            reject_file();
        append(face, value);
    }
}

static int knot_count(const struct face *face, int axis)
{
    return face->order[axis] + face->count[axis];
}

bool face_read(struct face *face, FILE *file)
{
    *face = (struct face){0};
    if (!read_number(file, &face->area))
        return false;
    read_count(file); /* whether the CAD system finds it valid */
    for (int i = 0; i < 4; i++)
        if (!((i < 2 ? face->order : face->count)[i % 2] = read_count(file)))
            reject_file();
    face->loop_count = read_count(file);
    append_numbers(face, file,
                   knot_count(face, 0) + knot_count(face, 1) + 4 * face->count[0] * face->count[1]);
    for (int loop = 0; loop < face->loop_count; loop++)
        for (int curves = append_count(face, file); curves > 0; curves--) {
            const int order = append_count(face, file), count = append_count(face, file);
            append_numbers(face, file, order + 4 * count);
        }
    return true;
}

void face_free(struct face *face)
{
    free(face->numbers);
}

void face_set_steps(const struct renderer *renderer, const struct face *face, double steps)
{
    set(renderer, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    for (int axis = 0; axis < 2; axis++) {
        const float *const knots = face->numbers + axis * knot_count(face, 0);
        set(renderer, axis ? GLU_V_STEP : GLU_U_STEP,
            steps / (knots[face->count[axis]] - knots[face->order[axis] - 1]));
    }
}

void face_draw(const struct renderer *renderer, const struct face *face)
{
    GLUnurbs *const nurbs = renderer->object;
    float *const u_knots = face->numbers, *const v_knots = u_knots + knot_count(face, 0);
    float *at = v_knots + knot_count(face, 1);
    renderer->gluBeginSurface(nurbs);
    renderer->gluNurbsSurface(nurbs, knot_count(face, 0), u_knots, knot_count(face, 1), v_knots,
                              4 * face->count[1], 4, at, face->order[0], face->order[1],
                              GL_MAP2_VERTEX_4);
    at += 4 * face->count[0] * face->count[1];
    for (int loop = 0; loop < face->loop_count; loop++) {
        renderer->gluBeginTrim(nurbs);
        for (int curves = (int)*at++; curves > 0; curves--) {
            const int order = (int)at[0], count = (int)at[1];
            renderer->gluNurbsCurve(nurbs, order + count, at + 2, 3, at + 2 + order + count, order,
                                    GLU_MAP1_TRIM_3);
            at += 2 + order + 4 * count;
        }
        renderer->gluEndTrim(nurbs);
    }
    renderer->gluEndSurface(nurbs);
}
