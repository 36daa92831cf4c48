nurbs_model_sources = tests/nurbs/models.c tests/nurbs/models.h
nurbs_gl_sources = tests/nurbs/gl.c tests/nurbs/gl.h

if HAVE_CHECK
check_PROGRAMS += tests/check-nurbs
TESTS += tests/check-nurbs
tests_check_nurbs_SOURCES = $(nurbs_model_sources) $(nurbs_gl_sources) \
	tests/nurbs/recording.c tests/nurbs/recording.h tests/nurbs/callbacks.c tests/nurbs/errors.c \
	tests/nurbs/points.c tests/nurbs/sampling.c tests/nurbs/trims.c
tests_check_nurbs_LDADD = $(test_ldadd)
tests_check_nurbs_LDFLAGS = $(test_ldflags)
endif
