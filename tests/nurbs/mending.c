/* Tests that faulty trims are drawn. Gaps must be closed, and every point with a positive winding
 * number must be kept. */
#include "glu/environment.h"
#include "tests/nurbs/recording.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROUNDS = 2000, DRAWN = 42 };

static struct renderer begin_square(enum library library, double steps, int point_count)
{
    struct model model = model_hills(4, point_count);
    const struct renderer renderer = recorder_new(library);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, steps);
    begin_model(&renderer, &model);
    return renderer;
}

static void end_square(struct renderer *renderer)
{
    renderer->gluEndSurface(renderer->object);
    renderer_free(renderer);
}

/* Sends one trim loop for each letter. For the boxes, a capital letter means counter-clockwise. */
static void send_loops(const struct renderer *renderer, const char *loops)
{
    static float open[] = {0.3f, 0.3f, 0.3f, 0.7f, 0.7f, 0.7f, 0.7f, 0.3f};
    for (; *loops; loops++) {
        const enum turning turning = *loops < 'a' ? KEEP : CUT;
        switch (*loops | ' ') {
        case 's': send_box(renderer, 0, 0, 1, 1, turning); break;
        case 'a': send_box(renderer, 0.2f, 0.2f, 0.6f, 0.6f, turning); break;
        case 'b': send_box(renderer, 0.4f, 0.4f, 0.8f, 0.8f, turning); break;
        case 'f': send_box(renderer, 2, 0, 3, 1, turning); break;
        case 'n': send_polygon(renderer, (float[]){0.1f, 0.1f, 0.9f, 0.3f, 0.5f, 0.2f}, 3); break;
        case 'p': send_polygon(renderer, (float[]){0.3f, 0.6f}, 1); break;
        default:
            gluBeginTrim(renderer->object);
            gluPwlCurve(renderer->object, 4, open, 2, GLU_MAP1_TRIM_2);
            gluEndTrim(renderer->object);
        }
    }
}

static const struct {
    const char *loops;
    double area, boundary;
    const char *errors, *said;
} scenes[] = {
    {"Sa", 0.84, 5.6, "", NULL},
    {"So", 0.84, 5.6, "", "gaps closed with a line: 1\n"},
    {"SS", 1, 4, "", "the overlap counts once"},
    {"SA", 1, 4, "", "the overlap counts once"},
    {"Sf", 1, 4, "", "cuts where nothing is kept"},
    {"Sn", 1, 4, "", "loops of no area ignored: 1\n"},
    {"Sp", 1, 4, "", "loops of no area ignored: 1\n"},
    {"AB", 0.28, 2.4, "", "the overlap counts once"},
    {"Sab", 0.72, 6.4, "", "cuts where nothing is kept"},
    {"Aab", 0, 0, "28 ", "cuts where nothing is kept"},
    {"Abb", 0.12, 1.6, "", "cuts where nothing is kept"},
    {"sA", 0, 0, "28 ", "cuts where nothing is kept"},
    {"Ss", 0, 0, "", NULL},
    {"n", 0, 0, "", "loops of no area ignored: 1\n"},
    {"f", 0, 0, "", "cuts where nothing is kept"},
};

TEST_EACH(what_winds_positively_is_kept, COUNT(scenes))
{
    for (int grid = 0; grid < 8; grid++) {
        struct renderer renderer =
            begin_square(OURS, (double[]){1, 4, 10, 37}[grid / 2], grid % 2 ? 4 : 7);
        send_loops(&renderer, scenes[index].loops);
        end_square(&renderer);
        ck_assert_str_eq(seen.errors, scenes[index].errors);
        ck_assert_double_eq_tol(seen_area(), scenes[index].area, 1e-6);
        /* After rounding to floats, the loop of no area is a thin slit, which adds to the
         * boundary. */
        if (!strchr(scenes[index].loops, 'n'))
            ck_assert_double_eq_tol(seen_boundary(), scenes[index].boundary, 1e-5);
    }
}

/* The library reads HOTGLU_DEBUG only once in a process. Setting it here works because Check runs
 * each test in a new process. */
