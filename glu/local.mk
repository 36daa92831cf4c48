core_sources += glu/api.h glu/environment.c glu/environment.h glu/strings.c
include glu/geometry/local.mk
include glu/image/local.mk
include glu/mipmap/local.mk
include glu/nurbs/local.mk
include glu/system/local.mk
include glu/tess/local.mk

# The whole library but for GL, so that tests can reach inside it and supply a GL of their own.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES = $(core_sources)
# The last two flags let GCC vectorise the general image path at -O2; they change no result.
libcore_la_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden -ftree-vectorize -fno-trapping-math
libcore_la_LIBADD = -lm

# Makefile.am installs it. -rpath only tells libtool to make a shared library.
noinst_LTLIBRARIES += libGLU.la
libGLU_la_SOURCES =
libGLU_la_LIBADD = libcore.la $(GL_LIBS)
# libGLU.so.1.3.2: ldconfig points libGLU.so.1 at it when it shares a folder with Mesa's 1.3.1.
libGLU_la_LDFLAGS = -version-number 1:3:2 -no-undefined -rpath /usr/lib

glincludedir = $(includedir)/GL
glinclude_HEADERS = include/GL/glu.h include/GL/hotglu.h
pkgconfig_DATA = glu.pc
