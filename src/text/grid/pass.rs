//! The passes over the cells in a flush that records each cell as it is written.
//!
//! One pass is enough unless every free slot is still on the glass. The cells that wait for a
//! slot are then left for the next pass, and in the end are blanked to free one.

use core::mem::take;

use super::cell::{SLOTS, UNKNOWN};
use super::reservation::lookup_state;
use super::walk::Walk;
use super::{Grid, GridGlyphs};
use crate::command::{Change, Command, Risk, Setting, State, hash};
use crate::font::SPACE;
use crate::text::Charset;
use crate::{Model, Slot};

/// The first pass may start in the middle, so only after two has every cell had its turn.
const FIRST_BLANKING_PASS: u8 = 2;

pub(super) struct Pass {
    walk: Walk,
    /// What the last command achieves. It is recorded only when the next command is asked for,
    /// because filler may complete it in another way.
    pending: Pending,
    number: u8,
    /// Whether this pass has left cells for another.
    again: bool,
    /// What a glyph definition risks if it is cut short.
    pub definition_risk: Risk,
}

#[derive(Clone, Copy, Default)]
enum Pending {
    #[default]
    Nothing,
    /// The current cell shows this.
    Shown(u16),
    /// The slot that was filled last holds the shape of this cell.
    Loaded(u16),
}

impl Pass {
    pub const FIRST: Self = Self {
        walk: Walk::START,
        pending: Pending::Nothing,
        number: 0,
        again: false,
        definition_risk: Risk::Harmless,
    };

    /// Goes to where a dropped flush stopped, so that cells which keep changing starve no others.
    pub fn skip_to_unknown_cell<M: Model, G: GridGlyphs>(&mut self, grid: &Grid<M, G>) {
        while grid
            .shown(self.walk.index)
            .is_some_and(|look| look != UNKNOWN)
        {
            self.walk.advance::<M>();
            self.again = true;
        }
    }

    /// Puts the next command in `room`. Returns `None` when every cell is right.
    pub fn next<M: Model, G: GridGlyphs, C: Charset<M>>(
        &mut self,
        grid: &mut Grid<M, G>,
        state: &mut State<M>,
        room: &mut Option<Command<'static, M>>,
    ) -> Option<()> {
        match (take(&mut self.pending), grid.glyphs.get_mut()) {
            (Pending::Shown(look), _) => grid.record(self.walk.index, look),
            (Pending::Loaded(cell), Some(glyphs)) => glyphs.mark_loaded(cell),
            _ => {}
        }
        loop {
            let Some(shown) = grid.shown(self.walk.index) else {
                if !take(&mut self.again) {
                    // The repaint waits until all glyphs are loaded, or it could hold them up for ever.
                    take(&mut grid.glyphs.get_mut()?.needs_repaint).then_some(())?;
                    grid.shown.as_mut().fill(UNKNOWN);
                }
                (self.walk, self.number) = (Walk::START, self.number.saturating_add(1));
                continue;
            };
            match grid.look(self.walk.index) {
                Some(look) if look == shown => {}
                Some(look) => return self.write::<M, G, C>(look, grid, state, room),
                None => {
                    let glyphs = grid.glyphs.get()?;
                    if let Some(slot) = glyphs.free_slot(grid.shown.as_ref(), state) {
                        *room = Some(self.load::<M, G, C>(slot, grid, state)?);
                        return Some(());
                    }
                    self.again = true;
                    let blanks = self.number >= FIRST_BLANKING_PASS;
                    if shown == UNKNOWN || blanks && SLOTS.contains(&shown) {
                        return self.write::<M, G, C>(SPACE, grid, state, room);
                    }
                }
            }
            self.walk.advance::<M>();
        }
    }

    /// The command that stores the current cell's shape in `slot`.
    fn load<M: Model, G: GridGlyphs, C: Charset<M>>(
        &mut self,
        slot: Slot,
        grid: &mut Grid<M, G>,
        state: &mut State<M>,
    ) -> Option<Command<'static, M>> {
        let cell = *grid.cells.as_ref().get(self.walk.index)?;
        self.pending = Pending::Loaded(cell);
        // If this flush fails, no grid may believe that the slots are as it left them.
        grid.shown_hash = hash(grid.shown_hash, u32::from(cell) << 16 | u32::from(slot.0));
        state.set_shown(grid.shown_hash);
        state.apply(Change::DRAWN);
        let definition = grid.glyphs.get_mut()?.load::<M, C>(slot, cell, state)?;
        Some(definition.risking(self.definition_risk))
    }

    /// Puts the next command towards showing `look` in the current cell in `room`.
    fn write<M: Model, G: GridGlyphs, C: Charset<M>>(
        &mut self,
        look: u16,
        grid: &mut Grid<M, G>,
        state: &State<M>,
        room: &mut Option<Command<'static, M>>,
    ) -> Option<()> {
        let (walk, lookup) = (self.walk, grid.glyphs.get().map(|_| lookup_state(state)));
        let state = lookup.as_ref().unwrap_or(state);
        grid.record(walk.index, UNKNOWN);
        if let Some(columns) = grid.dots::<C>(look, state) {
            let command = room.insert(M::draw_cell(walk.position, columns, state)?);
            if command.change.touches(Setting::GLASS) {
                self.pending = Pending::Shown(look);
            }
            return Some(());
        }
        let code = |index| {
            let on_the_way = || grid.shown(index).filter(|_| !grid.is_changed(index));
            let look = if index == walk.index {
                look
            } else {
                on_the_way()?
            };
            let is_text = grid.dots::<C>(look, state).is_none();
            grid.code::<C>(look, index, state).filter(|_| is_text)
        };
        if walk.write(state, room, code) {
            self.pending = Pending::Shown(look);
        }
        Some(())
    }
}
