if HAVE_CHECK
check_PROGRAMS += tests/check-reference
TESTS += tests/check-reference
tests_check_reference_SOURCES = tests/conformance/reference.c $(reference_sources)
tests_check_reference_LDADD = $(test_ldadd)
tests_check_reference_LDFLAGS = $(test_ldflags)
endif

conformance_tests = tests/conformance/library-passes.sh
EXTRA_DIST += tests/conformance/common.sh $(conformance_tests)

if HAVE_WINDOW
TESTS += $(conformance_tests)
endif
