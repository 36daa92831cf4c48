/* This part calls the NURBS functions, both to draw and through callbacks. */
#include "tests/every-export/every-export.h"

#include <math.h>

static GLfloat two_points[] = {0, 0, 1, 1}, three_points[] = {0, 0, 0, 1, 1, 1};
static int nurbs_errors;

static void CALLED on_nurbs_error(GLenum error)
{
    nurbs_errors += error == GLU_NURBS_ERROR7;
}

/* The surface is a square of side 1.5, with a quarter of its area cut out of the middle. */
static const double framed_area = 1.5 * 1.5 * 0.75;

static void add_frame(GLUnurbs *nurbs)
{
    GLfloat corners[] = {-0.75f, -0.75f, 0, -0.75f, 0.75f, 0, 0.75f, -0.75f, 0, 0.75f, 0.75f, 0};
    GLfloat outside[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
    GLfloat three_sides[] = {0.25f, 0.25f, 0.25f, 0.75f, 0.75f, 0.75f, 0.75f, 0.25f};
    GLfloat last_side[] = {0.75f, 0.25f, 0.5f, 0.25f, 0.25f, 0.25f};
    gluNurbsSurface(nurbs, 4, two_points, 4, two_points, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 5, outside, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 4, three_sides, 2, GLU_MAP1_TRIM_2);
    gluNurbsCurve(nurbs, 6, three_points, 2, last_side, 3, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

void test_drawn_nurbs(void)
{
    static const GLfloat identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    GLUnurbs *const nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_ERROR, CALLBACK_OF(on_nurbs_error));
    gluEndCurve(nurbs);
    expect("NURBS errors", nurbs_errors, 1);

    GLfloat tolerance = 0;
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 10);
    gluGetNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, &tolerance);
    expect("sampling tolerance", tolerance, 10);

    clear_picture();
    gluBeginSurface(nurbs);
    add_frame(nurbs);
    gluEndSurface(nurbs);
    expect_drawn_area("a trimmed surface", framed_area);

    GLfloat line[] = {-1, 0, 0, 0.25f, 0, 0, 1, 0, 0};
    gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurbs, identity, identity, (GLint[]){0, 0, SIDE, SIDE});
    glLineWidth(4);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 6, three_points, 3, line, 3, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
    expect_drawn_area("a curve", 2 * 4 * 2.0 / SIDE);
    gluDeleteNurbsRenderer(nurbs);
}

#ifdef GLU_VERSION_1_3
enum { MOST_VERTICES = 4096 };

static struct mesh {
    int begins, ends, normals, colours, texture_points, strays;
    GLenum mode;
    size_t first, count;
    GLfloat vertices[MOST_VERTICES][3];
    double area;
} mesh;

static void CALLED on_nurbs_begin(GLenum mode)
{
    mesh.begins++;
    mesh.mode = mode;
    mesh.first = mesh.count;
}

/* Adds the triangle that the vertex completes. A quad strip is treated as a triangle strip. */
static void CALLED on_nurbs_vertex(const GLfloat *c)
{
    if (mesh.count == MOST_VERTICES)
        return;
    const size_t place = mesh.count - mesh.first;
    if (mesh.mode == GL_TRIANGLES ? place % 3 == 2 : place >= 2) {
        const GLfloat *const a =
            mesh.vertices[mesh.mode == GL_TRIANGLE_FAN ? mesh.first : mesh.count - 2];
        const GLfloat *const b = mesh.vertices[mesh.count - 1];
        mesh.area += fabsf((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    }
    for (size_t i = 0; i < 3; i++)
        mesh.vertices[mesh.count][i] = c[i];
    mesh.count++;
}

static void CALLED on_nurbs_normal(const GLfloat *normal)
{
    mesh.normals += fabsf(normal[2] - 1) < 1e-5;
}

static void CALLED on_nurbs_colour(const GLfloat *colour)
{
    mesh.colours += fabsf(colour[3] - 0.5f) < 1e-5;
}

static void CALLED on_nurbs_texture(const GLfloat *point)
{
    mesh.texture_points += fabsf(point[1] - 0.5f) < 1e-5;
}

static void CALLED on_nurbs_end(void)
{
    mesh.ends++;
}

WITH_DATA(mesh, on_nurbs_begin, (mode), GLenum mode, void *data)
WITH_DATA(mesh, on_nurbs_vertex, (vertex), const GLfloat *vertex, void *data)
WITH_DATA(mesh, on_nurbs_normal, (normal), const GLfloat *normal, void *data)
WITH_DATA(mesh, on_nurbs_colour, (colour), const GLfloat *colour, void *data)
WITH_DATA(mesh, on_nurbs_texture, (point), const GLfloat *point, void *data)
WITH_DATA(mesh, on_nurbs_end, (), void *data)

static GLUnurbs *new_mesher(bool with_data)
{
    GLUnurbs *const nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_OBJECT_PATH_LENGTH);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 0.3f);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_BEGIN, on_nurbs_begin);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_VERTEX, on_nurbs_vertex);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_NORMAL, on_nurbs_normal);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_COLOR, on_nurbs_colour);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_TEXTURE_COORD, on_nurbs_texture);
    REGISTER(gluNurbsCallback, nurbs, GLU_NURBS_END, on_nurbs_end);
    mesh = (struct mesh){0};
    return nurbs;
}

/* Tessellates the frame. If `set_data` is NULL, it uses the callbacks that take no user data. */
static void mesh_the_frame(void(STANDARD_CALL *set_data)(GLUnurbs *, void *))
{
    GLfloat halves[16];
    for (size_t i = 0; i < COUNT(halves); i++)
        halves[i] = 0.5f;
    GLUnurbs *const nurbs = new_mesher(set_data != NULL);
    if (set_data)
        set_data(nurbs, &mesh);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, two_points, 4, two_points, 8, 4, halves, 2, 2, GL_MAP2_COLOR_4);
    gluNurbsSurface(nurbs, 4, two_points, 4, two_points, 4, 2, halves, 2, 2,
                    GL_MAP2_TEXTURE_COORD_2);
    add_frame(nurbs);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);

    const double count = (double)mesh.count;
    expect_near("the area of the mesh", mesh.area, framed_area, 1e-5);
    expect("begins and ends", mesh.begins > 0 && mesh.begins == mesh.ends, true);
    expect("normals a vertex", mesh.normals / count, 1);
    expect("colours a vertex", mesh.colours / count, 1);
    expect("texture points a vertex", mesh.texture_points / count, 1);
    expect("stray arguments", mesh.strays, 0);
    print_hash("its vertices", mesh.vertices, mesh.count * sizeof *mesh.vertices);
}

void test_nurbs_callbacks(void)
{
    mesh_the_frame(NULL);
    mesh_the_frame(gluNurbsCallbackData);
    mesh_the_frame(gluNurbsCallbackDataEXT);
}
#endif
