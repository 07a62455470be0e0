use core::ops::RangeInclusive;

use super::tables::{pages, roms};
use super::utf8::take_point;
use crate::code_page::CodePage;

/// The table of a code page, for the [`Charset::PAGES`](crate::text::Charset::PAGES) of your own
/// charset.
#[derive(Clone, Copy, Debug)]
pub struct Page {
    pub(crate) name: CodePage,
    /// The [`block`] of each of its characters.
    blocks: u16,
    table: Table,
}

/// The characters of some of a page's codes.
#[derive(Clone, Copy, Debug)]
struct Table {
    /// A code point for each code. An entry below 80h stands for that many codes that count up
    /// from the one before.
    entries: &'static [u16],
    /// The other codes, where several pages have them in common.
    shared: Option<&'static Table>,
}

const RUN_LIMIT: u16 = 0x80;
const UNMAPPED: u32 = 0xFFFD;
/// Unmapped codes count up from this surrogate, which no `char` can equal.
const FIRST_UNMAPPED: u32 = 0xD800;

/// Packs those of the 128 characters of `rows` that have these `codes`, and returns how many
/// entries that takes.
const fn pack(rows: &str, codes: RangeInclusive<u32>, entries: &mut [u16]) -> usize {
    let (mut rest, mut code, mut len) = (rows.as_bytes(), 0x80, 0);
    let (mut previous, mut run) = (0, 0);
    while code <= *codes.end() {
        let point = match take_point(&mut rest).expect("a code page has 128 characters") {
            point if point != UNMAPPED && code >= *codes.start() => point,
            _ => FIRST_UNMAPPED + code,
        } as u16;
        run = if point == previous + 1 { run + 1 } else { 0 };
        if run <= 1 {
            len += 1;
        }
        entries[len - 1] = if run > 0 { run } else { point };
        (code, previous) = (code + 1, point);
    }
    assert!(
        code <= 0xFF || rest.is_empty(),
        "a code page has 128 characters"
    );
    len
}

/// A bit for each 1,024 code points. All from U+3C00 up share the last.
const fn block(point: u32) -> u16 {
    1 << if point >> 10 < 15 { point >> 10 } else { 15 }
}

const fn blocks(rows: &str) -> u16 {
    let (mut rest, mut blocks) = (rows.as_bytes(), 0);
    while let Some(point) = take_point(&mut rest) {
        if point != UNMAPPED {
            blocks |= block(point);
        }
    }
    blocks
}

macro_rules! table {
    ($rows:path) => {
        table!($rows, 0x80..=0xFF, None)
    };
    ($rows:path, $codes:expr, $shared:expr) => {
        Table {
            entries: &const {
                let mut entries = [0; pack($rows, $codes, &mut [0; 128])];
                pack($rows, $codes, &mut entries);
                entries
            },
            shared: $shared,
        }
    };
}

const BOXES_AND_GREEK: Option<&Table> = Some(&table!(pages::PC437, 0xB0..=0xFF, None));
const BEFORE_EURO: Option<&Table> = Some(&table!(pages::PC850, 0x80..=0xD4, None));

macro_rules! pages {
    ($($constant:ident: $name:ident from $rows:path $(, $codes:expr, and $shared:expr)?;)*) => {
        impl Page {$(
            #[doc = concat!("The table of [`CodePage::", stringify!($name), "`].")]
            pub const $constant: Self = Self {
                name: CodePage::$name,
                blocks: blocks($rows),
                table: table!($rows $(, $codes, $shared)?),
            };
        )*}
    };
}

pages! {
    PC437: Pc437 from pages::PC437, 0x80..=0xAF, and BOXES_AND_GREEK;
    KATAKANA: Katakana from roms::KATAKANA;
    PC850: Pc850 from pages::PC850, 0xD5..=0xFF, and BEFORE_EURO;
    PC860: Pc860 from pages::PC860, 0x80..=0xAF, and BOXES_AND_GREEK;
    PC863: Pc863 from pages::PC863, 0x80..=0xAF, and BOXES_AND_GREEK;
    PC865: Pc865 from pages::PC865, 0x80..=0xAF, and BOXES_AND_GREEK;
    WINDOWS_1252: Windows1252 from pages::WINDOWS_1252;
    PC866: Pc866 from pages::PC866;
    PC852: Pc852 from pages::PC852;
    PC858: Pc858 from pages::PC858, 0xD5..=0xFF, and BEFORE_EURO;
    CT0: Ct0 from roms::CT0;
    CT1: Ct1 from roms::CT1;
    K610: K610 from roms::K610;
}

impl Table {
    const fn code(&self, character: char) -> Option<u8> {
        // The last code so far, and the character that it shows.
        let (mut rest, mut code, mut shown) = (self.entries, 0x7F, 0);
        while let [entry, tail @ ..] = rest {
            let mut count = 1;
            if *entry < RUN_LIMIT {
                count = *entry as u32;
                shown += count;
            } else {
                shown = *entry as u32;
            }
            code += count;
            let back = shown.wrapping_sub(character as u32);
            if back < count {
                return Some((code - back) as u8);
            }
            rest = tail;
        }
        None
    }
}

impl Page {
    /// Returns which page this is.
    pub const fn name(&self) -> CodePage {
        self.name
    }

    /// Returns the code that shows `character` on this page, if the page has it.
    pub const fn code(&self, character: char) -> Option<u8> {
        let mut next = Some(&self.table);
        while let Some(table) = next {
            if let Some(code) = table.code(character) {
                return Some(code);
            }
            next = table.shared;
        }
        None
    }

    /// Quickly rules out the characters of other scripts.
    pub(crate) fn may_have(&self, character: char) -> bool {
        self.blocks & block(character.into()) != 0
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Page {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Page({})", self.name);
    }
}
