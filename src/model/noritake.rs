//! What the GU-7000 and CU-Y series have in common, byte for byte.

use crate::command::{Change, Checked, Command, Position, Selection, Selector, Setting, State};
use crate::error::{Parameter, check, ensure};
use crate::font::{Code, CodePage, NationalSet, Page, Slot, Slots};
use crate::model::{LineMode, Repeat, ScreenMode, Startup};
use crate::transport::Strobe;
use crate::{InputError, Micros, Model};

/// No execution times are published. One byte has been measured at 151 µs on a sibling.
pub const BYTE_TIME: Micros = Micros(200);
/// A cautious guess for a command that rewrites the whole screen.
pub const SCREEN_TIME: Micros = Micros(2_000);
/// The unit of "about 14 ms", with room to spare.
pub const TICK: Micros = Micros(16_000);
/// The unit of "about 0.5 s", with room to spare.
const HALF_SECOND: Micros = Micros(575_000);
/// Ready 100 ms after a reset. The maker's own programs wait 500 ms after power-on.
pub const STARTUP: Startup = Startup {
    least: Micros::from_millis(100),
    most: Micros::from_millis(500),
};
pub const SERIAL_LAG: Micros = Micros(20);
/// The hold time is 10 ns; the rest lets PBUSY rise.
pub const STROBE: Strobe = Strobe {
    lead_ns: 1_500,
    pulse_ns: 100,
    hold_ns: 100,
};

/// The power-on page spends these on box drawing.
pub const SLOT_CODES: [u8; 16] =
    *b"\xB0\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBD\xBE\xBF";
const FIRST_SLOT_CODE: u8 = SLOT_CODES[0];
/// How many glyphs a module holds, in slots or not.
pub const GLYPHS: u8 = 16;

/// The ten code pages, in the order in which text prefers them.
pub const PAGES: &[Page] = &[
    Page::PC437,
    Page::WINDOWS_1252,
    Page::PC858,
    Page::PC850,
    Page::PC852,
    Page::PC866,
    Page::KATAKANA,
    Page::PC860,
    Page::PC863,
    Page::PC865,
];

pub const fn cursor<M: Model>(Position { x, y }: Position) -> Command<'static, M> {
    let [low, high] = x.to_le_bytes();
    Command::new([0x1F, 0x24, low, high, y, 0x00]).harmless(
        Change::NONE
            .cursor_at(Position { x, y })
            .set(Setting::IN_VIEW, 0),
    )
}

pub const fn line_mode<M: Model>(mode: LineMode) -> Command<'static, M> {
    Command::new([0x1F, mode as u8 + 1]).changing(Change::NONE.set(Setting::LINE_MODE, mode as u16))
}

pub const fn line_scroll_speed<M: Model>(speed: u8) -> Checked<'static, M> {
    check!(Speed, speed, 0, 31);
    Ok(Command::new([0x1F, 0x73, speed])
        .changing(Change::NONE.set(Setting::SCROLL_SPEED, speed as u16)))
}

/// A time in the unit of blinks and scrolls, of which there must be `least`.
pub const fn ticks(parameter: Parameter, time: Micros, least: u32) -> Result<u8, InputError> {
    Ok(ensure!(time.in_units(parameter, Micros::from_millis(14), least, 255)) as u8)
}

/// How long a scroll action lasts. A step with no delay is taken to last one refresh.
pub const fn scroll_time(count: u16, ticks: u8) -> Micros {
    TICK.times(count as u32 * if ticks == 0 { 1 } else { ticks as u32 })
}

pub const fn wait<M: Model>(time: Micros) -> Checked<'static, M> {
    let halves = ensure!(time.in_units(Parameter::Time, Micros::from_millis(500), 0, 255));
    Ok(Command::new([0x1F, 0x28, 0x61, 0x01, halves as u8])
        .lasting(HALF_SECOND.times(halves).plus(BYTE_TIME)))
}

pub const fn blink<M: Model>(
    pattern: u8,
    on: Micros,
    off: Micros,
    repeat: Repeat,
) -> Checked<'static, M> {
    let on = ensure!(ticks(Parameter::OnTime, on, 1));
    let off = ensure!(ticks(Parameter::OffTime, off, 1));
    let count = ensure!(repeat.count_or(0, 255));
    let time = TICK.times((on as u32 + off as u32) * count as u32);
    Ok(
        Command::new([0x1F, 0x28, 0x61, 0x11, pattern, on, off, count])
            .lasting(time.plus(BYTE_TIME)),
    )
}

/// Keeps every parameter in range, which zeros would not.
pub const fn stop_blink<M: Model>() -> Command<'static, M> {
    Command::new([0x1F, 0x28, 0x61, 0x11, 0x00, 0x01, 0x01, 0x01]).lasting(TICK.times(2))
}

pub const fn screen_saver<M: Model>(mode: u8) -> Command<'static, M> {
    Command::new([0x1F, 0x28, 0x61, 0x40, mode])
}

pub const fn magnify<M: Model>(x: u8, y: u8) -> Command<'static, M> {
    let setting = (x as u16 - 1) << 1 | (y as u16 - 1);
    Command::new([0x1F, 0x28, 0x67, 0x40, x, y])
        .changing(Change::NONE.set(Setting::MAGNIFICATION, setting))
}

/// The factors that [`magnify`] was last given.
#[inline(always)]
pub fn magnification<M: Model>(state: &State<M>) -> Option<(u8, u8)> {
    let setting = state.get(Setting::MAGNIFICATION)?;
    Some(((setting >> 1) as u8 + 1, (setting & 1) as u8 + 1))
}

