//! A screen of character cells in RAM, and the flushes that bring a module up to date with it.

mod block;
mod cell;
mod glyphs;
mod margins;
mod pass;
mod record;
mod reservation;
mod tracked;
mod update;
mod walk;

use core::fmt;

pub(super) use block::{Block, Form};
pub use glyphs::{Glyphs, GridGlyphs, NoGlyphs};

use super::letters::{Letters, compose, compose_drawn, is_invisible};
use super::{Charset, Finder, GlyphTable};
use crate::command::{Change, State};
use crate::error::check;
use crate::font::Cells;
use crate::{InputError, Model};

/// The characters of a whole screen, kept in RAM. A flush sends only the cells that have changed.
///
/// Writing to a grid does no I/O. [`region`](Self::region) gives a part of it that clips, aligns
/// or wraps text, and [`with_glyphs`](Self::with_glyphs) adds bars, big digits and letters that
/// the module's ROM lacks.
///
/// A flush selects the module's power-on font, so a grid cannot show two-byte characters.
/// [Screens](crate::manual::screens) has a recipe for each widget.
///
/// ```
/// use embedded_vfd::text::Align;
/// use embedded_vfd::{Cu20045scpbT31a, Grid, Uart, Vfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Cu20045scpbT31a);
/// # let (link, delay) = (Uart::new(module.uart(19_200), 19_200), module.delay());
///
/// let mut vfd = Vfd::new(Cu20045scpbT31a, link, delay);
/// vfd.init()?;
///
/// let mut grid = Grid::new(Cu20045scpbT31a);
/// grid.print("Spindle");
/// write!(grid.region(10.., 0)?.align(Align::Right), "{} rpm", 1250)?;
/// vfd.flush(&mut grid)?;
/// assert_eq!(module.screen().text()[0], "Spindle     1250 rpm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Grid<M: Model, G = NoGlyphs> {
    cells: M::Cells,
    /// What the last flush left on the glass, and the hash by which the driver knows it.
    shown: M::Cells,
    shown_hash: u32,
    column: u8,
    row: u8,
    glyphs: G,
}

impl<M: Model> Grid<M> {
    /// Makes a grid of spaces, with its cursor at the top left.
    pub const fn new(model: M) -> Self {
        const { assert!(size_of::<M::Cells>() == 2 * M::COLUMNS as usize * M::ROWS as usize) };
        let _ = model;
        Self {
            cells: M::Cells::BLANK,
            shown: M::Cells::BLANK,
            shown_hash: 0,
            column: 0,
            row: 0,
            glyphs: NoGlyphs,
        }
    }

    /// Lets the grid draw shapes that are not in the module's ROM: bars, big digits, and the
    /// characters in `tables`. Pass `&[]` if you need only bars and big digits.
    ///
    /// The first table that has a character gives its shape. A table of your own wins over the
    /// ROM, whereas the built-in tables only add what the ROM lacks. [`Glyphs`] says how the
    /// shapes reach the module.
    #[must_use]
    pub const fn with_glyphs(self, tables: &'static [GlyphTable]) -> Grid<M, Glyphs> {
        Grid {
            cells: self.cells,
            shown: M::Cells::BLANK,
            shown_hash: 0,
            column: self.column,
            row: self.row,
            glyphs: Glyphs::new(tables),
        }
    }
}

impl<M: Model, G: GridGlyphs> Grid<M, G> {
    /// Fills the grid with spaces and puts its cursor at the top left.
    pub fn clear(&mut self) {
        (self.cells, self.column, self.row) = (M::Cells::BLANK, 0, 0);
    }

