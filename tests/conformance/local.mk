if HAVE_CHECK
check_PROGRAMS += tests/check-reference
TESTS += tests/check-reference
tests_check_reference_SOURCES = tests/conformance/reference.c $(reference_sources)
tests_check_reference_LDADD = $(test_ldadd)
tests_check_reference_LDFLAGS = $(test_ldflags)
endif

conformance_tests = tests/conformance/library-passes.sh tests/conformance/baseline.sh \
	tests/conformance/blames-driver.sh tests/conformance/catches-faults.sh \
	tests/conformance/contexts.sh tests/conformance/finds-library.sh \
	tests/conformance/judges-mesa.sh tests/conformance/layout.sh tests/conformance/reports.sh \
	tests/conformance/spec-only.sh tests/conformance/catches-driver-faults.sh \
	tests/conformance/choices.sh
EXTRA_DIST += tests/conformance/common.sh tests/conformance/old-baseline.txt $(conformance_tests)

if HAVE_WINDOW
TESTS += $(conformance_tests)
check_LTLIBRARIES += tests/faulty-glu.la
tests_faulty_glu_la_SOURCES = tests/conformance/faulty.c
tests_faulty_glu_la_LIBADD = libcore.la $(GL_LIBS) -ldl
# Without -rpath, libtool would make an archive.
tests_faulty_glu_la_LDFLAGS = -module -shared -avoid-version -rpath $(libdir) \
	-Wl,--wrap=glTexImage2D

check_LTLIBRARIES += tests/faulty-driver.la
tests_faulty_driver_la_SOURCES = tests/conformance/layer.c tests/conformance/layer.h \
	tests/conformance/layer-mipmaps.c
tests_faulty_driver_la_LIBADD = $(GL_LIBS) -ldl
tests_faulty_driver_la_LDFLAGS = -module -shared -avoid-version -rpath $(libdir)
endif
