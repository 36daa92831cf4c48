# `./build.sh web example` builds the example for the browser.
EXTRA_DIST += examples/web

# `make check` builds these against the shared library, and tests/chain/examples.sh runs them.
if HAVE_WINDOW
check_PROGRAMS += examples/bake examples/build examples/generate examples/layers examples/loader \
	examples/normals examples/picture
check_LTLIBRARIES += examples/libcommon.la examples/libwindow.la
examples_libcommon_la_SOURCES = examples/common.c examples/common.h
examples_libwindow_la_SOURCES = examples/window.c examples/window.h
example_ldadd = examples/libcommon.la examples/libwindow.la libGLU.la $(WINDOW_LIBS) $(GL_LIBS) \
	-lm -lpthread

examples_bake_SOURCES = examples/bake.c
examples_bake_LDADD = $(example_ldadd)
examples_build_SOURCES = examples/build.c
examples_build_LDADD = $(example_ldadd)
examples_generate_SOURCES = examples/generate.c
examples_generate_LDADD = $(example_ldadd)
examples_layers_SOURCES = examples/layers.c
examples_layers_LDADD = $(example_ldadd)
examples_loader_SOURCES = examples/loader.c
examples_loader_LDADD = $(example_ldadd)
examples_normals_SOURCES = examples/normals.c
examples_normals_LDADD = $(example_ldadd)
examples_picture_SOURCES = examples/picture.c
examples_picture_LDADD = $(example_ldadd)

# This program makes the README's picture. It loads two GLUs at run time, so it links with none.
# tests/mipmap/side-by-side.sh runs it.
check_PROGRAMS += examples/side-by-side
examples_side_by_side_SOURCES = examples/side-by-side.c
examples_side_by_side_LDADD = examples/libwindow.la $(WINDOW_LIBS) $(GL_LIBS) -ldl
endif
