#include "report/part_xml.h"

#include "library/figures.h"
#include "report/report.h"

#include <math.h>
#include <stdlib.h>

enum { SHOWN_DIGITS = 3 };

static const char *shown(struct arena *arena, double value, const char *levels, const char *unit) {
    return levels ? levels : quantity_text(arena, value, unit, SHOWN_DIGITS);
}

static void add_figure(struct xml *xml, const struct figure_outcome *figure) {
    xml_start(xml, "figure");
    xml_attribute(xml, "name", figure->name);
    xml_number(xml, "temperature", figure->temperature);
    xml_attribute(xml, "text",
                  shown(xml->arena, isnan(figure->sna) ? figure->rescaled : figure->sna,
                        figure->levels, figure->unit));
    xml_attribute(xml, "unit", figure->unit);
    xml_attribute(xml, "levels", figure->levels);
    xml_number(xml, "sna", figure->sna);
    xml_number(xml, "reference", figure->reference);
    xml_attribute(xml, "verdict",
                  !figure->is_compared  ? NULL
                  : figure->is_mismatch ? "mismatch"
                                        : "match");
    xml_attribute(xml, "tolerance",
                  isfinite(figure->tolerance) ? format_string(xml->arena, "%.3g", figure->tolerance)
                                              : NULL);
    xml_attribute(xml, "bench", figure->bench);
    xml_attribute(xml, "condition", figure->condition);
    if (figure->has_moved) {
        xml_attribute(xml, "moved", "true");
        xml_number(xml, "baseline", figure->baseline);
        xml_attribute(xml, "baseline-text",
                      shown(xml->arena, figure->baseline, figure->baseline_levels, figure->unit));
    }
    xml_end(xml);
}

void add_part_xml(struct xml *xml, const struct deck_outcome *outcome) {
    const struct part_outcome *part = &outcome->part;
    if (part->kind) {
        xml_start(xml, "part");
        xml_attribute(xml, "kind", part->kind);
        xml_attribute(xml, "pins", part->pins);
        xml_attribute(xml, "declared", part->declared);
        xml_number(xml, "temperature", part->temperature);
        EACH(figure, part->figures)
            add_figure(xml, figure);
        xml_end(xml);
    }
    EACH(bench, outcome->benches) {
        xml_start(xml, "bench");
        xml_attribute(xml, "name", bench->name);
        xml_text(xml, bench->text);
        xml_end(xml);
    }
}

void add_waveforms_xml(struct xml *xml, const struct held_waveforms *waveforms) {
    if (!waveforms->signals)
        return;
    xml_start(xml, "waveforms");
    xml_attribute(xml, "signals", waveforms->signals);
    xml_number(xml, "points", waveforms->points);
    xml_number(xml, "left-out", waveforms->left_out ? (double)waveforms->left_out : NAN);
    xml_text(xml, waveforms->packed);
    xml_end(xml);
}

double number_attribute(struct arena *arena, const xmlNode *element, const char *name) {
    const char *text = attribute_of(arena, element, name);
    return text ? strtod(text, NULL) : NAN;
}

struct part_outcome read_part_xml(struct arena *arena, const xmlNode *element) {
    struct part_outcome part = {.kind = attribute_of(arena, element, "kind"),
                                .pins = attribute_of(arena, element, "pins"),
                                .declared = attribute_of(arena, element, "declared"),
                                .temperature = number_attribute(arena, element, "temperature")};
    for (const xmlNode *child = element->children; child; child = child->next) {
        const char *name = is_element(child, "figure") ? attribute_of(arena, child, "name") : NULL;
        if (name)
            PUSH(arena, part.figures,
                 (struct figure_outcome){.name = name,
                                         .unit = attribute_of(arena, child, "unit"),
                                         .levels = attribute_of(arena, child, "levels"),
                                         .temperature =
                                             number_attribute(arena, child, "temperature"),
                                         .sna = number_attribute(arena, child, "sna"),
                                         .tolerance = number_attribute(arena, child, "tolerance")});
    }
    return part;
}

struct held_waveforms read_waveforms_xml(struct arena *arena, const xmlNode *element) {
    if (!is_element(element, "waveforms"))
        return (struct held_waveforms){0};
    return (struct held_waveforms){.signals = attribute_of(arena, element, "signals"),
                                   .packed = text_of_element(arena, element)};
}

const char *datasheet_line(struct arena *arena, struct word deck) {
    struct arena *scratch = arena_child(arena);
    struct text line = text_in(scratch);
    struct part_outcome part = {0};
    xmlTextReaderPtr reader = xml_reader(scratch, deck, NULL);
    while (!part.kind && xmlTextReaderRead(reader) == 1)
        if (xmlTextReaderNodeType(reader) == XML_READER_TYPE_ELEMENT &&
            is_element(xmlTextReaderCurrentNode(reader), "part") && xmlTextReaderExpand(reader))
            part = read_part_xml(scratch, xmlTextReaderCurrentNode(reader));
    EACH(figure, part.figures)
        if (figure->temperature == part.temperature)
            text_printf(&line, "%s%s %s %s", line.size ? "" : part.kind, line.size ? "," : ":",
                        figure->name, shown(scratch, figure->sna, figure->levels, figure->unit));
    const char *text =
        line.size ? arena_copy_string(arena, on_one_line(scratch, line.bytes)) : NULL;
    arena_destroy(scratch);
    return text;
}
