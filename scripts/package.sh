#!/usr/bin/env bash
# Packages the workspace, and uses the result as a new user would: outside the checkout, once from
# the packages and once from a git URL.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$scratch/target

cargo package --workspace --allow-dirty --quiet
for crate in "$CARGO_TARGET_DIR"/package/*.crate; do
    tar -xzf "$crate" -C "$scratch"
done
cd "$scratch"

# Runs the README's sample in a new crate, whose two dependencies are given.
run_sample() {
    local name=$1 driver=$2 simulator=$3 screen
    mkdir -p "$name/src"
    printf '[package]\nname = "%s"\nedition = "2021"\n[dependencies]\n' "$name" >"$name/Cargo.toml"
    printf 'embedded-vfd = { %s }\nembedded-vfd-sim = { %s }\n' "$driver" "$simulator" >>"$name/Cargo.toml"
    awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' \
        "embedded-vfd-$version/README.md" >"$name/src/main.rs"
    screen=$(cargo run --quiet --manifest-path "$name/Cargo.toml")
    [[ $screen == *▀* ]]
    echo "the README's sample runs from $name"
}

# Installs `vfd` with the given options of `cargo install`, and has it show text.
run_vfd() {
    local name=$1 screen
    shift
    cargo install --quiet --debug --root "$name-root" "$@"
    "$name-root/bin/vfd" text --model cu24063-y100 --out "$name.bin" "Grüße"
    screen=$("$name-root/bin/vfd" render --model cu24063-y100 --format text "$name.bin")
    [[ $screen == Grüße* ]]
    echo "vfd shows text from $name"
}

driver="path = '$scratch/embedded-vfd-$version'"
simulator="path = '$scratch/embedded-vfd-sim-$version'"
run_sample packages "$driver" "$simulator"
printf '[patch.crates-io]\nembedded-vfd = { %s }\nembedded-vfd-sim = { %s }\n' "$driver" "$simulator" >patch.toml
run_vfd packages --path "embedded-vfd-cli-$version" --config patch.toml

# A repository of its own, as cargo cannot fetch from a shallow clone.
mkdir repository
tar -c -C "$checkout" --exclude .git --exclude target --exclude node_modules . | tar -x -C repository
git -C repository init --quiet
git -C repository add --all
git -C repository -c user.name=ci -c user.email=ci@example.invalid commit --quiet --message snapshot
url=file://$scratch/repository
run_sample git "git = '$url'" "git = '$url'"
run_vfd git --git "$url" embedded-vfd-cli
