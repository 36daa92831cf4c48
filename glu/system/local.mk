core_sources += glu/system/gl.c glu/system/gl.h
core_sources += glu/system/compiler.h glu/system/posix.c glu/system/system.h \
	glu/system/windows.c
core_sources += glu/system/memory.c glu/system/memory.h glu/system/traps.h
