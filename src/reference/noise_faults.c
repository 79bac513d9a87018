/* ngspice's .noise has a vector for each generator of each element. Where one is known to be off by
 * a certain factor, it is corrected, and the sums are made anew. */
#include "reference/ngspice.h"

#include "devices/noise.h"

#include <math.h>

struct generator {
    int share;         /* the vector of its element; NOT_FOUND if this vector is no generator */
    double factor;     /* on its power */
    const char *fault; /* NULL if ngspice is not to blame */
    int element;
};

struct amender {
    struct arena *arena;
    const struct ngspice_version *version;
    const struct circuit *circuit;
    struct names vectors, elements; /* both as ngspice has them */
    int_vector element_of;
};

static double thermal_factor(const struct amender *amender, const struct element *element,
                             const char **fault) {
    const setting_vector *own = element->detail ? &element->detail->settings : &(setting_vector){0};
    const struct circuit_options *options = &amender->circuit->options;
    double around = options->temperature + 273.15,
           kelvins =
               setting_or(own, "temp", options->temperature + setting_or(own, "dtemp", 0)) + 273.15;
    if (amender->version->ignores_device_temperature &&
        (element->kind != ELEMENT_RESISTOR || setting_find(own, "temp"))) {
        *fault = "takes the circuit's temperature for the noise of";
        return kelvins / around;
    }
    *fault = "adds TNOM to the temperature for the noise of";
    return amender->version->adds_tnom_to_temperature && setting_find(own, "temp")
               ? kelvins / (kelvins + options->nominal_temperature)
               : 1;
}

/* As the versions that count it twice have it. */
static double diode_area(const struct circuit *circuit, const struct element_detail *diode) {
    const setting_vector *own = &diode->settings, *model = &diode->model->settings;
    double area =
               setting_or(own, "area", setting_find(own, "w l") ? 1 : setting_or(model, "area", 1)),
           scale = circuit->options.scale;
    if (setting_or(model, "level", 1) != 3)
        return area;
    return setting_or(own, "w", area) * setting_or(own, "l", 1) * scale * scale;
}

static void find_fault(struct generator *generator, const struct amender *amender,
                       struct word kind) {
    const struct element *element = &amender->circuit->elements.items[generator->element];
    bool is_diode = element->kind == ELEMENT_DIODE;
    if (is_diode && word_in(kind, "idsw 1overfsw rsw") &&
        setting_or(&element->detail->model->settings, "rsw", 0) == 0) {
        generator->factor = 0;
        generator->fault = "adds a stray number as the noise of the sidewall of";
        return;
    }
    if (element->kind == ELEMENT_RESISTOR && element->value < 0) {
        generator->factor = 0;
        generator->fault = "subtracts the noise of the negative resistor";
        return;
    }
    if (element->kind == ELEMENT_BJT && word_is(kind, "1overf")) /* its area was rewritten as m= */
        generator->factor = pow(setting_or(&element->detail->settings, "area", 1),
                                setting_or(&element->detail->model->settings, "af", 1) - 1);
    bool is_fet = element->kind == ELEMENT_JFET || element->kind == ELEMENT_MOSFET;
    if (word_in(kind, "thermal rs rd rb rc re rg rsw") || (is_fet && word_is(kind, "id")))
        generator->factor = thermal_factor(amender, element, &generator->fault);
    double size = is_diode ? diode_area(amender->circuit, element->detail) *
                                 element_copies(element) * element_copies(element)
                           : 1;
    if (size != 1 && word_is(kind, "rs") && amender->version->scales_diode_noise_twice) {
        generator->factor /= size;
        generator->fault = "counts the area twice in the noise of";
    }
}

/* r1_thermal for onoise_r1_thermal or onoise_total_r1_thermal; empty for a sum. */
static struct word past_prefix(struct word name) {
    if (word_in(name, "onoise_spectrum inoise_spectrum onoise_total inoise_total"))
        return word_of("");
    word_take_until(&name, '_');
    if (word_starts_with(name, "total_"))
        word_take_until(&name, '_');
    return name;
}

/* Its name is that of an element's share, then _ or in BSIM a dot, then its own. */
static struct generator generator_named(const struct amender *amender, struct word name) {
    struct generator generator = {NOT_FOUND, 1, NULL, NO_ELEMENT};
    struct word rest = past_prefix(name);
    const char *cut = word_end(rest);
    if (names_find(&amender->elements, rest) != NOT_FOUND)
        return generator;
    while (generator.share == NOT_FOUND && cut > rest.text + 1)
        if (*--cut == '_' || *cut == '.')
            generator.share = names_find(&amender->vectors, word_between(name.text, cut));
    struct word owner = word_between(rest.text, cut);
    int known = generator.share == NOT_FOUND ? NOT_FOUND : names_find(&amender->elements, owner);
    if (known != NOT_FOUND) {
        generator.element = amender->element_of.items[known];
        if (*cut == '_')
            find_fault(&generator, amender, word_between(cut + 1, word_end(rest)));
    } else if (word_contains(owner, HELPER_PREFIX)) { /* a resistor that a rewrite added */
        generator.factor = 0;
    }
    return generator;
}