TEST_EACH(hotglu_debug_says_what_was_mended, COUNT(scenes))
{
    setenv("HOTGLU_DEBUG", "1", 1);
    ck_assert(hg_environment()->debug);
    FILE *const log = tmpfile();
    const int saved = dup(STDERR_FILENO);
    ck_assert(log && saved >= 0 && dup2(fileno(log), STDERR_FILENO) >= 0);
    struct renderer renderer = begin_square(OURS, 4, 4);
    send_loops(&renderer, scenes[index].loops);
    end_square(&renderer);
    dup2(saved, STDERR_FILENO);
    char text[500] = "";
    ck_assert(pread(fileno(log), text, sizeof text - 1, 0) >= 0);
    fclose(log);
    ck_assert_msg(scenes[index].said ? strstr(text, scenes[index].said) != NULL : !text[0],
                  "it said: %s", text);
    ck_assert_double_eq_tol(seen_area(), scenes[index].area, 1e-6);
}

TEST(regions_may_share_a_slanted_edge_with_a_vertex_on_it)
{
    for (uint64_t round = 0; round < 200; round++) {
        uint64_t seed = round;
        const float low = (float)random_unit(&seed), high = (float)random_unit(&seed);
        const float v = (float)random_unit(&seed), u = low + (high - low) * v;
        struct renderer renderer = begin_square(OURS, 1 + (double)(round % 9), round % 2 ? 4 : 6);
        send_polygon(&renderer, (float[]){0, 0, low, 0, high, 1, 0, 1}, 4);
        send_polygon(&renderer, (float[]){low, 0, 1, 0, 1, 1, high, 1, u, v}, 5);
        end_square(&renderer);
        REQUIRE(!seen.errors[0] && fabs(seen_area() - 1) < 1e-6, "round %d: %s, area %g",
                (int)round, seen.errors, seen_area());
    }
}

