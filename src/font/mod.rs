//! What the modules' character generators hold: code pages, two-byte fonts and user glyphs.
//!
//! [`text`](crate::text) makes these public.

mod accent;
mod cells;
mod code;
mod glyph;
mod glyph_table;
mod missing;
mod national;
mod page;
mod run;
mod script;
mod sheet;
mod slots;
mod stand_in;
pub(crate) mod tables;
mod utf8;

pub(crate) use accent::{compose, compose_drawn, is_mark};
pub use cells::Cells;
pub(crate) use cells::SPACE;
pub use code::Code;
pub use glyph::{Glyph, Slot};
pub use glyph_table::GlyphTable;
pub use missing::Missing;
pub use national::NationalSet;
pub use page::Page;
pub(crate) use script::is_ideographic;
pub use script::{CjkText, Script, ScriptTable};
pub use slots::Slots;
pub(crate) use stand_in::{MOST_STAND_INS, split_voiced, stand_in};
pub(crate) use utf8::take_point;

pub use crate::code_page::CodePage;
