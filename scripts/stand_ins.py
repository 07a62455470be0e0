"""What stands in for a character that a module lacks, and which accents join a letter.

`src/font/run.rs` and `src/font/accent.rs` describe the formats.
"""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import groupby


def span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


def pairs(text: str) -> dict[str, str]:
    """Reads words of two characters: the missing one and its stand-in."""
    return {word[0]: word[1] for word in text.split(" ")}


WESTERN = span(0xC0, 0x17F)
GREEK = span(0x386, 0x3CE)
CYRILLIC = span(0x400, 0x45F) + "Ґґ"
ROMANIAN = "ȘșȚț"
# Of Latin Extended-B, only the letters of Romanian, Vietnamese, Azerbaijani and pinyin are worth their flash.
EXTENDED_B = ROMANIAN + "ƠơƯưƏə" + span(0x1CD, 0x1DC)
LETTERS = span(0x61, 0x7A) + WESTERN + EXTENDED_B + span(0x1E00, 0x1EFF) + GREEK + CYRILLIC
# A chain of stand-ins skips other Latin letters, because no module has them.
LATIN_IN_ROMS = span(0x41, 0xFF) + "ĂăŞşŢţ"

# What Unicode does not say: letters that look alike, and letters that it does not decompose.
TWINS = pairs(
    "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo ιi κk νv ρp υu χx μµ ςσ "
    "ΓГ ΛЛ ΠП ΦФ Δδ Θθ Ξ≡ "
    "АA ВB ЕE КK МM НH ОO РP СC ТT ХX Ьb ЅS ІI ЈJ ЄE ЁË ЇÏ ѕs іi јj їï ёЁ йЙ ҐГ ґг "
    "ÆA æa ÐD ðd ÞT þt ßs ẞß ıi ĲY ĳy ĸk ŉn ŊN ŋn ŒO œo ƏE əe"
)
SIGNS = (
    pairs("×x −- …. •· ·. «\" »\" ~˜ \u2126Ω ℃C ℉F ★* ☆* ʼ' ゛ﾞ ゜ﾟ")
    | dict.fromkeys(span(0x2018, 0x201B), "'")
    | dict.fromkeys(span(0x201C, 0x201F), '"')
    | dict.fromkeys(span(0x2010, 0x2015), "-")
    | dict.fromkeys(span(0x2000, 0x200A) + "\u202f\u3000", " ")
)

COMMA_BELOW, CEDILLA, DOT_BELOW = "\u0326", "\u0327", "\u0323"


def without_last_accent(letter: str) -> str | None:
    """Takes one step: ệ gives ê, and ș gives ş."""
    base, *marks = unicodedata.normalize("NFD", letter)
    if not marks:
        return None
    if marks == [COMMA_BELOW]:
        return unicodedata.normalize("NFC", base + CEDILLA)
    # A dot below sorts first, but it is a tone, and the mark after it belongs to the vowel.
    marks.remove(DOT_BELOW if DOT_BELOW in marks else marks[-1])
    whole = unicodedata.normalize("NFC", base + "".join(marks))
    return whole if len(whole) == 1 else base


def named_base(letter: str) -> str | None:
    """Finds the base of a letter such as Ł, which has it in its name only."""
    name, has_addition, _ = unicodedata.name(letter).partition(" WITH ")
    return unicodedata.lookup(name) if has_addition and letter in WESTERN else None


def letter_stand_in(letter: str) -> str | None:
    capital = letter.upper() if letter.isascii() or letter in GREEK + CYRILLIC else letter
    plain = unicodedata.normalize("NFKC", letter) if letter in WESTERN else letter
    for near in (TWINS.get(letter), without_last_accent(letter), named_base(letter), plain, capital):
        if near and near != letter and len(near) == 1:
            is_latin = unicodedata.name(near).startswith("LATIN")
            return letter_stand_in(near) if is_latin and near not in LATIN_IN_ROMS else near
    return None


def stand_ins() -> dict[int, int]:
    letters = filter(str.isalpha, LETTERS)
    near = {letter: letter_stand_in(letter) for letter in letters} | SIGNS
    near |= {wide: unicodedata.normalize("NFKC", wide) for wide in span(0xFF01, 0xFF5E)}
    near |= {unicodedata.normalize("NFKC", half): half for half in span(0xFF61, 0xFF9F)}
    return {ord(missing): ord(shown) for missing, shown in near.items() if shown}


class Kind(Enum):
    SAME = "same"
    COUNTING = "counting"
    LISTED = "listed"
    PAIRS = "pairs"


@dataclass(frozen=True)
class Run:
    kind: Kind
    first: int
    length: int
    base: int
    entries: tuple[int, ...] = ()

    def size(self) -> int:
        return 6 + len(self.entries)

    def source(self) -> str:
        count = f", {len(self.entries)}" if self.entries else ""
        return f"Run::{self.kind.value}(0x{self.first:04X}, {self.length}, 0x{self.base:04X}{count}),"


# An entry of a run is 0 for none, an ASCII character less 20h, or an offset from the run's base.
FIRST_OFFSET = 0x5B
# From here on, it repeats the entry before it twice or more.
FIRST_REPEAT = 0xF0
MOST_REPEATS = 2 + 0xFF - FIRST_REPEAT
MOST_ENTRIES = 127


def is_short(target: int) -> bool:
    return 0 < target - 0x20 < FIRST_OFFSET


def small_letter(capital: int) -> int:
    return capital + (0x20 if capital < 0x100 else 1)


