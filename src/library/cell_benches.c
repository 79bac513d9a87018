/* The benches of a logic cell: all its patterns at DC, and its steps in time. */
#include "library/families.h"

#include "library/cell.h"
#include "library/probe.h"

#include <math.h>

/* A pin's name as a part of a node's or a figure's. */
static const char *plain_name(const struct library_part *part, int pin) {
    char *name = word_copy(part->job->arena, pin_name(part, pin));
    bool is_changed = false;
    for (char *c = name; *c; c++)
        if (!is_letter(*c) && !is_digit(*c) && *c != '_')
            *c = '_', is_changed = true;
    return is_changed ? format_string(part->job->arena, "%s%d", name, pin + 1) : name;
}

const char *cell_node(const struct library_part *part, int pin) {
    int terminal = part->terminals[pin];
    return terminal == CELL_SUPPLY ? "vdd"
           : terminal == CELL_GROUND || terminal == PIN_GROUNDED
               ? "0"
               : format_string(part->job->arena, "pin_%s", plain_name(part, pin));
}

static void add_cell(struct text *cards, struct library_part *part) {
    struct text nodes = text_in(cards->arena);
    for (int pin = 0; pin < part->pin_count; pin++) {
        text_printf(&nodes, " %s", cell_node(part, pin));
        if (part->terminals[pin] == PIN_OPEN)
            text_printf(cards, "ropen%d %s 0 1e12\n", pin + 1, cell_node(part, pin));
    }
    text_add(cards, part_on_nodes(part, text_string(&nodes)));
}

static bool may_float(const struct logic_cell *cell, int output) {
    return strchr(cell->predicted[output], 'z');
}

static int decided_count(const struct logic_cell *cell) {
    int count = 0;
    for (int pattern = 0; pattern < 1 << cell->inputs.count; pattern++)
        count += cell->is_decided[pattern];
    return count;
}

/* Node x counts through the patterns. */
static void add_pattern_source(struct text *cards, const struct library_part *part, int input) {
    const struct logic_cell *cell = part->cell;
    const char *node = cell_node(part, cell->inputs.items[input]);
    int patterns = 1 << cell->inputs.count, count = 0;
    if (decided_count(cell) == patterns) {
        text_printf(cards, "b%s %s 0 v=%g*(floor((v(x)+0.5)/%d)-2*floor((v(x)+0.5)/%d))\n", node,
                    node, part->supply, 1 << input, 2 << input);
        return;
    }
    text_printf(cards, "b%s %s 0 v=%g*(0", node, node, part->supply);
    for (int pattern = 0; pattern < patterns; count += cell->is_decided[pattern++])
        if (cell->is_decided[pattern] && pattern >> input & 1)
            text_printf(cards, "+(abs(v(x)-%d)<0.5)", count);
    text_add(cards, ")\n");
}

const char *pattern_cards(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    struct text cards = text_in(part->job->arena);
    text_printf(&cards, "vsupply vdd 0 %g\nvx x 0 0\n", part->supply);
    for (int input = 0; input < cell->inputs.count; input++)
        add_pattern_source(&cards, part, input);
    for (int output = 0; output < cell->outputs.count; output++) {
        const char *node = cell_node(part, cell->outputs.items[output]);
        if (may_float(cell, output))
            text_printf(&cards, "vpull%d half%d 0 %g\nrpull%d half%d %s 1meg\n", output, output,
                        part->supply / 2, output, output, node);
    }
    add_cell(&cards, part);
    text_printf(&cards, ".dc vx 0 %d 1\n", decided_count(cell) - 1);
    return cards.bytes;
}

