#!/bin/bash
# run-tests.sh BUILD_FOLDER [--python]
# Runs `make check` there, then shows cmocka's own lines and the total over all test cases.
# With --python, the Python package is tested on that folder's library, and counts in the total.
set -euo pipefail
shopt -s nullglob
root=$(readlink -f "$(dirname "$0")/..")
cd "$1"

rm -f tests/*.log tests/*.trs
status=0
make --no-print-directory -j "$(getconf _NPROCESSORS_ONLN)" check >&2 || status=1

count() { grep -ac "^\[ *$1 *\] " "$2" || true; }

passed=0 failed=0 skipped=0
for result in tests/*.trs; do
    log=${result%.trs}.log
    printf '\n%s\n' "${result%.trs}"
    started=$(count RUN "$log")
    good=$(count OK "$log")
    # A skipped case is named twice, so take the closing count.
    left_out=$(sed -n 's/^\[ *SKIPPED *\] \([0-9][0-9]*\) test(s).*/\1/p' "$log" | awk '{ n += $1 } END { print n + 0 }')
    bad=$((started - good - left_out))
    if grep -q '^:test-result: PASS' "$result"; then
        grep -a '^\[' "$log" | grep -av '^\[ RUN ' || true
    else
        cat "$log"
        ((bad > 0)) || bad=1 # it failed outside its cases, as for a leak
    fi
    passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + left_out))
done

if ((status != 0 && failed == 0)); then
    echo "The tests did not build." >&2
    exit 1
fi

test_python() {
    local python results=$PWD/tests/python.xml library=$PWD/.libs/libsupernodal.so status=0
    rm -f "$results"
    python=$("$root/tests/find-python.sh" numpy pytest) &&
        (cd "$root" && SUPERNODAL_LIBRARY=$library PYTHONPATH=$root/python \
            "$python" -B -m pytest -qq -p no:cacheprovider --junitxml="$results") || status=1
    total_of() { grep -so " $1=\"[0-9]*\"" "$results" | tr -cd 0-9 || echo 0; }
    bad=$(($(total_of failures) + $(total_of errors))) left_out=$(total_of skipped)
    good=$(($(total_of tests) - bad - left_out))
    ((status == 0 || bad > 0)) || bad=1 # it did not start, or crashed
    passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + left_out))
}
if [[ ${2-} == --python ]]; then
    printf '\npython/tests\n'
    test_python
fi

printf '\n%d passed, %d failed' "$passed" "$failed"
((skipped == 0)) || printf ', %d skipped' "$skipped"
echo
((passed > 0 && failed == 0))
