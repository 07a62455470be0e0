//! How the driver, text and grids use a CU-Y. `impl_model!` makes these the methods of `Model`.

use super::any::{self, cursor_style, initialize, line_mode};
use super::characters::plain_characters;
use super::{CursorStyle, LineMode, Variant, setup, status};
use crate::command::flow::Flow;
use crate::command::{
    Checked, Command, Delivery, Hook, Kind, Position, RawRules, Risk, Setting, State,
};
use crate::font::{Code, Slots};
use crate::model::noritake::{self, TICK};
use crate::model::{Cell, Damage, noritake_reader};
use crate::{Glyph, InputError, Micros, Slot};

/// Enough to complete either command of Serial OUT mode.
const STATUS_FILLER: [u8; 5] = [0; 5];

/// Follows the glyph commands among the bytes of a command.
struct GlyphReader;

impl<M: Variant> Hook<M> for GlyphReader {
    fn admit(&self, command: &Command<'_, M>, state: &State<M>) -> Result<(), InputError> {
        noritake_reader::check_room(command, state.notes)
    }

    fn record(&self, command: &Command<'_, M>, state: &mut State<M>) {
        let findings = command.read(|bytes| noritake_reader::read(bytes, &mut state.notes, 0));
        state.apply(findings.change);
    }
}

pub const fn raw_rules<M: Variant>() -> RawRules<M> {
    RawRules::read_by(
        |_| &GlyphReader,
        noritake::SCREEN_TIME,
        noritake_reader::FOLLOWED,
    )
}

pub fn init<M: Variant>(index: usize) -> Option<Command<'static, M>> {
    match index {
        0 => Some(initialize()),
        1 => Some(cursor_style(CursorStyle::Hidden)),
        // Whether initialising ends power saving is not stated.
        2 => Some(any::power(true)),
        _ => None,
    }
}

pub fn clear<M: Variant>() -> Command<'static, M> {
    any::clear()
}

pub fn home<M: Variant>(_: &State<M>) -> Command<'static, M> {
    any::home()
}

pub fn place<M: Variant>(position: Position, _: &State<M>) -> Command<'static, M> {
    noritake::cursor(position)
}

pub fn brightness<M: Variant>(percent: u8) -> Command<'static, M> {
    Command::new([0x1F, 0x58, percent.div_ceil(25).max(1)])
}

pub fn power<M: Variant>(awake: bool, _: &State<M>) -> Checked<'static, M> {
    Ok(any::power(awake))
}

pub fn show_cursor<M: Variant>(shown: bool, _: &State<M>) -> Option<Command<'static, M>> {
    Some(cursor_style(match shown {
        true => CursorStyle::BlinkingUnderline,
        false => CursorStyle::Hidden,
    }))
}

pub fn store_glyph<M: Variant>(slot: Slot, glyph: &Glyph) -> Checked<'static, M> {
    any::define_glyph(noritake::slot_code(slot), glyph)
}

pub fn cell<M: Variant>(_: Option<u16>, state: &State<M>) -> Cell {
    noritake::magnification(state).map_or(
        Cell {
            exact: false,
            ..M::CELL
        },
        |(x, y)| Cell::fixed(x, y),
    )
}

pub fn slots(slots: &mut Slots) -> Option<&mut Slots> {
    Some(slots)
}

pub fn plain_text<M: Variant>(state: &State<M>) -> Option<Command<'static, M>> {
    line_mode(LineMode::Overwrite)
        .unless_held(state)
        .or_else(|| noritake::magnify(1, 1).unless_held(state))
        .or_else(|| plain_characters().unless_held(state))
}

pub fn text_flow<M: Variant>(cell: Cell, state: &State<M>) -> Flow {
    match cell.exact && state.is(Setting::LINE_MODE, LineMode::Overwrite as u16) {
        true => Flow::Driver,
        false => Flow::Module,
    }
}

pub fn glyph_code<M: Variant>(slot: Slot, state: &State<M>) -> Option<u8> {
    state
        .notes
        .contains(slot)
        .then_some(noritake::slot_code(slot))
}

pub fn select<M: Variant>(code: Code, state: &State<M>) -> Option<Command<'static, M>> {
    Some(noritake::select(code, &state.notes, state)?.command())
}

pub fn admit<M: Variant>(command: &Command<'_, M>, state: &State<M>) -> Result<(), InputError> {
    command
        .hook()
        .map_or(Ok(()), |hook| hook.admit(command, state))
}

pub fn tune<M: Variant>(command: &mut Command<'_, M>, state: &State<M>) {
    if command.kind == Kind::Text {
        // A magnified character scrolls the row by two cells.
        *command = command.lasting_each(noritake::text_time(state, |speed| {
            Micros(2 * TICK.0 * speed)
        }));
    }
}

pub fn record<M: Variant>(command: &Command<'_, M>, state: &mut State<M>) {
    match command.hook() {
        Some(hook) => hook.record(command, state),
        None if command.change.is_total() => state.notes.clear(),
        None => {}
    }
}

pub fn restarted(slots: &mut Slots) {
    slots.clear();
}

/// Before `init()`, it also leaves either special mode. In Serial OUT mode SBUSY never clears,
/// so that comes first and ignores it: the twelve bytes always fit the buffer.
pub fn repair<M: Variant>(index: usize, damage: Damage, _: &Slots) -> Option<Command<'static, M>> {
    let thorough = damage.risk != Risk::Harmless;
    let lead = if thorough && damage.buffered { 2 } else { 0 };
    match index
        .checked_sub(lead)
        .map(|index| index.cmp(&damage.owed.into()))
    {
        None if index == 0 => Some(Command::new(STATUS_FILLER).delivered(Delivery::Timed)),
        None => Some(status::end()),
        Some(core::cmp::Ordering::Less) => Some(Command::new([0x00])),
        Some(core::cmp::Ordering::Equal) if thorough => Some(setup::end()),
        Some(_) => None,
    }
}