pub const fn national_set(set: NationalSet) -> Selection {
    const { &Selector::short([0x1B, 0x52], Setting::NATIONAL_SET) }.select(set as u8)
}

pub const fn code_page(page: CodePage) -> Result<Selection, InputError> {
    let number = match page {
        CodePage::Pc437 => 0x00,
        CodePage::Katakana => 0x01,
        CodePage::Pc850 => 0x02,
        CodePage::Pc860 => 0x03,
        CodePage::Pc863 => 0x04,
        CodePage::Pc865 => 0x05,
        CodePage::Windows1252 => 0x10,
        CodePage::Pc866 => 0x11,
        CodePage::Pc852 => 0x12,
        CodePage::Pc858 => 0x13,
        _ => return Err(InputError::CodePage(page)),
    };
    Ok(numbered_page(page, number))
}

pub const fn numbered_page(page: CodePage, number: u8) -> Selection {
    let selector = const { &Selector::short([0x1B, 0x74], Setting::PAGE) };
    selector.select(page as u8).sent_as(number)
}

pub const fn user_glyphs(enabled: bool) -> Selection {
    const { &Selector::short([0x1B, 0x25], Setting::USER_GLYPHS) }.select(enabled as u8)
}

pub const fn delete_glyph<M: Model>(code: u8) -> Checked<'static, M> {
    check!(Code, code, 0x20, 0xFF);
    Ok(Command::new([0x1B, 0x3F, 0x01, code])
        .changing(Change::DRAWN)
        .with_side_effect(M::RAW.side_effect))
}

/// What goes before the dots of `count` glyphs. A grid that shows one has to write it again.
pub const fn glyphs_header<M: Model>(first_code: u8, count: usize) -> Checked<'static, M> {
    check!(Count, count, 1, 16);
    check!(Code, first_code, 0x20, 0x100 - count);
    let last_code = first_code + (count - 1) as u8;
    Ok(Command::new([0x1B, 0x26, 0x01, first_code, last_code])
        .changing(Change::DRAWN)
        .with_side_effect(M::RAW.side_effect)
        .followed_by(8 * count as u16))
}

pub const fn slot_code(slot: Slot) -> u8 {
    FIRST_SLOT_CODE + slot.0
}

/// The next selection that a one-byte code needs.
pub fn select<M: Model>(code: Code, slots: &Slots, state: &State<M>) -> Option<Selection> {
    let hidden_by_glyph = |code: u8| {
        Slot::new(code.wrapping_sub(FIRST_SLOT_CODE)).is_ok_and(|slot| slots.occupies(slot))
    };
    match code {
        Code::Basic(code) if NationalSet::affects(code) => {
            national_set(NationalSet::America).unless_held(state)
        }
        Code::National(set, _) => national_set(set).unless_held(state),
        Code::Paged(page, code) => user_glyphs(false)
            .unless_held(state)
            .filter(|_| hidden_by_glyph(code))
            .or_else(|| code_page(page).ok()?.unless_held(state)),
        Code::Glyph(_) => user_glyphs(true).unless_held(state),
        Code::Basic(_) | Code::Wide(..) => None,
    }
}

/// Whether clear and home may act on the hidden area, because the cursor may be there.
pub fn may_be_hidden<M: Model>(state: &State<M>) -> bool {
    state.get(Setting::ORIGIN).is_some()
        && state.get(Setting::IN_VIEW).is_none()
        && !state.is(Setting::SCREEN_MODE, ScreenMode::All as u16)
}

/// Returns `display_mode` if text could run into hidden memory and the user has not asked for that.
pub fn confine_text<M: Model>(
    display_mode: Command<'static, M>,
    state: &State<M>,
) -> Option<Command<'static, M>> {
    let is_users = matches!(state.get(Setting::SCREEN_MODE), Some(0 | 1));
    let mut change = display_mode.change;
    if state.estimated_cursor().is_some() {
        change = change.except(Change::MOVED.forget(Setting::IN_VIEW));
    }
    (!is_users && state.get(Setting::ORIGIN).is_some()).then_some(display_mode.harmless(change))
}

/// Follows a carriage return or a line feed, so that the next tall character is not cut off.
pub fn follow_line_step<M: Model>(command: &mut Command<'_, M>, state: &State<M>) {
    const SMALL_FONT: Change = Change::NONE.font(0).set(Setting::MAGNIFICATION, 0);
    if let Some(Position { x, y }) = state.estimated_cursor() {
        let position = match command.byte(0) {
            Some(0x0D) => Position { x: 0, y },
            Some(0x0A) if y + 1 < M::ROWS && state.holds(SMALL_FONT) => Position { x, y: y + 1 },
            _ => return,
        };
        command.change = command.change.then(Change::cursor_near(position, true));
    }
}

/// How long a character can take, where a horizontal scroll by one cell takes `scroll(speed)`.
pub fn text_time<M: Model>(state: &State<M>, scroll: impl FnOnce(u32) -> Micros) -> Micros {
    if state.is(Setting::LINE_MODE, LineMode::Overwrite as u16) {
        BYTE_TIME
    } else if state.is(Setting::LINE_MODE, LineMode::VerticalScroll as u16) {
        SCREEN_TIME
    } else {
        SCREEN_TIME.plus(scroll(state.get(Setting::SCROLL_SPEED).unwrap_or(0).into()))
    }
}
