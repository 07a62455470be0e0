//! The character tables CFX101 and CFX102 (7.4).

use crate::{
    CharacterTable,
    font::charset::{GREEK_AND_MATHS, katakana, pick},
};

pub(super) fn character(table: CharacterTable, code: u8, euro: bool) -> char {
    use CharacterTable::{International, Katakana};
    match (table, code) {
        (_, ..0x20) => ' ',
        (_, 0x7F) => '¥',
        (International, 0x80..=0x9F) => pick(GREEK_AND_MATHS, code - 0x80),
        (International, 0xAD) if euro => '€',
        (International, 0xAD) => ' ',
        (International, 0xBE) => '█',
        (Katakana, 0x80..=0xA0) => pick("БГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ◶◷◴◵▼▶▲◀‖Ⅲ千万 ", code - 0x80),
        (Katakana, 0xA1..=0xDF) => katakana(code),
        (Katakana, 0xE0..) => pick("日月火水木金土年分円℃～●○◆◇▎▍▋▊🮇🮈🮉🮊█〒↓→↑←▒♪", code - 0xE0),
        _ => code.into(),
    }
}
