use super::{Checked, CodePage, Command};
use crate::InputError;
use crate::command::{Change, Setting};
use crate::error::check;
use crate::model::noritake::{self, SCREEN_TIME};
use crate::model::{LineMode, dimming};

pub(super) const FULL_BRIGHTNESS: u8 = 10;

/// The size of characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Font {
    /// 7x8 dots.
    #[default]
    Size7x8,
    /// 8x16 dots.
    Size8x16,
    /// Korean in 16x16 dots: KS C 5601 without its hanja.
    Korean,
    /// Simplified Chinese in 16x16 dots: GB 2312.
    Chinese,
}

/// Shows the module's own character codes, 20h to FFh, in whichever font is selected (6.4).
pub const fn codes(codes: &[u8]) -> Checked<'_> {
    Command::codes(codes)
}

/// Clears the screen and returns every setting to its power-on value (6.5.9).
pub const fn initialize() -> Command<'static> {
    Command::new([0x1B, 0x40])
        .lasting(SCREEN_TIME)
        .changing(Change::POWER_ON.then(Change::ON_GLASS))
}

/// Selects [`CodePage::Pc437`] or [`CodePage::Pc850`] (6.5.10).
pub const fn code_page(page: CodePage) -> Checked<'static> {
    match page {
        CodePage::Pc437 => Ok(noritake::numbered_page(page, 0x00).command()),
        CodePage::Pc850 => Ok(noritake::numbered_page(page, 0x01).command()),
        _ => Err(InputError::CodePage(page)),
    }
}

/// Makes each new character scroll in from the right (6.5.11). It needs a font 16 dots high.
///
/// In this mode, any command other than a character clears the screen. So select the font and the
/// code page first. `print` keeps to them, and treats characters that they lack as missing.
/// [`initialize`] ends the mode.
pub const fn horizontal_scroll() -> Command<'static> {
    Command::new([0x1F, 0x03]).changing(
        Change::DRAWN_AND_MOVED.set(Setting::LINE_MODE, LineMode::HorizontalScroll as u16),
    )
}

/// Sets the brightness in tenths, from 0 to 10 (6.5.12).
pub const fn brightness(level: u8) -> Checked<'static> {
    check!(Brightness, level, 0, FULL_BRIGHTNESS);
    Ok(dim(FULL_BRIGHTNESS - level))
}

/// Sets the brightness to `steps` levels below the highest.
pub(super) const fn dim(steps: u8) -> Command<'static> {
    Command::new([0x1F, 0x58, FULL_BRIGHTNESS.wrapping_sub(steps)])
        .changing(dimming::dimmed_by(steps))
}

/// Selects the font (6.5.15).
pub const fn font(font: Font) -> Command<'static> {
    Command::new([0x1F, 0x67, font as u8]).changing(Change::NONE.font(font as u8))
}
