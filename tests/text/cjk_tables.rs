//! The two-byte tables against encoding_rs, both ways.

use std::ops::RangeInclusive;

use embedded_vfd::text::{Script, ScriptTable};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS};

use crate::reference::decode;

/// How a ROM's standard differs from the web encoding that grew out of it.
struct Standard {
    script: Script,
    encoding: &'static Encoding,
    /// The bytes that the module takes (GU140X16G-7900, 7.1.12 and 7.1.13).
    first_bytes: &'static [RangeInclusive<u8>],
    second_bytes: &'static [RangeInclusive<u8>],
    /// Codes that vendors or later editions added.
    exclusions: &'static [RangeInclusive<u16>],
    /// Characters that other mappings give to a code.
    aliases: &'static [(char, u16)],
    /// The number of characters in the standard.
    size: usize,
}

impl Standard {
    fn shown(&self, code: [u8; 2]) -> Option<char> {
        let within =
            |ranges: &[RangeInclusive<u8>], byte| ranges.iter().any(|range| range.contains(&byte));
        let excluded = self
            .exclusions
            .iter()
            .any(|range| range.contains(&u16::from_be_bytes(code)));
        let held =
            within(self.first_bytes, code[0]) && within(self.second_bytes, code[1]) && !excluded;
        let private = '\u{E000}'..='\u{F8FF}';
        held.then(|| decode(self.encoding, &code))?
            .filter(|shown| !private.contains(shown))
    }

    fn check(&self) {
        let table = ScriptTable::of(self.script);
        let held: Vec<_> = (0x8000..=u16::MAX)
            .filter_map(|code| self.shown(code.to_be_bytes()))
            .collect();
        let missing: Vec<_> = held
            .iter()
            .filter(|shown| table.code(**shown).is_none())
            .collect();
        assert_eq!(missing, [&'\0'; 0]);

        let entries =
            ('\0'..='\u{100FF}').filter_map(|character| Some((character, table.code(character)?)));
        let others: Vec<_> = entries
            .filter(|(character, code)| self.shown(*code) != Some(*character))
            .map(|(character, code)| (character, u16::from_be_bytes(code)))
            .collect();
        assert_eq!(others, self.aliases);
        assert_eq!(held.len(), self.size);
    }
}

#[test]
fn the_japanese_table_is_jis_x_0208() {
    Standard {
        script: Script::Japanese,
        encoding: SHIFT_JIS,
        first_bytes: &[0x81..=0x9F, 0xE0..=0xEF],
        second_bytes: &[0x40..=0x7E, 0x80..=0xFC],
        // NEC's signs, and its selection of IBM's kanji.
        exclusions: &[0x8740..=0x879C, 0xED40..=0xEEFC],
        aliases: &[
            ('¢', 0x8191),
            ('£', 0x8192),
            ('¬', 0x81CA),
            ('‖', 0x8161),
            ('−', 0x817C),
            ('〜', 0x8160),
        ],
        size: 6_879,
    }
    .check();
}

#[test]
fn the_korean_table_is_ks_c_5601_of_1987() {
    Standard {
        script: Script::Korean,
        encoding: EUC_KR,
        first_bytes: &[0xA1..=0xFE],
        second_bytes: &[0xA1..=0xFE],
        // The euro, registered and postal signs.
        exclusions: &[0xA2E6..=0xA2E8],
        aliases: &[],
        size: 8_224,
    }
    .check();
}

#[test]
fn the_simplified_chinese_table_is_gb_2312() {
    Standard {
        script: Script::SimplifiedChinese,
        encoding: GBK,
        first_bytes: &[0xA1..=0xF7],
        second_bytes: &[0xA1..=0xFE],
        // Small Roman numerals, the euro sign, vertical forms and more pinyin.
        exclusions: &[
            0xA2A1..=0xA2AA,
            0xA2E3..=0xA2E3,
            0xA6D9..=0xA6F5,
            0xA8BB..=0xA8C0,
        ],
        aliases: &[('―', 0xA1AA), ('・', 0xA1A4)],
        size: 7_445,
    }
    .check();
}

#[test]
fn the_traditional_chinese_table_is_big5() {
    Standard {
        script: Script::TraditionalChinese,
        encoding: BIG5,
        first_bytes: &[0xA1..=0xFE],
        second_bytes: &[0x40..=0x7E, 0xA1..=0xFE],
        // Control pictures and the euro sign, and the ETEN and Hong Kong extensions.
        exclusions: &[0xA3C0..=0xA3FE, 0xC6A1..=0xC8FE, 0xF9D6..=0xFEFE],
        aliases: &[],
        size: 13_461,
    }
    .check();
}
