//! How the driver, text and grids use a GU-7000.

use super::actions::{dim, initialize_unscrolled};
use super::characters::{TWO_BYTE, activate, choose_font, two_byte_font, two_bytes};
use super::hooks::Reader;
use super::ring::memory_bytes;
use super::variants::bands;
use super::{
    CodePage, CursorStyle, Font, LineMode, Script, Series, Spacing, Variant, clear, power, view,
};
use crate::command::flow::{Flow, Intent};
use crate::command::{Change, Checked, Command, Position, RawRules, Setting, SideEffect, State};
use crate::font::{Code, Page, Slots};
use crate::frame::{Bitmap, Graphic, dark_margin};
use crate::model::{Cell, Startup, UserGlyphs, noritake, noritake_reader};
use crate::{Glyph, InputError, Micros, Model, Slot};

/// The base time of a horizontal scroll is 10 to 20 ms, depending on the model.
const SCROLL_STEP: Micros = Micros(20_000);

/// The value of [`Setting::TWO_BYTE`] while the mode is on only for the text being printed.
const BORROWED: u8 = 2;

#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Notes {
    /// The byte of display memory at the top left of the glass.
    pub(super) origin: u16,
    pub(super) slots: Slots,
}

#[diagnostic::do_not_recommend]
impl<M: Variant> Model for M {
    const NAME: &'static str = M::PART_NUMBER;
    const COLUMNS: u8 = (M::Glass::WIDTH / 7) as u8;
    const ROWS: u8 = bands::<M>();
    const CELL: Cell = Cell::fixed(7, 1);
    const WIDTH: u16 = M::Glass::WIDTH;
    const BYTE_TIME: Micros = noritake::BYTE_TIME;
    const STARTUP: Startup = noritake::STARTUP;
    /// An image of the whole memory.
    const LONGEST_COMMAND: u16 = if M::B_MODEL { 13 } else { 9 } + memory_bytes::<M>();
    const PAGES: &'static [Page] = noritake::PAGES;
    const NATIONAL_SETS: bool = true;
    const CHECKS_SUM: bool = M::Series::EXTENDED;
    const SCRIPTS: &'static [Script] = match M::Series::EXTENDED {
        true => &[
            Script::Japanese,
            Script::Korean,
            Script::SimplifiedChinese,
            Script::TraditionalChinese,
        ],
        false => &[],
    };
    const GLYPH_SLOTS: u8 = 16;
    const GLYPH_SIZE: (u8, u8) = (7, 8);
    const PREPARES: bool = true;
    const RAW: RawRules<M> = RawRules::read_by(
        |_| &Reader,
        noritake::SCREEN_TIME,
        noritake_reader::FOLLOWED,
    );
    /// A cut may have kept the base window from being selected.
    const AFTER_FILLER: Change = Change::AFTER_FILLER.forget(Setting::TEXT_AREA);

    type Cells = M::Characters;
    type Notes = Notes;
    type Mailbox = ();

    /// Whether initialising also clears the screen and ends power saving is not stated.
    #[inline(always)]
    fn init(index: usize) -> Option<Command<'static, M>> {
        match index {
            0 => Some(initialize_unscrolled()),
            1 => Some(clear()),
            2 => Some(power(true)),
            _ => None,
        }
    }

    #[inline(always)]
    fn clear() -> Command<'static, M> {
        clear()
    }

    #[inline(always)]
    fn prepare(intent: Intent, state: &State<M>) -> Option<Command<'static, M>> {
        match intent {
            Intent::Init => view::before_init(state),
            _ => view::prepare(intent, state),
        }
    }

    fn text_flow(cell: Cell, state: &State<M>) -> Flow {
        view::text_flow(cell, state)
    }

    fn home(state: &State<M>) -> Command<'static, M> {
        view::home(state)
    }

    fn place(position: Position, state: &State<M>) -> Command<'static, M> {
        view::place(position, state)
    }

    fn brightness(percent: u8) -> Command<'static, M> {
        // Eighths, rounded up. 41 / 4096 stands in for 1 / 100, as small processors cannot divide.
        dim((((u32::from(percent) * 8 + 99) * 41) >> 12).max(1) as u8)
    }

    fn power(awake: bool, _: &State<M>) -> Checked<'static, M> {
        Ok(power(awake))
    }

    fn show_cursor(shown: bool, _: &State<M>) -> Option<Command<'static, M>> {
        Some(super::cursor_style(match shown {
            true => CursorStyle::BlinkingBar,
            false => CursorStyle::Hidden,
        }))
    }

    fn store_glyph(slot: Slot, glyph: &Glyph) -> Checked<'static, M> {
        super::define_glyph(noritake::slot_code(slot), glyph)
    }

    fn slots(notes: &mut Notes) -> Option<&mut Slots> {
        Some(&mut notes.slots)
    }

    fn cell(font: Option<u16>, state: &State<M>) -> Cell {
        let (magnification, spacing) =
            (noritake::magnification(state), state.get(Setting::SPACING));
        let (width, height, exact) = match font {
            Some(font) if font == Font::Size8x16 as u16 => (8, 2, true),
            _ => (
                7 - spacing.unwrap_or(0) as u8,
                1,
                font.is_some() && spacing.is_some(),
            ),
        };
        let (x, y) = magnification.unwrap_or((1, 1));
        Cell {
            width: width * x,
            height: height * y,
            exact: exact && magnification.is_some(),
        }
    }

    fn plain_text(state: &State<M>) -> Option<Command<'static, M>> {
        M::plain_canvas(state)
            .or_else(|| noritake::line_mode(LineMode::Overwrite).unless_held(state))
            .or_else(|| super::spacing(Spacing::FixedWide).unless_held(state))
            .or_else(|| noritake::magnify(1, 1).unless_held(state))
            .or_else(|| {
                let font = choose_font(Font::Size5x7);
                font.unless_held(state).filter(|_| M::Series::EXTENDED)
            })
    }

    fn clear_margins(index: usize) -> Option<Command<'static, M>> {
        dark_margin(index)
    }

    /// The 8x16 font has Й and й the other way round (font specification DS-1162-0002).
    #[inline(always)]
    fn paged_code(page: CodePage, code: u8, state: &State<M>) -> u8 {
        let tall = M::Series::EXTENDED && state.is(Setting::ACTIVE_FONT, Font::Size8x16 as u16);
        match (page, code) {
            (CodePage::Pc866, 0x89 | 0xA9) if tall => code ^ 0x20,
            _ => code,
        }
    }

    fn glyph_code(slot: Slot, state: &State<M>) -> Option<u8> {
        state
            .notes
            .slots
            .contains(slot)
            .then_some(noritake::slot_code(slot))
    }

    fn select(code: Code, state: &State<M>) -> Option<Command<'static, M>> {
        let two_byte = match code {
            _ if !M::Series::EXTENDED => None,
            Code::Wide(script, _) => two_byte_font(script).unless_held(state).or_else(|| {
                let is_on = state.get(Setting::TWO_BYTE) > Some(0);
                (!is_on).then(|| TWO_BYTE.select(BORROWED).sent_as(1))
            }),
            Code::Paged(..) | Code::Glyph(_) => two_bytes(false).unless_held(state),
            _ => None,
        };
        let next = two_byte.or_else(|| noritake::select(code, &state.notes.slots, state));
        Some(next?.command())
    }

    fn borrow_font(_: Code, state: &State<M>) -> Option<Command<'static, M>> {
        let font = activate(Font::Size8x16 as u8).unless_held(state)?;
        Some(font.command().assuming_power_on_font(state))
    }

    fn return_font(state: &State<M>) -> Option<Command<'static, M>> {
        let chosen = state.get(Setting::FONT).filter(|_| M::Series::EXTENDED)?;
        let font = activate(chosen as u8).unless_held(state);
        // Left on, two-byte mode would pair up the user's next codes.
        let is_borrowed = font.is_some() || state.is(Setting::TWO_BYTE, BORROWED.into());
        let off = two_bytes(false).unless_held(state).filter(|_| is_borrowed);
        Some(off.or(font)?.command())
    }

    #[inline(always)]
    fn admit(command: &Command<'_, M>, state: &State<M>) -> Result<(), InputError> {
        command
            .hook()
            .map_or(Ok(()), |hook| hook.admit(command, state))
    }

    #[inline(always)]
    fn tune(command: &mut Command<'_, M>, state: &State<M>) {
        command.limit_clear(state);
        if let Some(hook) = command.hook() {
            hook.tune(command, state);
        }
    }

    #[inline(never)]
    fn text_time(state: &State<M>) -> Micros {
        noritake::text_time(state, |speed| {
            let (magnified, _) = noritake::magnification(state).unwrap_or((4, 2));
            let is_small = state.is(Setting::ACTIVE_FONT, 0);
            let dots = u32::from(magnified) * if is_small { 7 } else { 16 };
            Micros(SCROLL_STEP.0 * speed * dots)
        })
    }

    #[inline(always)]
    fn record(command: &Command<'_, M>, state: &mut State<M>) {
        if let Some(hook) = command.hook() {
            return hook.record(command, state);
        }
        let origin = &mut state.notes.origin;
        match command.side_effect {
            SideEffect::Scrolls(bytes) => *origin = (*origin + bytes) % memory_bytes::<M>(),
            _ if command.change.is_total() => M::restarted(&mut state.notes),
            _ => {}
        }
    }

    fn restarted(notes: &mut Notes) {
        notes.origin = 0;
        notes.slots.clear();
    }
}

#[diagnostic::do_not_recommend]
impl<M: Variant> UserGlyphs for M {
    fn define_glyph(slot: Slot, glyph: &Glyph) -> Checked<'static, M> {
        M::store_glyph(slot, glyph)
    }
}
