//! Unicode text, user glyphs and the cell grid.
//!
//! `print` and `write!` follow the same rules on every module:
//!
//! - Each character is looked up in the module's code pages, national sets and CJK fonts. The
//!   driver switches between them as seldom as it can.
//! - A character that the module lacks gives way to a near one, and then to a replacement:
//!   see [`Missing`].
//! - `\n` starts a new line, `\r` is skipped and a tab is a space. No other control character is
//!   ever sent.
//! - A long line goes on in the next row, and from the last row in the first.

pub mod charset;
mod fallback;
mod finder;
mod formatted;
mod glyph;
mod grid;
mod letters;
mod national;
mod page;
mod print;
mod script;
mod tables;

pub use charset::{Charset, Everything};
pub use finder::Code;
pub(crate) use finder::Finder;
pub(crate) use formatted::Formatted;
pub(crate) use glyph::Slots;
pub use glyph::{Glyph, Slot};
pub use grid::{Cells, Grid};
pub(crate) use letters::{Letters, is_invisible};
pub use national::NationalSet;
pub use page::{CodePage, Page};
pub(crate) use print::Text;
pub use script::{CjkText, Script, ScriptTable};

/// What becomes of a character that the module lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Missing {
    /// A near character shows instead, or failing that this one, or failing that `?`.
    Replace(char),
    /// The whole text is refused with [`InputError::Character`](crate::InputError::Character).
    Refuse,
}

impl Default for Missing {
    fn default() -> Self {
        Self::Replace('?')
    }
}
