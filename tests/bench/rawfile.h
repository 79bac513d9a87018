/* The first plot of a binary rawfile, from either simulator. */
#ifndef BENCH_RAWFILE_H
#define BENCH_RAWFILE_H

/* NaN if there is none. Of a complex one it is the real part. */
double last_value(const char *path);

/* The largest difference in a voltage that both have, in volts, at the points of the first. The
 * second's points are joined by lines. NaN if they share none, or the first ends early. */
double largest_difference(const char *path, const char *finer_path);

#endif
