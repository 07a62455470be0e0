//! The format of the stand-in table: runs of neighbouring characters that follow one rule.

/// An entry is 0 for none, an ASCII character less 20h, or from here on an offset from `base`.
const FIRST_OFFSET: u8 = 0x5B;
/// From here on, an entry repeats the one before it: F0h twice, F1h three times, and so on.
const FIRST_REPEAT: u8 = 0xF0;

/// A run of characters and their stand-ins.
pub struct Run {
    first: u16,
    base: u16,
    len: u8,
    /// Twice the number of entries, plus 1 if the stand-in counts up with the character.
    format: u8,
}

impl Run {
    /// Each stand-in is `base`.
    pub const fn same(first: u16, len: u8, base: u16) -> Self {
        Self::listed(first, len, base, 0)
    }

    /// The stand-ins count up from `base`.
    pub const fn counting(first: u16, len: u8, base: u16) -> Self {
        Self::pairs(first, len, base, 0)
    }

    /// The entries give the stand-in of each character.
    pub const fn listed(first: u16, len: u8, base: u16, entries: u8) -> Self {
        Self {
            first,
            base,
            len,
            format: 2 * entries,
        }
    }

    /// Capitals and small letters alternate, and the entries give the stand-in of each capital.
    pub const fn pairs(first: u16, len: u8, base: u16, entries: u8) -> Self {
        Self {
            format: 2 * entries + 1,
            ..Self::listed(first, len, base, entries)
        }
    }

    /// The number of entries that belong to this run.
    pub fn entries(&self) -> usize {
        usize::from(self.format / 2)
    }

    /// The code point that stands in for `point`. This run's entries are the first of `entries`.
    pub fn stand_in(&self, point: u32, entries: &[u8]) -> Option<u32> {
        let (index, step) = (
            point.wrapping_sub(self.first.into()),
            u32::from(self.format % 2),
        );
        if index >= self.len.into() {
            return None;
        }
        if self.entries() == 0 {
            return Some(u32::from(self.base) + index * step);
        }
        let listed = match nth(entries, index >> step) {
            0 => return None,
            ascii @ ..FIRST_OFFSET => u32::from(ascii) + 0x20,
            offset => u32::from(self.base) + u32::from(offset),
        };
        let to_small_letter = if listed < 0x100 { 0x20 } else { 1 };
        Some(listed + (index & step) * to_small_letter)
    }
}

/// The entry at `index`, once the repeats are written out.
fn nth(entries: &[u8], mut index: u32) -> u8 {
    let mut latest = 0;
    for entry in entries {
        let mut count = 1;
        match entry.checked_sub(FIRST_REPEAT) {
            Some(more) => count = u32::from(more) + 2,
            None => latest = *entry,
        }
        let Some(left) = index.checked_sub(count) else {
            break;
        };
        index = left;
    }
    latest
}
