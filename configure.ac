AC_PREREQ([2.69])
AC_INIT([hotglu], [1.0.0])
AC_CONFIG_SRCDIR([include/GL/glu.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT([pic-only])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR
AC_SUBST([cross_compiling])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make warnings errors, as CI does])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])
dnl gcc has the first warning too, but accepts `.size = {8, 2}` for a size of three members.
dnl A newer Clang also warns of an enum's constant in floating-point arithmetic, which is good C.
AC_CHECK_DECL([__clang__], [AC_SUBST([CLANG_WARNINGS],
    ['-Wno-missing-field-initializers -Wno-enum-float-conversion'])])

AC_CHECK_FUNC([secure_getenv], [HAVE_SECURE_GETENV=1], [HAVE_SECURE_GETENV=0])
AC_SUBST([HAVE_SECURE_GETENV])

AC_CHECK_DECL([_WIN32], [windows=yes], [windows=no])
AM_CONDITIONAL([WINDOWS], [test $windows = yes])

dnl hotglu-run needs the dynamic linker of Linux. On macOS a library holds its own path.
launcher=no macos=no
AS_CASE([$host_os], [*android*], [], [linux*], [launcher=yes], [darwin*], [macos=yes])
AM_CONDITIONAL([LAUNCHER], [test $launcher = yes])
AM_CONDITIONAL([MACOS], [test $macos = yes])

AC_ARG_WITH([gl], [AS_HELP_STRING([--with-gl=glvnd|gl|osmesa|gles],
    [link with libOpenGL, libGL, libOSMesa or libGLESv2; by default the first that there is of the first two,
    or on macOS the OpenGL framework])])
AS_IF([test $windows = yes], [
    AS_IF([test -n "$with_gl"], [AC_MSG_ERROR([--with-gl is not for Windows, whose GL is opengl32])])
    GLU_NAME=glu32 GL_MODULE= GL_LIBS=-lopengl32
    AC_CHECK_TOOL([WINDRES], [windres], [windres])
    dnl The runner and the Check suites need POSIX, whatever pkg-config finds.
    PKG_CONFIG=false
    dnl GCC keeps AVX registers on a stack that 64-bit Windows aligns to 16 bytes only.
    given_cflags=$CFLAGS unaligned=-Wa,-muse-unaligned-vector-move
    CFLAGS="$CFLAGS $unaligned"
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM], [AC_SUBST([WINDOWS_CFLAGS], [$unaligned])])
    CFLAGS=$given_cflags
], [test $macos = yes && test -z "$with_gl"], [
    GLU_NAME=GLU GL_MODULE= GL_LIBS='-framework OpenGL'
    AC_SUBST([GL_FRAMEWORK], [$GL_LIBS])
], [
    GLU_NAME=GLU
    dnl libOpenGL is GLVND's GL without GLX, so that EGL and OSMesa programs do not load X11.
    AS_CASE([$with_gl],
        [glvnd], [GL_MODULE=opengl],
        [gl | osmesa], [GL_MODULE=$with_gl],
        [gles], [GL_MODULE=glesv2],
        ['' | yes], [PKG_CHECK_EXISTS([opengl], [GL_MODULE=opengl], [GL_MODULE=gl])],
        [AC_MSG_ERROR([--with-gl takes glvnd, gl, osmesa or gles])])
    PKG_CHECK_MODULES([GL], [$GL_MODULE])
])
AS_IF([test "$with_gl" = gles], [
    AC_SUBST([GL_DEFINES], [-DHOTGLU_GLES])
    given_cppflags=$CPPFLAGS
    CPPFLAGS="$CPPFLAGS $GL_CFLAGS"
    AC_CHECK_HEADER([GL/gl.h], [], [AC_MSG_ERROR(
        [GLU takes desktop GL's enums, so it needs GL/gl.h and GL/glext.h, which suit any system])])
    CPPFLAGS=$given_cppflags
    dnl The runner and the Check suites need GL 1.
    PKG_CONFIG=false
])
dnl The runner needs EGL, and the Check suites need GNU's linker.
AS_IF([test $macos = yes], [PKG_CONFIG=false])
AC_SUBST([GLU_NAME])
AC_SUBST([GL_MODULE])

dnl HOTGLU_OPTIONAL(PREFIX, MODULES, WHAT): a part that the library itself does not need.
left_out=
AC_DEFUN([HOTGLU_OPTIONAL], [
    PKG_CHECK_MODULES([$1], [$2], [have_$1=yes], [left_out="$left_out
  $3 (needs $2)"])
    AM_CONDITIONAL([HAVE_$1], [test "$have_$1" = yes])])
HOTGLU_OPTIONAL([CHECK], [check], [the tests])
HOTGLU_OPTIONAL([WINDOW], [glfw3 epoxy libpng], [hotglu-conformance and the tests on a driver])

AC_CHECK_DECL([__i386__], [i386=yes], [i386=no])
AM_CONDITIONAL([I386], [test $i386 = yes])

dnl On x86-64 with glibc, what we build must load on glibc 2.17. tools/old-libdl.c says how.
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <limits.h>
    #if !(defined __x86_64__ && defined __LP64__ && __GLIBC__ == 2 && __GLIBC_MINOR__ >= 34)
    #error
    #endif]])], [old_libdl=yes], [old_libdl=no])
AM_CONDITIONAL([OLD_LIBDL], [test $old_libdl = yes])
given_libs=$LIBS
AS_IF([test $windows = no], [AC_SEARCH_LIBS([dlsym], [dl], [
    AS_IF([test "$ac_cv_search_dlsym" = -ldl], [AC_SUBST([DL_LIBS], [-ldl])])])])
LIBS=$given_libs

AC_ARG_VAR([MESA_GLU], [Mesa's libGLU.so.1, which tests and benchmarks compare with])
AS_IF([test -z "$MESA_GLU"], [MESA_GLU=`$CC -print-file-name=libGLU.so.1`])
AC_DEFINE_UNQUOTED([MESA_GLU], ["$MESA_GLU"], [The GLU that tests and benchmarks compare with.])

AC_CONFIG_FILES([Makefile glu.pc])
AC_OUTPUT

AS_IF([test -n "$left_out"], [AC_MSG_NOTICE([left out:$left_out])])
