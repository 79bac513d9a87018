/* The report's elements for a part of a library and for held waveforms, written and read back. */
#ifndef SNA_REPORT_PART_XML_H
#define SNA_REPORT_PART_XML_H

#include "report/xml.h"

/* Its <part> and each <bench>. */
void add_part_xml(struct xml *xml, const struct deck_outcome *outcome);
void add_waveforms_xml(struct xml *xml, const struct held_waveforms *waveforms);

struct part_outcome read_part_xml(struct arena *arena, const xmlNode *element);
/* It has no signals if the element is another. */
struct held_waveforms read_waveforms_xml(struct arena *arena, const xmlNode *element);
/* NaN if the element lacks it. */
double number_attribute(struct arena *arena, const xmlNode *element, const char *name);
/* "zener: breakdown 12.0 V, ...", from a <deck>; NULL if it has no figures. */
const char *datasheet_line(struct arena *arena, struct word deck);

#endif
