core_sources += glu/tess/array.c glu/tess/array.h glu/tess/callbacks.c glu/tess/callbacks.h \
	glu/tess/convex.c glu/tess/crossing.c glu/tess/deliver.c glu/tess/exact.c glu/tess/exact.h \
	glu/tess/fan.c glu/tess/fan.h glu/tess/half-edge.h glu/tess/input.c \
	glu/tess/mend.c glu/tess/mesh.c glu/tess/mesh.h \
	glu/tess/object.c glu/tess/object.h glu/tess/precision.h glu/tess/predicates.c \
	glu/tess/predicates.h glu/tess/primitives.c glu/tess/primitives.h glu/tess/projection.c \
	glu/tess/projection.h glu/tess/region.c glu/tess/region.h glu/tess/simple.c glu/tess/snap.c \
	glu/tess/solve.c glu/tess/solve.h glu/tess/sort.c glu/tess/sort.h glu/tess/split-fan.c \
	glu/tess/status.c glu/tess/status.h glu/tess/sweep.c glu/tess/sweep.h glu/tess/tessellate.c \
	glu/tess/tessellate.h glu/tess/triple.h glu/tess/workspace.c glu/tess/workspace.h
