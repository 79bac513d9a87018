#!/bin/bash
# Changes one value of a part by 20%, and sees whether the part's baseline catches that.
#
#     tests/library/mutate.sh SEED PARTS VALUES FILE...
#
# It draws PARTS parts from the files, and VALUES values from each. It prints a line for each change,
# and then the counts for each kind of part. A change is
#   caught     if the check fails with baseline-drift;
#   invisible  if it is not, and a test that knows nothing of the benches shows no change at the pins;
#   missed     otherwise.
# A part that does not match before the change is skipped. SUPERNODAL names the command.
set -euo pipefail
export LC_ALL=C

if (($# < 4)); then
    echo "Usage: $0 SEED PARTS VALUES FILE..." >&2
    exit 2
fi
seed=$1 parts=$2 values=$3
shift 3
here=$(dirname "$0")
supernodal=${SUPERNODAL:-$here/../../build/supernodal}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# So many lines of the input, the same ones on every machine.
draw() {
    awk -v state="$seed" '{ state = (state * 48271 + 11) % 2147483647; print state "\t" $0 }' |
        sort -n | awk -v count="$1" 'NR <= count' | cut -f2-
}

check() { "$supernodal" check -q "$scratch/parts.lib" --part "$part only" "$@" 2>/dev/null; }

attribute() { sed -n "s/.*<part .*$1=\"\([^\"]*\)\".*/\1/p" "$scratch/baseline.xml"; }

# Our solution at the pins of a subcircuit, which witness.awk drives in many ways.
pin_values() {
    local ohms analysis
    for ohms in 10 100k; do
        for analysis in '.dc vx 0 100 0.5' '.ac dec 1 1 1g'; do
            awk -v part="$part" -v pins="$(attribute pins)" -v ohms=$ohms -v analysis="$analysis" \
                -f "$here/witness.awk" "$scratch/parts.lib" >"$scratch/witness.cir"
            "$supernodal" solve -q --timeout 60 --format csv "$scratch/witness.cir" 2>/dev/null || return
        done
    done | tr ',' '\n'
}

# Within the check's own tolerance. The witness has no noise analysis, and cannot speak of noise.
is_invisible() {
    [[ $label != *:[ka]f=* ]] && pin_values >"$scratch/after" && cp "$file" "$scratch/parts.lib" &&
        pin_values >"$scratch/before" &&
        paste "$scratch/before" "$scratch/after" | awk -F'\t' '
            function abs(x) { return x < 0 ? -x : x }
            abs($1 - $2) > 1e-4 * abs($1) + 1e-8 { differs = 1 }
            END { exit differs || NR == 0 }'
}

mutate_part() {
    local kind number result
    cp "$file" "$scratch/parts.lib"
    if ! check -o "$scratch/baseline.xml"; then
        echo "skipped - $part"
        return
    fi
    kind=$(attribute kind)
    awk -f "$here/values.awk" "$file" | awk -v part="$part" '$1 "" == part' | draw "$values" |
        while read -r _ number label; do
            awk -v chosen="$number" -f "$here/values.awk" "$file" >"$scratch/parts.lib"
            if ! check --baseline "$scratch/baseline.xml" -o "$scratch/now.xml" &&
                grep -q 'code="baseline-drift"' "$scratch/now.xml"; then
                result=caught
            elif is_invisible; then
                result=invisible
            else
                result=missed
            fi
            echo "$result $kind $part $label"
        done
}

for file; do
    awk -f "$here/values.awk" "$file" | awk -v file="$file" '!seen[$1]++ { print $1, file }'
done | draw "$parts" | while read -r part file; do
    seed=$((seed + 1))
    mutate_part
done | tee "$scratch/results"

awk '$1 != "skipped" { all[$2]++; count[$1, $2]++ }
    END { for (kind in all) printf "%s: %d caught of %d, or of %d without the invisible\n", kind,
              count["caught", kind], all[kind], all[kind] - count["invisible", kind] }' "$scratch/results" | sort
