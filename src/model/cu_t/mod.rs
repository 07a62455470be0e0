//! Noritake's CU20045SCPB-T31A: four rows of twenty characters.
//!
//! Section numbers are those of its specification, DS-817-0000-02.

mod characters;
mod cursor;
mod model;
mod settings;

pub use characters::{code_page, codes, define_glyph, euro};
pub use cursor::{
    CursorStyle, backspace, carriage_return, clear, clear_line, cursor, cursor_style, home,
    line_feed, line_mode, tab,
};
pub use model::Cu20045scpbT31a;
pub use settings::{blink_period, brightness, flickerless, initialize};

pub use super::LineMode;
pub use crate::text::CodePage;

/// A command of this model.
pub type Command<'a> = crate::Command<'a, Cu20045scpbT31a>;
/// A command of this model, or why it was refused.
pub type Checked<'a> = crate::command::Checked<'a, Cu20045scpbT31a>;
