#!/usr/bin/env bash
# Puts figurine before judges that we did not write: the Khronos validator, Blender, Chromium and disc-mastering tools.
# FIGURINE_SAMPLES names the folder of real game files.
set -euo pipefail
FIGURINE_SAMPLES=$(realpath -e "${FIGURINE_SAMPLES:?must name the samples folder}")
export FIGURINE_SAMPLES
cd "$(dirname "$0")/.."
source scripts/tools.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
set -x

cargo build --bins --examples
export FIGURINE_BIN=$PWD/target/debug/figurine

"$FIGURINE_BIN" export "$FIGURINE_SAMPLES" -o "$work/samples"
"$FIGURINE_BIN" export --demo -o "$work/demo"
"$FIGURINE_BIN" export "$FIGURINE_SAMPLES"/{ff7,chrono-cross} -o "$work/armed" --weapon all
"$FIGURINE_BIN" export --demo -o "$work/split" --weapon none --split-clips --fps 24
node scripts/validate.mjs "$work"

python scripts/blender/poses.py "$work/samples" <(target/debug/examples/poses "$FIGURINE_SAMPLES")
python scripts/blender/poses.py "$work/demo" <(target/debug/examples/poses)
"$FIGURINE_BIN" render "$FIGURINE_SAMPLES" -o "$work/pictures" --frame 0 --yaw 30 --pitch 0 --size 160
python scripts/blender/pictures.py "$work/samples" "$work/pictures"

round_trip() { python scripts/blender/round_trip.py "$FIGURINE_BIN" "$@"; }
"$FIGURINE_BIN" import "$work/demo/ff7/demo.glb" --demo -o "$work/demo-files"
round_trip "$work/demo-files" --edit '*'
round_trip "$FIGURINE_SAMPLES/ff7" --edit ff7/cloud
round_trip "$FIGURINE_SAMPLES/ff8" --edit ff8/d000
round_trip "$FIGURINE_SAMPLES/chrono-cross" --edit '*'
round_trip "$FIGURINE_SAMPLES/crash/loose" --edit crash2/Cr10G
round_trip "$FIGURINE_SAMPLES/soulcalibur" --edit '*'

cargo test --test 'outside_*'
npm run vendor -- --check
npm run test:browser
