/* What the reports share: their words, their facts, and the escaping of text that is not ours. */
#include "conformance/report/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const char *const verdict_tags[] = {"spec", "contract", "driver", "known", "skipped", "passed"};
const char *const verdict_meanings[] = {
    "breaks the GLU specification",
    "differs from hotglu's stricter contract",
    "is the driver's fault",
    "is known to fail",
    "skipped",
    "passed",
};

size_t failures(const struct run *run)
{
    return run->totals[BREAKS_SPEC] + run->totals[BREAKS_CONTRACT] + run->totals[DRIVER_FAULT];
}

const char *passes_though(const struct result *result)
{
    if (result->listed && result->verdict == PASSED)
        return "the baseline lists it";
    return result->mended ? "other versions of this driver fail it" : NULL;
}

/* The cases with no context are sorted last. */
bool needs_driver(const struct run *run)
{
    return run->cases[0].context != NO_CONTEXT;
}

const char *platform_name(const struct run *run)
{
    return run->platform == WINDOW ? "a hidden window" : "surfaceless EGL";
}

const struct fact *facts_of(const struct run *run)
{
    static struct fact facts[6];
    static char seed[24];
    struct fact *next = facts;
    snprintf(seed, sizeof seed, "%ju", (uintmax_t)run->seed);
    *next++ = (struct fact){"Library", "library", run->subject.library.glu};
    *next++ = (struct fact){"Driver", "driver", run->subject.opening.driver};
    if (needs_driver(run))
        *next++ = (struct fact){"Context", "context", platform_name(run)};
    *next++ = (struct fact){"Seed", "seed", seed};
    if (run->spec_only)
        *next++ = (struct fact){"Scope", "scope", "the specification only"};
    *next = (struct fact){0};
    return facts;
}

int family_length(const char *name)
{
    return (int)strcspn(name, "/");
}

/* Of the printable UTF-8 character here, or 0 if there is none that XML allows. */
static size_t character_length(const uint8_t *text)
{
    static const uint32_t least[] = {0, 0, 0xa0, 0x800, 0x10000};
    if (*text < 0xc0 || *text >= 0xf8)
        return *text >= ' ' && *text <= '~';
    const size_t length = *text < 0xe0 ? 2 : *text < 0xf0 ? 3 : 4;
    uint32_t code = *text & 0x7fu >> length;
    for (size_t i = 1; i < length; i++) {
        if (text[i] >> 6 != 2)
            return 0;
        code = code << 6 | (text[i] & 0x3f);
    }
    const bool reserved = code >> 11 == 0xd800 >> 11 || code >> 1 == 0xfffe >> 1 || code > 0x10ffff;
    return code < least[length] || reserved ? 0 : length;
}

void write_escaped(FILE *file, enum syntax syntax, const char *text)
{
    for (size_t length; *text; text += length ? length : 1) {
        length = character_length((const uint8_t *)text);
        if (!length)
            fprintf(file, "\\x%02x", (uint8_t)*text);
        else if (syntax == XML && strchr("&<>\"'", *text))
            fprintf(file, "&#%d;", *text);
        else if (syntax == YAML && strchr("\\\"", *text))
            fprintf(file, "\\%c", *text);
        else
            fwrite(text, 1, length, file);
    }
}

static void write_shell_word(FILE *file, enum syntax syntax, const char *word)
{
    if (!word[strspn(word, NAME_CHARACTERS)]) {
        fputs(word, file);
        return;
    }
    char *const quoted = allocate(4 * strlen(word) + 3), *end = quoted;
    *end++ = '\'';
    for (; *word; word++)
        end = *word == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, word, 1);
    *end = '\'';
    write_escaped(file, syntax, quoted);
    free(quoted);
}

void write_command(FILE *file, enum syntax syntax, const struct run *run, size_t index)
{
    write_shell_word(file, syntax, run->program);
    fputs(" --library ", file);
    write_shell_word(file, syntax, run->subject.library.glu);
    if (run->spec_only)
        fputs(" --spec-only", file);
    fprintf(file, " --seed %ju --filter ", (uintmax_t)run->seed);
    write_shell_word(file, syntax, run->cases[index].name);
}

FILE *open_report(const char *path, const char *mode)
{
    FILE *const file = fopen(path, mode);
    if (!file)
        give_up("cannot write %s: %s.\nName a place that exists and is yours to write.", path,
                strerror(errno));
    return file;
}

void close_report(FILE *file, const char *name)
{
    const bool failed = ferror(file);
    if (fclose(file) != 0 || failed)
        give_up("could not write all of %s. Is the disk full?", name);
}
