#include "support.h"

#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static char *scratch;
static char **kept;
static size_t kept_count;

static char *keep(char *text) {
    char **grown = realloc(kept, (kept_count + 1) * sizeof *kept);
    if (!grown || !text)
        abort();
    kept = grown;
    kept[kept_count++] = text;
    return text;
}

char *formatted(const char *format, ...) {
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return keep(length < 0 ? NULL : text);
}

static int run_line(const char *line) {
    pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", line, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child)
        abort();
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int enter_scratch(void **state) {
    (void)state;
    const char *temporary = getenv("TMPDIR");
    scratch = formatted("%s/supernodal-test-XXXXXX", temporary ? temporary : "/tmp");
    return !mkdtemp(scratch) || chdir(scratch) || setenv("SCRATCH", scratch, 1) ||
           setenv("SUPERNODAL", COMMAND_PATH, 1) || setenv("SOURCE", SOURCE_PATH, 1) ||
           unsetenv("GITHUB_ACTIONS");
}

int leave_scratch(void **state) {
    (void)state;
    int failed = chdir("/") || run_line("rm -rf -- \"$SCRATCH\"");
    while (kept_count > 0)
        free(kept[--kept_count]);
    free(kept);
    kept = NULL;
    return failed;
}

const char *write_bytes(const char *path, const void *bytes, size_t size) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(formatted("%.*s", (int)(slash - path), path), 0777);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return path;
}

const char *write_file(const char *path, const char *text) {
    return write_bytes(path, text, strlen(text));
}

char *read_file(const char *path) {
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    size_t size = (size_t)status.st_size;
    char *text = keep(calloc(size + 1, 1));
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_int_equal(fread(text, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return text;
}

struct outcome shell(const char *line) {
    int status = run_line(formatted("(%s\n) </dev/null >.stdout 2>.stderr", line));
    return (struct outcome){status, read_file(".stdout"), read_file(".stderr")};
}

struct outcome supernodal(const char *arguments) {
    return shell(formatted("\"$SUPERNODAL\" %s", arguments));
}

static struct outcome run_on_deck(const char *command, const char *text, const char *options) {
    write_file("deck.cir", text);
    unlink("report.xml");
    return supernodal(formatted("%s deck.cir -o report.xml %s", command, options));
}

struct outcome check_text(const char *text, const char *options) {
    return run_on_deck("check", text, options);
}

struct outcome solve_text(const char *text, const char *options) {
    return run_on_deck("solve --format xml", text, options);
}

const char *xpath_text(const char *path, const char *xpath) {
    xmlDoc *document = xmlReadFile(path, NULL, XML_PARSE_NONET);
    assert_non_null(document);
    xmlXPathContext *context = xmlXPathNewContext(document);
    xmlXPathObject *result = xmlXPathEvalExpression((const xmlChar *)xpath, context);
    assert_non_null(result);
    xmlChar *value = xmlXPathCastToString(result);
    const char *text = formatted("%s", (const char *)value);
    xmlFree(value);
    xmlXPathFreeObject(result);
    xmlXPathFreeContext(context);
    xmlFreeDoc(document);
    return text;
}

double xpath_number(const char *path, const char *xpath) {
    const char *text = xpath_text(path, xpath);
    return *text ? strtod(text, NULL) : NAN;
}

double reported_voltage(const char *node) {
    return xpath_number("report.xml", formatted("//voltage[@node='%s']/@sna", node));
}

double reported_current(const char *element) {
    return xpath_number("report.xml", formatted("//current[@element='%s']/@sna", element));
}

int loaded_ngspice(void) {
    write_file("version.cir", "t\nI1 0 1 1\nR1 1 0 1\n");
    assert_status(supernodal("check version.cir -o version.xml"), 0);
    return (int)xpath_number("version.xml", "substring-after(//reference/@source, '-')");
}

unsigned random_below(uint64_t *seed, unsigned bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(*seed >> 33) % bound;
}

void expect_near(double value, double expected, double tolerance, const char *file, int line) {
    if (fabs(value - expected) <= tolerance)
        return;
    print_error("%.17g is not within %g of %.17g\n", value, tolerance, expected);
    _fail(file, line);
}

void expect_contains(const char *text, const char *part, const char *file, int line) {
    if (text && strstr(text, part))
        return;
    print_error("\"%s\" is not in:\n%s\n", part, text ? text : "(nothing)");
    _fail(file, line);
}

void expect_status(struct outcome outcome, int status, const char *file, int line) {
    if (outcome.status == status)
        return;
    print_error("exit status %d, not %d\n%s%s\n", outcome.status, status, outcome.out, outcome.err);
    _fail(file, line);
}
