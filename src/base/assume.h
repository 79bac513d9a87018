/* What holds by construction, where the static analyser cannot see it. UBSan tests each one. */
#ifndef SNA_BASE_ASSUME_H
#define SNA_BASE_ASSUME_H

#define ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())

#endif
