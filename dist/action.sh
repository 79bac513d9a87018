#!/bin/bash
# action.sh name|install|check
# The steps of the GitHub Action in action.yml, on a runner with Ubuntu or Debian.
set -euo pipefail

root=$(readlink -f "$(dirname "$0")/..")
folder=$RUNNER_TEMP/supernodal-build

# A build is of use only for the same sources on the same system.
build_key() {
    local sum
    sum=$(cd "$root" && {
        cat /etc/os-release
        uname -m
        find src include reports run configure.ac Makefile.am -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum
    } | sha256sum)
    echo "supernodal-${sum%% *}"
}

step_name() { printf 'key=%s\nfolder=%s\n' "$(build_key)" "$folder" >>"$GITHUB_OUTPUT"; }

# `run` installs the system's packages, and builds unless it finds the command and its stamp.
step_install() {
    local key
    key=$(build_key)
    mkdir -p "$folder" "$root/build"
    if [[ -f $folder/key && $(<"$folder/key") == "$key" ]]; then
        cp "$folder/supernodal" "$root/build/"
        echo "$root" >"$root/build/built.stamp"
    fi
    "$root/run" --version
    cp "$root/build/supernodal" "$folder/"
    echo "$key" >"$folder/key"
    echo "$folder" >>"$GITHUB_PATH"
}

# Into the array `words`. xargs honours quotes and runs nothing.
split_words() {
    local lines
    lines=$(xargs -r printf '%s\n' <<<"$1") || exit 2
    words=()
    [[ -z $lines ]] || mapfile -t words <<<"$lines"
}

step_check() {
    local word words matches paths=() status=0 verdicts=$RUNNER_TEMP/supernodal-verdicts.txt
    split_words "$INPUT_PATHS"
    shopt -s globstar
    for word in "${words[@]}"; do
        # A pattern that matches nothing is passed on, to be reported as a missing deck.
        if [[ ! -e $word ]] && matches=$(compgen -G "$word" | LC_ALL=C sort); then
            mapfile -t -O "${#paths[@]}" paths <<<"$matches"
        else
            paths+=("$word")
        fi
    done
    split_words "$INPUT_OPTIONS"
    mkdir -p -- "$INPUT_REPORTS"
    "$folder/supernodal" check -o "$INPUT_REPORTS/report.xml" --junit "$INPUT_REPORTS/junit.xml" \
        --html "$INPUT_REPORTS/report.html" "${words[@]}" -- "${paths[@]}" | tee "$verdicts" || status=$?
    # Indented, so that Markdown takes it as text. GitHub drops a summary of more than 1 MiB.
    {
        printf '### supernodal\n\n'
        sed -e '/^::/d' -e 's/^/    /' "$verdicts" | tail -n 500 | cut -c 1-1000
    } >>"$GITHUB_STEP_SUMMARY"
    echo "status=$status" >>"$GITHUB_OUTPUT"
    return "$status"
}

"step_$1"