static void add_patterns_bench(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena), order = text_in(arena), leakage = text_in(arena);
    int patterns = 1 << cell->inputs.count;
    text_add(&cards, pattern_cards(part));
    text_add(&leakage, "dc max {-i(vsupply)");
    for (int input = cell->inputs.count - 1; input >= 0; input--)
        text_printf(&order, " %s", plain_name(part, cell->inputs.items[input]));
    for (int output = 0; output < cell->outputs.count; output++) {
        int pin = cell->outputs.items[output];
        if (decided_count(cell) == patterns)
            text_printf(&cards, "*@levels truth_%s %s %g 0 1 %d as the inputs%s count up from 0\n",
                        plain_name(part, pin), cell_node(part, pin), part->supply, patterns,
                        order.bytes);
        if (may_float(cell, output))
            text_printf(&leakage, "-max(0,i(vpull%d))", output);
    }
    text_add(&leakage, "}");
    add_bench(part, &(struct bench_plan){
                        "patterns",
                        AT_THREE_TEMPERATURES,
                        cards.bytes,
                        {{"leakage", "A",
                          format_string(arena, "from %g V, in the worst state", part->supply),
                          leakage.bytes, NULL}}});
}

/* Of a step's length: an input's edge, and the time constant with which its pin follows. */
static const double edge_share = 0.025;

/* Times are in steps of <t>. `ohms` of 0 is an ideal source. */
static void add_waveform(struct text *cards, const struct library_part *part, const char *node,
                         int input, int steps, double ohms) {
    const struct cell_step *step = part->cell->steps.items;
    double high = ohms > 0 ? part->supply / ohms : part->supply;
    if (ohms > 0)
        text_printf(cards, "r%s %s 0 %g\ni%s 0 %s", node, node, ohms, node, node);
    else
        text_printf(cards, "v%s %s 0", node, node);
    text_printf(cards, " pwl(0 %g", high * (step[0].pattern >> input & 1));
    for (int i = 1; i < steps; i++)
        if ((step[i].pattern ^ step[i - 1].pattern) >> input & 1)
            text_printf(cards, " <t*%d> %g <t*%g> %g", i, high * (step[i - 1].pattern >> input & 1),
                        i + edge_share, high * (step[i].pattern >> input & 1));
    text_printf(cards, " <t*%d> %g)\n", steps, high * (step[steps - 1].pattern >> input & 1));
}

/* The spikes of the supply's current are no figure, and cost many steps to resolve; what the cell
 * draws at rest is compared on the other bench. */
static void add_supply_and_loads(struct text *cards, struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    text_printf(cards, "isupply 0 vdd %g\nrsupply vdd 0 0.001\n", 1e3 * part->supply);
    for (int output = 0; output < cell->outputs.count; output++) {
        const char *node = cell_node(part, cell->outputs.items[output]);
        text_printf(cards, "c%s %s 0 <load>\n", node, node);
    }
    add_cell(cards, part);
}

static const char *delay_measure(const struct library_part *part, int number) {
    const struct logic_cell *cell = part->cell;
    const struct cell_step *step = &cell->steps.items[number];
    return format_string(
        part->job->arena,
        "tran trig v(%s) val=%g cross=1 td=<t*%d> targ v(%s) val=%g %s=1 td=<t*%d>",
        cell_node(part, cell->inputs.items[step->input]), part->supply / 2, number,
        cell_node(part, cell->outputs.items[step->output]), part->supply / 2,
        step->output_rises ? "rise" : "fall", number);
}

/* By the first delay that is timed. */
static bool fit_step_length(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    struct text cards = text_in(part->job->arena);
    int timed = 0;
    while (cell->steps.items[timed].input == NOT_FOUND)
        timed++;
    for (int input = 0; input < cell->inputs.count; input++)
        add_waveform(&cards, part, cell_node(part, cell->inputs.items[input]), input, timed + 1,
                     1e-3);
    add_supply_and_loads(&cards, part);
    text_printf(&cards, ".tran <t*0.1> <t*%d>\n", timed + 1);
    return fit_duration(
        part,
        &(struct bench_plan){.cards = cards.bytes,
                             .figures = {{.name = "delay", .measure = delay_measure(part, timed)}}},
        "delay", 2 * cell->delay_guess);
}

/* By input, with all of them low. It only scales the drivers. */
static double *rough_capacitances(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena);
    double *farads = NEW_ARRAY(arena, double, cell->inputs.count);
    for (int input = 0; input < cell->inputs.count; input++)
        text_printf(&cards, "v%d %s 0 dc 0 ac 1\n", input,
                    cell_node(part, cell->inputs.items[input]));
    add_supply_and_loads(&cards, part);
    text_add(&cards, ".ac lin 1 1meg 1meg\n");
    struct probe_result result = probe(part, cards.bytes);
    for (int input = 0; input < cell->inputs.count; input++)
        farads[input] =
            -cimag(probed_phasor(&result, format_string(arena, "v%d", input), 0)) / (2e6 * M_PI);
    return farads;
}

