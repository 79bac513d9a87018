/* The circuit as a graph, with supernodes as clusters; and as SVG, from Graphviz's dot. */
#include "explain/derivation.h"

#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

/* Graphviz reads entities and backslashes within a label. */
static void add_label(struct text *out, const char *text) {
    text_add(out, "label=\"");
    for (const char *c = printable(out->arena, text); *c; c++)
        if (*c == '&')
            text_add(out, "&amp;");
        else
            text_printf(out, *c == '"' || *c == '\\' ? "\\%c" : "%c", *c);
    text_add_char(out, '"');
}

static bool is_drawn(const struct system *system, int number) {
    return system->graph.role[number] != ROLE_OPEN;
}

static const char *name_of_branch(struct arena *arena, const struct derivation *derivation,
                                  int number) {
    const struct graph *graph = &derivation->system->graph;
    enum role role = (enum role)graph->role[number];
    return format_string(arena, " %s%s ", network_branch_name(derivation->network, number),
                         role == ROLE_NULLATOR                                ? " (nullator)"
                         : role == ROLE_NORATOR                               ? " (norator)"
                         : is_taped(graph, number) && role != ROLE_ADMITTANCE ? " (taped)"
                                                                              : "");
}

/* Those of the branches within a supernode, or with NOT_FOUND, of those between two. */
static void add_boxes(struct text *out, const struct derivation *derivation, int supernode) {
    const struct system *system = derivation->system;
    for (int number = 0; number < system->graph.branch_count; number++) {
        const struct branch *branch = graph_branch(&system->graph, number);
        int from = system->voltage_forest.supernode[branch->from],
            to = system->voltage_forest.supernode[branch->to];
        if (!is_drawn(system, number) || (from == to ? from : NOT_FOUND) != supernode)
            continue;
        text_printf(
            out, "    b%d [class=branch, shape=box, height=0.22, color=\"#9ca3af\", fontsize=12, ",
            number);
        add_label(out, name_of_branch(out->arena, derivation, number));
        text_add(out, "];\n");
    }
}

static void add_cluster(struct text *out, const struct derivation *derivation, int supernode,
                        bool has_boxes) {
    static const char *const colours[] = {"#e5e7eb", "#bfdbfe", "#fde68a", "#bbf7d0",
                                          "#fbcfe8", "#ddd6fe", "#fed7aa", "#a5f3fc"};
    const struct forest *forest = &derivation->system->voltage_forest;
    text_printf(out, "  subgraph cluster_%d {\n    style=\"filled,rounded\"; color=\"%s\"; ",
                supernode, colours[supernode ? 1 + (supernode - 1) % (COUNT_OF(colours) - 1) : 0]);
    add_label(out, supernode_label(out->arena, supernode));
    text_add(out, ";\n");
    for (int node = 0; node < derivation->network->node_count; node++)
        if (forest->supernode[node] == supernode) {
            text_printf(out, "    n%d [%s", node,
                        forest->parent[node] == NO_PARENT ? "peripheries=2, " : "");
            add_label(out, network_node_name(derivation->network, out->arena, node));
            text_add(out, "];\n");
        }
    if (has_boxes)
        add_boxes(out, derivation, supernode);
    text_add(out, "  }\n");
}

static void add_edge(struct text *out, const struct derivation *derivation, int number,
                     bool has_boxes) {
    const struct system *system = derivation->system;
    const struct branch *branch = graph_branch(&system->graph, number);
    enum role role = (enum role)system->graph.role[number];
    bool is_in_tree = system->voltage_forest.link[branch->from] == number ||
                      system->voltage_forest.link[branch->to] == number;
    const char *style = is_in_tree                ? "penwidth=3, color=\"#b91c1c\", "
                        : role == ROLE_CURRENT    ? "dir=forward, color=\"#1d4ed8\", "
                        : role == ROLE_ADMITTANCE ? ""
                                                  : "style=dashed, color=\"#b91c1c\", ";
    if (has_boxes) {
        text_printf(out, "  n%d -- b%d [%sarrowhead=none];\n  b%d -- n%d [%s];\n", branch->from,
                    number, style, number, branch->to, style);
        return;
    }
    text_printf(out, "  n%d -- n%d [%s", branch->from, branch->to, style);
    add_label(out, name_of_branch(out->arena, derivation, number));
    text_add(out, "];\n");
}

