/* Draws textured quads on the canvas. A compatibility context does it with the fixed functions
 * where those can, as the programs that use GLU do. The others use a shader. */
#include "conformance/texture/texture.h"

#include <stdio.h>
#include <string.h>

enum { TRIANGLE_CORNERS = 6 };

struct vertex vertex_at(const struct target *target, size_t slice, const double at[3])
{
    GLfloat s = (GLfloat)at[0], t = (GLfloat)at[1];
    struct vertex vertex = {.w = 1, .coordinates = {s, t, (GLfloat)at[2]}};
    if (target->cube) {
        s = 2 * s - 1;
        t = 2 * t - 1;
        /* This table is the inverse of the specification's "Selection of cube map images". */
        const GLfloat directions[CUBE_FACES][3] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t},
                                                   {s, -1, -t}, {s, -t, 1},  {-s, -t, -1}};
        memcpy(vertex.coordinates, directions[slice % CUBE_FACES], sizeof *directions);
    }
    const size_t layer = target->cube ? slice / CUBE_FACES : slice;
    if (target->array)
        vertex.coordinates[target->axes + target->cube] = (GLfloat)layer;
    return vertex;
}

/* Each quad is drawn as two triangles. Returns the vertex for corner `index` of the triangles, and
 * writes its position in clip space. */
static const struct vertex *corner_of(const struct vertex *vertices, size_t index, GLfloat clip[4])
{
    static const size_t order[TRIANGLE_CORNERS] = {0, 1, 2, 2, 1, 3};
    const struct vertex *const vertex =
        &vertices[index / TRIANGLE_CORNERS * 4 + order[index % TRIANGLE_CORNERS]];
    clip[0] = (2 * vertex->x / CANVAS_SIDE - 1) * vertex->w;
    clip[1] = (2 * vertex->y / CANVAS_SIDE - 1) * vertex->w;
    clip[2] = 0;
    clip[3] = vertex->w;
    return vertex;
}

/* An incomplete texture turns fixed-function texturing off. The colour is set to black, so that the
 * result matches what a shader gets from such a texture. */
static void draw_fixed(const struct target *target, const struct vertex *vertices, size_t count)
{
    glEnable(target->binding);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glHint(GL_PERSPECTIVE_CORRECTION_HINT, GL_NICEST);
    glColor4f(0, 0, 0, 1);
    glBegin(GL_TRIANGLES);
    for (size_t i = 0; i < count; i++) {
        GLfloat clip[4];
        glTexCoord3fv(corner_of(vertices, i, clip)->coordinates);
        glVertex4fv(clip);
    }
    glEnd();
    glDisable(target->binding);
}

/* Shaders are written in the first of these versions of GLSL that the context has. */
static const struct dialect {
    struct feature feature;
    const char *heading;
    bool old; /* it has attribute, varying and texture2D */
} dialects[] = {
    {{.es = 32}, "#version 320 es\n", false},
    {{.es = 30}, "#version 300 es\n", false},
    {{.es = 20}, "#version 100\n", true},
    {{.gl = 40}, "#version 400\n", false},
    {{.gl = 32}, "#version 150\n#extension GL_ARB_texture_cube_map_array : enable\n", false},
    {{.gl = 30}, "#version 130\n#extension GL_ARB_texture_cube_map_array : enable\n", false},
    {{.gl = 20}, "#version 110\n", true},
};

static const char vertex_shader[] = "%s%s vec4 position, coordinates; %s vec4 at;\n"
                                    "void main() { at = coordinates; gl_Position = position; }\n";

/* The curve is that of the specification's "sRGB Conversion". */
static const char fragment_shader[] =
    "%s#if defined(GL_ES) && (defined(GL_FRAGMENT_PRECISION_HIGH) || __VERSION__ > 100)\n"
    "precision highp float;\n#define FINE highp\n"
    "#elif defined(GL_ES)\nprecision mediump float;\n#define FINE mediump\n"
    "#else\n#define FINE\n#endif\n"
    "%s\nuniform FINE sampler%s image; uniform vec4 shading;\n"
    "void main() {\n"
    "    vec4 value = (texture%s(image, at.%s%s) - shading.y) * shading.z;\n"
    "    if (shading.w > 0.0)\n"
    "        value.rgb = mix(12.92 * value.rgb,\n"
    "                        1.055 * pow(max(value.rgb, 0.0031308), vec3(1.0 / 2.4)) - 0.055,\n"
    "                        step(0.0031308, value.rgb));\n"
    "    colour = value;\n"
    "}\n";

