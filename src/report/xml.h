/* libxml2's streaming writer, onto a text. Whatever a string holds, it stays text. */
#ifndef SNA_REPORT_XML_H
#define SNA_REPORT_XML_H

#include "outcome/outcome.h"

#include <libxml/xmlreader.h>
#include <libxml/xmlwriter.h>

enum { REPORT_VERSION = 1 };

struct xml {
    struct arena *arena; /* its own, destroyed by xml_close() */
    xmlTextWriterPtr writer;
    struct text *out;
    bool is_out_of_memory;
};

struct xml *xml_open(struct text *out);
void xml_close(struct xml *xml);
void xml_start(struct xml *xml, const char *name);
void xml_end(struct xml *xml);
/* These leave out a NULL, and a NaN. */
void xml_attribute(struct xml *xml, const char *name, const char *value);
void xml_number(struct xml *xml, const char *name, double value);
void xml_text(struct xml *xml, const char *text);
/* Writes a parsed element as xml_start() and the rest would have written it. */
void xml_copy(struct xml *xml, const xmlNode *element);

/* One <deck>. */
void write_deck_xml(struct text *out, const struct deck_outcome *outcome);

/* A reader with entities, DTDs and the network off, closed with the arena. *problem gets libxml2's
 * first complaint. */
xmlTextReaderPtr xml_reader(struct arena *arena, struct word bytes, struct text *problem);
/* NULL if the element lacks it. */
const char *attribute_of(struct arena *arena, const xmlNode *element, const char *name);
const char *text_of_element(struct arena *arena, const xmlNode *element);
static inline bool is_element(const xmlNode *node, const char *name) {
    return node->type == XML_ELEMENT_NODE && same_string((const char *)node->name, name);
}

#endif
