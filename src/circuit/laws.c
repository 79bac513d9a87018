/* The values of resistors, capacitors and inductors, and the formulas of behavioural elements. */
#include "circuit/scope.h"

#include <math.h>

static const char *known_parameters(const struct model *model) {
    return model->type[0] == 'r'
               ? "r res scale tc1 tc2 tc1r tc2r tce tnom rsh narrow short dw dlr defw w l kf af lf "
                 "wf ef"
           : model->type[0] == 'c' ? "c cap scale tc1 tc2 tnom cj cox cjsw capsw narrow short defw "
                                     "defl w l di thick del"
                                   : "l ind scale tc1 tc2 tnom";
}

static void set_default(struct builder *builder, struct element_detail *detail, const char *name,
                        const char *in_model) {
    const struct setting *given = setting_find(&detail->model->settings, in_model);
    if (given && word_in(word_of(given->name), known_parameters(detail->model)) &&
        !setting_find(&detail->settings, name))
        PUSH(builder->arena, detail->settings, (struct setting){name, given->value, given->at});
}

static bool has_temperature_coefficient(const setting_vector *settings) {
    EACH(setting, *settings)
        if (setting->value != 0 && word_in(word_of(setting->name), "tc1 tc2 tc1r tc2r tce"))
            return true;
    return false;
}

/* What ngspice ignores is ignored, unless the deck's own simulator would heed it. */
static bool model_is_known(struct builder *builder, const struct element_detail *detail) {
    const struct model *model = detail->model;
    /* Op-amp models make resistors noiseless with T_ABS=-273.15. */
    const char *idle = has_temperature_coefficient(&model->settings) ||
                               has_temperature_coefficient(&detail->settings)
                           ? ""
                           : "t_abs t_rel_global t_rel_local";
    struct text ignored = text_in(builder->arena);
    bool ok = true;
    EACH(setting, model->settings) {
        struct word name = word_of(setting->name);
        if (word_in(name, known_parameters(model)) || word_in(name, idle) ||
            setting->value == (word_is(name, "level") ? 1 : 0))
            continue;
        if (builder->deck->dialect == NGSPICE &&
            !word_in(name, "csect dia length nt mu t_abs t_rel_global t_rel_local vc1 vc2 il1 il2"))
            text_printf(&ignored, "%s%s", ignored.size ? ", " : "", setting->name);
        else
            ok = job_unsupported(builder->job, "unsupported-parameter", setting->at,
                                 "parameter '%s' of model '%s' is not supported", setting->name,
                                 model->name);
    }
    if (ignored.size)
        job_warn(builder->job, "ignored-parameter", model->card->text,
                 "these parameters of model '%.*s' are ignored, as in ngspice: %s",
                 WORD(model->syntax->name), ignored.bytes);
    return ok;
}

static double capacitance_per_area(const setting_vector *model) {
    const double vacuum = 8.854187817e-12, oxide = 3.9;
    double thickness = setting_or(model, "thick", 0);
    if (setting_find(model, "cj cox") || thickness <= 0)
        return setting_or(model, "cj cox", 0);
    return vacuum * setting_or(model, "di", oxide) / thickness;
}

