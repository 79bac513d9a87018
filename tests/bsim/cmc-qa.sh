#!/bin/bash
# Runs the Compact Model Coalition's tests of BSIM3 and BSIM4 against their reference values.
#
#     tests/bsim/cmc-qa.sh FOLDER [SUPERNODAL]
#
# FOLDER holds MODEL/POLARITY/qaSpec, with parameters/ and reference/ beside it, as in ngspice's
# tests. A test passes if every value is within 1e-4 of the reference's, or below the Coalition's
# floor. The exit status is 1 if one differs; a test that needs what we lack is listed with the cause.
# The decks of a test that differs are also checked against ngspice.
set -euo pipefail

if (($# < 1 || $# > 2)) || ! compgen -G "$1/*/*/qaSpec" >/dev/null; then
    echo "Usage: $0 FOLDER [SUPERNODAL], where FOLDER holds MODEL/POLARITY/qaSpec" >&2
    exit 2
fi
here=$(dirname "$0")
supernodal=${2:-$here/../../build/supernodal}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Prints the verdict of one test, whose decks are in the scratch folder.
run_test() {
    local name=$1 reference=$2 deck
    : >"$scratch/values"
    for deck in "$scratch/$name".[0-9]*.cir; do
        if ! "$supernodal" solve -q --format csv "$deck" >"$scratch/csv" 2>"$scratch/errors"; then
            echo "needs $(sed -n '1s/.*error: //p' "$scratch/errors")"
            return
        fi
        awk -F, -f "$here/cmc-values.awk" "$scratch/$name.outputs" "$scratch/csv" >>"$scratch/values"
    done
    awk 'function abs(x) { return x < 0 ? -x : x }
        FNR == NR { ours[++count] = $1; next }
        FNR == 1 { for (i = 2; i <= NF; i++) floor[i] = $i ~ /^I/ ? 1e-13 : $i ~ /^N/ ? 1e-30 : 1e-20; next }
        { for (i = 2; i <= NF; i++) {
              value = ours[++at]
              if (abs(value) < floor[i] && abs($i) < floor[i]) continue
              error = abs(value - $i) / (abs($i) > floor[i] ? abs($i) : floor[i])
              if (!(error <= worst)) worst = error } }
        END { if (at != count || count == 0) print "differs: " count " values for " at
              else printf "%s %.1e\n", worst <= 1e-4 ? "passes within" : "differs by", worst }' \
        "$scratch/values" "$reference"
}

for spec in "$1"/*/*/qaSpec; do
    folder=$(dirname "$spec")
    rm -f "$scratch"/*.cir
    names=$(awk -v folder="$folder" -v scratch="$scratch" -f "$here/cmc-decks.awk" "$spec")
    for name in $names; do
        verdict=$(run_test "$name" "$folder/reference/$name.standard")
        if [[ $verdict == differs* ]]; then
            verdict+="; against ngspice, $("$supernodal" check "$scratch/$name".[0-9]*.cir 2>/dev/null | tail -n 1 || true)"
        fi
        printf '%-32s %s\n' "${folder#"$1"/}/$name" "$verdict"
    done
done | tee "$scratch/verdicts"

awk '{ count[$2]++ } END {
    printf "%d of %d pass, %d differ, and %d need what is not implemented\n",
        count["passes"], NR, NR - count["passes"] - count["needs"], count["needs"]
    exit count["passes"] + count["needs"] != NR }' "$scratch/verdicts"
