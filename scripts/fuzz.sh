#!/usr/bin/env bash
# Fuzzes the targets named, or all of them, for FUZZ_SECONDS each (300 by default), one on each core.
# It needs `cargo install cargo-fuzz`, and FIGURINE_SAMPLES. The corpus holds game data, so git ignores it.
set -euo pipefail
samples=$(realpath -e "${FIGURINE_SAMPLES:?must name the samples folder}")
cd "$(dirname "$0")/.."
corpus=$PWD/fuzz/corpus
all=$(basename --suffix .rs fuzz/targets/*.rs)

# bundle TARGET FILE...: the files as one input, in the form that src/fuzzing/bundle.rs reads.
bundle() {
    for file in "${@:2}"; do
        printf '\n=file=%s\n' "$(basename "$file")"
        cat "$file"
    done > "$corpus/$1/sample-$(basename "$2")"
}

# from_tests TARGET PATTERN: the inputs that the unit tests with matching names built.
from_tests() {
    find "$corpus/tests" -regextype egrep -regex ".*/($2).*" -size -600k -exec cp --target-directory "$corpus/$1" {} +
}

seed() {
    for folder in $all tests; do mkdir -p "$corpus/$folder"; done
    FIGURINE_SAMPLES=$samples FIGURINE_SEEDS=$corpus/tests cargo test --lib -- --include-ignored games:: media::
    for game in ff7 ff8 chrono_cross crash soulcalibur; do from_tests $game "games-$game"; done
    from_tests containers 'media-tests-(containers|damage|sectors)'
    from_tests sheets media-tests-sheets
    from_tests archives 'media-tests-zips|games-ff8-tests-archives|games-soulcalibur-tests-containers'

    for file in "$samples"/ff7/*.LZS; do bundle ff7 "$file"; done
    for file in "$samples"/ff8/*.{mch,one}; do bundle ff8 "$file"; done
    for folder in "$samples"/chrono-cross/synthetic/*; do bundle chrono_cross "$folder"/*.{obj,lt?}; done
    bundle crash "$samples"/crash/loose/*.ns*
    bundle crash "$samples"/crash/S0000003.NSF # Its first few chunks, once cut to the longest input.
    for file in "$samples"/soulcalibur/*.bin; do bundle soulcalibur "$file"; done
    cp "$samples"/ff7/ENEMY0*.LZS "$corpus/lzs"
    cp "$samples"/soulcalibur/nlz/*.nlz "$corpus/nlz"
    printf 'sszl\x04\0\0\0\0\0\0\0\xb0\xd8\xac\x76\x40' > "$corpus/sszl/header"
    cp "$samples"/tim/*.tim "$samples"/soulcalibur/pvr-made/* "$corpus/textures"
    cargo run -- export --demo -o "$corpus/gltf" --force
    chmod -R u+w "$corpus"
}

[ -d "$corpus" ] || seed
cp Cargo.lock fuzz/
# The crate has no unsafe code, so a sanitiser would add nothing; overflow checks are on.
cargo fuzz build --sanitizer none --debug-assertions --codegen-units 16
programs=fuzz/target/$(rustc --print host-tuple)/release
for target in ${*:-$all}; do
    mkdir -p "fuzz/artifacts/$target"
    echo "RAYON_NUM_THREADS=1 $programs/$target $corpus/$target -max_total_time=${FUZZ_SECONDS:-300} -timeout=20 -max_len=300000" \
        "-rss_limit_mb=2048 -artifact_prefix=fuzz/artifacts/$target/ 2> fuzz/artifacts/$target/log;" \
        "status=\$?; echo $target: \$(tail -n 1 fuzz/artifacts/$target/log); exit \$status"
done | xargs --delimiter '\n' --max-args 1 --max-procs "$(nproc)" sh -c
