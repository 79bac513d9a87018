#include "analysis/parameters.h"

#include <math.h>

static double usual_size(enum element_kind kind) {
    return kind == ELEMENT_CAPACITOR                                ? 1e-12
           : kind == ELEMENT_INDUCTOR                               ? 1e-9
           : kind == ELEMENT_CURRENT_SOURCE || kind == ELEMENT_VCCS ? 1e-6
                                                                    : 1;
}

/* Not those that choose a law or a temperature, or that no solution depends on. */
static void add_settings(circuit_parameter_vector *out, struct arena *arena,
                         struct circuit_parameter parameter, const setting_vector *settings) {
    EACH(setting, *settings) {
        bool counts = parameter.kind == OF_INSTANCE
                          ? word_in(word_of(setting->name), "area w l")
                          : !word_in(word_of(setting->name),
                                     "level version tnom tref t_abs t_measured kf af nlev gdsnoi "
                                     "tpg subs tlev tlevc nchan pchan");
        if (!counts || setting->value == 0 || setting != setting_find(settings, setting->name))
            continue;
        parameter.name = setting->name;
        parameter.value = setting->value, parameter.scale = fabs(setting->value);
        PUSH(arena, *out, parameter);
    }
}

circuit_parameter_vector circuit_parameters(struct arena *arena, const struct circuit *circuit,
                                            const struct analysis *sens) {
    circuit_parameter_vector list = {0};
    for (int i = 0; i < circuit->elements.count; i++) {
        const struct element *element = &circuit->elements.items[i];
        const struct element_detail *detail = element->detail;
        if (is_helper_element(element_name(circuit, i)))
            continue;
        if (element->kind <= ELEMENT_CCVS)
            PUSH(arena, list,
                 (struct circuit_parameter){OWN_VALUE, i, NULL, element->value,
                                            element->value != 0 ? fabs(element->value)
                                                                : usual_size(element->kind)});
        if (sens->frequencies.count && detail && detail->ac_magnitude != 0)
            PUSH(arena, list,
                 (struct circuit_parameter){AC_MAGNITUDE, i, NULL, detail->ac_magnitude,
                                            fabs(detail->ac_magnitude)});
        if (element->kind < ELEMENT_DIODE || element->kind > ELEMENT_MOSFET || !detail)
            continue;
        add_settings(&list, arena, (struct circuit_parameter){.kind = OF_INSTANCE, .element = i},
                     &detail->settings);
        /* The hundreds of BSIM are fitted numbers, and no designer's to choose. */
        if (detail->model && setting_or(&detail->model->settings, "level", 1) <= 3)
            add_settings(&list, arena, (struct circuit_parameter){.kind = OF_MODEL, .element = i},
                         &detail->model->settings);
    }
    return list;
}

struct result sensitivity_result(struct arena *arena, const struct circuit *circuit,
                                 const struct circuit_parameter *parameter) {
    bool is_gain = circuit->elements.items[parameter->element].kind >= ELEMENT_VCVS;
    return (struct result){"", parameter->element,
                           parameter->kind == OWN_VALUE ? (is_gain ? "_gain" : "")
                           : parameter->kind == AC_MAGNITUDE
                               ? "_acmag"
                               : format_string(arena, "%c%s",
                                               parameter->kind == OF_MODEL ? ':' : '_',
                                               parameter->name)};
}

static void *copy_of(struct arena *arena, const void *items, int count, size_t size) {
    void *copy = arena_alloc(arena, (size_t)count + 1, size); /* with room for one more */
    return count ? memcpy(copy, items, (size_t)count * size) : copy;
}

static void change_setting(setting_vector *settings, struct arena *arena, const char *name,
                           double change) {
    settings->items = copy_of(arena, settings->items, settings->count, sizeof *settings->items);
    settings->capacity = settings->count;
    EACH(setting, *settings)
        setting->value += same_string(setting->name, name) ? change : 0;
}

static struct model *add_model_like(struct circuit *circuit, const struct model *original) {
    struct model *model = copy_of(circuit->arena, original, 1, sizeof *model);
    model->name = format_string(circuit->arena, HELPER_PREFIX "changed");
    model->number = circuit->models.count;
    circuit->models.items = (struct model **)copy_of(circuit->arena, (void *)circuit->models.items,
                                                     model->number, sizeof(struct model *));
    circuit->models.items[model->number] = model;
    circuit->models.capacity = ++circuit->models.count;
    return model;
}

