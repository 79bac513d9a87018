/* Slices of text, and text that grows. */
#ifndef SNA_BASE_TEXT_H
#define SNA_BASE_TEXT_H

#include "base/vector.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* Not terminated. A word of a deck points into its source, and so knows its position. */
struct word {
    const char *text;
    int length;
};
typedef VECTOR(struct word) word_vector;

/* The arguments of "%.*s". */
#define WORD(word) (word).length, (word).text

static inline struct word word_of(const char *string) {
    return (struct word){string, (int)strlen(string)};
}
static inline struct word word_between(const char *start, const char *end) {
    return (struct word){start, (int)(end - start)};
}
static inline const char *word_end(struct word word) { return word.text + word.length; }
static inline bool word_equal(struct word a, struct word b) {
    return a.length == b.length && (!a.length || memcmp(a.text, b.text, (size_t)a.length) == 0);
}
static inline bool word_is(struct word word, const char *string) {
    return word_equal(word, word_of(string));
}
static inline bool same_string(const char *a, const char *b) { return strcmp(a, b) == 0; }
static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
static inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
static inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\n'; }
static inline char lower_case(char c) { return (char)(c >= 'A' && c <= 'Z' ? c + 32 : c); }

bool word_starts_with(struct word word, const char *prefix);
bool word_ends_with(struct word word, const char *suffix);
bool word_contains(struct word word, const char *part);
/* Whether the word is one of those in `list`, which spaces separate. */
bool word_in(struct word word, const char *list);
struct word word_trim(struct word word);
/* Skips bytes above the space, eight at a time. It may stop early. */
static inline const char *skip_visible(const char *text, const char *end) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint64_t ones = 0x0101010101010101ULL;
    for (uint64_t bytes; end - text >= 8; text += 8) {
        memcpy(&bytes, text, 8);
        uint64_t low = (bytes - ones * (' ' + 1)) & ~bytes & ones * 0x80;
        if (low)
            return text + __builtin_ctzll(low) / 8;
    }
#endif
    return text;
}
/* Cuts the first run of non-blanks off `rest`; empty at the end. */
static inline struct word word_take(struct word *rest) {
    const char *start = rest->text, *end = word_end(*rest);
    while (start < end && is_blank(*start))
        start++;
    const char *stop = skip_visible(start, end);
    while (stop < end && !is_blank(*stop))
        stop++;
    *rest = word_between(stop, end);
    return word_between(start, stop);
}
/* Cuts off everything up to the next `separator`, which is dropped. */
struct word word_take_until(struct word *rest, char separator);
char *word_copy(struct arena *arena, struct word word);
char *word_copy_lower(struct arena *arena, struct word word);

/* Start one with text_in(). */
struct text {
    struct arena *arena;
    char *bytes;
    size_t size, capacity;
};

static inline struct text text_in(struct arena *arena) { return (struct text){.arena = arena}; }
static inline const char *text_string(const struct text *text) {
    return text->bytes ? text->bytes : "";
}
static inline struct word text_word(const struct text *text) {
    return (struct word){text_string(text), (int)text->size};
}
void text_enlarge(struct text *text, size_t wanted);
/* Makes room for `extra` bytes and a terminator; returns where they go. */
static inline char *text_reserve(struct text *text, size_t extra) {
    if (!text->bytes || text->size + extra + 1 > text->capacity)
        text_enlarge(text, text->size + extra + 1);
    return text->bytes + text->size;
}
static inline void text_truncate(struct text *text, size_t size) {
    text->size = size;
    if (text->bytes)
        text->bytes[size] = '\0';
}
static inline void text_append(struct text *text, const void *bytes, size_t size) {
    char *end = text_reserve(text, size);
    if (size)
        memcpy(end, bytes, size);
    end[size] = '\0';
    text->size += size;
}
static inline void text_add(struct text *text, const char *string) {
    text_append(text, string, strlen(string));
}
static inline void text_add_char(struct text *text, char c) { text_append(text, &c, 1); }
static inline void text_add_word(struct text *text, struct word word) {
    text_append(text, word.text, (size_t)word.length);
}
/* The shortest decimal that reads back as the same double. */
void text_add_number(struct text *text, double number);
void text_printf(struct text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vprintf(struct text *text, const char *format, va_list arguments);
char *format_string(struct arena *arena, const char *format, ...) PRINTF_LIKE(2);

/* The length of the UTF-8 character at `bytes`, or 0 if it is malformed. */
int utf8_length(const char *bytes, size_t available);
/* Valid UTF-8 without control characters other than tab and line feed, which is
 * safe in XML and on a terminal. Returns `string` itself if it already is. */
const char *printable(struct arena *arena, const char *string);
/* Made printable, and in quotes. */
void text_add_json_string(struct text *out, const char *string);

#endif