static double turn_of(const float *a, const float *b, const double point[2])
{
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

/* Returns the winding number of a triangle round a point: 1 or -1 if the point is inside, depending
 * on the triangle's direction, and otherwise 0. */
static int winding_of(const float *a, const float *b, const float *c, const double point[2])
{
    const double turns[] = {turn_of(a, b, point), turn_of(b, c, point), turn_of(c, a, point)};
    return (turns[0] > 0 && turns[1] > 0 && turns[2] > 0) -
           (turns[0] < 0 && turns[1] < 0 && turns[2] < 0);
}

/* Triangles on a small lattice touch, overlap and share edges in every way. */
TEST(each_point_is_covered_once_if_it_winds_positively)
{
    for (uint64_t round = 0; round < 1500; round++) {
        uint64_t seed = round;
        struct renderer renderer = begin_square(OURS, (double)(round % 8), round % 3 ? 4 : 6);
        const int outer = round % 5 > 0;
        if (outer)
            send_box(&renderer, 0, 0, 1, 1, KEEP);
        float loops[4][6];
        for (size_t loop = 0; loop < COUNT(loops); loop++) {
            for (size_t i = 0; i < 6; i++)
                loops[loop][i] = (float)random_below(&seed, 7) / 4 - 0.25f;
            send_polygon(&renderer, loops[loop], 3);
        }
        end_square(&renderer);
        REQUIRE(!seen.errors[0] || !seen.triangle_count, "round %d: an error", (int)round);
        for (int sample = 0; sample < 30; sample++) {
            const double point[] = {random_unit(&seed), random_unit(&seed)};
            int winding = outer, covers = 0;
            for (size_t loop = 0; loop < COUNT(loops); loop++)
                winding += winding_of(loops[loop], loops[loop] + 2, loops[loop] + 4, point);
            for (size_t i = 0; i < seen.triangle_count; i++)
                covers +=
                    abs(winding_of(seen.triangles[i][0]->texture, seen.triangles[i][1]->texture,
                                   seen.triangles[i][2]->texture, point));
            REQUIRE(covers == (winding > 0), "round %d: %d triangles where it winds %d times",
                    (int)round, covers, winding);
        }
    }
}

/* Sends a loop of lines and arcs with the faults that exporters make. Ends miss each other, pieces
 * are repeated or left out, and the loop may cross the edge of the domain or another loop. */
static void send_sloppy_loop(const struct renderer *renderer, uint64_t *seed, double radius,
                             enum turning turning)
{
    const size_t count = 3 + random_below(seed, 5);
    const double slop = (double[]){0, 0, 1e-7, 1e-5, 1e-3, 0.02, 0.1}[random_below(seed, 7)];
    const double center[] = {0.5 + (random_unit(seed) - 0.5) * (1.1 - 2 * radius),
                             0.5 + (random_unit(seed) - 0.5) * (1.1 - 2 * radius)};
    const double step = (turning == KEEP ? 2 : -2) * M_PI / (double)count;
    const double start = 7 * random_unit(seed);
    const bool is_clamped = random_below(seed, 2);
    renderer->gluBeginTrim(renderer->object);
    for (size_t piece = 0; piece < count; piece++) {
        float points[3][2];
        for (size_t i = 0; i < 6; i++) {
            const double along = i < 2   ? (double)piece
                                 : i < 4 ? (double)piece + 0.5
                                         : (double)((piece + 1) % count);
            const double value = center[i % 2] +
                                 radius * (i % 2 ? sin : cos)(start + step * along) +
                                 slop * (random_unit(seed) - 0.5);
            points[i / 2][i % 2] = (float)(is_clamped ? fmin(fmax(value, 0), 1) : value);
        }
        const size_t fault = piece ? random_below(seed, 40) : 2;
        for (size_t copies = fault < 2 ? 2 * fault : 1; copies; copies--)
            if (random_below(seed, 2))
                renderer->gluPwlCurve(renderer->object, 3, (float *)points, 2, GLU_MAP1_TRIM_2);
            else
                renderer->gluNurbsCurve(renderer->object, 6, (float[]){0, 0, 0, 1, 1, 1}, 2,
                                        (float *)points, 3, GLU_MAP1_TRIM_2);
    }
    renderer->gluEndTrim(renderer->object);
}

static void draw_sloppy_face(enum library library, uint64_t seed)
{
    struct renderer renderer =
        begin_square(library, 4 + (double)random_below(&seed, 20), random_below(&seed, 2) ? 4 : 6);
    for (size_t copies = 1 + !random_below(&seed, 10); copies; copies--)
        if (random_below(&seed, 3))
            send_sloppy_loop(&renderer, &seed, 0.4 + 0.2 * random_unit(&seed),
                             random_below(&seed, 20) ? KEEP : CUT);
        else
            send_box(&renderer, 0, 0, 1, 1, KEEP);
    for (size_t holes = random_below(&seed, 4); holes; holes--)
        send_sloppy_loop(&renderer, &seed, 0.2 * random_unit(&seed),
                         random_below(&seed, 6) ? CUT : KEEP);
    end_square(&renderer);
}

/* Mesa crashes or hangs on some of these surfaces, so it runs in a child process. */
static bool mesa_draws(uint64_t seed)
{
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGALRM, SIG_DFL);
        alarm(2);
        close(STDERR_FILENO);
        draw_sloppy_face(MESAS, seed);
        _exit(seen.triangle_count && !seen.errors[0] ? DRAWN : 0);
    }
    int status = 0;
    ck_assert(waitpid(child, &status, 0) == child);
    return WIFEXITED(status) && WEXITSTATUS(status) == DRAWN;
}

TEST_BESIDE_MESA(no_sloppy_face_is_drawn_by_mesa_alone, 1)
{
    size_t drawn[2] = {0, 0};
    for (uint64_t seed = 0; seed < ROUNDS; seed++) {
        draw_sloppy_face(OURS, seed);
        const bool ours = seen.triangle_count && !seen.errors[0];
        const bool mesas = (!ours || seed < 100) && mesa_draws(seed);
        REQUIRE(ours || !mesas, "seed %d: errors %s", (int)seed, seen.errors);
        drawn[OURS] += ours;
        drawn[MESAS] += mesas;
    }
    ck_assert_uint_gt(drawn[OURS], ROUNDS * 9 / 10);
    ck_assert_uint_gt(drawn[MESAS], 20);
}
