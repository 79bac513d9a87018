/* .model cards from their trees. */
#include "writer/pen.h"

#include "deck/bsim_level.h"
#include "deck/code_model.h"

/* What each target calls BSIM3 and BSIM4; 0 if it has none. */
static const struct {
    const char *read[DIALECT_COUNT];
    int written[DIALECT_COUNT];
} bsim_levels[] = {
    {{[NGSPICE] = "8 49", [LTSPICE] = "8 49", [XYCE] = "9 49", [SPICE3] = "8"},
     {[NGSPICE] = 49, [PSPICE] = 7, [LTSPICE] = 49, [XYCE] = 49, [SPICE3] = 8}},
    {{[NGSPICE] = "14 54", [LTSPICE] = "14 54", [XYCE] = "14 54", [SPICE3] = "14"},
     {[NGSPICE] = 54, [PSPICE] = 8, [LTSPICE] = 54, [XYCE] = 54, [SPICE3] = 14}},
};

static double level_of(const struct model_syntax *model) {
    const struct expr *level = assignment_value(&model->assignments, "level");
    double value;
    return level && expr_literal(&value, level) ? value : 1;
}

static bool is_mosfet(const struct model_syntax *model) {
    return word_in(model->type, "nmos pmos");
}

bool model_loses_geometry(const struct pen *pen, const struct model_syntax *model) {
    return is_mosfet(model) && level_of(model) <= 3 &&
           (pen->target == NGSPICE || pen->target == SPICE3);
}

static void add_level(struct pen *pen, const struct model_syntax *model) {
    double level = level_of(model),
           written = is_same_dialect(pen) || level <= (is_mosfet(model) ? 3 : 1) ? level : 0;
    const struct expr *given = assignment_value(&model->assignments, "version");
    double version;
    int generation = bsim_generation(pen->deck->dialect, level,
                                     given && expr_literal(&version, given) ? version : 0);
    if (generation && is_mosfet(model)) {
        const char *read = bsim_levels[generation - 3].read[pen->target];
        written = read && word_in(word_of(format_string(pen->arena, "%g", level)), read)
                      ? level
                      : bsim_levels[generation - 3].written[pen->target];
    }
    if (written == 0)
        cannot_express(pen,
                       format_string(pen->arena, "level %g may be another model there", level));
    if (written != level)
        because(pen, "the model's level has another number");
    text_printf(&pen->line, " level=%g", written);
}

/* Its switches with a threshold have another resistance when open. */
static const char *pspice_type_text(struct pen *pen, const struct model_syntax *model) {
    if (word_in(model->type, "r c l")) {
        if (!is_same_dialect(pen))
            because(pen, "PSpice's name of a model's type");
        return word_is(model->type, "r") ? "res" : word_is(model->type, "c") ? "cap" : "ind";
    }
    if (!word_in(model->type, "sw csw"))
        return word_copy(pen->arena, model->type);
    bool senses_voltage = word_is(model->type, "sw");
    because(pen, "SW and CSW are PSpice's switches with a threshold");
    return format_string(pen->arena, "%s%s%s", senses_voltage ? "vswitch" : "iswitch",
                         assignment_find(&model->assignments, senses_voltage ? "vt" : "it") ? ""
                         : senses_voltage ? " vt=0"
                                          : " it=0",
                         assignment_find(&model->assignments, "roff") ? "" : " roff=1e12");
}

static const char *type_text(struct pen *pen, const struct model_syntax *model) {
    if (pen->target == PSPICE)
        return pspice_type_text(pen, model);
    bool is_pspice_switch = word_in(model->type, "vswitch iswitch");
    if (pen->target == XYCE && !is_same_dialect(pen) &&
        (word_in(model->type, "sw csw") || (is_pspice_switch && !is_smooth_switch(pen, model))))
        cannot_express(pen, "its switches are smooth, and this one jumps");
    if (!is_pspice_switch || pen->target == XYCE)
        return word_copy(pen->arena, model->type);
    because(pen, "PSpice's switch with a threshold is SPICE's SW or CSW");
    return format_string(pen->arena, "%s%s", word_is(model->type, "vswitch") ? "sw" : "csw",
                         assignment_find(&model->assignments, "roff") ? "" : " roff=1e6");
}

