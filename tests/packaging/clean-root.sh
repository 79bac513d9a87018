#!/bin/bash
# clean-root.sh RELEASE [PACKAGE...], as root; bookworm is Debian 12, and trixie is Debian 13
# In one minimal root of that release: the README's two commands, `make deb` and lintian, on the
# last commit. In another: installs those packages and uses them. It needs mmdebstrap, takes its
# packages from this system's mirror, and compiles the project twice. Given packages that are
# already built, it does only the second part.
set -euo pipefail

failures=()
try() {
    printf '\n== %s\n' "$*"
    "$@" || failures+=("$*")
}

stage_build() {
    cd /work/source
    try ./run check netlists
    try ./run tests
    try apt-get -qq build-dep .
    try apt-get -qq install --no-install-recommends lintian
    try make -s -C build deb
    try lintian --fail-on error,warning build/deb/*.changes
    try cp build/deb/*.deb /work/packages/
}

stage_install() {
    local manual=/usr/share/doc/supernodal
    cd "$(mktemp -d)"
    try apt-get -qq install --no-install-recommends /work/packages/*.deb
    try supernodal check "$manual/examples/netlists" --html report.html
    try test -s "$manual/docs/check.md" -a -s /usr/share/man/man1/supernodal.1.gz
    # These two load FLINT and LAPACK, which no binary names.
    try supernodal explain "$manual/examples/netlists/sallen-key.cir" --solve 'v(out)/v(in)' -o closed.txt
    try python3 -c 'import supernodal
deck = "RC\nV1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u\n.pz in 0 out 0 vol pz\n"
assert abs(supernodal.solve(deck).analyses[0]["pole(1)"][0] + 1000) < 1e-6
assert supernodal.check(deck).verdict == "match"'
    try apt-get -qq install --no-install-recommends gcc libc6-dev pkgconf
    try sh -c "cc $manual/../libsupernodal-dev/examples/waveform.c \$(pkg-config --cflags --libs supernodal)"
    try sh -c "./a.out | grep 'half = 0.000693'"
}

# The root lasts only as long as this call.
in_new_root() {
    # shellcheck disable=SC2016 # mmdebstrap fills these in
    mmdebstrap --variant=minbase --format=null --dpkgopt=force-unsafe-io \
        --customize-hook='mkdir "$1/work"' --customize-hook="sync-in $work /work" \
        --customize-hook="chroot \"\$1\" env -i HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive \
            /work/source/tests/packaging/clean-root.sh --stage $1 || touch $work/failed" \
        --customize-hook="sync-out /work/packages $work/packages" "$release" /dev/null "$mirror"
}

if [[ $1 == --stage ]]; then
    "stage_$2"
    ((${#failures[@]} == 0)) || printf 'failed: %s\n' "${failures[@]}"
    exit "${#failures[@]}"
fi

release=$1
# shellcheck source=/dev/null
own_release=$(. /etc/os-release && echo "$VERSION_CODENAME")
# shellcheck disable=SC2016 # apt fills these in
mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
    awk -v release="$own_release" '$1 == release && !found { print $2; found = 1 }')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
mkdir "$work/source" "$work/packages"
git -C "$(dirname "$0")/../.." archive HEAD | tar -x -C "$work/source"
if (($# > 1)); then
    cp "${@:2}" "$work/packages/"
else
    in_new_root build
fi
in_new_root install
[[ ! -e $work/failed ]] || exit 1
echo "Everything passed in Debian's $release."
