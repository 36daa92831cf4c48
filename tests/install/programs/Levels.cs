// Prints the sizes of the levels that the Tao binding's GLU builds.
using System;
using System.Runtime.InteropServices;
using Tao.OpenGl;

static class Levels
{
    [DllImport("libglut.so")] static extern void glutInit(ref int count, string[] arguments);
    [DllImport("libglut.so")] static extern int glutCreateWindow(string title);

    static int Main()
    {
        int count = 1;
        glutInit(ref count, new[] { "levels" });
        glutCreateWindow("levels");
        int error = Glu.gluBuild2DMipmaps(Gl.GL_TEXTURE_2D, 4, 57, 23, Gl.GL_RGBA,
                                          Gl.GL_UNSIGNED_BYTE, new byte[57 * 23 * 4]);
        var sizes = new string[7];
        for (int level = 0; level < sizes.Length; level++) {
            int width, height;
            Gl.glGetTexLevelParameteriv(Gl.GL_TEXTURE_2D, level, Gl.GL_TEXTURE_WIDTH, out width);
            Gl.glGetTexLevelParameteriv(Gl.GL_TEXTURE_2D, level, Gl.GL_TEXTURE_HEIGHT, out height);
            sizes[level] = width + "x" + height;
        }
        Console.WriteLine(string.Join(" ", sizes));
        return error;
    }
}
