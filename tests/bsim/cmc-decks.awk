# Turns a qaSpec into decks, SCRATCH/TEST.N.cir for the Nth temperature, and prints the tests' names.
# Each bias is a transistor of its own. A deck prints its values in the order of the reference file,
# and SCRATCH/TEST.outputs names them.

function rest(    text) { text = $0; sub(/^[ \t]*[^ \t]+[ \t]*/, "", text); return text }
function pin_of(text) { return substr(text, 3, 1) }
function values_of(text) { return substr(text, 6) }

function write_point(deck, point,    i, j, driven, copy, signal) {
    for (i = 1; i <= output_count; i++) {
        driven = outputs[i] ~ /^[GC]/ ? substr(outputs[i], 5, 1) : ""
        copy = point "_" i
        print "m" copy, "d" copy, "g" copy, "s" copy, "b" copy, "qa", instance > deck
        for (j in bias) print "v" j copy, j copy, 0, bias[j], "ac", (j == driven) > deck
        signal = "(v" pin_of(outputs[i]) copy ")"
        print ".print", (driven == "" ? "op i" : outputs[i] ~ /^G/ ? "ac ir" : "ac ii") signal > deck
    }
}

function write_deck(deck, celsius,    list, count, range, steps, i, j, point) {
    print name "\n.model qa " selection "\n" card ".temp " celsius "\n.options gmin=1e-15" > deck
    count = list_text == "" ? 1 : split(values_of(list_text), list, ",")
    steps = split(values_of(sweep_text), range, ",") ? (range[2] - range[1]) / range[3] + 0.5 : 0
    for (i = 1; i <= count; i++)
        for (j = 0; j <= steps; j++) {
            if (list_text != "") bias[pin_of(list_text)] = list[i]
            if (sweep_text != "") bias[pin_of(sweep_text)] = range[1] + j * range[3]
            write_point(deck, ++point)
        }
    # Without a frequency, the Coalition's scripts use one radian a second.
    if (outputs[1] ~ /^I/) print ".op" > deck
    else print ".ac", (frequencies != "" ? frequencies : "lin 1 0.159154943092 0.159154943092") > deck
    close(deck)
}

# The reference is the power of the current into the drain. It runs through the frequencies for
# each bias in turn, so each bias is a deck.
function write_noise_decks(celsius,    list, count, i, j, deck) {
    count = split(values_of(list_text), list, ",")
    for (i = 1; i <= count; i++) {
        deck = scratch "/" name "." i ".cir"
        bias[pin_of(list_text)] = list[i]
        print name "\n.model qa " selection "\n" card ".temp " celsius "\nm1 d g s b qa", instance > deck
        for (j in bias) print "v" j, j, 0, bias[j], "ac", (j == "g") > deck
        print "h1 out 0 vd 1\n.noise v(out) vg", frequencies "\n.print noise onoise_spectrum" > deck
        close(deck)
    }
}

function end_test(    celsius, count, i, path) {
    if (name == "") return
    count = split(temperatures, celsius)
    if (outputs[1] ~ /^N/) write_noise_decks(celsius[1])
    else for (i = 1; i <= count; i++) write_deck(scratch "/" name "." i ".cir", celsius[i])
    path = scratch "/" name ".outputs"
    for (i = 1; i <= output_count; i++) print outputs[i] > path
    close(path)
    print name
}

{ sub(/\r$/, "") }
$1 == "`ifdef" { is_foreign = $2 != "ngspice" }
$1 == "`endif" { is_foreign = 0 }
is_foreign { next }
$1 == "nTypeSelectionArguments" { selection = rest() }
$1 == "temperature" { if (name == "") usual = rest(); else temperatures = rest() }
$1 == "test" {
    end_test()
    name = $2
    temperatures = usual
    card = list_text = sweep_text = frequencies = ""
}
$1 == "biases" { for (i = 2; i <= NF; i++) bias[pin_of($i)] = values_of($i) }
$1 == "biasList" { list_text = $2 }
$1 == "biasSweep" { sweep_text = $2 }
$1 == "freq" { frequencies = rest() }
$1 == "outputs" { output_count = split(rest(), outputs) }
$1 == "instanceParameters" { instance = rest() }
$1 == "modelParameters" && /=/ { card = card "+ " rest() "\n" }
$1 == "modelParameters" && !/=/ {
    path = folder "/" $2
    while ((getline line < path) > 0) { gsub(/[()]/, "", line); card = card line "\n" }
    close(path)
}
END { end_test() }
