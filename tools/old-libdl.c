/* This is a stub libdl.so.2. It is used only for linking, and is never installed or loaded.
 *
 * glibc 2.34 moved these functions from libdl into libc, and gave them new symbol versions. A
 * library that is linked against those does not load on an older system. One that is linked against
 * this stub asks for libdl.so.2 and for no symbol version, which works with every glibc. */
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
