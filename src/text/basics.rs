//! The operations that every model has, as sequences for any sender.

use crate::command::flow::Intent;
use crate::command::{Change, Checked, Command, Position, Sequence, Setting, State, put};
use crate::error::{Conflict, check};
use crate::{InputError, Model};

/// Sends nothing, for when only a repair is wanted.
pub struct Nothing;

impl<'a, M: Model> Sequence<'a, M> for Nothing {
    fn next(&mut self, _: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        None
    }
}

pub fn init() -> OnGlass<Init> {
    OnGlass::new(Init)
}

pub fn clear() -> OnGlass<Clear> {
    OnGlass::new(Clear)
}

pub fn home() -> OnGlass<Home> {
    OnGlass::new(Home)
}

pub fn set_cursor(column: u8, row: u8) -> OnGlass<SetCursor> {
    OnGlass::new(SetCursor { column, row })
}

/// An operation that speaks of the glass, wherever the view and the cursor are.
pub trait Operation {
    const INTENT: Intent;
}

/// An operation, after the commands that the model needs to make it act on the glass.
pub struct OnGlass<O> {
    operation: O,
    preparations: u8,
}

impl<O> OnGlass<O> {
    fn new(operation: O) -> Self {
        Self {
            operation,
            preparations: 0,
        }
    }
}

impl<M: Model, O: Operation + Sequence<'static, M>> Sequence<'static, M> for OnGlass<O> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.operation.check(state)
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        self.next_mut(index, state, &mut None).copied()
    }

    fn next_mut<'s>(
        &'s mut self,
        mut index: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'static, M>>,
    ) -> Option<&'s mut Command<'static, M>> {
        if M::PREPARES {
            index = index.wrapping_sub(self.preparations.into());
            if index == 0 && put(room, M::prepare(O::INTENT, state)) {
                self.preparations += 1;
                return room.as_mut();
            }
        }
        self.operation.next_mut(index, state, room)
    }
}

pub struct Init;

impl Operation for Init {
    const INTENT: Intent = Intent::Init;
}

impl<M: Model> Sequence<'static, M> for Init {
    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'static, M>> {
        M::init(index)
    }
}

pub struct Clear;

impl Operation for Clear {
    const INTENT: Intent = Intent::Clear;
}

impl<M: Model> Sequence<'static, M> for Clear {
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        match index {
            0 => Some(M::clear()),
            1 if !state.holds(Change::HOMED) => Some(M::home(state)),
            _ => None,
        }
    }
}

pub struct Home;

impl Operation for Home {
    const INTENT: Intent = Intent::Cursor;
}

impl<M: Model> Sequence<'static, M> for Home {
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        (index == 0).then(|| M::home(state))
    }
}

pub struct SetCursor {
    column: u8,
    row: u8,
}

impl Operation for SetCursor {
    const INTENT: Intent = Intent::Cursor;
}

impl<M: Model> Sequence<'static, M> for SetCursor {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        let cell = M::cell(state.get(Setting::FONT), state);
        check!(Column, self.column, 0, last_cell(M::WIDTH, cell.width));
        check!(Row, self.row, 0, last_cell(M::ROWS.into(), cell.height));
        Ok(())
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        self.next_mut(index, state, &mut None).copied()
    }

    fn next_mut<'s>(
        &'s mut self,
        index: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'static, M>>,
    ) -> Option<&'s mut Command<'static, M>> {
        if index > 0 {
            return None;
        }
        let cell = M::cell(state.get(Setting::FONT), state);
        let position = Position {
            x: u16::from(self.column) * u16::from(cell.width),
            y: self.row.wrapping_mul(cell.height),
        };
        super::layout::place(position, state, room);
        room.as_mut()
    }
}

/// The number of the last cell that fits. It counts, because small processors have no division.
fn last_cell(extent: u16, size: u8) -> u16 {
    if size <= 1 {
        return extent - 1;
    }
    let mut last = 0;
    while (last + 2) * u16::from(size) <= extent {
        last += 1;
    }
    last
}

pub fn brightness<M: Model>(percent: u8, state: &State<M>) -> Checked<'static, M> {
    check!(Brightness, percent, 0, 100);
    Ok(M::adjust_brightness(percent, state))
}

/// A module that never shows a cursor needs no command to hide it.
pub fn show_cursor<M: Model>(shown: bool, state: &State<M>) -> Checked<'static, M> {
    match M::show_cursor(shown, state) {
        Some(command) => Ok(command),
        None if shown => Err(InputError::Conflict(Conflict::NoCursor)),
        None => Ok(Command::new([])),
    }
}
