//! The operations that every model has, as sequences for any sender.

use crate::command::{Change, Checked, Command, Position, Sequence, Setting, State};
use crate::error::{Parameter, check};
use crate::{InputError, Model};

/// Sends nothing, for when only a repair is wanted.
pub(super) struct Nothing;

impl<'a, M: Model> Sequence<'a, M> for Nothing {
    fn next(&mut self, _: usize, _: &mut State<M>) -> Option<Command<'a, M>> {
        None
    }
}

pub(super) struct Init;

impl<M: Model> Sequence<'static, M> for Init {
    #[inline(always)]
    fn next(&mut self, index: usize, _: &mut State<M>) -> Option<Command<'static, M>> {
        M::init(index)
    }
}

pub(super) struct Clear;

impl<M: Model> Sequence<'static, M> for Clear {
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        match index {
            0 => Some(M::clear()),
            1 if !state.holds(Change::HOMED) => Some(M::home(state)),
            _ => None,
        }
    }
}

pub(super) struct Home;

impl<M: Model> Sequence<'static, M> for Home {
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        (index == 0).then(|| M::home(state))
    }
}

pub(super) struct SetCursor {
    pub column: u8,
    pub row: u8,
}

impl<M: Model> Sequence<'static, M> for SetCursor {
    #[inline(always)]
    fn check(&mut self, state: &mut State<M>) -> Result<(), InputError> {
        let cell = M::cell(state.get(Setting::FONT), state);
        let columns = M::WIDTH.checked_div(cell.width.into()).unwrap_or(0);
        let rows = M::ROWS.checked_div(cell.height).unwrap_or(0);
        let last = |count: u16| u32::from(count.saturating_sub(1));
        InputError::unless_within(Parameter::Column, self.column.into(), 0, last(columns))?;
        InputError::unless_within(Parameter::Row, self.row.into(), 0, last(rows.into()))
    }

    #[inline(always)]
    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        let cell = M::cell(state.get(Setting::FONT), state);
        let x = u16::from(self.column) * u16::from(cell.width);
        (index == 0).then(|| {
            M::place(
                Position {
                    x,
                    y: self.row * cell.height,
                },
                state,
            )
        })
    }
}

pub(super) fn brightness<M: Model>(percent: u8) -> Checked<'static, M> {
    check!(Brightness, percent, 0, 100);
    Ok(M::brightness(percent))
}
