core_sources += glu/nurbs/blocks.c glu/nurbs/cells.c glu/nurbs/draw.c glu/nurbs/draw.h \
	glu/nurbs/evaluate.c glu/nurbs/evaluate.h glu/nurbs/loops.c glu/nurbs/net.c glu/nurbs/net.h \
	glu/nurbs/object.h glu/nurbs/output.c glu/nurbs/output.h glu/nurbs/sampling.c \
	glu/nurbs/sampling.h glu/nurbs/settings.c glu/nurbs/settings.h glu/nurbs/spline.c \
	glu/nurbs/spline.h glu/nurbs/trim.h
