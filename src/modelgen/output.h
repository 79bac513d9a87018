/* A translated module as a C file that defines its `struct compiled_model`. */
#ifndef SNA_MODELGEN_OUTPUT_H
#define SNA_MODELGEN_OUTPUT_H

#include "modelgen/code.h"
#include "modelgen/module.h"

const char *module_in_c(struct module *module);

/* The arrays of the description, and the fields that name them. */
void write_tables(struct text *out, struct text *fields, struct module *module,
                  struct keeping *keeping);

/* Whether a term of the branch is by another voltage than its own. */
static inline bool is_control(const struct module *module, const struct model_branch *branch,
                              const struct term *term) {
    return !orientation(module->pairs.items[term->pair], branch->ends);
}

#endif