static void attach_shader(GLuint program, GLenum stage, const char *source)
{
    const GLuint shader = glCreateShader(stage);
    GLint compiled = GL_FALSE;
    char log[200] = "";
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!compiled)
        fail(DRIVER_FAULT, "a shader does not compile: %s", log);
    glAttachShader(program, shader);
}

static GLuint make_program(const struct target *target, bool biased)
{
    const struct dialect *dialect = dialects;
    char source[2 * sizeof fragment_shader];
    /* The oldest dialects have no samplers for arrays. */
    const int version = target->array ? 30 : 20;
    need_feature(&(struct feature){.gl = version, .es = version});
    while (!has_feature(&dialect->feature))
        dialect++;
    const bool old = dialect->old;
    const GLuint program = glCreateProgram();
    snprintf(source, sizeof source, vertex_shader, dialect->heading, old ? "attribute" : "in",
             old ? "varying" : "out");
    attach_shader(program, GL_VERTEX_SHADER, source);
    snprintf(source, sizeof source, fragment_shader, dialect->heading,
             old ? "varying vec4 at;\n#define colour gl_FragColor" : "in vec4 at; out vec4 colour;",
             target->sampler, old ? target->sampler : "", target->coordinates,
             biased ? ", shading.x" : "");
    attach_shader(program, GL_FRAGMENT_SHADER, source);
    glBindAttribLocation(program, 0, "position");
    glBindAttribLocation(program, 1, "coordinates");
    glLinkProgram(program);
    return program;
}

static void use_program(const struct target *target, const struct shading *shading)
{
    static GLuint programs[TARGET_COUNT][2];
    const bool biased = shading->bias != 0;
    GLuint *const program = &programs[target - targets][biased];
    if (!*program)
        *program = make_program(target, biased);
    glUseProgram(*program);
    const GLfloat span = shading->high - shading->low;
    glUniform4f(glGetUniformLocation(*program, "shading"), shading->bias, shading->low,
                span != 0 ? 1 / span : 1, shading->encodes);
}

static void draw_shaded(const struct target *target, const struct shading *shading,
                        const struct vertex *vertices, size_t count)
{
    static GLuint array, buffer;
    GLfloat(*const data)[2][4] = case_memory(count * sizeof *data);
    for (size_t i = 0; i < count; i++)
        memcpy(data[i][1], corner_of(vertices, i, data[i][0])->coordinates, sizeof data[i][1]);
    use_program(target, shading);
    if (!buffer)
        glGenBuffers(1, &buffer);
    if (!array && current_context() == CORE) {
        glGenVertexArrays(1, &array);
        glBindVertexArray(array);
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *data), data, GL_STREAM_DRAW);
    for (GLuint i = 0; i < COUNT(*data); i++) {
        glEnableVertexAttribArray(i);
        // NOLINTNEXTLINE(performance-no-int-to-ptr)
        glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, sizeof *data, (void *)(i * sizeof **data));
    }
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)count);
    for (GLuint i = 0; i < COUNT(*data); i++)
        glDisableVertexAttribArray(i);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glUseProgram(0);
}

const GLubyte *draw_quads(const struct target *target, const struct shading *shading,
                          const struct vertex *vertices, size_t quad_count, size_t rows)
{
    static GLubyte pixels[CANVAS_SIDE * CANVAS_SIDE * 4];
    const bool plain = shading->bias == 0 && shading->low == shading->high && !shading->encodes;
    set_store(PACK, &(struct ref_store){0});
    need_canvas();
    glViewport(0, 0, CANVAS_SIDE, CANVAS_SIDE);
    glDisable(GL_DITHER);
    if (current_context() == COMPATIBILITY && plain && !target->array)
        draw_fixed(target, vertices, TRIANGLE_CORNERS * quad_count);
    else
        draw_shaded(target, shading, vertices, TRIANGLE_CORNERS * quad_count);
    memset(pixels, 0, sizeof pixels);
    glReadPixels(0, 0, CANVAS_SIDE, (GLsizei)rows, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels;
}
