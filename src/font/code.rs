use super::{NationalSet, Script};
use crate::code_page::CodePage;

/// A character as the module knows it: its code, and the table that must be selected first.
///
/// You need this type only to add a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Code {
    /// A code below 80h. On a module with national sets, it is a code of the American set.
    Basic(u8),
    /// One of the twelve codes of a national set.
    National(NationalSet, u8),
    /// A code of a code page.
    Paged(CodePage, u8),
    /// The code of a user glyph.
    Glyph(u8),
    /// A two-byte code, two cells wide.
    Wide(Script, [u8; 2]),
}

impl Code {
    pub(crate) const fn bytes(self) -> ([u8; 2], u8) {
        match self {
            Self::Basic(code)
            | Self::National(_, code)
            | Self::Paged(_, code)
            | Self::Glyph(code) => ([code, 0], 1),
            Self::Wide(_, code) => (code, 2),
        }
    }
}
