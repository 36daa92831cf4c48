core_sources += glu/nurbs/arithmetic.h glu/nurbs/bezier.c glu/nurbs/bezier.h \
	glu/nurbs/bezier-form.c glu/nurbs/bezier-form.h \
	glu/nurbs/blocks.c glu/nurbs/cells.c glu/nurbs/cells.h glu/nurbs/contours.c \
	glu/nurbs/contours.h glu/nurbs/delaunay.c glu/nurbs/delaunay.h glu/nurbs/draw.c \
	glu/nurbs/draw.h glu/nurbs/evaluate.c glu/nurbs/evaluate.h glu/nurbs/grid.c \
	glu/nurbs/grid.h glu/nurbs/lines.c glu/nurbs/lines.h glu/nurbs/loops.c glu/nurbs/loops.h \
	glu/nurbs/object.h glu/nurbs/output.c glu/nurbs/output.h \
	glu/nurbs/patches.c glu/nurbs/patches.h glu/nurbs/sampling.c glu/nurbs/sampling.h \
	glu/nurbs/sampling-limits.h \
	glu/nurbs/settings.c glu/nurbs/settings.h glu/nurbs/spline.c glu/nurbs/spline.h \
	glu/nurbs/view.c glu/nurbs/view.h glu/nurbs/winding.c glu/nurbs/winding.h
