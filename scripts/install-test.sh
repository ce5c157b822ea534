#!/usr/bin/env bash
# Installs figurine away from the checkout, and checks that it exports the demo and serves the viewer.
# By default from the `cargo package` result; with `git`, from this repository's URL.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ "${1:-}" = git ]; then
    from=(--git "file://$checkout" figurine)
else
    cargo package --locked --no-verify --allow-dirty --target-dir "$work/packed"
    mkdir "$work/source"
    tar -xzf "$work"/packed/package/figurine-*.crate -C "$work/source" --strip-components 1
    from=(--path "$work/source")
fi
cd "$work"
# Sharing the build folder saves compiling the dependencies again; the sources are still the installed ones.
cargo install --locked --root installed --target-dir "$checkout/target" "${from[@]}"

installed/bin/figurine export --demo -o out
[ "$(find out -name '*.glb' | wc -l)" -eq 5 ]

exec {viewer}< <(exec installed/bin/figurine view --port 0 --no-open)
server=$!
trap 'kill $server; rm -rf "$work"' EXIT
read -r -t 30 url <&"$viewer"
curl --silent --show-error --fail --noproxy '*' "$url" --output page.html
grep --quiet --ignore-case '<title>figurine' page.html
echo "installed: exports the demo and serves $url"
