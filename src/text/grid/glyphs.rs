//! The shapes that a grid can draw, and how it chooses one for a cell.

use core::fmt::Debug;

use super::block::Block;
use super::cell::{NUMBERED, offset_in};
use crate::command::State;
use crate::font::{Code, SPACE};
use crate::text::choice::Ahead;
use crate::text::{Charset, Finder, GlyphTable};
use crate::{Glyph, InputError, Model, Slot};

/// A place in a list of cells that holds none. It is a surrogate that no cell ever holds.
pub(super) const EMPTY: u16 = super::cell::UNKNOWN;

/// The second type parameter of a [`Grid`](crate::Grid): [`NoGlyphs`] or [`Glyphs`].
///
/// Use it as a bound in code that takes either kind of grid.
pub trait GridGlyphs: Clone + Debug + sealed::Store {}

impl GridGlyphs for NoGlyphs {}
impl GridGlyphs for Glyphs {}

/// Marks a [`Grid`](crate::Grid) that shows only the module's own characters, and the glyphs that
/// you have stored with the driver's `define_glyph`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoGlyphs;

/// Marks a [`Grid`](crate::Grid) that draws shapes of its own.
/// [`Grid::with_glyphs`](crate::Grid::with_glyphs) makes one.
///
/// A flush stores each shape on the screen in a glyph slot that you have not defined, unless the
/// shape is there already. If there are too few slots, your own glyphs get them first, then
/// letters, then bars and big digits, each in reading order. The rest are shown as similar
/// characters from the ROM. A graphic module that has no slots draws every shape as dots.
///
/// ```
/// use embedded_vfd::text::{GlyphTable, Glyphs};
/// use embedded_vfd::{Cu20045scpbT31a, Grid};
///
/// let mut grid: Grid<Cu20045scpbT31a, Glyphs> =
///     Grid::new(Cu20045scpbT31a).with_glyphs(&[GlyphTable::LATIN]);
/// grid.print("Dvořák");
/// grid.region(.., 1)?.bar(35, 100);
/// # Ok::<(), embedded_vfd::InputError>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyphs {
    pub(super) tables: &'static [GlyphTable],
    /// The cell whose shape each slot holds.
    pub(super) loaded: [u16; Slot::ALL.len()],
    /// The cells that get a slot in the current flush.
    pub(super) chosen: [u16; Slot::ALL.len()],
    /// The slot that was filled last. Taking them in turn keeps recent shapes loaded.
    pub(super) last_slot: u8,
    /// Whether filler may have printed stray glyphs, so that every cell has to be written again.
    pub(super) needs_repaint: bool,
}

/// Where the shape of a cell comes from.
#[derive(Clone, Copy, Debug)]
pub(super) enum Source {
    /// The user's table.
    Own(Glyph),
    /// A built-in table, because the ROM lacks the letter.
    Letter(Glyph),
    Block(Block),
    /// The ROM, which may have only a stand-in for this character.
    Rom(char),
}

impl Source {
    pub fn glyph<M: Model>(self) -> Option<Glyph> {
        match self {
            Self::Own(glyph) | Self::Letter(glyph) => Some(glyph),
            Self::Block(block) => Some(block.glyph::<M>()),
            Self::Rom(_) => None,
        }
    }
}

impl Glyphs {
    pub(super) const fn new(tables: &'static [GlyphTable]) -> Self {
        Self {
            tables,
            loaded: [EMPTY; Slot::ALL.len()],
            chosen: [EMPTY; Slot::ALL.len()],
            last_slot: u8::MAX,
            needs_repaint: false,
        }
    }

    /// The characters in the user's tables that do not fit a cell.
    fn numbered(&self) -> impl Iterator<Item = char> {
        let entries = self.tables.iter().flat_map(GlyphTable::own);
        entries
            .map(|(character, _)| *character)
            .filter(|character| *character > '\u{FFFF}')
    }

