/* What the reference needs in order to give the currents of terminals, and other quantities of
 * devices, and the names under which it gives them. */
#include "writer/pen.h"

static bool needs_sense_source(const struct circuit *circuit, struct signal signal) {
    if (signal.kind != SIGNAL_CURRENT)
        return false;
    enum element_kind kind = circuit->elements.items[signal.index].kind;
    return !element_drives_voltage(kind) && kind != ELEMENT_INDUCTOR;
}

/* To ask for a quantity that it does not have costs the whole run. */
static bool ngspice_has_output(const struct circuit *circuit, struct signal signal) {
    if (signal.kind != SIGNAL_OUTPUT)
        return false;
    const struct element *device = &circuit->elements.items[output_element(signal)];
    if (device->kind == ELEMENT_DIODE &&
        setting_find(&device->detail->model->settings, IDEAL_DIODE_PARAMETERS))
        return false;
    bool is_early_mosfet = device->kind == ELEMENT_MOSFET &&
                           setting_or(&device->detail->model->settings, "level", 1) <= 3;
    return !word_in(word_of(output_name(circuit, signal)), is_early_mosfet ? "vth"
                                                           : device->kind == ELEMENT_JFET
                                                               ? "cgs cgd"
                                                               : "");
}

bool ngspice_must_be_asked(const struct circuit *circuit, struct signal signal) {
    return ngspice_has_output(circuit, signal) || needs_sense_source(circuit, signal);
}

void select_meters(struct pen *pen, const signal_vector *signals) {
    const struct circuit *circuit = pen->circuit;
    pen->meters = NEW_SPARSE_ARRAY(pen->arena, struct names *, pen->deck->id_count);
    EACH(ammeter, circuit->ammeters) {
        struct names **terminals = &pen->meters[ammeter->card->id];
        *terminals = *terminals ? *terminals : NEW(pen->arena, struct names);
        names_intern(pen->arena, *terminals, ammeter->terminal);
    }
    for (int i = 0; signals && i < signals->count; i++)
        if (needs_sense_source(circuit, signals->items[i]))
            pen->marks[circuit->elements.items[signals->items[i].index].card->id] |= SENSED;
}

const char *metered_node_text(struct pen *pen, const struct element_syntax *element, int index,
                              struct word terminal) {
    const char *node = node_text(pen, element->nodes.items[index]);
    const struct names *terminals =
        pen->meters && !pen->is_flat ? pen->meters[pen->card->id] : NULL;
    if (!terminals || names_find(terminals, terminal) == NOT_FOUND)
        return node;
    pen->meter_reason = "a source of 0 V in series gives the current of a terminal";
    const char *inner = format_string(pen->arena, HELPER_PREFIX "%s_%s",
                                      name_text(pen, element->name), name_text(pen, terminal));
    text_printf(&pen->helpers, "v%s %s %s dc 0\n", inner, node, inner);
    return inner;
}

void text_add_ngspice_vector(struct text *text, const struct circuit *circuit,
                             struct signal signal) {
    const char *name = signal_name(circuit, signal);
    if (needs_sense_source(circuit, signal)) {
        const char *dot = name[1] == '.' ? strrchr(name, '.') : NULL;
        name = dot ? format_string(text->arena, "v%.*sv" HELPER_PREFIX "%s_sense",
                                   (int)(dot - name), name + 1, dot + 1)
                   : format_string(text->arena, "v" HELPER_PREFIX "%s_sense", name);
    }
    text_add(text, signal.kind == SIGNAL_OUTPUT ? "@" : "");
    text_add_ngspice_name(text, circuit->deck, name);
    if (signal.kind == SIGNAL_OUTPUT)
        text_printf(text, "[%s]", output_name(circuit, signal));
    text_add(text, signal.kind == SIGNAL_CURRENT ? "#branch" : "");
}

void write_saves(struct pen *pen, const signal_vector *signals) {
    struct text *out = &pen->out->text;
    bool is_first = true;
    for (int i = 0; signals && i < signals->count; i++)
        if (ngspice_has_output(pen->circuit, signals->items[i])) {
            text_add(out, is_first ? ".save all\n.save " : ".save ");
            text_add_ngspice_vector(out, pen->circuit, signals->items[i]);
            text_add_char(out, '\n');
            is_first = false;
        }
}
