/* What a page holds of each deck's XML, so that it opens quickly however large the run. */
#ifndef SNA_REPORT_PRUNING_H
#define SNA_REPORT_PRUNING_H

#include "report/report.h"

/* From the most wanted to the least. */
enum detail { DETAIL_LEADING_TRACE, DETAIL_SIGNAL, DETAIL_OTHER_TRACE, DETAIL_COUNT };

struct page_room {
    long bytes[2][DETAIL_COUNT]; /* for decks that fail, and for those that match */
};

struct page_room share_out_room(const struct report *report);
/* False if something that the page would show was left out. */
bool add_pruned(struct text *out, const struct record *record, struct page_room *room);

#endif