static void add_parameter(struct pen *pen, const struct model_syntax *model,
                          const struct assignment *assignment) {
    struct word name = assignment->name;
    double literal;
    if (word_is(name, "level") && assignment->value && expr_literal(&literal, assignment->value)) {
        add_level(pen, model);
    } else if (word_is(name, "scale") && word_in(model->type, "r c l")) {
        because(pen, "the model's factor moves to its elements");
    } else if (word_in(name, "l w") && model_loses_geometry(pen, model)) {
        because(pen, "the model's default size moves to its elements");
    } else if (word_in(name, "cbd cbs") && is_mosfet(model) && level_of(model) > 6 &&
               pen->target == NGSPICE) {
        because(pen, "HSPICE's 'cbd' and 'cbs' are left out, since ngspice's BSIM stops at them");
    } else if (word_is(name, "tnom") && pen->target == PSPICE && assignment->value) {
        if (!is_same_dialect(pen))
            because(pen, "TNOM is T_MEASURED");
        text_printf(&pen->line, " t_measured=%s", value_text(pen, assignment->value));
    } else if (word_is(name, "subs") && pen->target != NGSPICE) {
        if (!assignment->value || !expr_literal(&literal, assignment->value) || literal != 1)
            cannot_express(pen, "it has no parameter 'subs'");
    } else if (word_equal(name, model->type) && dialect_rules(pen->target)->model_value_scales) {
        cannot_express(pen, "there a model's value is a factor, not a default");
    } else if (assignment->value) {
        text_printf(&pen->line, " %s=%s", name_text(pen, name), value_text(pen, assignment->value));
    } else {
        text_printf(&pen->line, " %s%s%s", name_text(pen, name), assignment->text.length ? "=" : "",
                    name_text(pen, assignment->text));
    }
}

static bool is_given_again(const struct model_syntax *model, const struct assignment *assignment) {
    for (const struct assignment *later = &LAST(model->assignments); later > assignment; later--)
        if (later->name.text[0] == assignment->name.text[0] &&
            word_equal(later->name, assignment->name))
            return true;
    return false;
}

static bool is_plain_number(const struct assignment *assignment) {
    struct word name = assignment->name;
    for (int i = 0; i < name.length; i++)
        if (!is_letter(name.text[i]) && !is_digit(name.text[i]))
            return false;
    return assignment->value && assignment->value->kind == EXPR_NUMBER &&
           assignment->value->read_alike == IN_ALL && name.length > 1 && !word_is(name, "level") &&
           !word_is(name, "cbd") && !word_is(name, "cbs") && !word_is(name, "scale") &&
           !word_is(name, "subs") && !word_is(name, "tnom");
}

void write_model(struct pen *pen, const struct model_syntax *model) {
    heed(pen, &model->portability);
    if (!word_in(model->type, SOLVED_MODEL_TYPES)) {
        bool is_common = word_in(model->type, "ltra urc nmf pmf");
        if (word_in(model->type, "ltra urc") &&
            (pen->target == PSPICE || (pen->target == XYCE && word_is(model->type, "urc"))))
            because(pen, "a lossy line becomes a network of plain parts");
        else if (code_law_named(model->type) && pen->target != NGSPICE)
            because(pen, "a code model becomes sources with its law");
        else if (pen->is_flat ||
                 (!is_common && !is_same_dialect(pen) && !code_law_named(model->type)))
            cannot_express(pen, format_string(pen->arena, "it has no models of type '%.*s'",
                                              WORD(model->type)));
        return;
    }
    if (word_is(model->type, "vdmos") && pen->target != NGSPICE && pen->target != LTSPICE)
        cannot_express(pen, "it has no models of type 'vdmos'");
    if (write_idealised_model(pen, model))
        return;
    text_printf(&pen->line, ".model %s %s", name_text(pen, model->name), type_text(pen, model));
    size_t start = pen->line.size;
    /* Most of a PDK is plain numbers, which give no reason to write a card anew. */
    EACH(assignment, model->assignments)
        if (!is_plain_number(assignment) && !is_given_again(model, assignment))
            add_parameter(pen, model, assignment);
    text_truncate(&pen->line, start);
    EACH(assignment, model->assignments)
        if ((pen->reason || pen->is_flat) && !is_given_again(model, assignment))
            add_parameter(pen, model, assignment);
}
