/* Elements to branches, through the one table that knows all devices. */
#include "devices/batch.h"

static const struct device_type *const types[ELEMENT_KIND_COUNT] = {
    [ELEMENT_RESISTOR] = &passive_type,
    [ELEMENT_CAPACITOR] = &passive_type,
    [ELEMENT_INDUCTOR] = &passive_type,
    [ELEMENT_COUPLING] = &coupling_type,
    [ELEMENT_VOLTAGE_SOURCE] = &source_type,
    [ELEMENT_CURRENT_SOURCE] = &source_type,
    [ELEMENT_VCVS] = &controlled_type,
    [ELEMENT_CCCS] = &controlled_type,
    [ELEMENT_VCCS] = &controlled_type,
    [ELEMENT_CCVS] = &controlled_type,
    [ELEMENT_FORMULA_VOLTAGE] = &behavioural_type,
    [ELEMENT_FORMULA_CURRENT] = &behavioural_type,
    [ELEMENT_LINE] = &line_type,
    [ELEMENT_NULLOR] = &nullor_type,
    [ELEMENT_DIODE] = &semiconductor_type,
    [ELEMENT_BJT] = &semiconductor_type,
    [ELEMENT_JFET] = &semiconductor_type,
    [ELEMENT_MOSFET] = &semiconductor_type,
    [ELEMENT_VOLTAGE_SWITCH] = &switch_type,
    [ELEMENT_CURRENT_SWITCH] = &switch_type};

/* Until all elements are built, a control names an element in place of a branch. */
enum { NAMES_ELEMENT = 128 };

void *add_device(struct assembly *assembly, const struct device_type *type, size_t size) {
    struct network *network = assembly->network;
    struct device device = {type, assembly->number, network->branches.count,
                            network->controls.count, arena_alloc(network->arena, 1, size)};
    if (type->load)
        PUSH(network->arena, network->loading, network->devices.count);
    if (type->accept)
        PUSH(network->arena, network->remembering, network->devices.count);
    PUSH(network->arena, network->devices, device);
    return device.data;
}

int add_inner_node(struct assembly *assembly, const char *role, bool is_auxiliary) {
    struct network *network = assembly->network;
    PUSH(network->arena, network->inner_nodes,
         (struct inner_node){assembly->number, role, is_auxiliary});
    return network->node_count++;
}

static inline int append_branch(struct network *network, struct branch branch) {
    PUSH(network->arena, network->branches, branch);
    PUSH(network->arena, network->laws, (struct law){0});
    return network->branches.count - 1;
}

int add_branch(struct assembly *assembly, enum branch_kind kind, int from, int to,
               unsigned traits) {
    struct network *network = assembly->network;
    int branch =
        append_branch(network, (struct branch){from, to, assembly->number, (unsigned char)kind,
                                               (unsigned char)traits, 0});
    if (assembly->number != NO_ELEMENT && network->branch_of[assembly->number] == NO_BRANCH)
        network->branch_of[assembly->number] = branch;
    return branch;
}

int network_add_aid(struct network *network, enum aid aid, int node, double value) {
    unsigned char kind = aid == AID_SHUNT ? BRANCH_ADMITTANCE : BRANCH_VOLTAGE;
    int branch = append_branch(
        network, (struct branch){node, GROUND, NO_ELEMENT, kind, CONDUCTS, (unsigned char)aid});
    network->laws.items[branch].constant = value;
    return branch;
}

int network_add_test_source(struct network *network, int from, int to) {
    return append_branch(network,
                         (struct branch){from, to, NO_ELEMENT, BRANCH_CURRENT, CONDUCTS, 0});
}

static int add_control(struct network *network, struct control control) {
    PUSH(network->arena, network->controls, control);
    PUSH(network->arena, network->gains, (struct gain){0});
    network->branches.items[control.branch].traits |= control.traits & STORES;
    return network->controls.count - 1;
}

int add_voltage_control(struct assembly *assembly, int branch, int plus, int minus,
                        unsigned traits) {
    return add_control(assembly->network,
                       (struct control){branch, plus, minus, NO_BRANCH, (unsigned char)traits});
}

int add_branch_control(struct assembly *assembly, int branch, int sensed, unsigned traits) {
    return add_control(assembly->network,
                       (struct control){branch, GROUND, GROUND, sensed, (unsigned char)traits});
}

int add_element_control(struct assembly *assembly, int branch, int element, unsigned traits) {
    return add_branch_control(assembly, branch, element, traits | NAMES_ELEMENT);
}

int add_comparator(struct assembly *assembly, struct comparator comparator) {
    struct network *network = assembly->network;
    if (!network->comparing.count || LAST(network->comparing) != network->devices.count - 1)
        PUSH(network->arena, network->comparing, network->devices.count - 1);
    comparator.element = assembly->number;
    comparator_reset(&comparator);
    PUSH(network->arena, network->comparators, comparator);
    return network->comparators.count - 1;
}

bool has_nodes(struct assembly *assembly, int least, int most) {
    const char *name = element_name(assembly->network->circuit, assembly->number);
    int count = assembly->element->detail->nodes.count;
    if (count < least)
        return job_error(assembly->job, "syntax", assembly->element->card->text,
                         "'%s' needs %d nodes, but has %d", name, least, count);
    return count <= most ||
           job_unsupported(assembly->job, "unsupported-device", assembly->element->card->text,
                           "'%s' has %d nodes; a thermal or other extra node is not supported",
                           name, count);
}

