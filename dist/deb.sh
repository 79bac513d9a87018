#!/bin/bash
# deb.sh TREE VERSION
# `make deb`: builds the Debian packages in TREE, a copy of the sources, and leaves them beside it.
set -euo pipefail
cd "$1"

if ! dpkg-checkbuilddeps; then
    echo "To install what the packages need, run this in the source folder: sudo apt-get build-dep ." >&2
    exit 2
fi
sed -i "1s/(.*)/($2)/" debian/changelog
if [[ ${DEBFULLNAME-} && ${DEBEMAIL-} ]]; then
    placeholder=$(sed -n 's/^Maintainer: //p' debian/control)
    for file in debian/control debian/changelog; do
        text=$(<"$file")
        printf '%s\n' "${text//"$placeholder"/"$DEBFULLNAME <$DEBEMAIL>"}" >"$file"
    done
fi
# The flags of the make that called this would reach the package's own.
env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL dpkg-buildpackage --build=binary --no-sign
