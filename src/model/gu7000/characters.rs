use super::actions::SET_UP;
use super::hooks::TextTime;
use super::{CodePage, NationalSet, Script, Series79, Variant};
use crate::command::{
    Change, Checked, Command, Hook, Parts, Risk, Selection, Selector, Sequence, Setting, State,
};
use crate::error::{Conflict, check, ensure};
use crate::model::noritake;
use crate::{Glyph, InputError};

const FONT: &Selector = &Selector::long([0x1F, 0x28, 0x67, 0x01], Setting::ACTIVE_FONT);
pub(super) const TWO_BYTE: &Selector = &Selector::long([0x1F, 0x28, 0x67, 0x02], Setting::TWO_BYTE);
const SCRIPT: &Selector = &Selector::long([0x1F, 0x28, 0x67, 0x0F], Setting::SCRIPT);

/// The size of one-byte characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Font {
    /// 5x7 dots.
    #[default]
    Size5x7,
    /// 8x16 dots, which two-byte characters need.
    Size8x16,
}

/// The width of characters in the 5x7 font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Spacing {
    /// Every character is six dots wide.
    FixedNarrow,
    /// Every character is seven dots wide.
    #[default]
    FixedWide,
    /// A character is as wide as its shape, plus a gap of one dot.
    ProportionalNarrow,
    /// A character is as wide as its shape, plus a gap of two dots.
    ProportionalWide,
}

/// Shows the module's own character codes, 20h to FFh, from whichever tables are selected (7.1.1).
pub const fn codes<M: Variant>(codes: &[u8]) -> Checked<'_, M> {
    Ok(ensure!(Command::codes(codes)).with_hook(|_| &WholeCharacters))
}

/// Refuses codes that end in the middle of a two-byte character.
struct WholeCharacters;

impl<M: Variant> Hook<M> for WholeCharacters {
    fn tune(&self, command: &mut Command<'_, M>, state: &State<M>) {
        TextTime.tune(command, state);
    }

    fn admit(&self, command: &Command<'_, M>, state: &State<M>) -> Result<(), InputError> {
        if !state.is(Setting::TWO_BYTE, 1) {
            return Ok(());
        }
        let shift_jis = state.is(Setting::SCRIPT, Script::Japanese as u16);
        let leads = |code: u8| {
            if shift_jis {
                matches!(code, 0x81..=0x9F | 0xE0..=0xEF)
            } else {
                matches!(code, 0xA1..=0xFE)
            }
        };
        let halfway = command
            .bytes()
            .fold(false, |halfway, code| !halfway && leads(code));
        if halfway {
            Err(InputError::Conflict(Conflict::HalfCharacter))
        } else {
            Ok(())
        }
    }
}

/// Selects the font (7.1.11).
pub const fn font<M: Variant<Series = Series79>>(font: Font) -> Command<'static, M> {
    choose_font(font)
}

pub(super) const fn choose_font<M: Variant>(font: Font) -> Command<'static, M> {
    let command = activate(font as u8).command().risking(Risk::Unsettling);
    command.changing(Change::NONE.font(font as u8))
}

/// Puts a font into effect without making it the user's choice.
pub(super) const fn activate(font: u8) -> Selection {
    FONT.select(font).sent_as(font + 1)
}

/// Turns two-byte mode on or off. In it, a code from 80h up can start a CJK character (7.1.12).
pub const fn two_byte_mode<M: Variant<Series = Series79>>(enabled: bool) -> Command<'static, M> {
    two_bytes(enabled).command()
}

pub(super) const fn two_bytes(enabled: bool) -> Selection {
    TWO_BYTE.select(enabled as u8)
}

/// Selects the two-byte font (7.1.13).
pub const fn script<M: Variant<Series = Series79>>(script: Script) -> Command<'static, M> {
    two_byte_font(script).command()
}

pub(super) const fn two_byte_font(script: Script) -> Selection {
    SCRIPT.select(script as u8)
}

/// Sets whether user glyphs are shown in place of the built-in characters of the same code
/// (7.1.14).
pub const fn user_glyphs<M: Variant>(enabled: bool) -> Command<'static, M> {
    noritake::user_glyphs(enabled).command()
}

/// Defines the user glyph for one character code, from 20h to FFh (7.1.15).
///
/// The module holds sixteen glyphs, including those in the driver's slots, so a seventeenth is
/// refused until one is deleted.
pub const fn define_glyph<M: Variant>(code: u8, glyph: &Glyph) -> Checked<'static, M> {
    let header = ensure!(noritake::glyphs_header(code, 1));
    let header = header.changing(header.change.then(SET_UP));
    Ok(with_glyph(header, glyph).followed_by(0))
}

/// Defines the user glyphs for up to sixteen consecutive codes (7.1.15).
pub fn define_glyphs<M: Variant>(first_code: u8, glyphs: &[Glyph]) -> impl Sequence<'static, M> {
    let header = noritake::glyphs_header(first_code, glyphs.len());
    Parts {
        header,
        items: glyphs,
        part: |glyph| Ok(with_glyph(Command::new([]), glyph)),
    }
}

const fn with_glyph<M: Variant>(
    command: Command<'static, M>,
    glyph: &Glyph,
) -> Command<'static, M> {
    let [a, b, c, d, e, f, g] = glyph.columns;
    match (glyph.width, glyph.height) {
        (..=5, ..=7) => command.append(&[5, a, b, c, d, e]),
        // The 7x8 form has no spacing of its own, so a narrow glyph gets that of the text.
        (..=5, _) => command.append(&[7, 0, a, b, c, d, e, 0]),
        _ => command.append(&[7, a, b, c, d, e, f, g]),
    }
}

/// Deletes the user glyph of a character code (7.1.16).
pub const fn delete_glyph<M: Variant>(code: u8) -> Checked<'static, M> {
    noritake::delete_glyph(code)
}

/// Selects the national character set (7.1.17).
pub const fn national_set<M: Variant>(set: NationalSet) -> Command<'static, M> {
    noritake::national_set(set).command()
}

/// Selects the code page, from [`CodePage::Pc437`] to [`CodePage::Pc858`] (7.1.18).
pub const fn code_page<M: Variant>(page: CodePage) -> Checked<'static, M> {
    Ok(ensure!(noritake::code_page(page)).command())
}

/// Sets the width of characters (7.1.35).
pub const fn spacing<M: Variant>(spacing: Spacing) -> Command<'static, M> {
    Command::new([0x1F, 0x28, 0x67, 0x03, spacing as u8]).changing(match spacing {
        Spacing::FixedWide => Change::NONE.set(Setting::SPACING, 0),
        Spacing::FixedNarrow => Change::NONE.set(Setting::SPACING, 1),
        _ => Change::NONE.forget(Setting::SPACING),
    })
}

/// Magnifies later characters up to four times across and twice down (7.1.36).
pub const fn magnify<M: Variant>(x: u8, y: u8) -> Checked<'static, M> {
    check!(MagnifyX, x, 1, 4);
    check!(MagnifyY, y, 1, 2);
    Ok(noritake::magnify(x, y))
}
