#!/usr/bin/env bash
# Builds and lints the firmware examples, and runs the Pico ones against the simulator.
# With --record, it stores the pictures that they show instead of comparing them.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/cross.sh

readonly TARGET=thumbv6m-none-eabi
readonly FIRMWARE=$PWD/examples/firmware EMULATOR=$PWD/scripts/emulator
# The emulator has a limit on its own clock. This one is for the case that the clock stands still.
readonly RUN_SECONDS=300
# The paths below count on each workspace having its own target folder.
unset CARGO_TARGET_DIR

case "$*" in
"") action=check ;;
--record) action=record ;;
*) echo "usage: $0 [--record]" >&2 && exit 2 ;;
esac

declare -i passed=0 failed=0

# step NAME FOLDER COMMAND...
step() {
    local name=$1 folder=$2
    shift 2
    if (cd "$folder" && "$@"); then
        echo "ok      $name"
        passed+=1
    else
        echo "FAILED  $name"
        failed+=1
    fi
}

install_rp2040js() {
    if ! command -v node >/dev/null || ! command -v npm >/dev/null; then
        apt_install nodejs npm || return
    fi
    npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error
}

emulate() {
    timeout --verbose "$RUN_SECONDS" "$EMULATOR/target/debug/emulator" "$@"
}

# A build that fails must not leave an older program to be run in its place.
rm -f "$EMULATOR/target/debug/emulator"
step "emulator: install rp2040js" "$EMULATOR/pico" install_rp2040js
step "emulator: rustfmt" "$EMULATOR" cargo fmt --check
step "emulator: clippy" "$EMULATOR" cargo clippy --quiet --all-targets -- -D warnings
step "emulator: build" "$EMULATOR" cargo build --quiet

readonly PROGRAMS=$FIRMWARE/target/$TARGET/release
[[ ! -d $PROGRAMS ]] || find "$PROGRAMS" -maxdepth 1 -type f -executable -delete
for manifest in "$FIRMWARE"/*/Cargo.toml; do
    folder=$(dirname "$manifest")
    crate=$(basename "$folder")
    step "$crate: rustfmt" "$folder" cargo fmt --check
    step "$crate: build" "$folder" cross_cargo build "$TARGET" --quiet --release
    step "$crate: clippy" "$folder" cross_cargo clippy "$TARGET" --quiet --release -- -D warnings
done

for source in "$FIRMWARE"/pico-*/src/bin/*.rs; do
    example=$(basename "$source" .rs)
    step "$example: $action its pictures" "$PROGRAMS" emulate "$action" "$example"
    step "$example: is caught with BUSY cut" "$PROGRAMS" emulate cut-busy "$example"
done

echo "$passed passed, $failed failed"
((failed == 0))
