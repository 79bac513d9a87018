/* `solve --devices`: each transistor and diode at the operating point. */
#include "report/solution.h"

#include "analysis/outputs.h"

struct quantity {
    const char *name;
    double value;
};

struct listing {
    const char *name;
    VECTOR(struct quantity) quantities;
};

struct lister {
    struct solution_settings *settings;
    int variants_done;
};

struct point_of_rest {
    struct selection selection;
    struct table table;
};

/* Before the table is there, this only asks for the signal. */
static double value_of(struct point_of_rest *rest, struct signal signal) {
    if (signal.kind == SIGNAL_VOLTAGE && signal.index == GROUND)
        return 0;
    int column = selection_add(&rest->selection, signal);
    return rest->table.rows ? table_values(&rest->table, 0)[column] : 0;
}

static double voltage_at(struct point_of_rest *rest, int node) {
    return value_of(rest, (struct signal){SIGNAL_VOLTAGE, node});
}

static void add(struct arena *arena, struct listing *listing, const char *name, double value) {
    EACH(known, listing->quantities)
        if (same_string(known->name, name))
            return; /* a terminal's current comes before the model's own idea of it */
    PUSH(arena, listing->quantities, (struct quantity){name, value});
}

static struct listing describe_device(struct point_of_rest *rest, int number) {
    const struct circuit *circuit = rest->selection.circuit;
    struct arena *arena = rest->selection.arena;
    const struct element *device = &circuit->elements.items[number];
    const char *letters = terminal_letters(device->kind);
    struct listing listing = {.name = element_name(circuit, number)};
    double power = 0;
    if (!*letters) {
        double volts = voltage_at(rest, device->node[0]) - voltage_at(rest, device->node[1]),
               amperes = value_of(rest, (struct signal){SIGNAL_CURRENT, number});
        add(arena, &listing, "vd", volts);
        add(arena, &listing, "id", amperes);
        power = volts * amperes;
    }
    const int *nodes = device->detail->nodes.items;
    for (int i = 1; *letters && i >= 0; i--) /* vgs and vds, or vbe and vce */
        add(arena, &listing, format_string(arena, "v%c%c", letters[i], letters[2]),
            voltage_at(rest, nodes[i]) - voltage_at(rest, nodes[2]));
    for (int i = 0; *letters && i < metered_terminal_count(device); i++) {
        double amperes =
            value_of(rest, (struct signal){SIGNAL_CURRENT, terminal_ammeter(circuit, number, i)});
        add(arena, &listing, format_string(arena, "i%c", letters[i]), amperes);
        power += amperes * (voltage_at(rest, nodes[i]) - voltage_at(rest, nodes[2]));
    }
    add(arena, &listing, "p", power);
    for (int i = 0; i < device->detail->output_count; i++)
        add(arena, &listing, device->detail->output_names[i],
            value_of(rest, output_signal(number, i)));
    return listing;
}

static bool are_alike(const struct listing *a, const struct listing *b) {
    bool alike = a->quantities.count == b->quantities.count;
    for (int i = 0; alike && i < a->quantities.count; i++)
        alike = same_string(a->quantities.items[i].name, b->quantities.items[i].name);
    return alike;
}

static int width_of(const struct listing *listing) {
    enum { NARROWEST = 14 };
    int length = (int)strlen(listing->name);
    return 2 + (length > NARROWEST ? length : NARROWEST);
}

/* Devices of one kind side by side, as many as fit a line. Returns how many it wrote. */
static int write_block(struct text *out, const struct listing *listings, int available) {
    enum { LINE = 100, MARGIN = 8 };
    int count = 1;
    for (int width = MARGIN + width_of(listings); count < available &&
                                                  are_alike(listings, listings + count) &&
                                                  (width += width_of(listings + count)) <= LINE;)
        count++;
    text_printf(out, "\n%-*s", MARGIN, "device");
    for (int i = 0; i < count; i++)
        text_printf(out, "%*s", width_of(listings + i), printable(out->arena, listings[i].name));
    for (int row = 0; row < listings->quantities.count; row++) {
        text_printf(out, "\n%-*s", MARGIN, listings->quantities.items[row].name);
        for (int i = 0; i < count; i++)
            text_printf(out, "%*.7g", width_of(listings + i),
                        listings[i].quantities.items[row].value + 0.0);
    }
    text_add_char(out, '\n');
    return count;
}

