//! Chooses among the tables that have a character, so as to switch tables as seldom as possible.

/// Yields the characters still to come.
pub(crate) type Ahead<'a> = &'a mut dyn FnMut() -> Option<char>;

/// A set of code pages or of scripts, with a bit for the number of each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Tables(u32);

impl Tables {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u32::MAX);

    /// The table of this number, or none.
    pub fn only(number: Option<u16>) -> Self {
        Self(1 << (number.map_or(0, |number| number + 1) % 32) >> 1)
    }

    pub fn contains(self, number: u8) -> bool {
        self.0 >> (number % 32) & 1 == 1
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn insert(&mut self, number: u8) {
        self.0 |= 1 << (number % 32);
    }

    /// Keeps the tables that have most of the text ahead. `holders` finds those with a character.
    pub fn longest_lasting(mut self, ahead: Ahead<'_>, holders: impl Fn(char) -> Self) -> Self {
        // While more than one table is left.
        while self.0 & self.0.wrapping_sub(1) != 0
            && let Some(next) = ahead()
        {
            match if next.is_ascii() { 0 } else { holders(next).0 } {
                0 => {}
                others if self.0 & others == 0 => break,
                others => self.0 &= others,
            }
        }
        self
    }
}
