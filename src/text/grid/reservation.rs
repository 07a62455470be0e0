//! Which shapes get one of the module's glyph slots, and which slot each gets.

use super::cell::{SLOTS, UNKNOWN, offset_in};
use super::glyphs::{EMPTY, Glyphs, Source};
use crate::command::{Change, Command, SideEffect, State, hash};
use crate::font::Slots;
use crate::text::Charset;
use crate::{Model, Slot};

fn slots<M: Model>(state: &State<M>) -> Slots {
    let mut notes = state.notes;
    M::slots(&mut notes).map_or(Slots::default(), |slots| *slots)
}

/// The slots that a grid may fill. A model that does not keep [`Slots`] has none.
fn available<M: Model>(state: &State<M>) -> u16 {
    let mut notes = state.notes;
    M::slots(&mut notes).map_or(0, |slots| slots.available(M::GLYPH_SLOTS))
}

/// The state in which a grid with glyphs looks up its characters.
///
/// It has the power-on font, and every slot counts as filled. So no character is given a code
/// that a later glyph would take over.
pub(super) fn lookup_state<M: Model>(state: &State<M>) -> State<M> {
    let mut state = *state;
    state.apply(Change::NONE.font(0));
    if let Some(slots) = M::slots(&mut state.notes) {
        slots.reserved = u16::MAX;
    }
    state
}

/// The module's code for a slot that the grid has filled.
pub(super) fn slot_code<M: Model>(slot: Slot, state: &State<M>) -> Option<u8> {
    let mut state = *state;
    M::slots(&mut state.notes)?.defined = u16::MAX;
    M::glyph_code(slot, &state)
}

impl Glyphs {
    /// Adds to a grid's hash what its cells depend on: the tables, and the shapes in the slots.
    pub(super) fn hash(&self, so_far: u32) -> u32 {
        let tables = [self.tables.as_ptr().addr(), self.tables.len()].map(|part| part as u32);
        let parts = tables.into_iter().chain(self.loaded.map(u32::from));
        parts.fold(so_far, hash)
    }

    /// Forgets the slots that the module has lost or the user has taken. If another picture has
    /// been flushed since this grid, that is all of them.
    pub(super) fn forget_lost<M: Model>(&mut self, flushed_last: bool, state: &State<M>) {
        let Slots {
            defined, reserved, ..
        } = slots(state);
        for (slot, cell) in self.loaded.iter_mut().enumerate() {
            if !flushed_last || (reserved & !defined) >> slot & 1 == 0 {
                *cell = EMPTY;
            }
        }
    }

    /// Takes note of whether filler has completed the last command of a dropped flush.
    pub(super) fn note_cut<M: Model>(&mut self, was_cut: bool, state: &mut State<M>) {
        let loading = M::slots(&mut state.notes).and_then(|slots| slots.loading.take());
        self.needs_repaint |= was_cut && loading.is_some();
    }

    /// Chooses the cells that get a slot. The choice does not depend on earlier screens.
    pub(super) fn choose<M: Model, C: Charset<M>>(&mut self, cells: &[u16], state: &State<M>) {
        let free = available(state).count_ones() as usize;
        let state = &lookup_state(state);
        self.chosen.fill(EMPTY);
        let mut count = 0;
        // Letters come before bars, or a moving bar would switch a letter on and off.
        for turn in 0..3 {
            for cell in cells {
                if count == free || self.chosen.contains(cell) {
                    continue;
                }
                let rank = match self.source::<M, C>(*cell, state) {
                    Source::Own(_) => 0,
                    Source::Letter(_) => 1,
                    Source::Block(_) => 2,
                    Source::Rom(_) => continue,
                };
                if let Some(place) = self.chosen.get_mut(count).filter(|_| rank == turn) {
                    *place = *cell;
                    count += 1;
                }
            }
        }
    }

    /// How the record of the glass will list `cell`, or `None` if its glyph is not loaded yet.
    pub(super) fn look(&self, cell: u16) -> Option<u16> {
        if !self.chosen.contains(&cell) {
            return Some(cell);
        }
        let mut slots = SLOTS.zip(&self.loaded);
        Some(slots.find(|(_, loaded)| **loaded == cell)?.0)
    }

    /// A slot that can be filled without changing any cell of the glass. Empty ones come first.
    pub(super) fn free_slot<M: Model>(&self, shown: &[u16], state: &State<M>) -> Option<Slot> {
        let mut free = available(state);
        for look in shown {
            match offset_in(SLOTS, *look) {
                Some(slot) => free &= !(1 << slot),
                None if *look == UNKNOWN => return None,
                None => {}
            }
        }
        let holding = |wanted: &dyn Fn(u16) -> bool| {
            let in_turn = (1..=16).map(|step| self.last_slot.wrapping_add(step) % 16);
            in_turn
                .filter(|slot| free >> slot & 1 == 1)
                .find(|slot| wanted(self.loaded[usize::from(slot % 16)]))
        };
        holding(&|cell| cell == EMPTY)
            .or_else(|| holding(&|cell| !self.chosen.contains(&cell)))
            .map(Slot)
    }

    /// The command that stores the shape of `cell`. The slot counts as empty until it is sent.
    pub(super) fn load<M: Model, C: Charset<M>>(
        &mut self,
        slot: Slot,
        cell: u16,
        state: &mut State<M>,
    ) -> Option<Command<'static, M>> {
        let source = self.source::<M, C>(cell, &lookup_state(state));
        let command = M::store_glyph(slot, &source.glyph::<M>()?).ok()?;
        self.last_slot = slot.0;
        self.mark_loaded(EMPTY);
        let code = slot_code(slot, state)?;
        M::slots(&mut state.notes)?.reserve(slot, code);
        // The slot does not become the user's.
        Some(command.with_side_effect(SideEffect::None))
    }

    /// Notes what the slot that was filled last holds.
    pub(super) fn mark_loaded(&mut self, cell: u16) {
        self.loaded[usize::from(self.last_slot % 16)] = cell;
    }
}
