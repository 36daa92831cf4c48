#include "tests/tess/shapes.h"

#include <glob.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *with_room(void *items, size_t count, size_t item_size)
{
    if (count & (count - 1))
        return items;
    void *const grown = realloc(items, (count ? 2 * count : 1) * item_size);
    if (!grown)
        abort();
    return grown;
}

void shape_add(struct shape *shape, double x, double y)
{
    shape->vertices = with_room(shape->vertices, shape->count, sizeof *shape->vertices);
    shape->vertices[shape->count++] = (struct vertex){x, y, 0, false};
}

void shape_close(struct shape *shape)
{
    if (shape->count)
        shape->vertices[shape->count - 1].ends_contour = true;
}

void shape_free(struct shape *shape)
{
    free(shape->vertices);
    *shape = (struct shape){0};
}

void shape_add_star(struct shape *shape, size_t count, double outer, double inner, double turns)
{
    for (size_t i = 0; i < count; i++) {
        const double angle = 2 * M_PI * turns * (double)i / (double)count;
        const double radius = i % 2 ? inner : outer;
        shape_add(shape, radius * cos(angle), radius * sin(angle));
    }
    shape_close(shape);
}

void shape_add_box(struct shape *shape, double x, double y, double width, double height)
{
    shape_add(shape, x, y);
    shape_add(shape, x + width, y);
    shape_add(shape, x + width, y + height);
    shape_add(shape, x, y + height);
    shape_close(shape);
}

struct shape shape_parse(const char *text)
{
    struct shape shape = {0};
    for (char *end;; text = end + (*end == ';')) {
        const double x = strtod(text, &end);
        if (end == text)
            break;
        shape_add(&shape, x, strtod(end, &end));
        if (*end == ';' || *end == '\n')
            shape_close(&shape);
    }
    shape_close(&shape);
    return shape;
}

size_t shape_read_folder(const char *folder, void (*take)(const char *name, struct shape shape))
{
    char pattern[PATH_MAX], *text = NULL;
    size_t count = 0, size = 0;
    glob_t found = {0};
    snprintf(pattern, sizeof pattern, "%s/*.txt", folder);
    glob(pattern, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *const file = fopen(found.gl_pathv[i], "r");
        if (!file || getdelim(&text, &size, '\0', file) < 0) {
            perror(found.gl_pathv[i]);
            exit(EXIT_FAILURE);
        }
        fclose(file);
        take(strrchr(found.gl_pathv[i], '/') + 1, shape_parse(text));
        count++;
    }
    free(text);
    globfree(&found);
    return count;
}
