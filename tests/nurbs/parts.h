/* The NURBS benchmark's mode for CAD parts. It measures how close each library's meshes come to the
 * true areas of the faces. */
#ifndef TESTS_NURBS_PARTS_H
#define TESTS_NURBS_PARTS_H

#include <stdbool.h>

/* Prints a row for each .txt file in the folder, drawn with `steps` steps across each face's
 * domain. Returns false if there is no such file. */
bool compare_parts(const char *folder, double steps);

#endif
