/* Calls run_engine: the one that it is linked with, or that of the last library named, after
 * opening each as a plug-in. */
#include <dlfcn.h>
#include <stdio.h>

__attribute__((weak)) int run_engine(void);

int main(int count, char **libraries)
{
    int (*run)(void) = run_engine;
    for (int i = 1; i < count; i++) {
        void *const library = dlopen(libraries[i], RTLD_NOW | RTLD_LOCAL);
        if (!library)
            return fputs(dlerror(), stderr), 1;
        run = (int (*)(void))dlsym(library, "run_engine");
    }
    return !run || run();
}