    fn character(&self, cell: u16) -> char {
        match offset_in(NUMBERED, cell) {
            Some(number) => self.numbered().nth(number.into()),
            None => char::from_u32(cell.into()),
        }
        .unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub(super) fn source<M: Model, C: Charset<M>>(&self, cell: u16, state: &State<M>) -> Source {
        if let Some(block) = Block::from_cell(cell) {
            return Source::Block(block);
        }
        let character = self.character(cell);
        let in_rom = |character| Finder::<C>::has_narrow(character, state);
        // A cleared screen counts as spaces, so a space has to be dark.
        let tables = self.tables.iter().filter(|_| cell != SPACE);
        for table in tables {
            match table.glyph(character) {
                None => {}
                Some(glyph) if !table.own().is_empty() => return Source::Own(glyph),
                Some(_) if in_rom(character) => break,
                Some(glyph) => {
                    let twin = table.twin(character).filter(|twin| in_rom(*twin));
                    return twin.map_or(Source::Letter(glyph), Source::Rom);
                }
            }
        }
        Source::Rom(character)
    }

    /// The ROM's code for a cell that is not drawn.
    pub(super) fn rom_code<M: Model, C: Charset<M>>(
        &self,
        cell: u16,
        ahead: Ahead<'_>,
        state: &State<M>,
    ) -> Code {
        let character = match self.source::<M, C>(cell, state) {
            Source::Rom(character) => character,
            Source::Block(block) => match block.look_alikes::<M>() {
                [best, _] if Finder::<C>::has_narrow(best, state) => best,
                [_, plain] => plain,
            },
            Source::Own(_) | Source::Letter(_) => self.character(cell),
        };
        Finder::<C>::new().find(character, ahead, state)
    }

    /// Refuses a glyph that is too large for the module. Under `Missing::Refuse`, it also refuses
    /// a character that would need a stand-in.
    pub(super) fn check<M: Model, C: Charset<M>>(
        &self,
        cell: u16,
        state: &State<M>,
    ) -> Result<(), InputError> {
        let is_drawn = M::DRAWS_CELLS || self.chosen.contains(&cell);
        let character = match self.source::<M, C>(cell, state) {
            Source::Own(glyph) => {
                crate::error::check!(Width, glyph.width, 1, M::GLYPH_SIZE.0);
                crate::error::check!(Height, glyph.height, 1, M::GLYPH_SIZE.1);
                (!is_drawn).then(|| self.character(cell))
            }
            Source::Letter(_) => (!is_drawn).then(|| self.character(cell)),
            Source::Block(_) => None,
            Source::Rom(character) => Some(character),
        };
        character
            .filter(|_| state.replacement().is_none())
            .filter(|character| !Finder::<C>::has_narrow(*character, state))
            .map_or(Ok(()), |character| Err(InputError::Character(character)))
    }
}

mod sealed {
    use super::{Block, Charset, Glyphs, Model, NUMBERED, NoGlyphs};
    use crate::Grid;
    use crate::command::Sequence;

    /// For a plain grid the accessors are constants, which keeps all code for glyphs out of flash.
    pub trait Store: Sized {
        fn update<M: Model, C: Charset<M>>(grid: &mut Grid<M, Self>) -> impl Sequence<'static, M>;

        fn get(&self) -> Option<&Glyphs>;

        fn get_mut(&mut self) -> Option<&mut Glyphs>;

        /// What a cell holds for `character`. No ROM has a character above U+FFFF.
        fn encode(&self, character: char) -> u16 {
            let number = || {
                let mut numbered = self.get()?.numbered().zip(NUMBERED);
                Some(numbered.find(|(other, _)| *other == character)?.1)
            };
            u16::try_from(character)
                .ok()
                .or_else(number)
                .unwrap_or(char::REPLACEMENT_CHARACTER as u16)
        }

        fn decode<M: Model>(&self, cell: u16) -> Option<char> {
            let Some(glyphs) = self.get() else {
                return char::from_u32(cell.into());
            };
            let block = Block::from_cell(cell);
            Some(block.map_or_else(
                || glyphs.character(cell),
                |block| block.look_alikes::<M>()[0],
            ))
        }
    }

    impl Store for NoGlyphs {
        fn update<M: Model, C: Charset<M>>(grid: &mut Grid<M, Self>) -> impl Sequence<'static, M> {
            grid.plain_update::<C>()
        }

        fn get(&self) -> Option<&Glyphs> {
            None
        }

        fn get_mut(&mut self) -> Option<&mut Glyphs> {
            None
        }
    }

    impl Store for Glyphs {
        fn update<M: Model, C: Charset<M>>(grid: &mut Grid<M, Self>) -> impl Sequence<'static, M> {
            grid.update_with_glyphs::<C>()
        }

        fn get(&self) -> Option<&Glyphs> {
            Some(self)
        }

        fn get_mut(&mut self) -> Option<&mut Glyphs> {
            Some(self)
        }
    }
}
