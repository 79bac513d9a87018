#include "script/program.h"

#include "script/script.h"

static bool is_command(const struct deck *deck, const struct card *card) {
    if (card->in_script && card->kind > CARD_ANNOTATION)
        return !word_in(card_keyword(card), "control endc");
    if (!card_is_starred_command(card) || !deck->may_be_ngspice)
        return false;
    struct word command = word_trim(word_between(card->text + 2, word_end(card_text(card))));
    return command.length && is_letter(command.text[0]);
}

bool deck_has_script(const struct deck *deck) {
    EACH_NOTABLE(card, deck)
        if (is_command(deck, card))
            return !deck->ignores_script;
    return false;
}

static struct statement statement_of(struct job *job, const struct card *card) {
    bool is_behind_star = card->kind == CARD_COMMENT;
    struct word rest =
        word_between(card->text + (is_behind_star ? 2 : 0), word_end(card_text(card)));
    rest = word_trim(is_behind_star ? word_take_until(&rest, ';') : rest);
    const char *end = rest.text;
    while (end < word_end(rest) && !is_blank(*end) && (end == rest.text || !strchr("(=>\"", *end)))
        end++;
    struct word keyword = word_between(rest.text, end);
    rest = word_trim(word_between(end, word_end(rest)));
    if (word_in(keyword, "endif endwhile endforeach endrepeat enddowhile"))
        keyword.length = (int)strlen("end");
    /* Comments and continuation marks are blank only in the working text. */
    char *line = word_copy(job->arena, source_spelling(job->sources, rest));
    for (int i = 0; i < rest.length; i++)
        line[i] = (char)(is_blank(rest.text[i]) ? ' ' : line[i]);
    return (struct statement){card,      keyword,  {line, rest.length}, is_behind_star, NOT_FOUND,
                              NOT_FOUND, NOT_FOUND};
}

statement_vector program_read(struct job *job, const struct deck *deck) {
    statement_vector program = {0};
    int open = NOT_FOUND;
    EACH_NOTABLE(card, deck) {
        if (!is_command(deck, card))
            continue;
        struct statement statement = statement_of(job, card);
        bool is_else = word_is(statement.keyword, "else"),
             is_end = word_is(statement.keyword, "end");
        struct statement *block = open == NOT_FOUND ? NULL : &program.items[open];
        if ((is_else || is_end) &&
            (!block || (is_else && (opens_loop(block) || block->otherwise != NOT_FOUND)))) {
            if (!statement.is_behind_star)
                job_warn(job, "script", card->text,
                         "this '%.*s' belongs to no block, and is ignored",
                         WORD(statement.keyword));
            continue;
        }
        statement.block = open;
        if (is_else)
            block->otherwise = program.count;
        else if (is_end)
            block->end = program.count, open = block->block;
        else if (opens_loop(&statement) || word_is(statement.keyword, "if"))
            open = program.count;
        PUSH(job->arena, program, statement);
    }
    return program;
}