/* A semiconductor resistor or capacitor, or else the model's default; 0 if there is neither. */
static double value_from_model(const struct builder *builder, enum element_kind kind,
                               const struct element_detail *detail) {
    const setting_vector *model = &detail->model->settings, *own = &detail->settings;
    const double standard_size = 1e-5, scale = builder->circuit->options.scale;
    bool is_resistor = kind == ELEMENT_RESISTOR;
    double both = is_resistor ? 0 : 2 * setting_or(model, "del", 0),
           narrow = setting_or(model, is_resistor ? "narrow dw" : "narrow", both),
           shortening = setting_or(model, is_resistor ? "short dlr" : "short", both);
    double width = setting_find(own, "w") ? scale * setting_or(own, "w", 0)
                                          : setting_or(model, "defw w", standard_size);
    double length = setting_find(own, "l") ? scale * setting_or(own, "l", 0)
                    : is_resistor          ? setting_or(model, "l", standard_size)
                                           : setting_or(model, "defl l", 0);
    if (is_resistor && setting_or(model, "rsh", 0) != 0)
        return setting_or(model, "rsh", 0) * (length - 2 * shortening) / (width - 2 * narrow);
    if (kind == ELEMENT_CAPACITOR && !setting_find(model, "c cap"))
        return capacitance_per_area(model) * (length - shortening) * (width - narrow) +
               2 * setting_or(model, "cjsw capsw", 0) * (length - shortening + width - narrow);
    return setting_or(model,
                      kind == ELEMENT_RESISTOR    ? "r res"
                      : kind == ELEMENT_CAPACITOR ? "c cap"
                                                  : "l ind",
                      0);
}

/* KF is per area, where the resistor has a size. */
static const struct flicker *flicker_of(const struct builder *builder,
                                        const struct element_detail *detail) {
    const setting_vector *model = &detail->model->settings, *own = &detail->settings;
    if (setting_or(model, "kf", 0) == 0)
        return NULL;
    const double standard_size = 1e-5, scale = builder->circuit->options.scale;
    double length = setting_find(own, "l") ? scale * setting_or(own, "l", 0)
                                           : setting_or(model, "l", standard_size),
           width = setting_find(own, "w") ? scale * setting_or(own, "w", 0)
                                          : setting_or(model, "defw w", standard_size);
    double area =
        !setting_find(own, "l w")
            ? 1
            : pow(length - 2 * setting_or(model, "short dlr", 0), setting_or(model, "lf", 1)) *
                  pow(width - 2 * setting_or(model, "narrow dw", 0), setting_or(model, "wf", 1));
    struct flicker *flicker = NEW(builder->arena, struct flicker);
    *flicker = (struct flicker){setting_or(model, "kf", 0) / area, setting_or(model, "af", 1),
                                setting_or(model, "ef", 1)};
    return flicker;
}

static struct operand times(struct binder *binder, struct operand x, double factor) {
    return factor == 1 ? x : bind_operation(binder, OP_MULTIPLY, x, constant_operand(factor));
}

/* 1 + tc1 dT + tc2 dT^2, for an element whose law is a formula. */
static struct operand warmed(struct binder *binder, struct operand value,
                             struct element_detail *detail) {
    const setting_vector *own = &detail->settings;
    double linear = setting_or(own, "tc1", 0), quadratic = setting_or(own, "tc2", 0);
    if (linear != 0 || quadratic != 0) {
        double nominal =
            setting_or(own, "tnom", binder->builder->circuit->options.nominal_temperature);
        struct operand rise =
            setting_find(own, "temp")
                ? constant_operand(setting_or(own, "temp", 0) - nominal)
                : bind_operation(binder, OP_ADD, bind_temperature(binder),
                                 constant_operand(setting_or(own, "dtemp", 0) - nominal));
        struct operand slope = bind_operation(binder, OP_ADD, constant_operand(linear),
                                              times(binder, rise, quadratic));
        struct operand factor = bind_operation(binder, OP_ADD, constant_operand(1),
                                               bind_operation(binder, OP_MULTIPLY, slope, rise));
        value = bind_operation(binder, OP_MULTIPLY, value, factor);
    }
    settings_remove(&detail->settings, "tc1 tc2 tnom temp dtemp noisy");
    return value;
}

static struct operand own_variable(struct binder *binder, const struct scope *scope,
                                   const struct element_syntax *syntax,
                                   const struct element_detail *detail) {
    if (syntax->kind == ELEMENT_INDUCTOR)
        return times(binder, bind_current(binder, scope, syntax->name),
                     detail->call_copies / detail->copies);
    return bind_voltage(binder, scope, syntax->nodes.items[0], syntax->nodes.items[1]);
}