int terminal_node(const struct assembly *assembly, int terminal) {
    const struct element_detail *detail = assembly->element->detail;
    return terminal < 2                               ? assembly->node[terminal]
           : detail && terminal < detail->nodes.count ? detail->nodes.items[terminal]
                                                      : GROUND;
}

bool refuse_setting(struct assembly *assembly, const struct setting *setting) {
    return job_unsupported(assembly->job, "unsupported-parameter", setting->at,
                           "parameter '%s' of '%s' is not supported", setting->name,
                           element_name(assembly->network->circuit, assembly->number));
}

static bool knows_settings(struct assembly *assembly, const struct device_type *type) {
    bool ok = true;
    const struct element_detail *detail = assembly->element->detail;
    for (int i = 0; detail && i < detail->settings.count; i++) {
        const struct setting *setting = &detail->settings.items[i];
        if (!word_in(word_of(setting->name), type->settings) && !same_string(setting->name, "m"))
            ok = refuse_setting(assembly, setting);
    }
    return ok;
}

/* A resistor's current follows from its voltage, and a source's from its tree. Any other
 * current is read from a short in series, which adds no unknown. */
static bool needs_ammeter(const struct assembly *assembly) {
    enum element_kind kind = assembly->element->kind;
    return assembly->is_sensed[assembly->number] && kind != ELEMENT_RESISTOR &&
           kind != ELEMENT_INDUCTOR && !element_drives_voltage(kind);
}

static void build_element(struct assembly *assembly, int number) {
    const struct element *element = &assembly->network->circuit->elements.items[number];
    assembly->number = number;
    assembly->element = element;
    memcpy(assembly->node, element->node, sizeof element->node);
    if (needs_ammeter(assembly)) {
        assembly->node[0] = add_inner_node(assembly, "ammeter", false);
        add_branch(assembly, BRANCH_VOLTAGE, element->node[0], assembly->node[0], CONDUCTS);
    }
    if (types[element->kind]->build(assembly) && types[element->kind]->settings)
        knows_settings(assembly, types[element->kind]);
}

static void mark_controls(struct assembly *assembly, const struct circuit *circuit) {
    bool *is_sensed = NEW_SPARSE_ARRAY(assembly->network->arena, bool, circuit->elements.count);
    for (int number = 0; circuit->has_details && number < circuit->elements.count; number++) {
        const struct element_detail *detail = circuit->elements.items[number].detail;
        for (int i = 0; detail && i < detail->controls.count; i++)
            is_sensed[detail->controls.items[i]] = true;
        for (int i = 0; detail && detail->formula && i < detail->formula->inputs.count; i++)
            if (detail->formula->inputs.items[i].kind == INPUT_CURRENT)
                is_sensed[detail->formula->inputs.items[i].first] = true;
    }
    assembly->is_sensed = is_sensed;
}

static void add_option_shunts(struct assembly *assembly) {
    struct network *network = assembly->network;
    const struct circuit_options *options = &network->circuit->options;
    unsigned traits = (options->shunt_conductance > 0 ? CONDUCTS : 0) |
                      (options->shunt_capacitance > 0 ? STORES : 0);
    assembly->number = NO_ELEMENT;
    for (int node = 1; traits && node < network->circuit->nodes.list.count; node++) {
        int branch = add_branch(assembly, BRANCH_ADMITTANCE, node, GROUND, traits);
        network->laws.items[branch] = (struct law){.slope = options->shunt_conductance,
                                                   .capacity = options->shunt_capacitance};
    }
}

struct network *network_build(struct job *job, struct arena *arena, const struct circuit *circuit) {
    int errors = job->error_count, count = circuit->elements.count;
    struct network *network = NEW(arena, struct network);
    *network = (struct network){.arena = arena,
                                .circuit = circuit,
                                .node_count = circuit->nodes.list.count,
                                .branch_of = NEW_ARRAY(arena, int, count),
                                .lanes = available_lanes(),
                                .temperature = circuit->options.temperature};
    EXPECT(arena, network->branches, count);
    EXPECT(arena, network->laws, count);
    struct assembly assembly = {
        .job = job,
        .network = network,
        .entries = NEW_ARRAY(arena, const struct entry *, circuit->models.count),
        .size_key = text_in(arena),
        .model_sizes = NEW_ARRAY(arena, struct size *, circuit->models.count)};
    mark_controls(&assembly, circuit);
    int_vector couplings = {0};
    for (int i = 0; i < count; i++) {
        network->branch_of[i] = NO_BRANCH;
        if (circuit->elements.items[i].kind == ELEMENT_COUPLING)
            PUSH(arena, couplings, i);
        else
            build_element(&assembly, i);
    }
    for (int i = 0; i < couplings.count && job->error_count == errors; i++)
        build_element(&assembly, couplings.items[i]);
    if (job->error_count > errors)
        return NULL;
    EACH(control, network->controls)
        if (control->traits & NAMES_ELEMENT) {
            control->sensed = network->branch_of[control->sensed];
            control->traits &= (unsigned char)~NAMES_ELEMENT;
        }
    add_option_shunts(&assembly);
    network_set_temperature(network, network->temperature);
    return network;
}
