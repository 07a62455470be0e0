//! What shows in place of a character that a module lacks. `scripts/stand_ins.py` has the rules.

use super::tables::stand_ins::{ENTRIES, RUNS, VOICING};

/// No chain of stand-ins is longer, unless it goes round in a circle as `Θ` and `θ` do.
pub(crate) const MOST_STAND_INS: usize = 5;

/// Returns a plainer or similar character, which may have a stand-in of its own.
pub(crate) fn stand_in(character: char) -> Option<char> {
    let mut entries = ENTRIES.as_slice();
    for run in RUNS {
        if let Some(point) = run.stand_in(character.into(), entries) {
            return char::from_u32(point);
        }
        entries = entries.get(run.entries()..)?;
    }
    None
}

/// Splits a katakana such as `ガ` into the plain one and the number of its voicing mark: 1 for
/// `ﾞ`, 2 for `ﾟ` or 0. Half-width fonts need two cells for it, so it has no stand-in.
pub(crate) fn split_voiced(kana: char) -> Option<(char, u8)> {
    let point @ 0x30AC..=0x30F4 = u32::from(kana) else {
        return None;
    };
    let index = (point - 0x30AC) as usize;
    let mark = VOICING.get(index / 4)? >> (index % 4 * 2) & 3;
    // Unicode puts the voiced forms straight after the plain one, but for `ヴ`.
    let plain = if kana == 'ヴ' {
        0x30A6
    } else {
        point - u32::from(mark)
    };
    Some((char::from_u32(plain & 0x3FFF)?, mark))
}