/* i = v / R, i = C dv/dt or dQ/dt, v = L di/dt or dFlux/dt. */
static bool make_behavioural(struct binder *binder, const struct scope *scope,
                             const struct element_syntax *syntax, struct operand value,
                             struct element *element, struct element_detail *detail) {
    struct operand law, variable = own_variable(binder, scope, syntax, detail);
    value = warmed(binder, value, detail);
    if (syntax->kind == ELEMENT_RESISTOR)
        law = bind_operation(binder, OP_DIVIDE, variable, value);
    else if (syntax->form == FORM_CHARGE)
        law = bind_derivative(binder, value);
    else
        law = bind_operation(binder, OP_MULTIPLY, value, bind_derivative(binder, variable));
    bool is_inductor = syntax->kind == ELEMENT_INDUCTOR;
    element->kind = is_inductor ? ELEMENT_FORMULA_VOLTAGE : ELEMENT_FORMULA_CURRENT;
    detail->is_storage = syntax->kind != ELEMENT_RESISTOR;
    detail->formula = binder_finish(binder, is_inductor ? law : times(binder, law, detail->copies));
    return detail->formula != NULL;
}

bool resolve_passive(struct builder *builder, struct scope *scope,
                     const struct element_syntax *syntax, struct element *element,
                     struct element_detail *detail) {
    struct binder binder = binder_for(builder, syntax->value && expr_is_behavioural(syntax->value));
    struct operand value = constant_operand(0), variable;
    if (syntax->form == FORM_CHARGE) {
        variable = own_variable(&binder, scope, syntax, detail);
        binder.own_variable = &variable;
        binder.is_behavioural = true;
    }
    if (syntax->value)
        value = bind_expr(&binder, scope, syntax->value);
    double factor = setting_or(&detail->settings, "scale", 1);
    if (detail->model && builder->deck->dialect == NGSPICE && syntax->value &&
        expr_is_behavioural(syntax->value) && !is_constant(value)) {
        if (has_temperature_coefficient(&detail->model->settings))
            job_warn(builder->job, "ignored-parameter", syntax->name.text,
                     "'%.*s' has a formula, so its model's temperature coefficients are ignored, "
                     "as in ngspice",
                     WORD(syntax->name));
        detail->model = NULL;
    }
    if (detail->model) {
        if (!model_is_known(builder, detail))
            return false;
        if (!syntax->value &&
            (value.number = value_from_model(builder, syntax->kind, detail)) == 0 &&
            syntax->kind != ELEMENT_INDUCTOR)
            return job_error(builder->job, "value", syntax->name.text,
                             "neither '%.*s' nor its model gives a value", WORD(syntax->name));
        factor *= setting_or(&detail->model->settings, "scale", 1);
        set_default(builder, detail, "tc1", "tc1 tc1r");
        set_default(builder, detail, "tc2", "tc2 tc2r");
        set_default(builder, detail, "tce", "tce");
        set_default(builder, detail, "tnom", "tnom");
        const struct setting *own_temperature = setting_find(&detail->model->settings, "t_abs");
        if (own_temperature && syntax->kind == ELEMENT_RESISTOR &&
            !setting_find(&detail->settings, "temp") &&
            !has_temperature_coefficient(&detail->settings))
            PUSH(builder->arena, detail->settings,
                 (struct setting){"temp", own_temperature->value, own_temperature->at});
        detail->flicker = flicker_of(builder, detail);
        detail->model = NULL;
    }
    value = times(&binder, value, factor);
    EACH(setting, detail->settings)
        setting->value *= same_string(setting->name, "ac") ? factor : 1;
    settings_remove(&detail->settings, "scale l w");
    if (!is_constant(value) || syntax->form == FORM_CHARGE)
        return make_behavioural(&binder, scope, syntax, value, element, detail);
    element->value = value.number;
    if (!syntax->value && element->value == 0)
        job_warn(builder->job, "no-value", syntax->name.text,
                 "'%.*s' has no inductance, and is a short, as in ngspice", WORD(syntax->name));
    if (syntax->kind == ELEMENT_RESISTOR && element->value == 0) {
        bool is_tiny = builder->deck->options->version.zero_resistance_is_tiny;
        job_warn(builder->job, "zero-resistance", syntax->name.text,
                 "'%.*s' has 0 ohms, and is taken as 1 %s, as in ngspice", WORD(syntax->name),
                 is_tiny ? "picohm" : "milliohm");
        job_hint(builder->job, "for a true short, use a source of 0 V");
        element->value = is_tiny ? 1e-12 : 1e-3;
    }
    return !binder.failed;
}