static const struct circuit *changed_circuit(struct arena *arena, const struct circuit *original,
                                             const struct circuit_parameter *parameter,
                                             double change) {
    struct circuit *circuit = copy_of(arena, original, 1, sizeof *circuit);
    circuit->arena = arena;
    circuit->elements.items =
        copy_of(arena, original->elements.items, original->elements.count, sizeof(struct element));
    struct element *element = &circuit->elements.items[parameter->element];
    if (parameter->kind == OWN_VALUE)
        element->value += change;
    if (!element->detail)
        return circuit;
    struct element_detail *detail = element->detail =
        copy_of(arena, element->detail, 1, sizeof *detail);
    detail->has_dc |= parameter->kind == OWN_VALUE;
    if (parameter->kind == AC_MAGNITUDE)
        detail->ac_magnitude += change;
    if (parameter->kind == OF_INSTANCE)
        change_setting(&detail->settings, arena, parameter->name, change);
    if (parameter->kind == OF_MODEL) {
        struct model *model = add_model_like(circuit, detail->model);
        change_setting(&model->settings, arena, parameter->name, change);
        detail->model = model;
    }
    return circuit;
}

struct analysis *underlying_analysis(struct arena *arena, const struct analysis *sens) {
    struct analysis *analysis = NEW(arena, struct analysis);
    *analysis = (struct analysis){.kind = sens->frequencies.count ? ANALYSIS_AC : ANALYSIS_OP,
                                  .card = sens->card,
                                  .is_derived = true,
                                  .frequencies = sens->frequencies,
                                  .input = NOT_FOUND};
    return analysis;
}

static bool solve_changed(double complex *outputs, struct job *job, const struct run *sens,
                          const struct circuit *circuit, struct side_solver side) {
    struct arena *arena = circuit->arena;
    const struct analysis *analysis = underlying_analysis(arena, sens->analysis);
    struct selection selection = selection_create(arena, circuit, analysis, (signal_vector){0});
    struct output_formula output = output_formula_create(&selection, sens->analysis->output);
    struct network *network = network_build(job, arena, circuit);
    struct run *run = network ? run_prepare(job, arena, network, analysis) : NULL;
    struct table table;
    int count = axis_count(analysis) ? analysis->frequencies.count : 1, found = 0;
    if (!run || !side.solve(&table, job, run, &selection.signals, side.context))
        return false;
    for (int row = 0; row < table.rows && found < count; row++) {
        struct point point = {table_axis(&table, row), table_values(&table, row), NULL};
        if (!table.axes ||
            fabs(point.axis[0] / grid_value(&analysis->frequencies, found) - 1) < 1e-8)
            outputs[found++] = output_formula_value(&output, analysis, &point, NULL);
    }
    return found == count;
}

bool central_difference(double complex *slopes, struct job *job, const struct run *sens,
                        const struct circuit_parameter *parameter, double share,
                        struct side_solver side) {
    int count = axis_count(sens->analysis) ? sens->analysis->frequencies.count : 1;
    struct arena *scratch = arena_child(sens->arena);
    double complex *sides[] = {slopes, NEW_ARRAY(scratch, double complex, count)};
    double steps[] = {share * parameter->scale, -share * parameter->scale};
    int solved = 0;
    for (int i = 0; i < COUNT_OF(sides); i++) {
        struct job quiet = job_trial(job);
        const struct circuit *circuit = sens->network->circuit;
        /* A value at the end of its range, as a coupling of 1, can move only one way. */
        if (solve_changed(sides[i], &quiet, sens,
                          changed_circuit(scratch, circuit, parameter, steps[i]), side))
            solved++;
        else if (!job_is_late(job) &&
                 solve_changed(sides[i], &quiet, sens,
                               changed_circuit(scratch, circuit, parameter, 0), side))
            solved++, steps[i] = 0;
    }
    for (int i = 0; i < count; i++)
        slopes[i] = (sides[0][i] - sides[1][i]) / (steps[0] - steps[1]);
    arena_destroy(scratch);
    return solved == COUNT_OF(sides) && steps[0] != steps[1];
}
