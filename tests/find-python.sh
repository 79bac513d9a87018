#!/bin/bash
# find-python.sh MODULE...
# Prints a Python that has these modules: $PYTHON, or else the system's or the first on the path.
set -euo pipefail

candidates=(/usr/bin/python3 python3)
[[ -z ${PYTHON-} ]] || candidates=("$PYTHON")
for python in "${candidates[@]}"; do
    if "$python" -c 'import importlib.util, sys
sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))' "$@" 2>/dev/null; then
        echo "$python"
        exit 0
    fi
done
echo "No Python has all of: $*. Set PYTHON to one that does." >&2
exit 1
