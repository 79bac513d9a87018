/* What a model tells the glue as data: parameters, nodes, and which branches there may be. */
#include "modelgen/output.h"

#include <stdlib.h>

struct tables {
    struct text *out, *fields;
    struct module *module;
    struct keeping *keeping;
    struct text rows;
    int count;
};

static void add_row(struct tables *tables, const char *format, ...) PRINTF_LIKE(2);
static void add_row(struct tables *tables, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_add(&tables->rows, "    ");
    text_vprintf(&tables->rows, format, arguments);
    text_add(&tables->rows, ",\n");
    va_end(arguments);
    tables->count++;
}

static void end_table(struct tables *tables, const char *type, const char *name) {
    if (tables->count) {
        text_printf(tables->out, "static const %s %s[] = {\n%s};\n", type, name,
                    text_string(&tables->rows));
        text_printf(tables->fields, "    .%s = {%s, %d},\n", name, name, tables->count);
    }
    text_truncate(&tables->rows, 0);
    tables->count = 0;
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const struct parameter *)a)->name, ((const struct parameter *)b)->name);
}

static void write_parameters(struct tables *tables, struct parameter_list *list, const char *name) {
    if (list->entries.count)
        qsort(list->entries.items, (size_t)list->entries.count, sizeof *list->entries.items,
              by_name);
    EACH(entry, list->entries) {
        const struct attribute *since = find_attribute(entry->declaration, "since");
        if (strlen(entry->name) > 15)
            fault(entry->declaration->line, "the name '%s' has more than 15 letters", entry->name);
        add_row(tables, "{\"%s\", %s, %s, %s, %s, %s, %s, %d, %d, %d, %d}", entry->name,
                number_text(entry->standard), number_text(entry->range.low),
                number_text(entry->range.high), number_text(entry->range.excluded),
                number_text(since ? since->number : 0),
                entry->rule
                    ? format_string(memory, "offsetof(struct version_rules, %s)", entry->rule->text)
                    : "NO_RULE",
                entry->index, entry->range.has_low, entry->range.has_high,
                entry->declaration->is_integer);
    }
    end_table(tables, "struct compiled_parameter", name);
}

/* The slot of the flag that says whether the variable may be other than zero. */
static int presence(struct tables *tables, const struct variable *variable) {
    return keep(tables->keeping, may_be_nonzero(&tables->module->graph, variable->value.node));
}

static void write_branches(struct tables *tables) {
    const struct module *module = tables->module;
    int first_term = 0;
    EACH(each, module->branches) {
        const struct model_branch *branch = *each;
        int conducts = presence(tables, branch->constant);
        add_row(tables, "{{%d, %d}, %d, %d, %d, %d, %d}", branch->ends.plus, branch->ends.minus,
                conducts, presence(tables, branch->charge), first_term, branch->terms.count,
                branch->is_by_rate);
        first_term += branch->terms.count;
    }
    end_table(tables, "struct compiled_branch", "branches");
    EACH(branch, module->branches)
        EACH(term, (*branch)->terms) {
            int conducts = presence(tables, term->slope);
            add_row(tables, "{%d, %d, %d, %d}", term->pair, conducts,
                    presence(tables, term->capacity), is_control(module, *branch, term));
        }
    end_table(tables, "struct compiled_term", "terms");
    EACH(term, module->ac_terms)
        add_row(tables, "{{%d, %d}, %d, %d}", term->ends.plus, term->ends.minus, term->branch,
                presence(tables, term->size));
    end_table(tables, "struct compiled_ac_term", "ac_terms");
}

static void write_nodes(struct tables *tables) {
    const struct module *module = tables->module;
    EACH(node, module->nodes)
        add_row(tables, "{\"%s\", %d}", node->name, node->is_auxiliary);
    end_table(tables, "struct compiled_node", "nodes");
    EACH(pair, module->pairs)
        add_row(tables, "{%d, %d}", pair->plus, pair->minus);
    end_table(tables, "struct node_pair", "pairs");
    EACH(collapse, module->collapses)
        add_row(tables, "{{%d, %d}, %d}", collapse->ends.plus, collapse->ends.minus,
                presence(tables, collapse->applies));
    end_table(tables, "struct compiled_collapse", "collapses");
}

static void write_results(struct tables *tables) {
    const struct module *module = tables->module;
    EACH(output, module->outputs)
        add_row(tables, "\"%s\"", word_copy_lower(memory, word_of((*output)->name)));
    end_table(tables, "char *const", "outputs");
    EACH(noise, module->noises)
        add_row(tables, "{\"%s\", {%d, %d}}", noise->name, noise->ends.plus, noise->ends.minus);
    end_table(tables, "struct compiled_noise", "noises");
    EACH(message, module->messages)
        add_row(tables, "{MESSAGE_%s, \"%s\"}",
                same_string(message->task->text, "$error")     ? "ERROR"
                : same_string(message->task->text, "$warning") ? "WARNING"
                                                               : "UNSUPPORTED",
                part(message->task, 0)->text);
    end_table(tables, "struct compiled_message", "messages");
}

void write_tables(struct text *out, struct text *fields, struct module *module,
                  struct keeping *keeping) {
    struct tables tables = {out, fields, module, keeping, text_in(memory), 0};
    write_parameters(&tables, &module->parameters[ON_MODEL], "model_parameters");
    write_parameters(&tables, &module->parameters[ON_INSTANCE], "instance_parameters");
    write_nodes(&tables);
    write_branches(&tables);
    write_results(&tables);
}
