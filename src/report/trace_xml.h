/* A trace as lists of numbers, or packed. */
#ifndef SNA_REPORT_TRACE_XML_H
#define SNA_REPORT_TRACE_XML_H

#include "report/xml.h"

void add_trace_xml(struct xml *xml, const struct trace *trace);
/* Adds a number to a list, with so many significant digits. */
void text_add_rounded(struct text *list, double value, int digits);

#endif
