#!/bin/bash
# Holds the truth tables in a report against the functions that a cell library publishes.
#
#     tests/library/truth-tables.sh REPORT FUNCTIONS
#
# FUNCTIONS has a heading, and then a cell, an output and its function on each line, with tabs
# between. A function is written with !, &, | and brackets. The exit status is 1 if one differs.
set -euo pipefail

if (($# != 2)); then
    echo "Usage: $0 REPORT FUNCTIONS" >&2
    exit 2
fi

# The function's level as the inputs count up, with the first as the lowest bit.
table_of() {
    local function=$1 pattern bit input
    shift
    [[ $function =~ ^[a-z0-9_\ ()!\&|]+$ ]] || return 0
    for ((pattern = 0; pattern < 1 << $#; pattern++)); do
        bit=0
        for input; do
            local "$input=$((pattern >> bit++ & 1))"
        done
        printf %d $((function))
    done
}

declare -A inputs tables
while read -r cell output rest; do
    if [[ $output == : ]]; then inputs[$cell]=$rest; else tables[$cell $output]=$rest; fi
done < <(awk -F'"' '
    function attribute(name, i) { for (i = 1; i < NF; i += 2) if ($i ~ " " name "=$") return $(i + 1) }
    /<deck / { cell = attribute("subckt") }
    /<part / { pins = attribute("pins") " "; gsub(/[^ ]*=(out|v.) /, "", pins); gsub(/=in/, "", pins); print cell, ":", pins }
    /<figure name="truth_/ && attribute("temperature") == 27 { print cell, substr($2, 7), attribute("levels") }' "$1")

equal=0 count=0
while IFS=$'\t' read -r cell output function; do
    measured=${tables[$cell $output]-none} expected=$function
    # shellcheck disable=SC2086 # a word for each input
    [[ $measured == none ]] || expected=$(table_of "$function" ${inputs[$cell]-})
    count=$((count + 1))
    if [[ $measured == "$expected" ]]; then
        equal=$((equal + 1))
    else
        echo "$cell $output: $measured, not $expected"
    fi
done < <(tail -n +2 "$2" | tr '[:upper:]' '[:lower:]')
echo "$equal of $count truth tables are equal"
((equal == count))