static struct amender amender_create(struct arena *arena, const struct dataset *dataset,
                                     const struct ngspice_run *run) {
    const struct circuit *circuit = run->run->network->circuit;
    struct amender amender = {.arena = arena, .version = run->ngspice.version, .circuit = circuit};
    EACH(name, dataset->names)
        names_intern(arena, &amender.vectors, plain_vector_name(arena, *name));
    for (int i = 0; i < circuit->elements.count; i++) {
        struct text name = text_in(arena);
        if (!is_noisy(&circuit->elements.items[i]))
            continue;
        text_add_ngspice_name(&name, circuit->deck, element_name(circuit, i));
        if (names_intern(arena, &amender.elements, text_word(&name)) == amender.element_of.count)
            PUSH(arena, amender.element_of, i);
    }
    return amender;
}

/* A surplus may be far larger than the rest, so nothing is subtracted: all is summed anew. */
static void amend_row(double *row, const struct amender *amender,
                      const struct generator *generators, const bool *is_amended,
                      bool is_integrated) {
    const string_vector *names = &amender->vectors.list;
    double sums[2] = {0, 0};
    for (int i = 0; i < names->count; i++)
        if (is_amended[i])
            row[i] = 0;
    for (int i = 0; i < names->count; i++)
        if (generators[i].share != NOT_FOUND && is_amended[generators[i].share] &&
            generators[i].factor > 0)
            row[generators[i].share] =
                hypot(row[generators[i].share], row[i] * sqrt(generators[i].factor));
    for (int i = 0; i < names->count; i++)
        if (generators[i].share == NOT_FOUND && past_prefix(word_of(names->items[i])).length)
            sums[names->items[i][0] == 'i'] = hypot(sums[names->items[i][0] == 'i'], row[i]);
    int output = names_find(&amender->vectors,
                            word_of(is_integrated ? "onoise_total" : "onoise_spectrum")),
        input = names_find(&amender->vectors,
                           word_of(is_integrated ? "inoise_total" : "inoise_spectrum"));
    if (output == NOT_FOUND || input == NOT_FOUND)
        return;
    row[input] = is_integrated ? sums[1] : row[output] > 0 ? sums[0] * row[input] / row[output] : 0;
    row[output] = sums[0];
}

/* Whether the fault shows in the sum at the output. */
static bool matters(const struct dataset *dataset, const struct amender *amender, int vector,
                    double factor) {
    const double least_share_of_power = 1e-8;
    int sum = names_find(&amender->vectors, word_of("onoise_spectrum"));
    sum = sum == NOT_FOUND ? names_find(&amender->vectors, word_of("onoise_total")) : sum;
    for (size_t row = 0; row < dataset->rows && sum != NOT_FOUND && factor != 1 &&
                         dataset->names.items[vector][0] == 'o';
         row++) {
        const double *values = dataset->numbers + row * (size_t)dataset->names.count;
        if (!(fabs(1 - factor) * values[vector] * values[vector] <=
              least_share_of_power * values[sum] * values[sum]))
            return true;
    }
    return false;
}

string_vector amend_noise(struct dataset *dataset, struct arena *arena,
                          const struct ngspice_run *run) {
    struct amender amender = amender_create(arena, dataset, run);
    struct names faults = {0};
    int count = dataset->names.count;
    if (dataset->width != 1 || amender.vectors.list.count != count)
        return faults.list;
    struct generator *generators = NEW_ARRAY(arena, struct generator, count);
    bool *is_amended = NEW_ARRAY(arena, bool, count), has_any = false;
    for (int i = 0; i < count; i++) {
        struct generator generator = generators[i] =
            generator_named(&amender, word_of(amender.vectors.list.items[i]));
        if (generator.share == NOT_FOUND || generator.factor == 1)
            continue;
        has_any = is_amended[generator.share] = true;
        if (generator.fault && matters(dataset, &amender, i, generator.factor))
            names_intern(arena, &faults,
                         word_of(format_string(arena, "%s %s", generator.fault,
                                               element_name(amender.circuit, generator.element))));
    }
    if (!has_any)
        return faults.list;
    size_t size = dataset->rows * (size_t)count;
    double *numbers =
        memcpy(NEW_ARRAY(arena, double, size), dataset->numbers, size * sizeof *numbers);
    for (size_t row = 0; row < dataset->rows; row++)
        amend_row(numbers + row * (size_t)count, &amender, generators, is_amended,
                  run->run->analysis->is_integrated);
    dataset->numbers = numbers;
    return faults.list;
}
