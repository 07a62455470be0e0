//! How text frames use the fonts of a GU-7000.

use super::characters::activate;
use super::{Font, LineMode, Series, Spacing, Variant, spacing};
use crate::command::{Command, State};
use crate::frame::{Area, RomFonts, TextStyle};
use crate::model::noritake;

#[diagnostic::do_not_recommend]
impl<M: Variant> RomFonts for M {
    type Font = Font;
    const CJK_FONT: Option<Font> = match M::Series::EXTENDED {
        true => Some(Font::Size8x16),
        false => None,
    };
    const MOST_MAGNIFICATION: (u8, u8) = (4, 2);

    fn has_font(font: Font) -> bool {
        font == Font::Size5x7 || M::Series::EXTENDED
    }

    fn font_number(font: Font) -> u8 {
        font as u8
    }

    fn glyph_area(font: Font, _: char) -> Area {
        match font {
            Font::Size5x7 => Area::new(0, 0, 7, 8),
            Font::Size8x16 => Area::new(0, 0, 8, 16),
        }
    }

    fn select_style(style: TextStyle<M>, state: &State<M>) -> Option<Command<'static, M>> {
        let (across, down) = style.magnification();
        let font = activate(style.font() as u8).command().unless_held(state);
        font.filter(|_| M::Series::EXTENDED)
            .or_else(|| noritake::line_mode(LineMode::Overwrite).unless_held(state))
            .or_else(|| spacing(Spacing::FixedWide).unless_held(state))
            .or_else(|| noritake::magnify(across, down).unless_held(state))
    }

    /// The font was only borrowed, so `print` brings the user's font back by itself.
    fn leave_style(state: &State<M>) -> Option<Command<'static, M>> {
        noritake::magnify(1, 1).unless_held(state)
    }
}