/* dot lets edges run through their labels, but not through nodes. So for a picture each branch's
 * name is a box in the middle of its edge. */
static void add_graph(struct text *out, const struct derivation *derivation, bool has_boxes) {
    const struct system *system = derivation->system;
    text_add(out,
             "graph circuit {\n  rankdir=LR; newrank=true; labeljust=l; fontname=\"sans-serif\";\n"
             "  node [shape=ellipse, width=0.4, height=0.4, margin=0.04, style=filled, "
             "fillcolor=white, fontname=\"sans-serif\"];\n"
             "  edge [fontname=\"sans-serif\", fontsize=12];\n");
    if (derivation->is_summary) {
        text_printf(out,
                    "  summary [shape=box, margin=0.2, label=\"Too large to draw: %d nodes, %d "
                    "supernodes, %d unknowns\"];\n}\n",
                    system->graph.node_count, system->voltage_forest.references.count,
                    system->unknowns.count);
        return;
    }
    for (int supernode = 0; supernode < system->voltage_forest.references.count; supernode++)
        add_cluster(out, derivation, supernode, has_boxes);
    if (has_boxes) {
        text_add(out, "  ranksep=0.3;\n");
        add_boxes(out, derivation, NOT_FOUND);
    }
    for (int number = 0; number < system->graph.branch_count; number++)
        if (is_drawn(system, number))
            add_edge(out, derivation, number, has_boxes);
    text_add(out, "}\n");
}

void write_dot(struct text *out, struct derivation *derivation) {
    add_graph(out, derivation, false);
}

static bool run_dot(int input, int output) {
    char program[] = "dot", format[] = "-Tsvg", *arguments[] = {program, format, NULL};
    posix_spawn_file_actions_t actions;
    pid_t pid;
    int status = 1;
    if (posix_spawn_file_actions_init(&actions) != 0)
        return false;
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    if (posix_spawnp(&pid, program, &actions, NULL, arguments, environ) == 0)
        while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
            continue;
    posix_spawn_file_actions_destroy(&actions);
    return status == 0;
}

static void close_both(void *resource) {
    const int *files = resource;
    for (int i = 0; i < 2; i++)
        if (files[i] >= 0)
            close(files[i]);
}

const char *draw_picture(struct derivation *derivation) {
    struct arena *arena = derivation->job->arena;
    struct text graph = text_in(arena);
    int *files = NEW_ARRAY(arena, int, 2);
    add_graph(&graph, derivation, true);
    files[0] = anonymous_file(), files[1] = anonymous_file();
    arena_defer(arena, close_both, files);
    bool has_run = files[0] >= 0 && files[1] >= 0 && write_all(files[0], graph.bytes, graph.size) &&
                   lseek(files[0], 0, SEEK_SET) == 0 && run_dot(files[0], files[1]);
    off_t size = has_run ? lseek(files[1], 0, SEEK_END) : 0;
    char *svg = arena_alloc(arena, size > 0 ? (size_t)size + 1 : 1, 1);
    if (size > 0 && lseek(files[1], 0, SEEK_SET) == 0 && read_all(files[1], svg, (size_t)size) &&
        strstr(svg, "<svg"))
        return strstr(svg, "<svg");
    job_warn(derivation->job, "no-picture", NULL,
             "the page has no picture: Graphviz's dot could not be run");
    job_hint(derivation->job, "install the package graphviz");
    return NULL;
}
