"""Prints the sizes of the levels that PyOpenGL's GLU builds, under GLUT or OSMesa."""
import os

from OpenGL import GL, GLU, arrays

if os.getenv("PYOPENGL_PLATFORM") == "osmesa":
    from OpenGL import osmesa

    frame = arrays.GLubyteArray.zeros((32, 32, 4))
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    osmesa.OSMesaMakeCurrent(context, frame, GL.GL_UNSIGNED_BYTE, 32, 32)
else:
    from OpenGL import GLUT

    GLUT.glutInit()
    GLUT.glutCreateWindow(b"levels")

GLU.gluBuild2DMipmaps(GL.GL_TEXTURE_2D, 4, 57, 23, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, bytes(57 * 23 * 4))
sides = GL.GL_TEXTURE_WIDTH, GL.GL_TEXTURE_HEIGHT
print(*("x".join(str(GL.glGetTexLevelParameteriv(GL.GL_TEXTURE_2D, level, side)) for side in sides)
        for level in range(7)))
