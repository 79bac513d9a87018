# Reads a test's outputs, then the CSV of its deck, and prints the values as the Coalition defines
# them: currents flow into the pins, and a capacitance between two pins has its sign turned.

FNR == NR { outputs[count++] = $0; next }
NF == 0 { exit } # the totals of .noise follow
FNR == 1 { first = $1 == "frequency" ? 2 : 1; next }
{
    for (i = first; i <= NF; i++) {
        output = outputs[(i - first) % count]
        value = -$i
        if (output ~ /^N/) value *= value
        if (output ~ /^C/)
            value /= (substr(output, 3, 1) == substr(output, 5, 1) ? 2 : -2) * atan2(0, -1) * $1
        printf "%.12g\n", value
    }
}
