//! The flush that records each cell as it is written.
//!
//! So a dropped async flush can continue, and a grid with glyphs knows at every step which slots
//! are on the glass. The grid's hash changes with every entry in the record.

use core::marker::PhantomData;

use super::cell::{MARGINS, UNKNOWN, offset_in};
use super::margins::{ends_step, has_margins, margin_step};
use super::pass::Pass;
use super::reservation::lookup_state;
use super::{Glyphs, Grid, GridGlyphs};
use crate::command::{Command, Glass, Risk, Sequence, Setting, State};
use crate::font::SPACE;
use crate::text::Charset;
use crate::{InputError, Model};

/// The commands that make the glass show a grid.
pub(super) struct Tracked<'g, M: Model, G, C> {
    grid: &'g mut Grid<M, G>,
    stage: Stage,
    /// Whether the last command has completed the step that the record names.
    margin_step_is_sent: bool,
    pass: Pass,
    charset: PhantomData<C>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// Selecting the font, pen and line mode. The record of the glass is right.
    Modes,
    /// The same, but the record is not known to be right.
    ModesOnOtherPicture,
    Margins,
    Cells,
    Done,
}

impl<'g, M: Model, G: GridGlyphs, C: Charset<M>> Tracked<'g, M, G, C> {
    pub fn new(grid: &'g mut Grid<M, G>) -> Self {
        Self {
            grid,
            stage: Stage::Modes,
            margin_step_is_sent: false,
            pass: Pass::FIRST,
            charset: PhantomData,
        }
    }

    /// Finds out what the glass shows, and selects the modes that the cells need.
    fn start(&mut self, state: &mut State<M>) -> Option<Command<'static, M>> {
        let own_hash = self.grid.shown_hash;
        let was_cut = state.glass(!own_hash) == Glass::AsLeft;
        let glass = state.glass(if was_cut { !own_hash } else { own_hash });
        if was_cut && M::DRAWS_CELLS {
            self.invalidate_next_cell();
        }
        let mut may_be_right = glass == Glass::AsLeft;
        if let Some(glyphs) = self.grid.glyphs.get_mut() {
            glyphs.needs_repaint &= may_be_right;
            glyphs.note_cut(was_cut, state);
            may_be_right &= !glyphs.needs_repaint;
            glyphs.forget_lost(was_cut || state.last_shown() == own_hash, state);
            glyphs.choose::<M, C>(self.grid.cells.as_ref(), state);
        }
        let mut indices = 0..self.grid.cells.as_ref().len();
        if may_be_right && !indices.any(|index| self.grid.is_changed(index)) {
            self.stage = Stage::Done;
            return None;
        }
        if let Some(command) = M::plain_text(state) {
            let stays_right = glass == Glass::AsLeft && !command.change.touches(Setting::GLASS);
            self.stage = match stays_right {
                true => Stage::Modes,
                false => Stage::ModesOnOtherPicture,
            };
            return Some(command);
        }
        if let Some(glyphs) = self.grid.glyphs.get() {
            self.grid.shown_hash = glyphs.hash(own_hash);
        }
        if glass != Glass::AsLeft {
            let (first, rest) = match glass {
                Glass::Blank => (SPACE, SPACE),
                _ if has_margins::<M>() => (MARGINS.start, UNKNOWN),
                _ => (UNKNOWN, UNKNOWN),
            };
            self.grid.shown.as_mut().fill(rest);
            self.grid.record(0, first);
        }
        self.stage = Stage::Margins;
        None
    }

    /// Filler has completed the last command of a dropped flush. Its cell is unknown already, but
    /// as the length of an image, filler can reach into the next cell.
    fn invalidate_next_cell(&mut self) {
        let shown = self.grid.shown.as_mut().iter_mut();
        if let Some(next) = shown.skip_while(|look| **look != UNKNOWN).nth(1) {
            *next = UNKNOWN;
        }
    }

    fn clear_margins(&mut self, state: &State<M>) -> Option<Command<'static, M>> {
        if has_margins::<M>()
            && let Some(step) = self
                .grid
                .shown(0)
                .and_then(|first| offset_in(MARGINS, first))
        {
            let step = step + u16::from(self.margin_step_is_sent);
            if let Some(command) = margin_step::<M>(step as u8, state) {
                self.margin_step_is_sent = ends_step(&command);
                self.grid.record(0, MARGINS.start + step);
                return Some(command);
            }
            self.grid.record(0, UNKNOWN);
        }
        self.pass.skip_to_unknown_cell(self.grid);
        self.stage = Stage::Cells;
        None
    }
}

impl<M: Model, G: GridGlyphs, C: Charset<M>> Sequence<'static, M> for Tracked<'_, M, G, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        let Some(glyphs) = self.grid.glyphs.get_mut() else {
            return self.grid.check_characters::<C>(state);
        };
        let cells = self.grid.cells.as_ref();
        glyphs.choose::<M, C>(cells, state);
        let state = lookup_state(state);
        cells
            .iter()
            .try_for_each(|cell| glyphs.check::<M, C>(*cell, &state))
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        self.next_mut(index, state, &mut None).copied()
    }

    fn next_mut<'s>(
        &'s mut self,
        _: usize,
        state: &mut State<M>,
        room: &'s mut Option<Command<'static, M>>,
    ) -> Option<&'s mut Command<'static, M>> {
        if matches!(self.stage, Stage::Modes | Stage::ModesOnOtherPicture)
            && let Some(command) = self.start(state)
        {
            return Some(room.insert(command));
        }
        if self.stage == Stage::Margins
            && let Some(command) = self.clear_margins(state)
        {
            return Some(room.insert(command));
        }
        if self.stage == Stage::Cells && self.pass.next::<M, G, C>(self.grid, state, room).is_some()
        {
            return room.as_mut();
        }
        self.stage = Stage::Done;
        state.set_flushed(self.grid.shown_hash);
        None
    }

    fn progress(&self) -> Option<u32> {
        (self.stage != Stage::ModesOnOtherPicture).then_some(self.grid.shown_hash)
    }
}

impl<M: Model> Grid<M, Glyphs> {
    pub(super) fn update_with_glyphs<C: Charset<M>>(&mut self) -> impl Sequence<'static, M> {
        let before = (self.shown, self.shown_hash, self.glyphs.clone());
        let mut flush = Tracked::<M, Glyphs, C>::new(self);
        // A queue drops harmless commands after an error, and the grid would count on the glyph.
        flush.pass.definition_risk = Risk::Unsettling;
        AllOrNothing { flush, before }
    }
}

/// Takes back the record of a flush that does not reach its end, as when a queue is full.
struct AllOrNothing<'g, M: Model, C> {
    flush: Tracked<'g, M, Glyphs, C>,
    before: (M::Cells, u32, Glyphs),
}

impl<M: Model, C: Charset<M>> Sequence<'static, M> for AllOrNothing<'_, M, C> {
    fn check(&mut self, state: &State<M>) -> Result<(), InputError> {
        self.flush.check(state)
    }

    fn next(&mut self, index: usize, state: &mut State<M>) -> Option<Command<'static, M>> {
        self.flush.next(index, state)
    }
}

impl<M: Model, C> Drop for AllOrNothing<'_, M, C> {
    fn drop(&mut self) {
        if self.flush.stage != Stage::Done {
            let grid = &mut *self.flush.grid;
            (grid.shown, grid.shown_hash, grid.glyphs) = self.before.clone();
        }
    }
}
