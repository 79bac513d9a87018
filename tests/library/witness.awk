# A deck that drives each pin of the library's subcircuit `part` through `ohms`, at two temperatures.
# As node x rises, the supplies wander between 2 and 8 V, and each other pin between -6 and 6 V at a
# rate of its own. `pins` is the part's attribute of that name, and tells the supplies.

{ sub(/\r$/, "") }

tolower($1) == ".subckt" && tolower($2) == part {
    for (i = 3; i <= NF && $i !~ /[=:;]/; i++) count++
}

END {
    split(pins, roles, " ")
    print "witness\n.include parts.lib\nvx x 0 0.7 ac 1"
    for (pin = 1; pin <= count; pin++) {
        wave = "sin(" sqrt(pin + 1) / 4 "*v(x))"
        role = roles[pin]
        is_supply = role ~ /=(v.|in|common)$/
        volts = role ~ /=(v\+|in)$/ ? "5+3*" wave : role ~ /=v-$/ ? "-5+3*" wave : role ~ /=common$/ ? 0 : "6*" wave
        print "b" pin, "source" pin, "0 v=" volts
        print "r" pin, "source" pin, "pin" pin, is_supply ? 10 : ohms
        nodes = nodes " pin" pin
        signals = signals " v(pin" pin ")"
    }
    print "x1" nodes, part "\n.temp -40 125\n" analysis "\n.print", substr(analysis, 2, 2) signals
}
