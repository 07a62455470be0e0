//! Noritake's CU24063-Y100: six rows of twenty-four characters.
//!
//! Section numbers are those of its specification, DS-1572-0001-00.

mod actions;
mod characters;
mod cursor;
mod editing;
mod model;
mod setup;
mod status;

pub use actions::{
    Saver, blink, blink_speed, brightness, flickerless, initialize, power, quick_write, reset,
    screen_saver, stop_blink, wait,
};
pub use characters::{
    alternative_magnified_font, character_blink, character_brightness, code_page, codes,
    define_glyph, define_glyphs, delete_glyph, descenders, magnify, national_set, underline,
    user_glyphs,
};
pub use cursor::{
    CursorStyle, backspace, carriage_return, clear, cursor, cursor_style, home, line_feed,
    line_mode, line_scroll_speed, tab,
};
pub use editing::{delete_character, delete_line, insert_character, insert_line};
pub use model::Cu24063Y100;
pub use setup::{FONT_GLYPHS, Setup, ShownStatus, user_setup};
pub use status::{
    Status, StatusQuery, read_checksum, read_firmware_version, read_glyph, read_product_type,
};

pub use super::{LineMode, Repeat};
pub use crate::text::{CodePage, NationalSet};

/// A command of this model.
pub type Command<'a> = crate::Command<'a, Cu24063Y100>;
/// A command of this model, or why it was refused.
pub type Checked<'a> = crate::command::Checked<'a, Cu24063Y100>;
