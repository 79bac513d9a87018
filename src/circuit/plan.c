/* .step, several temperatures, and irregular sweeps, multiplied out into variants. */
#include "circuit/scope.h"

#include "deck/edit.h"

#include <math.h>

struct axis {
    struct override override;
    struct grid grid;
};
typedef VECTOR(struct axis) axis_vector;

struct planner {
    axis_vector steps;
    VECTOR(const struct card *) pointwise;
    bool has_regular_analysis;
};

const struct override *variant_override(const struct variant *variant, enum target_kind kind,
                                        struct word name) {
    EACH(override, variant->overrides)
        if (override->kind == kind && word_is(name, override->name))
            return override;
    return NULL;
}

bool variant_is_stepped(const struct variant *variant) {
    return variant->deck ||
           (variant->overrides.count && variant->overrides.items[0].kind != TARGET_CHANGE);
}

enum target_kind sweep_target_kind(const struct deck *deck, const struct sweep_syntax *sweep) {
    if (!sweep->is_parameter && word_contains(sweep->target, ":") && sweep->target.text[0] != 'x')
        return TARGET_SETTING;
    if (word_is(sweep->target, "temp"))
        return TARGET_TEMPERATURE;
    if (sweep->is_parameter)
        return TARGET_PARAMETER;
    if (!definition_parameter(&deck->top, sweep->target))
        return TARGET_ELEMENT;
    EACH_NOTABLE(card, deck)
        if (card->kind == CARD_ELEMENT && word_equal(card_keyword(card), sweep->target))
            return TARGET_ELEMENT;
    return TARGET_PARAMETER;
}

bool sweep_is_pointwise(const struct deck *deck, const struct analysis_syntax *analysis) {
    if (analysis->kind != ANALYSIS_DC)
        return false;
    EACH(sweep, analysis->sweeps) {
        enum target_kind kind = sweep_target_kind(deck, sweep);
        if (sweep->spacing != SPACING_LINEAR || kind == TARGET_PARAMETER ||
            kind == TARGET_SETTING ||
            (kind == TARGET_ELEMENT && strchr("clefgh", sweep->target.text[0])))
            return true;
    }
    return analysis->sweeps.count > 2;
}

/* LTspice ends a .step on its stop value even where the steps miss it. */
static void reach_stop(struct builder *builder, struct grid *grid) {
    if (grid->spacing == SPACING_LIST || grid->count > builder->job->limits.most[LIMIT_STEPS] ||
        fabs(grid_value(grid, grid->count - 1) - grid->stop) <=
            1e-9 * fabs(grid->stop - grid->start))
        return;
    double *list = NEW_ARRAY(builder->arena, double, grid->count + 1);
    for (int i = 0; i < grid->count; i++)
        list[i] = grid_value(grid, i);
    list[grid->count] = grid->stop;
    *grid = (struct grid){.spacing = SPACING_LIST, .list = list, .count = grid->count + 1};
}

static void add_axis(axis_vector *axes, struct builder *builder, const struct sweep_syntax *sweep,
                     const char *at) {
    struct axis axis = {.override = {sweep_target_kind(builder->deck, sweep),
                                     word_copy(builder->arena, sweep->target), at, 0}};
    if (!read_grid(&axis.grid, builder, sweep, at))
        return;
    if (builder->deck->dialect == LTSPICE)
        reach_stop(builder, &axis.grid);
    PUSH(builder->arena, *axes, axis);
}

static void survey_card(struct planner *planner, struct builder *builder, const struct card *card) {
    if (card->kind == CARD_TEMP) {
        const struct directive_syntax *directive =
            card_directive(builder->job, builder->deck, card);
        if (directive && directive->values.count > 1)
            add_axis(
                &planner->steps, builder,
                &(struct sweep_syntax){SPACING_LIST, word_of("temp"), false, directive->values},
                card->text);
    } else if (card->kind == CARD_ANALYSIS || card_is_step(card)) {
        const struct analysis_syntax *syntax = card_analysis(builder->job, builder->deck, card);
        if (syntax && card_is_step(card)) {
            EACH(sweep, syntax->sweeps)
                add_axis(&planner->steps, builder, sweep, sweep->target.text);
        } else if (syntax && sweep_is_pointwise(builder->deck, syntax)) {
            PUSH(builder->arena, planner->pointwise, card);
        } else {
            planner->has_regular_analysis = true;
        }
    }
}

/* The first axis runs fastest. */
static void multiply_out(struct plan *plan, struct builder *builder, const axis_vector *axes,
                         const struct card *only) {
    double count = 1;
    EACH(axis, *axes)
        count *= axis->grid.count;
    if (axes->count && !job_within(builder->job, LIMIT_STEPS, count + plan->variants.count,
                                   axes->items[0].override.at))
        return;
    for (int i = 0; i < (int)count; i++) {
        struct variant variant = {.only = only};
        struct text label = text_in(builder->arena);
        int rest = i;
        EACH(axis, *axes) {
            struct override override = axis->override;
            override.value = grid_value(&axis->grid, rest % axis->grid.count);
            rest /= axis->grid.count;
            PUSH(builder->arena, variant.overrides, override);
            text_printf(&label, "%s%s=", label.size ? " " : "", override.name);
            text_add_number(&label, override.value);
        }
        variant.label = label.bytes;
        PUSH(builder->arena, plan->variants, variant);
    }
}

static struct plan read_steps(struct job *job, struct deck *deck) {
    struct plan plan = {0};
    struct planner planner = {0};
    struct builder builder =
        builder_for(job, circuit_outline(job, job->arena, deck, NEW(job->arena, struct variant)));
    /* A condition may name a parameter that only a step defines, so conditions come later. */
    for (struct card *card = deck->top.first; card < deck->top.end && !deck->is_cut_short;
         card += 1 + card->plain_run)
        if (card->kind == CARD_SUBCKT)
            card = card->definition->end - 1;
        else if (card->kind != CARD_ELEMENT)
            survey_card(&planner, &builder, card);
    if (planner.has_regular_analysis || !planner.pointwise.count)
        multiply_out(&plan, &builder, &planner.steps, NULL);
    EACH(card, planner.pointwise) {
        axis_vector axes = {0};
        const struct analysis_syntax *syntax = card_analysis(job, deck, *card);
        EACH(sweep, syntax->sweeps)
            add_axis(&axes, &builder, sweep, sweep->target.text);
        EACH(step, planner.steps)
            PUSH(job->arena, axes, *step);
        multiply_out(&plan, &builder, &axes, *card);
    }
    if (!plan.variants.count)
        PUSH(job->arena, plan.variants, (struct variant){0});
    return plan;
}

struct plan plan_read(struct job *job, struct deck *deck) {
    struct plan plan = read_steps(job, deck);
    for (int number = 1; !deck->is_cut_short && deck->alteration_count; number++) {
        const char *at = deck->alterations->text;
        if (!job_within(job, LIMIT_STEPS, plan.variants.count + 1, at) ||
            !job_within(job, LIMIT_ELEMENTS, (double)number * deck->cards.count, at) ||
            !(deck = deck_altered(job, job->arena, deck)))
            break;
        struct plan steps = read_steps(job, deck);
        EACH(variant, steps.variants) {
            variant->deck = deck;
            variant->label =
                format_string(job->arena, "%s%salter=%d", variant->label ? variant->label : "",
                              variant->label ? " " : "", number);
            PUSH(job->arena, variant->overrides,
                 (struct override){TARGET_CHANGE, "alter", at, number});
            PUSH(job->arena, plan.variants, *variant);
        }
    }
    return plan;
}
