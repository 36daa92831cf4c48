# This builds libGLU.a for Emscripten from every source in glu/, and the example page. make_web in
# common.sh runs it from the top folder, and sets $(folder).
objects = $(patsubst %.c,$(folder)/%.o,$(shell find glu -name '*.c'))
page = $(addprefix $(folder)/example/,index.html picture.svg floor.js)
compile = emcc -std=c11 -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wno-missing-field-initializers -Wno-enum-float-conversion $(if $(CI),-Werror) \
	-Iinclude -I. $(CPPFLAGS) $(CFLAGS)

$(folder)/libGLU.a: $(objects)
	rm -f $@
	emar rcs $@ $^

$(folder)/%.o: %.c $(folder)/options
	mkdir -p $(@D)
	$(compile) -fvisibility=hidden -MMD -MP -c -o $@ $<

.PHONY: example
example: $(page)

$(folder)/example/floor.js: $(wildcard examples/web/*.[ch]) $(folder)/libGLU.a
	mkdir -p $(@D)
	$(compile) -o $@ $(filter-out %.h,$^) -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH \
		-sMODULARIZE -sEXPORT_NAME=loadFloor -sEXPORTED_FUNCTIONS=_show,_picture_memory

$(folder)/example/%: examples/web/%
	mkdir -p $(@D)
	cp $< $@

-include $(objects:.o=.d)
