core_sources += glu/geometry/matrix.c glu/geometry/project.c \
	glu/geometry/quadric.c glu/geometry/quadric.h \
	glu/geometry/cylinder.c glu/geometry/disk.c glu/geometry/sphere.c