static void write_rows(struct text *out, const struct variant *variant,
                       const struct listing *listing) {
    EACH(quantity, listing->quantities) {
        EACH(override, variant->overrides) {
            text_add_number(out, override->value);
            text_add_char(out, ',');
        }
        text_add_csv_name(out, printable(out->arena, listing->name));
        text_printf(out, ",%s,", quantity->name);
        text_add_number(out, quantity->value + 0.0);
        text_add_char(out, '\n');
    }
}

static void write_listings(struct lister *lister, const struct variant *variant,
                           const struct listing *listings, int count) {
    struct output *output = lister->settings->output;
    struct text *out = &output->text;
    bool is_table = lister->settings->format == FORMAT_TABLE, is_first = lister->variants_done == 1;
    if (is_table)
        text_printf(out, "%s* devices at the operating point%s%s\n", is_first ? "" : "\n",
                    variant->label ? " with " : "", variant->label ? variant->label : "");
    for (int i = 0; !is_table && is_first && i < variant->overrides.count; i++) {
        text_add_csv_name(out, variant->overrides.items[i].name);
        text_add_char(out, ',');
    }
    text_add(out, !is_table && is_first ? "device,quantity,value\n" : "");
    for (int i = 0; i < count && output_drain(output);)
        if (is_table)
            i += write_block(out, listings + i, count - i);
        else
            write_rows(out, variant, &listings[i++]);
}

static void list_variant(void *context, const struct visit *visit) {
    struct lister *lister = context;
    if (visit->run->analysis != visit->circuit->analyses.items)
        return; /* one operating point serves all analyses */
    lister->variants_done++;
    const struct circuit *circuit = visit->circuit;
    struct arena *arena = visit->run->arena;
    struct analysis *op = NEW(arena, struct analysis);
    struct run *run = run_prepare(visit->job, arena, visit->run->network, op);
    struct point_of_rest rest = {.selection =
                                     selection_create(arena, circuit, op, (signal_vector){0})};
    int_vector devices = {0};
    for (enum element_kind kind = ELEMENT_DIODE; kind <= ELEMENT_MOSFET; kind++)
        for (int i = 0; i < circuit->elements.count; i++)
            if (circuit->elements.items[i].kind == kind)
                PUSH(arena, devices, i);
    EACH(device, devices)
        describe_device(&rest, *device);
    if (!devices.count)
        job_warn(visit->job, "no-devices", NULL, "the circuit has no transistor or diode");
    rest.table = table_create(visit->job, arena, op, rest.selection.signals.count);
    struct request request = {.signals = rest.selection.signals, .sink = table_sink(&rest.table)};
    if (!run || (devices.count && !run_execute(visit->job, run, &request)))
        return;
    struct listing *listings = NEW_ARRAY(arena, struct listing, devices.count);
    for (int i = 0; i < devices.count; i++)
        listings[i] = describe_device(&rest, devices.items[i]);
    write_listings(lister, circuit->variant, listings, devices.count);
    if (lister->settings->output->error)
        output_commit(visit->job, lister->settings->output);
}

void list_devices(struct deck_outcome *outcome, struct deck *deck,
                  struct solution_settings *settings) {
    struct lister lister = {settings, 0};
    visit_analyses(outcome, deck,
                   (struct deck_visitor){.visit = list_variant,
                                         .context = &lister,
                                         .stops_at_error = true,
                                         .ammeters = AMMETERS_EVERYWHERE});
}
