#!/bin/bash
# .ci/newer-ngspice.sh FOLDER
# Unpacks the ngspice of Debian's backports into FOLDER, beside the system's, and installs nothing.
# `. FOLDER/environment` then makes supernodal use it, and puts its command first on the path.
set -euo pipefail

mkdir -p "$1"
folder=$(readlink -f "$1")
[[ ! -f $folder/environment ]] || exit 0

# The mirror is the one that this system takes Debian from.
# shellcheck source=/dev/null
release=$(. /etc/os-release && echo "${VERSION_CODENAME-}")
# shellcheck disable=SC2016 # apt fills these in
mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
    awk -v release="$release" '$1 == release && !found { print $2; found = 1 }')
if [[ ! $mirror ]]; then
    echo "This system has no source of Debian's packages." >&2
    exit 1
fi

cd "$folder"
mkdir -p apt/lists/partial apt/cache apt/none
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release-backports main" >apt/sources.list
apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/apt/sources.list" -o "Dir::Etc::SourceParts=$folder/apt/none"
    -o "Dir::State::Lists=$folder/apt/lists" -o "Dir::Cache=$folder/apt/cache" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update
(cd apt && "${apt[@]}" download {libngspice0,ngspice}/"$release-backports")
for package in apt/*.deb; do
    dpkg -x "$package" root
done
rm -r apt

# Its own start-up file names the system's code models, with which it can crash.
mkdir -p scripts
sed "s|/usr/lib/|$folder/root/usr/lib/|" root/usr/share/ngspice/scripts/spinit >scripts/spinit
printf '#!/bin/bash\nSPICE_SCRIPTS=%q exec %q "$@"\n' "$folder/scripts" "$folder/root/usr/bin/ngspice" >ngspice
chmod +x ngspice
# shellcheck disable=SC2016 # the path is that of whoever reads the file
printf 'export SUPERNODAL_NGSPICE=%q SPICE_SCRIPTS=%q PATH=%q:$PATH\n' \
    "$(find "$folder/root" -name libngspice.so.0)" "$folder/scripts" "$folder" >environment
