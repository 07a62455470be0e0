//! From a string to the characters that take a cell each.

use core::iter;

use super::CodePage;
use crate::Model;
use crate::font::{Page, split_voiced, take_point};
pub(crate) use crate::font::{compose, compose_drawn};

/// The characters of a string, with accents joined to their letters.
///
/// It holds the UTF-8 that is left to read. Between the two cells of a voiced katakana, that starts
/// with the last one or two bytes of the katakana, whose number says which mark comes next.
#[derive(Clone, Debug)]
pub(crate) struct Letters<'a>(&'a [u8]);

impl<'a> Letters<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    /// Reads a part of a string, which starts where other `Letters` left off.
    pub(super) fn resume(rest: &'a [u8]) -> Self {
        Self(rest)
    }

    /// The characters of `text` as a grid of the model `M` holds them.
    pub fn cells<M: Model>(text: &'a str) -> impl Iterator<Item = char> + Clone + use<'a, M> {
        let mut letters = Self::new(text);
        iter::from_fn(move || match const { has_katakana(M::PAGES) } {
            true => letters.next_half_width(),
            false => letters.next(),
        })
    }

    /// The number of bytes that are left.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Takes the next character and leaves its accents. A tab or a no-break space becomes a space.
    pub(super) fn next_unjoined(&mut self) -> Option<char> {
        let point = take_point(&mut self.0)?;
        char::from_u32(if matches!(point, 0x09 | 0xA0) {
            0x20
        } else {
            point
        })
    }

    /// Like `next`, but a voiced katakana comes as the plain one and then its mark.
    pub(super) fn next_half_width(&mut self) -> Option<char> {
        let before = self.0;
        let letter = self.next()?;
        if let [0x80..0xC0, ..] = before {
            // One such byte reads as itself, and the two of `パ` to `ポ` read as D1h to DDh.
            return Some(if letter < '\u{C0}' { 'ﾞ' } else { 'ﾟ' });
        }
        let Some((plain, mark)) = split_voiced(letter) else {
            return Some(letter);
        };
        self.0 = before.get('ガ'.len_utf8() - usize::from(mark)..)?;
        Some(plain)
    }
}

impl Iterator for Letters<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let mut letter = self.next_unjoined()?;
        // Each accent that can join a letter starts with this byte.
        while let [0xCC, low, rest @ ..] = self.0
            && let Some(mark) = char::from_u32(0x300 | u32::from(low & 0x3F))
            && let Some(whole) = compose(letter, mark)
        {
            (letter, self.0) = (whole, rest);
        }
        Some(letter)
    }
}

pub(super) const fn has_katakana(mut pages: &[Page]) -> bool {
    while let [page, rest @ ..] = pages {
        if matches!(page.name, CodePage::Katakana | CodePage::Ct1) {
            return true;
        }
        pages = rest;
    }
    false
}

/// Whether the character takes no cell: a lone accent, a joiner, a byte-order mark or the like.
pub(crate) fn is_invisible(character: char) -> bool {
    /// The first character of each range, and their number.
    const RANGES: [[u16; 2]; 6] = [
        [0x000D, 1],
        [0x00AD, 1],
        [0x0300, 0x70],
        [0x200B, 5],
        [0xFE00, 16],
        [0xFEFF, 1],
    ];
    let is_within = |[first, len]: &[u16; 2]| {
        u32::from(character).wrapping_sub((*first).into()) < (*len).into()
    };
    const { &RANGES }.iter().any(is_within)
}
