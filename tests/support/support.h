/* What the tests share: a scratch folder, the command run as a user runs it, and its reports. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Group fixtures. The tests run in a fresh folder, and every string below lives until it goes. */
int enter_scratch(void **state);
int leave_scratch(void **state);
#define RUN_IN_SCRATCH(tests) cmocka_run_group_tests(tests, enter_scratch, leave_scratch)

__attribute__((format(printf, 1, 2))) char *formatted(const char *format, ...);

/* Each makes the folders on the way, and returns `path`. */
const char *write_bytes(const char *path, const void *bytes, size_t size);
const char *write_file(const char *path, const char *text);
char *read_file(const char *path);

struct outcome {
    int status; /* 128 and the signal, if one ended it */
    const char *out, *err;
};

/* Runs a line of shell, in which $SUPERNODAL is the command and $SOURCE the source tree. */
struct outcome shell(const char *line);

/* Runs the command with arguments as the shell splits them. */
struct outcome supernodal(const char *arguments);

/* Saves the text as deck.cir and checks it, with the report in report.xml. */
struct outcome check_text(const char *text, const char *options);

/* The same with `solve --format xml`. */
struct outcome solve_text(const char *text, const char *options);

/* An XPath expression's value in an XML file; the number is NaN if nothing is there. */
const char *xpath_text(const char *path, const char *xpath);
double xpath_number(const char *path, const char *xpath);

/* Our side's value in report.xml, in its first analysis that has the node or the element. */
double reported_voltage(const char *node);
double reported_current(const char *element);

/* The release of ngspice that `check` loads, such as 39. */
int loaded_ngspice(void);

/* The next of a seeded sequence, below `bound`. */
unsigned random_below(uint64_t *seed, unsigned bound);

void expect_near(double value, double expected, double tolerance, const char *file, int line);
void expect_contains(const char *text, const char *part, const char *file, int line);
void expect_status(struct outcome outcome, int status, const char *file, int line);

/* The tolerance is absolute, and NaN is near nothing. */
#define assert_near(value, expected, tolerance)                                                    \
    expect_near(value, expected, tolerance, __FILE__, __LINE__)
#define assert_contains(text, part) expect_contains(text, part, __FILE__, __LINE__)
#define assert_status(outcome, status) expect_status(outcome, status, __FILE__, __LINE__)

#endif
