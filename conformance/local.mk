reference_sources = conformance/reference/filters.c conformance/reference/layers.c \
	conformance/reference/normals.c conformance/reference/pixels.c \
	conformance/reference/reference.h conformance/reference/sampling.c \
	conformance/reference/sampling.h

# Each file in cases/ has a line here.
case_sources =
case_sources += conformance/cases/basics.c
case_sources += conformance/cases/builders.c
case_sources += conformance/cases/chains.c
case_sources += conformance/cases/completeness.c
case_sources += conformance/cases/errors.c
case_sources += conformance/cases/formats.c
case_sources += conformance/cases/generation.c
case_sources += conformance/cases/geometry.c
case_sources += conformance/cases/layers.c
case_sources += conformance/cases/normals.c
case_sources += conformance/cases/nurbs.c
case_sources += conformance/cases/queries.c
case_sources += conformance/cases/scale.c
case_sources += conformance/cases/selection.c
case_sources += conformance/cases/state.c
case_sources += conformance/cases/stored-formats.c
case_sources += conformance/cases/strings.c
case_sources += conformance/cases/tess.c
case_sources += conformance/cases/unpack.c

if HAVE_WINDOW
bin_PROGRAMS += conformance/hotglu-conformance
dist_man_MANS += conformance/hotglu-conformance.1
conformance_hotglu_conformance_SOURCES = $(reference_sources) $(case_sources) conformance/main.c \
	conformance/support/support.c conformance/support/support.h \
	conformance/context/canvas.c conformance/context/context.c conformance/context/context.h \
	conformance/context/features.c conformance/context/surfaceless.c \
	conformance/context/window.c \
	conformance/harness/case.h conformance/harness/harness.h conformance/harness/library.c \
	conformance/harness/needs.c conformance/harness/pictures.c conformance/harness/registry.c \
	conformance/harness/resources.c conformance/harness/verdict.c \
	conformance/texture/blocks.c conformance/texture/draw.c conformance/texture/formats.c \
	conformance/texture/levels.c conformance/texture/read.c conformance/texture/state.c \
	conformance/texture/targets.c conformance/texture/texture.h \
	conformance/image/bounds.c conformance/image/build.c conformance/image/compare.c \
	conformance/image/control.c conformance/image/image.h conformance/image/patterns.c \
	conformance/image/textures.c \
	conformance/mipmap/chain.c conformance/mipmap/colours.c conformance/mipmap/generation.c \
	conformance/mipmap/mipmap.h conformance/mipmap/picture.c conformance/mipmap/scenes.c \
	conformance/mipmap/script.c \
	conformance/report/common.c conformance/report/console.c conformance/report/csv.c \
	conformance/report/failures.c conformance/report/html.c conformance/report/junit.c \
	conformance/report/matrices.c conformance/report/report.h conformance/report/results.h \
	conformance/report/summary.c \
	conformance/run/known.c conformance/run/names.c conformance/run/probes.c \
	conformance/run/runner.h conformance/run/setup.c conformance/run/supervisor.c \
	conformance/run/system.c conformance/run/worker.c conformance/run/workers.c
nodist_conformance_hotglu_conformance_SOURCES = conformance/location.c
conformance_hotglu_conformance_LDADD = $(WINDOW_LIBS) -ldl -lm
endif

# location.c is checked at every make, since `make install libdir=...` can change what it holds.
CLEANFILES += conformance/location.c
conformance/location.c: libGLU.la always
	@$(MKDIR_P) conformance && . ./libGLU.la && set x $$library_names && \
	text=`printf 'const char %s[] = "%s";\n' installed_bindir '$(bindir)' \
		installed_libdir '$(libdir)' library_file_name "$$2"` && \
	if test "$$text" != "`cat $@ 2>/dev/null`"; then printf '%s\n' "$$text" >$@; fi
.PHONY: always
always:
