# Installs the outside tools that are missing, and puts them on PATH. Source it from the repository's root.
# Python's go in target/tools and Node's in node_modules, both pinned; the rest are Debian's.

debian_packages=(chromium mame-tools genisoimage vcdimager time curl fonts-dejavu-core
    # What Blender's Python module links to.
    libxi6 libxxf86vm1 libxfixes3 libxrender1 libxkbcommon0 libsm6 libgl1 libegl1)
if ! dpkg --status "${debian_packages[@]}" > /dev/null 2>&1; then
    as_root=$([ "$(id -u)" = 0 ] || echo sudo)
    $as_root apt-get update --quiet
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes --no-install-recommends "${debian_packages[@]}"
fi

if ! cmp --silent scripts/requirements.txt target/tools/requirements.txt; then
    python3 -m venv --clear target/tools
    target/tools/bin/pip install --quiet --requirement scripts/requirements.txt
    cp scripts/requirements.txt target/tools/
fi
export PATH="$PWD/target/tools/bin:$PATH"

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