    /// Moves the grid's cursor, where [`print`](Self::print) writes next. Both count from 0.
    pub fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), InputError> {
        Self::index(column, row)?;
        (self.column, self.row) = (column, row);
        Ok(())
    }

    /// Writes text at the cursor, and breaks lines as the driver's `print` does.
    ///
    /// A long line continues in the next row, and the last row is followed by the first. To keep
    /// text within bounds, write it to a [`region`](Self::region).
    pub fn print(&mut self, text: &str) {
        for letter in Letters::cells::<M>(text) {
            if is_invisible(letter) {
                self.add_accent(self.column.wrapping_sub(1), self.row, letter);
                continue;
            }
            if letter == '\n' || self.column == M::COLUMNS {
                self.column = 0;
                self.row = if self.row + 1 == M::ROWS {
                    0
                } else {
                    self.row + 1
                };
            }
            if letter != '\n' && self.set(self.column, self.row, letter).is_ok() {
                self.column += 1;
            }
        }
    }

    /// Writes formatted text at the cursor. `write!` and `writeln!` call this.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), InputError> {
        fmt::write(self, arguments).map_err(|_| InputError::Format)
    }

    /// Puts a character in one cell. The cursor does not move.
    pub fn set(&mut self, column: u8, row: u8, character: char) -> Result<(), InputError> {
        if let Some(cell) = self.cells.as_mut().get_mut(Self::index(column, row)?) {
            *cell = self.glyphs.encode(character);
        }
        Ok(())
    }

    /// Returns the character in a cell, or `None` outside the grid.
    ///
    /// A part of a bar or of a big digit is returned as a similar character, such as `█`.
    pub fn get(&self, column: u8, row: u8) -> Option<char> {
        let cell = self.cells.as_ref().get(Self::index(column, row).ok()?)?;
        self.glyphs.decode::<M>(*cell)
    }

    /// Joins an accent to the letter in a cell. `write!` can deliver the two in separate pieces.
    pub(super) fn add_accent(&mut self, column: u8, row: u8, mark: char) -> Option<()> {
        let base = self.get(column, row)?;
        let whole = match self.glyphs.get() {
            Some(_) => compose_drawn(base, mark),
            None => compose(base, mark),
        };
        self.set(column, row, whole?).ok()
    }

    /// What a cell holds for `character`.
    pub(super) fn encode(&self, character: char) -> u16 {
        self.glyphs.encode(character)
    }

    /// `width` cells of a row from the column `left`, or none if they are outside the grid.
    pub(super) fn cells_mut(&mut self, left: u8, row: u8, width: u8) -> &mut [u16] {
        let start = usize::from(row) * usize::from(M::COLUMNS) + usize::from(left);
        let cells = self.cells.as_mut();
        cells
            .get_mut(start..start + usize::from(width))
            .unwrap_or_default()
    }

    /// Under `Missing::Refuse`, refuses a character that is not in the ROM.
    fn check_characters<C: Charset<M>>(&self, state: &State<M>) -> Result<(), InputError> {
        if state.replacement().is_some() {
            return Ok(());
        }
        // The cells will be shown in the power-on font, whichever is selected now.
        let mut state = *state;
        state.apply(Change::NONE.font(0));
        let cells = self.cells.as_ref().iter();
        cells
            .filter_map(|cell| char::from_u32((*cell).into()))
            .find(|cell| !Finder::<C>::has_narrow(*cell, &state))
            .map_or(Ok(()), |cell| Err(InputError::Character(cell)))
    }

    fn index(column: u8, row: u8) -> Result<usize, InputError> {
        check!(Column, column, 0, M::COLUMNS - 1);
        check!(Row, row, 0, M::ROWS - 1);
        Ok(usize::from(row) * usize::from(M::COLUMNS) + usize::from(column))
    }
}

impl<M: Model, G: GridGlyphs> fmt::Write for Grid<M, G> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl<M: Model, G: GridGlyphs> ufmt_write::uWrite for Grid<M, G> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}

#[cfg(feature = "defmt")]
impl<M: Model, G> defmt::Format for Grid<M, G> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Grid({=str}, {})", M::NAME, self.cells.as_ref());
    }
}
