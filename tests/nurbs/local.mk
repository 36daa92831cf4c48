nurbs_models = tests/nurbs/models.c tests/nurbs/models.h tests/nurbs/trials.c \
	tests/nurbs/trials.h
nurbs_scene = tests/nurbs/scene.c tests/nurbs/scene.h

if HAVE_CHECK
check_PROGRAMS += tests/check-nurbs
TESTS += tests/check-nurbs
tests_check_nurbs_SOURCES = $(nurbs_models) tests/nurbs/gl.c tests/nurbs/gl.h \
	tests/nurbs/recording.c tests/nurbs/recording.h tests/nurbs/callbacks.c tests/nurbs/errors.c \
	tests/nurbs/closeups.c tests/nurbs/matrices.c tests/nurbs/mending.c tests/nurbs/points.c \
	tests/nurbs/roundness.c tests/nurbs/sampling.c tests/nurbs/traps.c tests/nurbs/trims.c \
	tests/nurbs/density.c tests/nurbs/tolerance.c tests/nurbs/tolerance.h
tests_check_nurbs_LDADD = $(test_ldadd)
tests_check_nurbs_LDFLAGS = $(test_ldflags)

if HAVE_WINDOW
check_PROGRAMS += tests/check-nurbs-render
TESTS += tests/check-nurbs-render
tests_check_nurbs_render_SOURCES = $(nurbs_models) $(nurbs_scene) tests/nurbs/render.c
tests_check_nurbs_render_LDADD = $(test_ldadd) $(WINDOW_LIBS) $(GL_LIBS)
tests_check_nurbs_render_LDFLAGS = $(test_ldflags)
endif
endif

EXTRA_PROGRAMS += tests/bench-nurbs
tests_bench_nurbs_SOURCES = tests/bench/nurbs.c $(nurbs_models) $(nurbs_scene) $(bench_sources) \
	tests/nurbs/faces.c tests/nurbs/faces.h tests/nurbs/parts.c tests/nurbs/parts.h
tests_bench_nurbs_CFLAGS = $(AM_CFLAGS)
tests_bench_nurbs_LDADD = $(bench_ldadd) $(WINDOW_LIBS) $(GL_LIBS)

EXTRA_DIST += tests/fuzz/nurbs.c
