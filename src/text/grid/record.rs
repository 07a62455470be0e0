//! A grid's record of what the glass shows.
//!
//! A cell's "look" is its entry in that record: the slot that holds its shape, or else the cell.

use super::cell::{SLOTS, offset_in};
use super::reservation::slot_code;
use super::{Grid, GridGlyphs};
use crate::command::{State, hash};
use crate::font::{Code, SPACE};
use crate::text::{Charset, Finder};
use crate::{Model, Slot};

impl<M: Model, G: GridGlyphs> Grid<M, G> {
    pub(super) fn shown(&self, index: usize) -> Option<u16> {
        self.shown.as_ref().get(index).copied()
    }

    /// What the glass should show in a cell. `None` if its glyph is not loaded yet.
    pub(super) fn look(&self, index: usize) -> Option<u16> {
        let cell = *self.cells.as_ref().get(index)?;
        let glyphs = self.glyphs.get();
        glyphs.map_or(Some(cell), |glyphs| glyphs.look(cell))
    }

    pub(super) fn is_changed(&self, index: usize) -> bool {
        self.look(index) != self.shown(index)
    }

    pub(super) fn record(&mut self, index: usize, look: u16) {
        if let Some(shown) = self.shown.as_mut().get_mut(index) {
            *shown = look;
        }
        self.shown_hash = hash(self.shown_hash, (index as u32) << 16 | u32::from(look));
    }

    /// The columns of a shape on a model that draws dots, in the middle of its cell.
    pub(super) fn dots<C: Charset<M>>(&self, look: u16, state: &State<M>) -> Option<[u8; 7]> {
        let glyphs = self.glyphs.get().filter(|_| M::DRAWS_CELLS)?;
        let glyph = glyphs.source::<M, C>(look, state).glyph::<M>()?;
        let indent = M::GLYPH_SIZE.0.saturating_sub(glyph.width) / 2;
        let mut columns = [0; 7];
        let places = columns.iter_mut().skip(indent.into());
        places
            .zip(glyph.columns)
            .for_each(|(place, column)| *place = column);
        Some(columns)
    }

    /// The code for `look`. The changed cells after `index` decide between code pages.
    pub(super) fn code<C: Charset<M>>(
        &self,
        look: u16,
        index: usize,
        state: &State<M>,
    ) -> Option<Code> {
        let mut later = index;
        let ahead = &mut || loop {
            later += 1;
            if Some(self.shown(later)?) != self.look(later) {
                // A glyph has no say, and neither has a space.
                let look = self.look(later).unwrap_or(SPACE);
                return Some(char::from_u32(look.into()).unwrap_or(' '));
            }
        };
        match (self.glyphs.get(), offset_in(SLOTS, look)) {
            (None, _) => Some(Finder::<C>::new().find(char::from_u32(look.into())?, ahead, state)),
            (Some(glyphs), None) => Some(glyphs.rom_code::<M, C>(look, ahead, state)),
            (Some(_), Some(slot)) => slot_code(Slot(slot as u8), state).map(Code::Glyph),
        }
    }
}
