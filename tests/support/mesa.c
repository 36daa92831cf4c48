#include "tests/support/mesa.h"

#include "config.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

static void *library(void)
{
    static bool tried;
    static void *handle;
    if (!tried) {
        tried = true;
        handle = dlopen(MESA_GLU, RTLD_LAZY | RTLD_LOCAL);
        if (handle && dlsym(handle, "hotglu_plan"))
            handle = NULL;
        if (!handle)
            fprintf(stderr, "%s is not Mesa's GLU: nothing is compared with it\n", MESA_GLU);
    }
    return handle;
}

bool mesa_present(void)
{
    return library() != NULL;
}

void *mesa_symbol(const char *name)
{
    void *const symbol = library() ? dlsym(library(), name) : NULL;
    if (!symbol) {
        fprintf(stderr, "no %s of Mesa's: install libglu1-mesa, or configure MESA_GLU=FILE\n",
                name);
        exit(EXIT_FAILURE);
    }
    return symbol;
}
