#!/usr/bin/env bash
# Prints the flash that each program of benches/size takes above an empty one, and fails if one
# is over its budget or links panic or formatting code. docs/size.md has the method.
set -euo pipefail
cd "$(dirname "$0")/../benches/size"
source ../../scripts/cross.sh

target=thumbv6m-none-eabi
programs=(raw text graphics pages pinned)
declare -rA budget=([raw]=1950 [text]=4600 [graphics]=3750 [pages]=9400 [pinned]=6850)

command -v llvm-size >/dev/null || apt_install llvm
cross_cargo build "$target" --release --quiet
built=${CARGO_TARGET_DIR:-target}/$target/release

flash() {
    llvm-size -A "$built/$1" | awk '$1 == ".text" || $1 == ".rodata" { sum += $2 } END { print sum }'
}

status=0
empty=$(flash empty)
for program in "${programs[@]}"; do
    bytes=$(($(flash "$program") - empty))
    echo "$program $bytes"
    if ((bytes > budget[$program])); then
        echo "$program is over its budget of ${budget[$program]} bytes" >&2
        status=1
    fi
    symbols=$(llvm-nm --demangle "$built/$program")
    if grep -E 'panic|unwind|core::fmt' <<<"$symbols" >&2; then
        echo "$program links panic or formatting code" >&2
        status=1
    fi
done
exit "$status"
