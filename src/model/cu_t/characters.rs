use super::model::SLOT_CODES;
use super::{Checked, CodePage, Command};
use crate::command::{Change, Note, Setting};
use crate::error::ensure;
use crate::text::Slots;
use crate::{Glyph, InputError};

/// A bit each for 08h to 0Ah, 0Ch to 0Fh and 11h to 1Bh.
const CONTROL_CODES: u32 = 0x0FFE_F700;

/// Shows the module's own character codes, in whichever table is selected (7.1).
///
/// Of the codes below 20h, only those that hold a user glyph are sent.
#[inline(always)]
pub const fn codes(codes: &[u8]) -> Checked<'_> {
    Command::codes_except(CONTROL_CODES, codes)
}

/// Selects [`CodePage::Ct0`] or [`CodePage::Ct1`] (7.2.10). The first blanks every euro sign.
pub const fn code_page(page: CodePage) -> Checked<'static> {
    match page {
        CodePage::Ct0 => Ok(Command::new([0x18]).redrawn(Change::DRAWN.forget(Setting::PAGE))),
        CodePage::Ct1 => Ok(table(page)),
        _ => Err(InputError::CodePage(page)),
    }
}

/// Makes code ADh of [`CodePage::Ct0`] the euro sign (7.2.10).
pub const fn euro() -> Command<'static> {
    Command::new([0x1A]).redrawn(Change::NONE.forget(Setting::PAGE))
}

/// Text counts on the euro sign, so to the driver CT0 is only ever selected together with it.
#[inline(always)]
pub(super) const fn table(page: CodePage) -> Command<'static> {
    let command = match page {
        CodePage::Ct0 => Command::new([0x18, 0x1A]),
        _ => Command::new([0x19]),
    };
    command.redrawn(Change::NONE.set(Setting::PAGE, page as u16))
}

/// Defines the 5x7 glyph of a code (7.2.11, item 1). A seventeenth pushes out the oldest.
///
/// A control code is refused, because its command would stop working.
pub const fn define_glyph(code: u8, glyph: &Glyph) -> Checked<'static> {
    if code < 0x20 && CONTROL_CODES >> code & 1 == 1 {
        return Err(InputError::ControlCode(code));
    }
    Ok(Command::new([0x1B, 0x43, code])
        .and(&ensure!(glyph.packed_by_rows(7)))
        .changing(Change::DRAWN)
        .noting(Note::Defines(Slots::among(&SLOT_CODES, code, code))))
}
