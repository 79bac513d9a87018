/* The operating-point outputs of compiled models. */
#include "devices/compiled.h"

/* Devices are in the order of their elements, but for the couplings at the end. */
static const struct device *compiled_device(const struct network *network, int element) {
    int low = 0, high = network->devices.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        const struct device *device = &network->devices.items[middle];
        if (device->element == element)
            return device->type->warm == warm_compiled ? device : NULL;
        if (device->element < element && device->type != &coupling_type)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

static const struct compiled_model *model_of(const struct device *device) {
    return (const struct compiled_model *)device->type;
}

void compiled_results(const struct network *network, const struct device *device,
                      const double *voltages, double results[MOST_RESULTS]) {
    const struct compiled_model *model = model_of(device);
    const struct instance *original = device->data;
    double state[MOST_RESULTS] = {0};
    union {
        struct instance instance;
        char room[sizeof(struct instance) + MOST_PLACES * sizeof(int)];
    } unwired = {.instance = {.kept = original->kept, .state = state}};
    unwired.instance.results = results;
    int *at = unwired.instance.at;
    for (int i = 0; i < first_ac_place(model); i++)
        at[i] = i < first_branch_place(model) ? original->at[i] : NOT_FOUND;
    model->load(network, &unwired.instance, &(struct moment){.voltage = voltages});
}

void network_outputs(const struct network *network, int element, const double *state,
                     double *values) {
    const struct device *device = compiled_device(network, element);
    double results[MOST_RESULTS];
    if (!device)
        return;
    compiled_results(network, device, state, results);
    memcpy(values, results, (size_t)model_of(device)->outputs.count * sizeof *values);
}
