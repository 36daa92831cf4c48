/* The two files of the faulty driver share these declarations. */
#ifndef TESTS_CONFORMANCE_LAYER_H
#define TESTS_CONFORMANCE_LAYER_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdbool.h>

#define DRIVER(function) ((__typeof__(function) *)in_driver(#function))

void *in_driver(const char *name);
bool driver_fault_is(const char *name);
/* Makes the runner call this function in the driver's place. */
void redirect(const char *pointer_name, void *function);
void inject_mipmap_fault(void);

#endif
