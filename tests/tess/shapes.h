/* Polygons for the tessellator's tests, benchmark and fuzz target. */
#ifndef TESTS_TESS_SHAPES_H
#define TESTS_TESS_SHAPES_H

#include <stdbool.h>
#include <stddef.h>

/* A vertex's data pointer is its address. */
struct vertex {
    double x, y, z;
    bool ends_contour;
};

struct shape {
    struct vertex *vertices;
    size_t count;
};

/* Makes room for one more item in an array whose capacity follows from its length. */
void *with_room(void *items, size_t count, size_t item_size);

void shape_add(struct shape *shape, double x, double y);
void shape_close(struct shape *shape);
void shape_free(struct shape *shape);

/* Adds a contour round the origin whose vertices alternate between the two radii. A negative number
 * of turns goes clockwise, and several turns make it cross itself. */
void shape_add_star(struct shape *shape, size_t count, double outer, double inner, double turns);
void shape_add_box(struct shape *shape, double x, double y, double width, double height);

/* Reads a shape from "x y x y ...", with a newline or a semicolon between contours. */
struct shape shape_parse(const char *text);
/* Hands over the shape in each NAME.txt of a folder, and returns how many there were. */
size_t shape_read_folder(const char *folder, void (*take)(const char *name, struct shape shape));

#endif
