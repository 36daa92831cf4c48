/* The benchmark's mode for CAD parts: how near each library comes to the areas of their faces. */
#ifndef TESTS_NURBS_PARTS_H
#define TESTS_NURBS_PARTS_H

#include <stdbool.h>

/* Prints a row for each *.txt file in the folder, at so many steps across each domain. False if
 * there is none. */
bool compare_parts(const char *folder, double steps);

#endif
