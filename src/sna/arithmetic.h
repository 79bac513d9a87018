/* The solver's loops, for one kind of number. The file that includes this defines SCALAR, and
 * NAMED() to tell the kinds apart, and has NAMED(sum), difference, product, scaled and substitute.
 */

#define PLUS NAMED(sum)
#define MINUS NAMED(difference)
#define TIMES NAMED(product)

static inline void NAMED(run)(SCALAR *slot, const struct term *terms, int count) {
    for (const struct term *term = terms; count > 0; term++, count--)
        slot[term->target] =
            PLUS(slot[term->target],
                 TIMES(slot[term->factor], MINUS(slot[term->plus], slot[term->minus])));
}

static inline void NAMED(clear_matrix)(struct solver *solver) {
    const struct slots *at = &solver->system->slots;
    memset((SCALAR *)solver->slots + at->coefficients, 0,
           (size_t)(at->right_side - at->coefficients) * sizeof(SCALAR));
}

static inline void NAMED(fill)(struct solver *solver) {
    NAMED(clear_matrix)(solver);
    NAMED(run)((SCALAR *)solver->slots, solver->system->fill.items, solver->system->fill.count);
}

static inline SCALAR NAMED(own_flow)(const struct solver *solver, const SCALAR *state,
                                     const struct branch *branch, int number) {
    return TIMES(((const SCALAR *)solver->admittances)[number],
                 MINUS(state[branch->from], state[branch->to]));
}

/* A gain times its control; `index` is into the graph's controls. */
static inline SCALAR NAMED(controlled)(const struct solver *solver, const SCALAR *state,
                                       int index) {
    const struct graph *graph = &solver->system->graph;
    int number = graph->controls.items[index];
    const struct control *control = &graph->network->controls.items[number];
    SCALAR gain = ((const SCALAR *)solver->gains)[number];
    if (control->sensed == NO_BRANCH)
        return TIMES(gain, MINUS(state[control->plus], state[control->minus]));
    if (graph->role[control->sensed] != ROLE_ADMITTANCE)
        return TIMES(gain, state[graph->node_count + control->sensed]);
    return TIMES(gain, NAMED(own_flow)(solver, state, graph_branch(graph, control->sensed),
                                       control->sensed));
}

/* What a branch's law gives: a current, or for a voltage source a voltage. */
static inline SCALAR NAMED(output)(const struct solver *solver, const SCALAR *state, int number) {
    const struct graph *graph = &solver->system->graph;
    SCALAR output = ((const SCALAR *)solver->drives)[number];
    if (graph->role[number] == ROLE_ADMITTANCE)
        output = PLUS(output, NAMED(own_flow)(solver, state, graph_branch(graph, number), number));
    for (int i = controls_begin(graph, number), end = controls_end(graph, number); i < end; i++)
        output = PLUS(output, NAMED(controlled)(solver, state, i));
    return output;
}

static inline SCALAR NAMED(noise)(struct solver *solver, const SCALAR *state, int number) {
    const struct graph *graph = &solver->system->graph;
    SCALAR noise = NAMED(scaled)(solver_random(solver), ((const SCALAR *)solver->drives)[number]);
    if (graph->role[number] == ROLE_ADMITTANCE)
        noise = PLUS(noise, NAMED(scaled)(solver_random(solver),
                                          NAMED(own_flow)(solver, state,
                                                          graph_branch(graph, number), number)));
    for (int i = controls_begin(graph, number); i < controls_end(graph, number); i++)
        noise =
            PLUS(noise, NAMED(scaled)(solver_random(solver), NAMED(controlled)(solver, state, i)));
    return NAMED(scaled)(DBL_EPSILON, noise);
}

/* Knuth's two-sum: `carry` gets exactly what the addition rounds off. */
static inline void NAMED(add_precisely)(SCALAR *sum, SCALAR *carry, SCALAR value) {
    SCALAR rounded = PLUS(*sum, value), part = MINUS(rounded, *sum);
    *carry = PLUS(*carry, PLUS(MINUS(*sum, MINUS(rounded, part)), MINUS(value, part)));
    *sum = rounded;
}

static inline void NAMED(inject)(struct solver *solver, int node, SCALAR current,
                                 enum residual residual) {
    SCALAR *injection = (SCALAR *)solver->slots + solver->system->slots.injections + node;
    if (node == GROUND) /* it has no equation, and most branches would queue up for it */
        return;
    if (residual == RESIDUAL_PRECISE)
        NAMED(add_precisely)(injection, (SCALAR *)solver->carries + node, current);
    else
        *injection = PLUS(*injection, current);
}

static inline void NAMED(clear_injections)(struct solver *solver) {
    memset((SCALAR *)solver->slots + solver->system->slots.injections, 0,
           (size_t)solver->system->graph.node_count * sizeof(SCALAR));
}

static inline void NAMED(load_branch)(struct solver *solver, const SCALAR *state, int number,
                                      enum residual residual) {
    const struct graph *graph = &solver->system->graph;
    int from = graph_branch(graph, number)->from, to = graph_branch(graph, number)->to;
    SCALAR current = !state                       ? ((const SCALAR *)solver->drives)[number]
                     : residual == RESIDUAL_NOISE ? NAMED(noise)(solver, state, number)
                                                  : NAMED(output)(solver, state, number);
    if (graph->role[number] >= ROLE_VOLTAGE) {
        bool is_real_state = residual != RESIDUAL_NOISE && state;
        ((SCALAR *)solver->slots)[value_slot(number)] =
            is_real_state ? MINUS(current, MINUS(state[from], state[to])) : current;
        if (!is_real_state || graph->role[number] == ROLE_NULLATOR)
            return;
        current = state[graph->node_count + number];
    }
    NAMED(inject)(solver, from, NAMED(scaled)(-1, current), residual);
    NAMED(inject)(solver, to, current, residual);
}

