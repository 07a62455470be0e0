#!/usr/bin/env bash
# Prints the flash that each program of benches/mcu takes above an empty one, and fails if one is
# over its budget or links panic or formatting code. docs/size.md has the method.
# With --tables, it prints the tables of that page instead of a list.
set -euo pipefail
cd "$(dirname "$0")/../benches/mcu"
source ../../scripts/cross.sh

case "$*" in
"" | --tables) ;;
*) echo "usage: $0 [--tables]" >&2 && exit 2 ;;
esac

readonly TARGET=thumbv6m-none-eabi
readonly SMALLEST=(raw plain text pinned pages whole graphics)
readonly APPLICATIONS=(character character_async frames frames_async)
readonly PEERS=(ssd1306_character ssd1306_frames)
declare -rA BUDGET=(
    [raw]=2010 [plain]=3180 [text]=4480 [pinned]=6750 [pages]=9290 [whole]=2600 [graphics]=3750
    [character]=11000 [character_async]=14500 [frames]=5000 [frames_async]=8000
)
declare -rA MODELS=(
    [Gu140x16g7900]=GU140X16G-7900 [Gu144x16dK610a8]=GU144x16D-K610A8
    [Cu20045scpbT31a]=CU20045SCPB-T31A [Cu24063Y100]=CU24063-Y100 [Ssvd160s321a1]=160S321A1
)

command -v llvm-size >/dev/null || apt_install llvm
programs=("${SMALLEST[@]}" "${APPLICATIONS[@]}" "${PEERS[@]}")
cross_cargo build "$TARGET" --release --quiet --bin=empty --bin=ram "${programs[@]/#/--bin=}"
built=${CARGO_TARGET_DIR:-target}/$TARGET/release

flash() {
    llvm-size -A "$built/$1" | awk '$1 ~ /^\.(text|rodata|data)$/ { sum += $2 } END { print sum }'
}

declare -A bytes
for program in "${programs[@]}"; do
    bytes[$program]=$(($(flash "$program") - $(flash empty)))
done

# Prints a row of a table, with a comma before the last three digits of each number.
row() {
    printf '| %s ' "$@" | sed -E 's/ ([0-9]+)([0-9]{3}) / \1,\2 /g; s/$/|\n/'
}

tables() {
    local program model type cells
    row Application Blocking Budget Async Budget "ssd1306, blocking"
    echo "|---|--:|--:|--:|--:|--:|"
    for program in character frames; do
        row "\`$program\`" "${bytes[$program]}" "${BUDGET[$program]}" "${bytes[${program}_async]}" \
            "${BUDGET[${program}_async]}" "${bytes[ssd1306_$program]}"
    done

    echo && row Program Bytes Budget && echo "|---|--:|--:|"
    for program in "${SMALLEST[@]}"; do
        row "\`$program\`" "${bytes[$program]}" "${BUDGET[$program]}"
    done

    echo && row Model "\`Vfd\`" "\`Grid\`" "With glyphs" "\`Frame\`" "\`LeanFrame\`" "\`WholeFrame\`"
    echo "|---|--:|--:|--:|--:|--:|--:|"
    for model in $(printf '%s\n' "${!MODELS[@]}" | LC_ALL=C sort); do
        cells=()
        for type in Vfd Grid Glyphs Frame LeanFrame WholeFrame; do
            cells+=("$(llvm-nm -S -t d "$built/ram" | awk -v name="ram.$model.$type" '$4 == name { print $2 + 0 }')")
        done
        row "${MODELS[$model]}" "${cells[@]}"
    done
}

if (($#)); then
    tables
else
    for program in "${programs[@]}"; do echo "$program ${bytes[$program]}"; done
fi

status=0
for program in "${SMALLEST[@]}" "${APPLICATIONS[@]}"; do
    if ((bytes[$program] > BUDGET[$program])); then
        echo "$program is over its budget of ${BUDGET[$program]} bytes" >&2
        status=1
    fi
    symbols=$(llvm-nm --demangle "$built/$program")
    # The `character` programs call `write!` themselves.
    [[ $program != character* ]] || symbols=$(grep -v 'core::fmt' <<<"$symbols")
    # The compiler gives every `async fn` a panic for a poll after its end.
    [[ $program != *_async ]] || symbols=$(grep -vE 'async_fn_resumed|panic_fmt|begin_unwind' <<<"$symbols")
    if grep -E 'panic|unwind|core::fmt' <<<"$symbols" >&2; then
        echo "$program links panic or formatting code" >&2
        status=1
    fi
done
exit "$status"
