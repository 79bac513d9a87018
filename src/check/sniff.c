#include "check/sniff.h"

#include "deck/file.h"
#include "expr/expr.h"

#include <stdio.h>
#include <sys/stat.h>

static bool is_element_card(struct word line) {
    struct word name = word_take(&line);
    for (int i = 0; i < name.length; i++)
        if (!is_letter(name.text[i]) && !is_digit(name.text[i]) && name.text[i] != '_')
            return false;
    word_take(&line);
    word_take(&line);
    return strchr("rclvi", lower_case(name.text[0])) && starts_like_number(word_take(&line));
}

static enum look look_of_text(struct arena *arena, struct word text) {
    int elements = 0, others = 0;
    bool has_directive = false;
    if (word_starts_with(text, "<"))
        return LOOKS_LIKE_MARKUP;
    while (text.length) {
        struct word line = word_trim(word_take_until(&text, '\n')), rest = line;
        if (!line.length || strchr("*+", line.text[0]))
            continue;
        struct word keyword =
            word_of(line.text[0] == '.' ? word_copy_lower(arena, word_take(&rest)) : "");
        if (word_in(keyword, ".subckt .macro .model"))
            return LOOKS_LIKE_DEFINITIONS;
        has_directive |=
            word_in(keyword, ".end .param .func .include .inc .lib .control .op .dc .ac .tran");
        *(is_element_card(line) ? &elements : &others) += 1;
    }
    return has_directive || elements > others ? LOOKS_LIKE_CARDS : LOOKS_OTHERWISE;
}

/* Rawfiles and reports are large, and their first lines tell. */
static bool look_at_head(enum look *look, const char *path) {
    char head[1024] = "";
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (!file)
        return false;
    head[fread(head, 1, sizeof head - 1, file)] = 0;
    (void)fclose(file);
    *look = head[0] == '<' ? LOOKS_LIKE_MARKUP : LOOKS_OTHERWISE;
    return word_starts_with(word_of(head), "<?xml") ||
           (word_starts_with(word_of(head), "Title:") && strstr(head, "\nPlotname:"));
}

enum look look_of_file(struct arena *arena, const char *path) {
    enum look look;
    if (look_at_head(&look, path))
        return look;
    const double worth_reading = 32 << 20;
    struct arena *scratch = arena_child(arena);
    struct job quiet = job_in(scratch, path);
    struct bytes bytes;
    quiet.limits.most[LIMIT_FILE_SIZE] = worth_reading;
    look = file_read(&bytes, &quiet, scratch, path, NULL) &&
                   text_decode(&bytes, &quiet, scratch, path, NULL)
               ? look_of_text(scratch, word_trim((struct word){bytes.data, (int)bytes.size}))
               : LOOKS_OTHERWISE;
    arena_destroy(scratch);
    return look;
}
