#include "base/text.h"

#include "base/decimal.h"

#include <stdio.h>

bool word_starts_with(struct word word, const char *prefix) {
    struct word start = word_of(prefix);
    return word.length >= start.length && word_equal((struct word){word.text, start.length}, start);
}

bool word_ends_with(struct word word, const char *suffix) {
    struct word end = word_of(suffix);
    return word.length >= end.length &&
           word_equal((struct word){word_end(word) - end.length, end.length}, end);
}

bool word_contains(struct word word, const char *part) {
    return word.length && memmem(word.text, (size_t)word.length, part, strlen(part));
}

bool word_in(struct word word, const char *list) {
    while (word.length && *list) {
        const char *end = list;
        while (*end && *end != ' ')
            end++;
        if (word_equal(word, word_between(list, end)))
            return true;
        list = *end ? end + 1 : end;
    }
    return false;
}

struct word word_trim(struct word word) {
    while (word.length && is_blank(word.text[0]))
        word.text++, word.length--;
    while (word.length && is_blank(word.text[word.length - 1]))
        word.length--;
    return word;
}

struct word word_take_until(struct word *rest, char separator) {
    const char *end = word_end(*rest);
    const char *stop = rest->length ? memchr(rest->text, separator, (size_t)rest->length) : NULL;
    struct word taken = word_between(rest->text, stop ? stop : end);
    *rest = word_between(stop ? stop + 1 : end, end);
    return taken;
}

char *word_copy(struct arena *arena, struct word word) {
    return arena_copy_text(arena, word.text, (size_t)word.length);
}

char *word_copy_lower(struct arena *arena, struct word word) {
    char *copy = word_copy(arena, word);
    for (int i = 0; i < word.length; i++)
        copy[i] = lower_case(copy[i]);
    return copy;
}

void text_enlarge(struct text *text, size_t wanted) {
    size_t capacity = text->capacity ? 2 * text->capacity : 64;
    if (capacity < wanted)
        capacity = wanted;
    text->bytes = arena_grow(text->arena, text->bytes, text->capacity, capacity);
    text->capacity = capacity;
}

void text_add_number(struct text *text, double number) {
    text->size += (size_t)decimal_format(text_reserve(text, DECIMAL_SIZE), number);
}

void text_vprintf(struct text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *end = text_reserve(text, 63);
    size_t room = text->capacity - text->size;
    int length = vsnprintf(end, room, format, arguments);
    if (length > 0 && (size_t)length >= room)
        (void)vsnprintf(text_reserve(text, (size_t)length), (size_t)length + 1, format, again);
    va_end(again);
    text_truncate(text, text->size + (length > 0 ? (size_t)length : 0));
}

void text_printf(struct text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

char *format_string(struct arena *arena, const char *format, ...) {
    struct text text = text_in(arena);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

int utf8_length(const char *bytes, size_t available) {
    const unsigned char *byte = (const unsigned char *)bytes;
    if (byte[0] < 0x80)
        return 1;
    int length = byte[0] >= 0xF0 ? 4 : byte[0] >= 0xE0 ? 3 : 2;
    if (byte[0] < 0xC2 || byte[0] > 0xF4 || (size_t)length > available)
        return 0;
    unsigned code = byte[0] & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if ((byte[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (byte[i] & 0x3FU);
    }
    bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    bool no_character =
        (code >= 0xD800 && code < 0xE000) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
    return overlong || no_character ? 0 : length;
}

static int printable_length(const char *bytes, size_t available) {
    unsigned char first = (unsigned char)bytes[0];
    if ((first < 0x20 && first != '\t' && first != '\n') || first == 0x7F)
        return 0;
    int length = utf8_length(bytes, available);
    bool high_control = length == 2 && first == 0xC2 && (unsigned char)bytes[1] < 0xA0;
    return high_control ? 0 : length;
}

const char *printable(struct arena *arena, const char *string) {
    size_t plain = 0;
    while (string[plain] >= ' ' && string[plain] <= '~')
        plain++;
    if (!string[plain])
        return string;
    size_t size = strlen(string), copied = 0;
    struct text clean = text_in(arena);
    for (size_t i = plain; i < size;) {
        int length = printable_length(string + i, size - i);
        if (length) {
            i += (size_t)length;
            continue;
        }
        text_append(&clean, string + copied, i - copied);
        text_printf(&clean, "\\x%02x", (unsigned char)string[i]);
        copied = ++i;
    }
    if (!copied)
        return string;
    text_add(&clean, string + copied);
    return clean.bytes;
}

void text_add_json_string(struct text *out, const char *string) {
    text_add_char(out, '"');
    for (const char *c = printable(out->arena, string); *c; c++)
        if (*c == '\n' || *c == '\t')
            text_add(out, *c == '\n' ? "\\n" : "\\t");
        else
            text_append(out, (char[]){'\\', *c} + (*c != '"' && *c != '\\'),
                        *c == '"' || *c == '\\' ? 2 : 1);
    text_add_char(out, '"');
}
