core_sources += glu/tess/array.c glu/tess/array.h glu/tess/crossing.c glu/tess/deliver.c \
	glu/tess/exact.c glu/tess/exact.h glu/tess/fan.c glu/tess/status.c glu/tess/status.h \
	glu/tess/input.c glu/tess/mend.c glu/tess/mesh.c glu/tess/mesh.h glu/tess/object.c \
	glu/tess/object.h glu/tess/predicates.c glu/tess/predicates.h glu/tess/projection.c \
	glu/tess/region.c glu/tess/region.h glu/tess/snap.c glu/tess/sort.c glu/tess/sort.h glu/tess/sweep.c \
	glu/tess/sweep.h glu/tess/tessellate.c glu/tess/tessellate.h
