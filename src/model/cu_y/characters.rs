use super::{CodePage, NationalSet, Variant};
use crate::Glyph;
use crate::command::{Change, Checked, Command, Parts, Sequence, Setting};
use crate::error::{check, ensure};
use crate::model::family::commands;
use crate::model::noritake;

pub(super) const GLYPH_ROWS: u8 = 8;

commands!(
    /// Shows the module's own character codes, 20h to FFh, from whichever tables are selected
    /// (13.3.1).
    pub const fn codes<M: Variant>(codes: &[u8]) -> Checked<'_, M> {
        Command::codes(codes)
    }

    /// Sets whether user glyphs are shown in place of the built-in characters of the same code
    /// (13.3.14).
    pub const fn user_glyphs<M: Variant>(enabled: bool) -> Command<'static, M> {
        noritake::user_glyphs(enabled).command()
    }

    /// Defines a user glyph of 5x8 dots for one character code, from 20h to FFh (13.3.15).
    ///
    /// The module holds sixteen glyphs, including those in the driver's slots.
    pub const fn define_glyph<M: Variant>(code: u8, glyph: &Glyph) -> Checked<'static, M> {
        with_glyph(
            ensure!(noritake::glyphs_header(code, 1)).followed_by(0),
            glyph,
        )
    }

    /// Defines the user glyphs for up to sixteen consecutive codes (13.3.15).
    pub fn define_glyphs<M: Variant>(
        first_code: u8,
        glyphs: &[Glyph],
    ) -> impl Sequence<'static, M> {
        let header = noritake::glyphs_header(first_code, glyphs.len());
        Parts {
            header,
            items: glyphs,
            part: |glyph| with_glyph(Command::new([]), glyph),
        }
    }

    /// Deletes the user glyph of a character code (13.3.16).
    pub const fn delete_glyph<M: Variant>(code: u8) -> Checked<'static, M> {
        noritake::delete_glyph(code)
    }

    /// Sets whether later characters blink (13.3.17 and 13.3.18).
    pub const fn character_blink<M: Variant>(enabled: bool) -> Command<'static, M> {
        Command::new([0x1B, if enabled { 0x42 } else { 0x41 }]).changing(styled(enabled))
    }

    /// Selects the national character set (13.3.20).
    pub const fn national_set<M: Variant>(set: NationalSet) -> Command<'static, M> {
        noritake::national_set(set).command()
    }

    /// Sets whether later characters are underlined (13.3.23 and 13.3.24).
    pub const fn underline<M: Variant>(enabled: bool) -> Command<'static, M> {
        Command::new([0x1B, if enabled { 0x55 } else { 0x57 }]).changing(styled(enabled))
    }

    /// Selects the code page, from [`CodePage::Pc437`] to [`CodePage::UserFont`] (13.3.30).
    ///
    /// After [`CodePage::UserFont`], `print` keeps to that font until it needs a character beyond
    /// ASCII.
    pub const fn code_page<M: Variant>(page: CodePage) -> Checked<'static, M> {
        let command = match page {
            CodePage::UserFont => noritake::numbered_page(page, 0xFF).command(),
            _ => ensure!(noritake::code_page(page)).command(),
        };
        // The user font changes the shape of every character, so a grid has to write them again.
        Ok(command.changing(command.change.then(Change::DRAWN)))
    }

    /// Sets whether g, j, p, q and y reach the eighth row of dots, as they do at power-on
    /// (13.3.46).
    pub const fn descenders<M: Variant>(enabled: bool) -> Command<'static, M> {
        Command::new([0x1F, 0x28, 0x67, 0x04, 0x80 | enabled as u8]).changing(Change::DRAWN)
    }

    /// Sets whether characters that are magnified 2 by 2 use the alternative font (13.3.47).
    pub const fn alternative_magnified_font<M: Variant>(enabled: bool) -> Command<'static, M> {
        Command::new([0x1F, 0x28, 0x67, 0x06, enabled as u8])
    }

    /// Magnifies later characters: 1 by 1, 1 by 2 or 2 by 2 (13.3.48).
    pub const fn magnify<M: Variant>(x: u8, y: u8) -> Checked<'static, M> {
        check!(MagnifyX, x, 1, 2);
        check!(MagnifyY, y, x, 2);
        Ok(noritake::magnify(x, y))
    }

    /// Sets the brightness of later characters, from 1 (dark) to 8 (as bright as the screen)
    /// (13.3.49).
    pub const fn character_brightness<M: Variant>(level: u8) -> Checked<'static, M> {
        check!(Brightness, level, 1, 8);
        Ok(Command::new([0x1F, 0x28, 0x67, 0x50, level, 0x00, 0x00]).changing(styled(level < 8)))
    }
);

const fn with_glyph<M: Variant>(
    command: Command<'static, M>,
    glyph: &Glyph,
) -> Checked<'static, M> {
    Ok(command
        .append(&[0x05])
        .append(&ensure!(glyph.packed_by_rows(GLYPH_ROWS))))
}

const fn styled(styled: bool) -> Change {
    match styled {
        true => Change::NONE.forget(Setting::PLAIN_CHARACTERS),
        false => Change::NONE,
    }
}

/// Ends underlining and blinking, and gives later characters the brightness of the screen.
pub(super) const fn plain_characters<M: Variant>() -> Command<'static, M> {
    Command::new([
        0x1B, 0x57, 0x1B, 0x41, 0x1F, 0x28, 0x67, 0x50, 8, 0x00, 0x00,
    ])
    .changing(Change::NONE.set(Setting::PLAIN_CHARACTERS, 0))
}
