#include "library/packing.h"

#include <math.h>
#include <zlib.h>

enum { MANTISSA_BITS = 52, MOST_NUMBERS = 1 << 24, DEFLATES_AT_MOST = 1100 };
static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
static const uint64_t sign_bit = 1ULL << 63;

/* The sign in the lowest bit, then seven bits a byte. Sums wrap round, so these are unsigned. */
static void put_number(struct text *out, uint64_t number) {
    uint64_t folded = number & sign_bit ? ~(number << 1) : number << 1;
    for (; folded >= 0x80; folded >>= 7)
        text_add_char(out, (char)(folded | 0x80));
    text_add_char(out, (char)folded);
}

/* Past the end it sets the length to -1. */
static uint64_t take_number(struct word *rest) {
    uint64_t folded = 0;
    for (int shift = 0; rest->length > 0 && shift < 64; shift += 7) {
        unsigned char byte = (unsigned char)*rest->text++;
        rest->length--;
        folded |= (uint64_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            return folded & 1 ? ~(folded >> 1) : folded >> 1;
    }
    rest->length = -1;
    return 0;
}

static uint64_t whole_number_of(double value, struct precision precision) {
    if (!precision.bits)
        return (uint64_t)llrint(ldexp(value, -precision.exponent));
    int dropped = MANTISSA_BITS - precision.bits;
    double size = fabs(value);
    uint64_t pattern;
    memcpy(&pattern, &size, sizeof pattern);
    pattern = (pattern + (1ULL << dropped >> 1)) >> dropped;
    return value < 0 ? -pattern : pattern;
}

static double value_of(uint64_t number, struct precision precision) {
    if (!precision.bits)
        return ldexp((double)(int64_t)number, precision.exponent);
    uint64_t pattern = (number & sign_bit ? -number : number) << (MANTISSA_BITS - precision.bits);
    double size;
    memcpy(&size, &pattern, sizeof size);
    return number & sign_bit ? -size : size;
}

static const char *in_base_64(struct arena *arena, const unsigned char *bytes, size_t size) {
    struct text out = text_in(arena);
    for (size_t bit = 0; bit < 8 * size; bit += 6) {
        unsigned pair =
            (unsigned)bytes[bit / 8] << 8 | (bit / 8 + 1 < size ? bytes[bit / 8 + 1] : 0U);
        text_add_char(&out, alphabet[pair >> (10 - bit % 8) & 63]);
    }
    while (out.size % 4)
        text_add_char(&out, '=');
    return text_string(&out);
}

static struct text from_base_64(struct arena *arena, const char *text) {
    struct text out = text_in(arena);
    unsigned bits = 0, count = 0;
    for (const char *place; *text && (place = strchr(alphabet, *text)); text++) {
        bits = (bits << 6 | (unsigned)(place - alphabet)) & 0xFFFF;
        if ((count += 6) >= 8)
            text_add_char(&out, (char)(bits >> (count -= 8)));
    }
    return out;
}

const char *pack_bytes(struct arena *arena, const struct text *plain) {
    struct text deflated = text_in(plain->arena);
    put_number(&deflated, plain->size);
    uLongf size = compressBound(plain->size);
    if (compress((Bytef *)text_reserve(&deflated, size), &size, (const Bytef *)plain->bytes,
                 plain->size) != Z_OK)
        arena_out_of_memory(arena);
    return in_base_64(arena, (const unsigned char *)deflated.bytes, deflated.size + size);
}

const char *pack_table(struct arena *arena, const struct table *table,
                       const struct precision *precisions) {
    struct arena *scratch = arena_child(arena);
    struct text plain = text_in(scratch);
    const int shape[] = {table->axes, table->columns, table->width, table->rows};
    for (int i = 0; i < COUNT_OF(shape); i++)
        put_number(&plain, (uint64_t)shape[i]);
    for (size_t place = 0; place < table_stride(table); place++) {
        uint64_t last = 0, slope = 0;
        put_number(&plain, (uint64_t)precisions[place].bits);
        put_number(&plain, (uint64_t)precisions[place].exponent);
        for (int row = 0; row < table->rows; row++) {
            uint64_t number = whole_number_of(table_axis(table, row)[place], precisions[place]);
            put_number(&plain, number - last - slope);
            slope = row ? number - last : 0, last = number;
        }
    }
    const char *text = pack_bytes(arena, &plain);
    arena_destroy(scratch);
    return text;
}

static bool read_columns(struct table *out, struct arena *arena, struct word rest) {
    uint64_t axes = take_number(&rest), columns = take_number(&rest), width = take_number(&rest),
             rows = take_number(&rest);
    if (rest.length < 0 || axes > 2 || width < 1 || width > 2 || columns > MOST_NUMBERS ||
        rows > MOST_NUMBERS || (axes + columns * width) * (rows + 2) > (uint64_t)rest.length)
        return false;
    *out = (struct table){.arena = arena,
                          .axes = (int)axes,
                          .columns = (int)columns,
                          .width = (int)width,
                          .rows = (int)rows,
                          .capacity = rows};
    out->numbers = NEW_ARRAY(arena, double, table_stride(out) * rows);
    for (size_t place = 0; place < table_stride(out); place++) {
        uint64_t bits = take_number(&rest), exponent = take_number(&rest), last = 0, slope = 0;
        if (bits > MANTISSA_BITS)
            return false;
        for (int row = 0; row < out->rows; row++) {
            uint64_t number = last + slope + take_number(&rest);
            table_axis(out, row)[place] =
                value_of(number, (struct precision){(int)bits, (int)exponent});
            slope = row ? number - last : 0, last = number;
        }
    }
    return rest.length == 0;
}

bool unpack_table(struct table *out, struct arena *arena, const char *text) {
    struct text bytes = from_base_64(arena, text);
    struct word rest = text_word(&bytes);
    uLongf size = take_number(&rest);
    if (rest.length <= 0 || size > (uLongf)rest.length * DEFLATES_AT_MOST || size > INT_MAX)
        return false;
    char *plain = NEW_ARRAY(arena, char, size + 1);
    return uncompress((Bytef *)plain, &size, (const Bytef *)rest.text, (uLong)rest.length) ==
               Z_OK &&
           read_columns(out, arena, (struct word){plain, (int)size});
}