/* Its charge is the area by which the pin lags a copy of its driver that has no load. */
static void add_driver(struct text *cards, struct library_part *part, int input, double farads) {
    const double least_farads = 1e-17, most_ohms = 1e5;
    const struct logic_cell *cell = part->cell;
    struct arena *arena = cards->arena;
    const char *node = cell_node(part, cell->inputs.items[input]),
               *name = plain_name(part, cell->inputs.items[input]);
    double ohms = farads > least_farads
                      ? fmin(most_ohms, round_down(edge_share * number_of(part, "t") / farads))
                      : 1;
    add_waveform(cards, part, node, input, cell->steps.count, ohms);
    for (int i = cell->flushing_steps > 0 ? cell->flushing_steps : 1;
         i < cell->steps.count && farads > least_farads; i++) {
        unsigned pattern = cell->steps.items[i].pattern;
        if (!((pattern ^ cell->steps.items[i - 1].pattern) >> input & 1))
            continue;
        add_waveform(cards, part, format_string(arena, "ideal_%s", name), input, cell->steps.count,
                     ohms);
        add_figure(
            cards, part,
            &(struct figure_plan){
                format_string(arena, "capacitance_%s", name), "F", "by the charge of one edge",
                format_string(arena, "tran integ {(v(ideal_%s)-v(%s))/%g} from=<t*%d> to=<t*%g>",
                              name, node, (pattern >> input & 1 ? 1 : -1) * ohms * part->supply, i,
                              i + 0.99),
                NULL});
        return;
    }
}

static void add_timing_bench(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena);
    const double *farads = rough_capacitances(part);
    double largest = 0;
    for (int input = 0; input < cell->inputs.count; input++)
        largest = fmax(largest, farads[input]);
    set_number(part, "load", largest > 1e-17 ? round_number(4 * largest) : 1e-13);
    if (!fit_step_length(part))
        return;
    /* Other paths may be a few times slower than the first. */
    set_number(part, "t", 2 * number_of(part, "t"));
    for (int input = 0; input < cell->inputs.count; input++)
        add_driver(&cards, part, input, farads[input]);
    add_supply_and_loads(&cards, part);
    /* What comes before the state is known is not compared. */
    double start = cell->flushing_steps ? cell->flushing_steps - 0.1 : 0;
    text_printf(&cards, ".tran <t*0.1> <t*%d> <t*%g>\n", cell->steps.count, start);
    for (int i = 0; i < cell->steps.count; i++) {
        const struct cell_step *step = &cell->steps.items[i];
        if (step->input != NOT_FOUND)
            add_figure(&cards, part,
                       &(struct figure_plan){
                           format_string(arena, "delay_%s_%s",
                                         plain_name(part, cell->inputs.items[step->input]),
                                         step->output_rises ? "rise" : "fall"),
                           "s",
                           format_string(arena, "to %s, into <load> F",
                                         plain_name(part, cell->outputs.items[step->output])),
                           delay_measure(part, i), NULL});
    }
    for (int output = 0; output < cell->outputs.count && cell->flushing_steps; output++) {
        int pin = cell->outputs.items[output];
        text_printf(
            &cards,
            "*@levels sequence_%s %s %g <t*%g> <t> %d at the end of each step of the bench\n",
            plain_name(part, pin), cell_node(part, pin), part->supply, start + 0.05,
            cell->steps.count - cell->flushing_steps + 1);
    }
    add_bench(part, &(struct bench_plan){.name = "timing", AT_NOMINAL, cards.bytes});
}

void bench_logic_cell(struct library_part *part) {
    set_number(part, "load", 1e-14);
    if (decided_count(part->cell))
        add_patterns_bench(part);
    if (part->cell->steps.count)
        add_timing_bench(part);
    if (!part->benches.count)
        bench_pins(part);
}
