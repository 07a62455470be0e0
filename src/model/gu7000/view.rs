//! Keeps the driver's own calls on the glass, whatever has become of the view and the cursor.

use super::ring::scroll_back;
use super::variants::bands;
use super::{LineMode, ScreenMode, Variant, Window, screen_mode, select_window};
use crate::command::flow::{Flow, Intent};
use crate::command::{Change, Command, DRIVERS_ALL, Position, Risk, Setting, State};
use crate::model::{Cell, noritake};

/// The column of memory at the left edge of the glass.
pub(super) fn left_edge<M: Variant>(state: &State<M>) -> u16 {
    state.notes.origin / u16::from(bands::<M>())
}

/// The specification does not say whether initialising brings the view back (7.1.10).
#[inline(always)]
pub(super) fn before_init<M: Variant>(state: &State<M>) -> Option<Command<'static, M>> {
    let origin = state.notes.origin;
    (origin > 0).then(|| scroll_back(origin))
}

/// A module of which the driver knows nothing yet is taken to be as at power-on.
#[inline(never)]
pub(super) fn prepare<M: Variant>(intent: Intent, state: &State<M>) -> Option<Command<'static, M>> {
    let origin = state.notes.origin;
    if intent == Intent::PlacedText || origin == 0 && state.get(Setting::ORIGIN).is_none() {
        return None;
    }
    if intent == Intent::FlowingText {
        return noritake::confine_text(screen_mode(ScreenMode::Display), state)
            .filter(|_| origin == 0);
    }
    // The cursor can follow a view that has moved by whole columns.
    let excess = match intent {
        Intent::Clear => origin,
        _ => origin % u16::from(bands::<M>()),
    };
    let spans_memory = state.get(Setting::SCREEN_MODE) > Some(ScreenMode::Display as u16);
    if state.get(Setting::TEXT_AREA).is_none() {
        Some(select_window(Window::Base).risking(Risk::Harmless))
    } else if excess > 0 {
        Some(scroll_back(excess))
    } else if origin > 0 && !spans_memory {
        let change = Change::NONE.forget(Setting::CANVAS);
        Some(screen_mode(ScreenMode::All).harmless(change.set(Setting::SCREEN_MODE, DRIVERS_ALL)))
    } else {
        let may_be_hidden = intent == Intent::Clear && noritake::may_be_hidden(state);
        may_be_hidden.then(|| place(Position::HOME, state))
    }
}

pub(super) fn home<M: Variant>(state: &State<M>) -> Command<'static, M> {
    if state.notes.origin > 0 || noritake::may_be_hidden(state) {
        place(Position::HOME, state)
    } else {
        super::home()
    }
}

/// In a scrolled view the position counts as an estimate, because it is not the module's.
pub(super) fn place<M: Variant>(position: Position, state: &State<M>) -> Command<'static, M> {
    let mut x = position.x + left_edge(state);
    if x >= M::MEMORY_COLUMNS {
        x -= M::MEMORY_COLUMNS;
    }
    let command = noritake::cursor(Position { x, ..position });
    let on_glass = Change::cursor_near(position, state.notes.origin > 0);
    command.changing(command.change.then(on_glass))
}

pub(super) fn text_flow<M: Variant>(cell: Cell, state: &State<M>) -> Flow {
    const ON_GLASS: Change = Change::NONE
        .set(Setting::TEXT_AREA, 0)
        .set(Setting::IN_VIEW, 0);
    let is = |mode: LineMode| state.is(Setting::LINE_MODE, mode as u16);
    if state.notes.origin > 0 {
        // The family's own cursor commands count in memory, and give an exact position or none.
        let is_drivers = state.cursor().is_none()
            && (state.estimated_cursor().is_some() || state.is_cursor_lost());
        let seam = M::MEMORY_COLUMNS - left_edge(state);
        return if is_drivers {
            Flow::Scrolled { seam }
        } else {
            Flow::Unknown
        };
    }
    match () {
        () if !state.holds(ON_GLASS) => Flow::Unknown,
        () if !cell.exact || is(LineMode::HorizontalScroll) => Flow::Row,
        () if is(LineMode::Overwrite) => Flow::Driver,
        () => Flow::Module,
    }
}