static struct operand bind_control(struct binder *binder, struct scope *scope,
                                   const struct element_syntax *syntax, int index) {
    if (syntax->controls.count)
        return bind_current(binder, scope, syntax->controls.items[index]);
    const struct word *pair = syntax->nodes.items + 2 * (size_t)(index + 1);
    return bind_voltage(binder, scope, pair[0], pair[1]);
}

static struct operand bind_polynomial(struct binder *binder, struct scope *scope,
                                      const struct element_syntax *syntax) {
    int dimension = poly_dimension(syntax);
    struct operand sum = constant_operand(0);
    int_vector factors = {0};
    for (int i = 0; i < syntax->values.count && !binder->failed; i++) {
        struct operand term = bind_expr(binder, scope, syntax->values.items[i]);
        if (!is_constant(term) || term.number != 0) {
            EACH(control, factors)
                term = bind_operation(binder, OP_MULTIPLY, term,
                                      bind_control(binder, scope, syntax, *control));
            sum = is_constant(sum) && sum.number == 0 ? term
                                                      : bind_operation(binder, OP_ADD, sum, term);
        }
        binder->steps += factors.count;
        binder->failed |= !job_within(binder->builder->job, LIMIT_EXPRESSION_SIZE, binder->steps,
                                      syntax->name.text);
        poly_next_term(binder->builder->arena, &factors, dimension);
    }
    return sum;
}

static struct operand bind_source_law(struct binder *binder, struct scope *scope,
                                      const struct element_syntax *syntax) {
    if (syntax->form == FORM_POLY)
        return bind_polynomial(binder, scope, syntax);
    struct operand value = bind_expr(binder, scope, syntax->value);
    if (syntax->form == FORM_PLAIN)
        return bind_operation(binder, OP_MULTIPLY, value, bind_control(binder, scope, syntax, 0));
    if (syntax->form != FORM_TABLE)
        return value;
    struct operand *points =
        NEW_ARRAY(binder->builder->arena, struct operand, syntax->values.count);
    for (int i = 0; i < syntax->values.count; i++)
        points[i] = bind_expr(binder, scope, syntax->values.items[i]);
    return bind_table(binder, value, points, syntax->values.count, false, syntax->name.text);
}

bool resolve_formula_source(struct builder *builder, struct scope *scope,
                            const struct element_syntax *syntax, struct element *element,
                            struct element_detail *detail) {
    struct binder binder = binder_for(builder, syntax->form != FORM_POLY);
    bool drives_current = !element_drives_voltage(syntax->kind);
    struct operand law = warmed(&binder, bind_source_law(&binder, scope, syntax), detail);
    element->kind = drives_current ? ELEMENT_FORMULA_CURRENT : ELEMENT_FORMULA_VOLTAGE;
    detail->formula =
        binder_finish(&binder, drives_current ? times(&binder, law, detail->copies) : law);
    detail->response = syntax->response;
    if (syntax->transfer) {
        binder = binder_for(builder, true);
        binder.is_transfer = true;
        detail->transfer = binder_finish(&binder, bind_expr(&binder, scope, syntax->transfer));
    }
    return !binder.failed;
}
