#!/bin/bash
# Checks that each folder's sources.am lists its sources, and that no include points against the
# order of folders in src/sources.am. The command is built on the public headers alone, and they
# include nothing private.
set -euo pipefail
cd "$(dirname "$0")/.."

mapfile -t lists < <(sed -n 's/^include //p' src/sources.am)
listed=$(grep -ho 'src/[^ ]*\.\([ch]\|va\)\b' "${lists[@]}" | grep -v '^src/models/.*\.c$')
diff --label 'the lists' --label 'the files in src' -U0 \
    <(sort -u <<<"$listed") <(find src -name '*.[ch]' -o -name '*.va' | sort)

layers=$(printf '%s\n' "${lists[@]}" | cut -d/ -f2 | tr '\n' ' ')
awk -v layers="$layers" '
    function refuse(why) {
        printf "%s:%d: error: %s: %s\n", FILENAME, FNR, why, $0
        failed = 1
    }
    BEGIN { for (i = split(layers, names, " "); i > 0; i--) rank[names[i]] = i }
    /^ *# *include/ {
        split(FILENAME, path, "/")
        own = path[1] == "src" ? path[2] : "public"
        target = $0
        sub(/^[^"<]*["<]/, "", target)
        if (target ~ /\.\.\//)
            refuse("a path that climbs hides its layer")
        sub(/\/.*/, "", target)
        if (!(target in rank) || target == own)
            next
        if (own == "cli" || own == "public")
            refuse("only the public headers may be included here")
        else if (rank[target] > rank[own])
            refuse(own " comes before " target)
    }
    END { exit failed }' src/*/*.[ch] include/supernodal/*.h
