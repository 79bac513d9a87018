#!/bin/bash
# page.sh COMMAND
# How long headless Chromium takes to open the page of 1,000 parts: 200 copies of netlists/library.
set -euo pipefail
command=$(readlink -f "$1")
library=$(readlink -f "$(dirname "$0")/../../netlists/library/parts.lib")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

cp "$library" parts.lib
"$command" check -q parts.lib -o one.xml
for copy in $(seq 200); do sed "s/path=\"parts.lib\"/path=\"parts-$copy.lib\"/" one.xml >"copy-$copy.xml"; done
"$command" merge copy-*.xml --html page.html | tail -n 1
echo "$(wc -c <page.html) bytes"

# Asking for the height makes the browser lay the page out.
echo '<script>document.body.offsetHeight; document.body.textContent = "opened in " + Math.round(performance.now()) + " ms"</script>' >>page.html
for _ in 1 2 3; do
    HOME=$folder chromium --headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update \
        --host-resolver-rules='MAP * ~NOTFOUND' --dump-dom "file://$folder/page.html" 2>/dev/null | grep -o 'opened in [0-9]* ms'
done
