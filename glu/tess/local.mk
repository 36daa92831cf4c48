core_sources += glu/tess/tessellate.h
