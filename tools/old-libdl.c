/* A libdl.so.2 to link with, which is never installed or loaded.
 *
 * glibc 2.34 moved these functions from libdl into libc, and gave them new versions. What is linked
 * with those does not load on an older system. What is linked with this file asks for libdl.so.2
 * and for no version, which every glibc can give. */
#define NAME_ONLY(function)                                                                        \
    void function(void);                                                                           \
    void function(void)                                                                            \
    {                                                                                              \
    }

NAME_ONLY(dladdr)
NAME_ONLY(dladdr1)
NAME_ONLY(dlclose)
NAME_ONLY(dlerror)
NAME_ONLY(dlinfo)
NAME_ONLY(dlopen)
NAME_ONLY(dlsym)
