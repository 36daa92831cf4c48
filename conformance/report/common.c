/* This file has what the reports share: the names of the verdicts, the facts that head a report,
 * and the escaping of text that comes from outside the runner. */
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
    return result->now_passes ? "other versions of this driver fail it" : NULL;
}

/* The cases with no context are sorted last. */
bool needs_driver(const struct run *run)
{
    return run->cases[0].context != NO_CONTEXT;
}

const char *platform_name(const struct run *run)
{
    return run->source.platform == WINDOW ? "a hidden window" : "surfaceless EGL";
}

const struct fact *facts_of(const struct run *run)
{
    static struct fact facts[8];
    static char seed[24], device[24];
    struct fact *next = facts;
    snprintf(seed, sizeof seed, "%ju", (uintmax_t)run->seed);
    *next++ = (struct fact){"Library", "library", run->setup.library.glu};
    *next++ = (struct fact){"Driver", "driver", run->setup.opening.driver};
    if (needs_driver(run))
        *next++ = (struct fact){"Context", "context", platform_name(run)};
    snprintf(device, sizeof device, "%d", run->source.device);
    if (run->source.device != ANY_DEVICE)
        *next++ = (struct fact){"Device", "device", device};
    if (run->api != NO_CONTEXT)
        *next++ = (struct fact){"API", "api", api_names[run->api]};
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

/* Returns the length of the printable UTF-8 character at `text`, or 0 if there is none that XML
 * allows. */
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
    /* A byte that a report cannot hold is written as a printf command for the shell. $() would drop
     * a line feed, so that is taken from the end of the shell's default IFS. */
    char *const quoted = allocate(sizeof "'\"$(printf '\\000')\"'" * strlen(word) + 3);
    char *end = quoted;
    *end++ = '\'';
    for (size_t length; *word; word += length ? length : 1) {
        length = character_length((const uint8_t *)word);
        if (*word == '\n')
            end = stpcpy(end, "'\"${IFS#??}\"'");
        else if (!length)
            end += sprintf(end, "'\"$(printf '\\%03o')\"'", (uint8_t)*word);
        else
            end = *word == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, word, length);
    }
    *end = '\'';
    write_escaped(file, syntax, quoted);
    free(quoted);
}

void write_command(FILE *file, enum syntax syntax, const struct run *run, size_t index)
{
    write_shell_word(file, syntax, run->program);
    fputs(" --library ", file);
    write_shell_word(file, syntax, run->setup.library.glu);
    if (run->api != NO_CONTEXT)
        fprintf(file, " --api %s", api_names[run->api]);
    if (run->platform_is_chosen)
        fprintf(file, " --platform %s", platform_options[run->source.platform]);
    if (run->source.device != ANY_DEVICE)
        fprintf(file, " --device %d", run->source.device);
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
