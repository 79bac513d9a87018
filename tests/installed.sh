#!/bin/bash
# `make installcheck`: uses what was installed, from an empty folder and without the source tree.
# The Makefile passes the installed folders, DESTDIR included, in the environment.
set -euo pipefail
: "${bindir:?}" "${libdir:?}" "${includedir:?}" "${pkgconfigdir:?}" "${pkgdatadir:?}" "${docdir:?}"
: "${mandir:?}" "${completiondir:?}"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "installed.sh:$LINENO: failed: $BASH_COMMAND" >&2' ERR
cd "$scratch"
printf '%s\n' Divider 'V1 in 0 10' 'R1 in out 3k' 'R2 out 0 1k' .op >divider.cir

"$bindir/supernodal" check divider.cir --html report.html
grep -q divider.cir report.html
grep -q 'verdict="match"' supernodal-report.xml
test -s "$pkgdatadir/report.xsd"

# The library exports the functions that its headers declare, and nothing else.
diff <(grep -hv '^ */\?\*\|^typedef' "$includedir"/supernodal/*.h | grep -o 'sna_[a-z_]*(' | tr -d '(' | sort -u) \
    <(nm -D --defined-only "$libdir/libsupernodal.so" | awk '{ print $3 }' | sort)
[[ $(objdump -p "$libdir/libsupernodal.so") =~ SONAME\ +libsupernodal\.so\.[0-9] ]]

read -ra compiler <<<"${CC:-cc}"
read -ra flags < <(PKG_CONFIG_PATH=$pkgconfigdir PKG_CONFIG_SYSROOT_DIR=${DESTDIR-} \
    pkg-config --cflags --libs supernodal)
"${compiler[@]}" -std=c11 -Wall -Wextra -Werror "$docdir/example.c" "${flags[@]}" -o example
LD_LIBRARY_PATH=$libdir ./example divider.cir >example.txt
diff - example.txt <<'END'
divider.cir: match
  v(out) is 2.5 V, and 2.5 V in ngspice
END

"${compiler[@]}" -std=c11 -Wall -Wextra -Werror "$docdir/waveform.c" "${flags[@]}" -o waveform
LD_LIBRARY_PATH=$libdir ./waveform >waveform.txt
# 1 - exp(-5), and ln 2 milliseconds
diff - <(tail -n 2 waveform.txt) <<'END'
0.005 s: 0.993 V
half = 0.000693
END

for heading in '.SS check' '.SS merge' '.B \-\-timeout SECONDS' '.B \-\-dialect NAME'; do
    grep -qxF "$heading" "$mandir/man1/supernodal.1"
done

# shellcheck source=dist/completion.bash
source "$completiondir/supernodal"
completed() {
    COMP_WORDS=(supernodal "$@") COMP_CWORD=$# COMPREPLY=()
    _supernodal "$bindir/supernodal" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}
[[ $(completed c) == 'check convert' ]]
[[ $(completed check --ju) == --junit ]]
[[ $(completed solve --format c) == csv ]]
[[ $(completed explain --dialect x) == xyce ]]
echo "The installation works."