def with_repeats(entries: list[int]) -> Iterator[int]:
    for entry, group in groupby(entries):
        yield entry
        left = len(list(group)) - 1
        while left > 0:
            count = min(left, MOST_REPEATS)
            yield entry if count == 1 else FIRST_REPEAT + count - 2
            left -= count


def listed(kind: Kind, first: int, length: int, targets: list[int | None]) -> Iterator[tuple[Run, ...]]:
    """Yields a run with entries, followed by a run of one for each target out of its reach."""
    others = [target for target in targets if target and not is_short(target)]
    lowest = {target >> 7: target for target in sorted(others, reverse=True)}
    for base in [max(target - FIRST_OFFSET, 0) for target in lowest.values()] or [0]:
        entries, strays = [], []
        for point, target in enumerate(targets, first):
            if target and is_short(target):
                entries.append(target - 0x20)
            elif target and FIRST_OFFSET <= target - base < FIRST_REPEAT:
                entries.append(target - base)
            else:
                entries.append(0)
                strays += [Run(Kind.SAME, point, 1, target)] if target else []
        packed = tuple(with_repeats(entries))
        if len(packed) <= MOST_ENTRIES and (kind is Kind.LISTED or not strays):
            yield (Run(kind, first, length, base, packed), *strays)


def runs_for(first: int, targets: list[int | None]) -> Iterator[tuple[Run, ...]]:
    """Yields each way to store the stand-ins of the characters from `first` on."""
    length, start = len(targets), targets[0] or 0
    if targets == [start] * length:
        yield (Run(Kind.SAME, first, length, start),)
    elif targets == list(range(start, start + length)):
        yield (Run(Kind.COUNTING, first, length, start),)
    elif targets[1::2] == [capital and small_letter(capital) for capital in targets[::2]]:
        yield from listed(Kind.PAIRS, first, length, targets[::2])
    elif length < 100:
        yield from listed(Kind.LISTED, first, length, targets)


def runs() -> tuple[Run, ...]:
    """Splits the stand-ins into the runs that take the fewest bytes."""
    near = stand_ins()
    points = sorted(near)
    # The size and the runs of the cheapest split, from each index on.
    cheapest: dict[int, tuple[int, tuple[Run, ...]]] = {len(points): (0, ())}
    for index, first in reversed(list(enumerate(points))):
        options = (
            (sum(map(Run.size, head)) + cheapest[end][0], head + cheapest[end][1])
            for end, last in enumerate(points[index:], index + 1)
            if last - first < 0xFF
            for head in runs_for(first, list(map(near.get, range(first, last + 1))))
        )
        cheapest[index] = min(options, key=lambda option: option[0])
    return cheapest[0][1]


NO_ACCENT = 5


def accent_number(letter: str) -> int:
    """Numbers the letter's last accent in four bits, as `accent_number` in Rust does."""
    _, *marks = unicodedata.normalize("NFD", letter)
    if not marks:
        return NO_ACCENT
    offset = ord(marks[-1]) - 0x300
    return offset if offset < 13 else offset - 0x26 + 13


def western_accents() -> list[int]:
    numbers = list(map(accent_number, WESTERN))
    return [low | high << 4 for low, high in zip(numbers[::2], numbers[1::2])]


def accented(name: str, doc: str, letters: str) -> str:
    """Writes each letter that has an accent, after its base letter × 16 + its accent number."""
    lines = []
    for letter in letters:
        base, *marks = unicodedata.normalize("NFD", letter)
        if marks:
            base = unicodedata.normalize("NFC", base + "".join(marks[:-1]))
            lines.append(f"[0x{ord(base) << 4 | accent_number(letter):04X}, 0x{ord(letter):04X}], // {letter}")
    return rust_array(name, doc, "[u16; 2]", len(lines), lines)


def voicing() -> list[int]:
    marks = [unicodedata.normalize("NFD", kana)[1:] for kana in span(0x30AC, 0x30F4)]
    numbers = [ord(mark) - 0x3098 if mark else 0 for mark in marks]
    return [sum(number << 2 * place for place, number in enumerate(numbers[at : at + 4])) for at in range(0, len(numbers), 4)]


def rust_array(name: str, doc: str, item: str, count: int, lines: list[str]) -> str:
    body = "".join(f"    {line}\n" for line in lines)
    return f"\n/// {doc}\n#[rustfmt::skip]\npub const {name}: &[{item}; {count}] = &[\n{body}];\n"


def rust_bytes(name: str, doc: str, groups: list[list[int]]) -> str:
    rows = [group[at : at + 16] for group in groups for at in range(0, len(group), 16)]
    lines = [" ".join(f"0x{value:02X}," for value in row) for row in rows]
    return rust_array(name, doc, "u8", sum(map(len, groups)), lines)


def source() -> str:
    found = runs()
    in_rom = bytes(range(0x80, 0x100)).decode("cp866")
    drawn = "".join(letter for letter in ROMANIAN + GREEK + CYRILLIC if letter not in in_rom)
    return (
        "\nuse crate::font::run::Run;\n"
        + rust_array("RUNS", "The characters that have a stand-in.", "Run", len(found), [run.source() for run in found])
        + rust_bytes("ENTRIES", "The entries of each run that has them.", [list(run.entries) for run in found])
        + rust_bytes("VOICING", "The voicing marks of U+30AC to U+30F4, in two bits each.", [voicing()])
        + rust_bytes("WESTERN_ACCENTS", "The accent numbers of U+00C0 to U+017F, low nibble first.", [western_accents()])
        + accented("CYRILLIC_ACCENTED", "The accented letters of PC866.", in_rom)
        + accented("DRAWN_ACCENTED", "The other accented letters that a grid can draw.", drawn)
    )
