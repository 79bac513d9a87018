#include "devices/noise.h"

#include "devices/compiled.h"

static const double boltzmann = 1.38064852e-23; /* CODATA 2014, as in the models */

bool is_noisy(const struct element *element) {
    if (element->kind == ELEMENT_RESISTOR)
        return !element->detail || setting_or(&element->detail->settings, "noisy", 1) != 0;
    return element->kind >= ELEMENT_DIODE && element->kind <= ELEMENT_CURRENT_SWITCH;
}

struct collector {
    struct arena *arena;
    const struct network *network;
    const double *state;
    noise_source_vector sources;
};

static void add_source(struct collector *collector, struct noise_source source) {
    if (source.from != source.to && source.power != 0)
        PUSH(collector->arena, collector->sources, source);
}

/* Johnson's noise of a resistor or a switch, and a resistor's flicker noise. */
static void add_resistance(struct collector *collector, int number) {
    const struct network *network = collector->network;
    const struct element *element = &network->circuit->elements.items[number];
    int branch = network->branch_of[number];
    branch += network->branches.items[branch].kind == BRANCH_VOLTAGE; /* past an ammeter */
    int from = network->branches.items[branch].from, to = network->branches.items[branch].to;
    double conductance = network->laws.items[branch].slope,
           kelvins = element->detail ? device_temperature(network, element)
                                     : network->temperature + 273.15;
    add_source(collector, (struct noise_source){
                              number, from, to,
                              4 * boltzmann * fmax(kelvins, 0) * fabs(conductance), 0, branch});
    const struct flicker *flicker = element->detail ? element->detail->flicker : NULL;
    if (!flicker)
        return;
    double copies = element_copies(element),
           current = conductance * (collector->state[from] - collector->state[to]) / copies;
    add_source(collector, (struct noise_source){number, from, to,
                                                copies * flicker->coefficient *
                                                    pow(fabs(current), flicker->current_exponent),
                                                flicker->frequency_exponent, branch});
}

static void add_compiled(struct collector *collector, const struct device *device) {
    const struct compiled_model *model = (const struct compiled_model *)device->type;
    const int *nodes = ((const struct instance *)device->data)->nodes;
    double results[MOST_RESULTS] = {0};
    compiled_results(collector->network, device, collector->state, results);
    const double *law = results + model->outputs.count;
    for (int i = 0; i < model->noises.count; i++, law += 2) {
        struct node_pair ends = model->noises.items[i].ends;
        add_source(collector,
                   (struct noise_source){device->element, nodes[ends.plus + 1],
                                         nodes[ends.minus + 1], law[0], law[1], NO_BRANCH});
    }
}

noise_source_vector network_noise(struct arena *arena, const struct network *network,
                                  const double *state) {
    struct collector collector = {arena, network, state, {0}};
    const struct circuit *circuit = network->circuit;
    for (int i = 0; i < circuit->elements.count; i++)
        if (circuit->elements.items[i].kind == ELEMENT_RESISTOR &&
            is_noisy(&circuit->elements.items[i]))
            add_resistance(&collector, i);
    EACH(device, network->devices)
        if (device->type->warm == warm_compiled)
            add_compiled(&collector, device);
        else if (device->type == &switch_type)
            add_resistance(&collector, device->element);
    return collector.sources;
}
