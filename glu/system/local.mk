core_sources += glu/system/posix.c glu/system/system.h
