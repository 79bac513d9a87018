/* Solves a deck from memory, and prints a waveform and the measurements.
 *     cc waveform.c $(pkg-config --cflags --libs supernodal) -o waveform */
#include <stdio.h>
#include <string.h>
#include <supernodal/supernodal.h>

static const char text[] = "A capacitor is charged\n"
                           "V1 in 0 1\n"
                           "R1 in out 1k\n"
                           "C1 out 0 1u ic=0\n"
                           ".tran 100u 5m uic\n"
                           ".meas tran half when v(out)=0.5\n";

static void print_analysis(const sna_analysis *analysis) {
    const sna_waveform *time = sna_analysis_find_waveform(analysis, SNA_OURS, "time"),
                       *out = sna_analysis_find_waveform(analysis, SNA_OURS, "v(out)");
    for (size_t i = 0; time && out && i < sna_waveform_length(time); i++)
        printf("%g s: %.3f V\n", sna_waveform_values(time)[i], sna_waveform_values(out)[i]);
    double values[2];
    const char *name;
    for (size_t i = 0; (name = sna_analysis_measurement(values, analysis, i)); i++)
        printf("%s = %.3g\n", name, values[SNA_OURS]);
}

int main(void) {
    sna_options *options = NULL;
    sna_report *report = NULL;
    int status = 2;
    if (sna_options_new(&options) == SNA_OK &&
        sna_options_set(options, "waveforms", NULL) == SNA_OK &&
        sna_options_add_deck(options, "rc.cir", text, strlen(text)) == SNA_OK &&
        sna_solve(&report, "rc.cir", NULL, options) == SNA_OK)
        status = sna_report_exit_status(report);
    if (status == 0)
        print_analysis(sna_deck_analysis(sna_report_deck(report, 0), 0));
    sna_report_free(report);
    sna_options_free(options);
    return status;
}
