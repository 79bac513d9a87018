/* Lines of results as text, cut into fields. */
#ifndef SNA_REFERENCE_FIELDS_H
#define SNA_REFERENCE_FIELDS_H

#include "reference/stored.h"

struct table_reader {
    struct job *job;
    struct arena *arena;
    struct word rest;
    char separator; /* a blank for any run of them; 0 until the first line decides */
    word_vector fields;
    double_vector numbers, roundings;
    bool is_ltspice, is_xyce; /* by its remarks so far */
};

/* Passes over empty lines and remarks. False at the end. */
bool next_fields(struct table_reader *reader);
/* False, with an error, unless the line has so many. */
bool has_fields(struct table_reader *reader, int count);
/* As read_printed_number(), but with a decimal comma where commas separate nothing. */
bool read_field(double *value, double *rounding, const struct table_reader *reader,
                struct word token);
bool is_number(const struct table_reader *reader, struct word token);
void add_number(struct table_reader *reader, double value, double rounding);
/* False, with an error, if it is none. */
bool take_number(struct table_reader *reader, struct word token);
/* Gives the numbers taken so far to a dataset that has its names. */
struct dataset take_dataset(struct table_reader *reader, struct dataset dataset);

/* columns.c: tables under headers, from the header in `fields` on; */
bool read_columns(dataset_vector *out, struct table_reader *reader, const string_vector *map);
/* or one without a header, from its first row on. */
bool read_unnamed_columns(dataset_vector *out, struct table_reader *reader);
/* Whether the line starts like a row of numbers. */
bool is_row(const struct table_reader *reader);
bool is_row_of_units(const struct table_reader *reader);

#endif
