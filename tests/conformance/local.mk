if HAVE_CHECK
check_PROGRAMS += tests/check-reference
TESTS += tests/check-reference
tests_check_reference_SOURCES = tests/conformance/reference.c $(reference_sources)
tests_check_reference_LDADD = $(test_ldadd)
tests_check_reference_LDFLAGS = $(test_ldflags)
endif
