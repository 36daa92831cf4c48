reference_sources = conformance/reference/reference.h conformance/reference/filters.c \
	conformance/reference/pixels.c

# A line for each family.
case_sources = conformance/harness/case.h
case_sources += conformance/cases/builders.c
case_sources += conformance/cases/chains.c
case_sources += conformance/cases/driver.c
case_sources += conformance/cases/errors.c
case_sources += conformance/cases/formats.c
case_sources += conformance/cases/geometry.c
case_sources += conformance/cases/nurbs.c
case_sources += conformance/cases/scale.c
case_sources += conformance/cases/state.c
case_sources += conformance/cases/strings.c
case_sources += conformance/cases/tess.c
case_sources += conformance/cases/unpack.c

if HAVE_WINDOW
bin_PROGRAMS += conformance/hotglu-conformance
dist_man_MANS += conformance/hotglu-conformance.1
conformance_hotglu_conformance_SOURCES = $(reference_sources) $(case_sources) \
	conformance/run/baseline.c conformance/context/canvas.c conformance/context/context.c conformance/run/known.c \
	conformance/harness/library.c conformance/main.c conformance/run/reach.c conformance/harness/registry.c \
	conformance/run/runner.h conformance/run/supervisor.c conformance/support/support.c conformance/support/support.h \
	conformance/context/surfaceless.c conformance/harness/verdict.c conformance/context/window.c conformance/run/worker.c \
	conformance/image/bounds.c conformance/image/build.c conformance/image/compare.c \
	conformance/image/control.c conformance/image/image.h conformance/image/patterns.c \
	conformance/image/state.c conformance/image/textures.c \
	conformance/report/common.c conformance/report/console.c conformance/report/failures.c \
	conformance/report/html.c conformance/report/junit.c conformance/report/report.h \
	conformance/report/summary.c
nodist_conformance_hotglu_conformance_SOURCES = conformance/location.c
conformance_hotglu_conformance_LDADD = $(WINDOW_LIBS) -ldl -lm
endif

# Checked at every make, since `make install libdir=...` can change the answer.
CLEANFILES += conformance/location.c
conformance/location.c: libGLU.la always
	@$(MKDIR_P) conformance && . ./libGLU.la && set x $$library_names && \
	text=`printf 'const char %s[] = "%s";\n' installed_bindir '$(bindir)' \
		installed_libdir '$(libdir)' library_file_name "$$2"` && \
	if test "$$text" != "`cat $@ 2>/dev/null`"; then printf '%s\n' "$$text" >$@; fi
.PHONY: always
always:
