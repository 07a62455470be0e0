use super::tables::roms::{NATIONAL_CODES, NATIONAL_SETS};
use super::utf8::take_point;

/// A variant of ASCII in which a country's letters replace up to twelve signs, such as `[` and `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[allow(missing_docs, reason = "the names say it all")]
#[non_exhaustive]
pub enum NationalSet {
    #[default]
    America,
    France,
    Germany,
    England,
    Denmark1,
    Sweden,
    Italy,
    Spain1,
    Japan,
    Norway,
    Denmark2,
    Spain2,
    LatinAmerica,
    Korea,
}

/// The byte that stands for a code point in [`TABLE`]: Latin-1, with `₧` and `₩` in unused places.
const fn key(point: u32) -> Option<u8> {
    match point {
        ..0x80 | 0xA0..0x100 => Some(point as u8),
        0x20A7 | 0x20A9 => Some((point - 0x2020) as u8),
        _ => None,
    }
}

const TABLE: [[u8; 12]; 14] = {
    let mut table = [[0; 12]; 14];
    let mut set = 0;
    while set < table.len() {
        let (mut rest, mut index) = (NATIONAL_SETS[set].as_bytes(), 0);
        while let Some(point) = take_point(&mut rest) {
            table[set][index] = key(point).expect("every character of a set has a key");
            index += 1;
        }
        set += 1;
    }
    table
};

impl NationalSet {
    /// Every set, in the order of their numbers.
    pub const ALL: [Self; 14] = [
        Self::America,
        Self::France,
        Self::Germany,
        Self::England,
        Self::Denmark1,
        Self::Sweden,
        Self::Italy,
        Self::Spain1,
        Self::Japan,
        Self::Norway,
        Self::Denmark2,
        Self::Spain2,
        Self::LatinAmerica,
        Self::Korea,
    ];

    /// Returns the code that shows `character`, if this set has it at one of those twelve codes.
    pub fn code(self, character: char) -> Option<u8> {
        let (row, key) = (const { &TABLE }.get(self as usize)?, key(character.into())?);
        let mut cells = row.iter().zip(NATIONAL_CODES);
        cells.find(|(each, _)| **each == key).map(|(_, code)| *code)
    }

    /// Quickly rules out most characters that no set has.
    pub(crate) fn may_have(character: char) -> bool {
        key(character.into()).is_some_and(|key| key >= 0x80 || Self::affects(key))
    }

    /// Whether what `code` shows depends on the set.
    pub(crate) fn affects(code: u8) -> bool {
        matches!(code, b'#' | b'$' | b'@' | b'['..=b'^' | b'`' | b'{'..=b'~')
    }
}
