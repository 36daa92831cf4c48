if HAVE_CHECK
check_PROGRAMS += tests/check-chain
TESTS += tests/check-chain
tests_check_chain_SOURCES = $(fake_gl_sources) tests/chain/arrays.c tests/chain/chains.c \
	tests/chain/chains.h tests/chain/coverage.c tests/chain/definitions.c tests/chain/definitions.h \
	tests/chain/depth.c tests/chain/drivers.c tests/chain/errors.c tests/chain/fill.c \
	tests/chain/filters.c tests/chain/normals.c tests/chain/plan.c tests/chain/settings.c \
	tests/chain/textures.c tests/chain/volumes.c tests/mipmap/trial.h tests/mipmap/trial-calls.c \
	tests/mipmap/trial-judge.c tests/mipmap/trial-random.c
tests_check_chain_LDADD = $(test_ldadd) -lpthread
tests_check_chain_LDFLAGS = $(test_ldflags)
endif

chain_tests = tests/chain/examples.sh tests/chain/old-driver.sh
EXTRA_DIST += $(chain_tests)
if HAVE_WINDOW
TESTS += $(chain_tests)
endif