static inline void NAMED(load)(struct solver *solver, const SCALAR *state, enum residual residual) {
    /* In copies of its own, the compiler knows that the stores leave the pointers alone. */
    struct system system = *solver->system;
    struct solver own = *solver;
    own.system = &system;
    SCALAR *slot = (SCALAR *)own.slots, *injection = slot + system.slots.injections,
           *carry = (SCALAR *)own.carries;
    NAMED(clear_injections)(&own);
    for (int number = 0; number < system.graph.active_count; number++)
        if (system.graph.role[number] != ROLE_OPEN)
            NAMED(load_branch)(&own, state, number, residual);
    for (int node = 0; node < system.graph.node_count && residual == RESIDUAL_PRECISE; node++) {
        injection[node] = PLUS(injection[node], carry[node]);
        carry[node] = slot[SLOT_ZERO];
    }
    solver->random = own.random;
}

/* After the first iteration the sources' voltages are usually met to the last bit. */
static inline bool NAMED(has_offsets)(const struct solver *solver) {
    const struct system *system = solver->system;
    const SCALAR *slot = (const SCALAR *)solver->slots;
    EACH(term, system->voltages)
        for (const double *part = (const double *)&slot[term->target];
             part < (const double *)&slot[term->target + 1]; part++)
            if (*part != 0)
                return true;
    return false;
}

static inline void NAMED(solve_voltages)(struct solver *solver) {
    const struct system *system = solver->system;
    const struct slots *at = &system->slots;
    SCALAR *slot = (SCALAR *)solver->slots, *solution = slot + at->right_side;
    memset(slot + at->quantities, 0, (size_t)(at->outflows - at->quantities) * sizeof *slot);
    memset(solution, 0, (size_t)system->unknowns.count * sizeof *slot);
    NAMED(run)(slot, system->voltages.items, system->voltages.count);
    NAMED(run)
    (slot, system->load.items,
     NAMED(has_offsets)(solver) ? system->load.count : system->first_offset);
    NAMED(substitute)(solver, solution);
    EACH(term, system->voltages)
        slot[term->target] = slot[SLOT_ZERO];
    for (int i = 0; i < system->unknowns.count; i++)
        slot[at->quantities + system->unknowns.items[i]] = solution[i];
    NAMED(run)(slot, system->voltages.items, system->voltages.count);
}

/* Most terms in a row have one target, such as the supply's current, so their sum stays at hand. */
static inline void NAMED(solve_currents)(struct solver *solver) {
    const struct system *system = solver->system;
    SCALAR *slot = (SCALAR *)solver->slots;
    EACH(source, solver->sources) {
        const struct branch *ends = graph_branch(&system->graph, source->branch);
        slot[system->slots.outflows + ends->from] = slot[system->slots.outflows + ends->to] =
            slot[SLOT_ZERO];
    }
    for (int i = 0; i < system->currents.count;) {
        const struct term *terms = system->currents.items;
        int target = terms[i].target;
        SCALAR sum = slot[target];
        for (; i < system->currents.count && terms[i].target == target; i++)
            sum = PLUS(sum, TIMES(slot[terms[i].factor],
                                  MINUS(slot[terms[i].plus], slot[terms[i].minus])));
        slot[target] = sum;
    }
}

static inline void NAMED(apply_voltages)(const struct solver *solver, SCALAR *state) {
    const struct system *system = solver->system;
    const SCALAR *change = (const SCALAR *)solver->slots + system->slots.quantities;
    int node_count = system->graph.node_count;
    for (int node = 0; node < node_count; node++)
        state[node] = PLUS(state[node], change[node]);
    for (int i = 0; i < system->sensed.count; i++) {
        SCALAR *current = &state[node_count + system->sensed.items[i]];
        if (is_source_role(system->graph.role[system->sensed.items[i]]))
            *current = PLUS(*current, change[node_count + i]);
    }
}

static inline void NAMED(apply_currents)(const struct solver *solver, SCALAR *state) {
    const SCALAR *slot = (const SCALAR *)solver->slots;
    EACH(source, solver->sources) {
        SCALAR *current = &state[solver->system->graph.node_count + source->branch];
        if (source->slot >= solver->system->slots.outflows)
            *current = source->is_negated ? MINUS(*current, slot[source->slot])
                                          : PLUS(*current, slot[source->slot]);
    }
}

static inline void NAMED(complete_currents)(const struct solver *solver, SCALAR *state) {
    const struct graph *graph = &solver->system->graph;
    for (int number = 0; number < graph->branch_count; number++)
        if (graph->role[number] < ROLE_VOLTAGE)
            state[graph->node_count + number] = graph->role[number] == ROLE_OPEN
                                                    ? ((const SCALAR *)solver->slots)[SLOT_ZERO]
                                                    : NAMED(output)(solver, state, number);
}

#undef PLUS
#undef MINUS
#undef TIMES
#undef SCALAR
#undef NAMED
