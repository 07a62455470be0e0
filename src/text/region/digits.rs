//! Digits of any height, drawn as seven segments.

use super::Region;
use super::printable::{Printable, letters};
use crate::error::check;
use crate::font::SPACE;
use crate::text::Glyphs;
use crate::text::grid::{Block, Form};
use crate::{InputError, Model};

/// A blank as wide as a colon.
const PUNCTUATION_SPACE: char = '\u{2008}';
/// From this height on, a digit is four cells wide if there is room.
const TALL: u8 = 4;
/// Round corners take four more slots, which a module with only eight cannot spare.
const FEW_SLOTS: core::ops::Range<u8> = 1..12;

bitflags::bitflags! {
    /// The segments of a digit, and its corners that are round.
    #[derive(Clone, Copy)]
    struct Parts: u16 {
        const TOP = 1 << 0;
        const UPPER_RIGHT = 1 << 1;
        const LOWER_RIGHT = 1 << 2;
        const BOTTOM = 1 << 3;
        const LOWER_LEFT = 1 << 4;
        const UPPER_LEFT = 1 << 5;
        const MIDDLE = 1 << 6;
        const ROUND_TOP_LEFT = 1 << 8;
        const ROUND_TOP_RIGHT = 1 << 9;
        const ROUND_BOTTOM_LEFT = 1 << 10;
        const ROUND_BOTTOM_RIGHT = 1 << 11;
    }
}

/// The [`Parts`] of 0 to 9. The low byte is the usual seven-segment code.
const DIGITS: [u16; 10] = [
    0xF3F, 0x006, 0x25B, 0xA4F, 0x066, 0x86D, 0xD7D, 0x007, 0xF7F, 0xB6F,
];

#[derive(Clone, Copy)]
enum Symbol {
    /// A digit, a minus sign or a space.
    Wide(Parts),
    Colon,
    Point,
    NarrowSpace,
}

impl Symbol {
    fn from_char(character: char) -> Option<Self> {
        Some(match character {
            ':' => Self::Colon,
            '.' => Self::Point,
            PUNCTUATION_SPACE => Self::NarrowSpace,
            ' ' => Self::Wide(Parts::empty()),
            '-' => Self::Wide(Parts::MIDDLE),
            _ => {
                let parts = DIGITS.get(character.to_digit(10)? as usize)?;
                Self::Wide(Parts::from_bits_retain(*parts))
            }
        })
    }
}

/// The size of a digit in cells.
#[derive(Clone, Copy)]
struct Size {
    width: u8,
    height: u8,
    /// Whether a colon or a point has an empty cell on each side.
    spaced: bool,
}

impl Size {
    /// Calls `each` with the symbols of `text` and their first columns. Returns the total width.
    fn lay_out<M: Model>(
        self,
        text: &dyn Printable,
        each: &mut dyn FnMut(Symbol, usize),
    ) -> Result<usize, InputError> {
        let (mut column, mut after_wide, mut unknown) = (0_usize, false, None);
        letters::<M>(text, &mut |character| {
            let Some(symbol) = Symbol::from_char(character) else {
                unknown = unknown.or(Some(character));
                return;
            };
            let is_wide = matches!(symbol, Symbol::Wide(_));
            let has_gap = column > 0 && (self.spaced || is_wide && after_wide);
            column = column.saturating_add(has_gap.into());
            each(symbol, column);
            column = column.saturating_add(if is_wide { self.width.into() } else { 1 });
            after_wide = is_wide;
        })?;
        unknown.map_or(Ok(column), |character| Err(InputError::BigDigit(character)))
    }

    /// The cell at `column` and `row` of a symbol.
    fn cell<M: Model>(self, symbol: Symbol, column: u8, row: u8) -> u16 {
        let (cell_width, cell_height) = M::GLYPH_SIZE;
        let (last_row, middle_row) = (self.height - 1, (self.height - 1) / 2);
        let stroke = if self.height == 2 { 2 } else { cell_height / 2 };
        let centred = (cell_height - stroke) / 2;
        let stroke_at = |top: u8| Block::rows(top, top + stroke);

        let (form, rows) = match symbol {
            Symbol::Colon if column == 0 && row.min(last_row - row) == last_row / 3 => {
                (Form::Dot, stroke_at(centred))
            }
            Symbol::Point if column == 0 && row == last_row => {
                (Form::Dot, stroke_at(cell_height - stroke))
            }
            Symbol::Wide(parts) => {
                let lit = |part: Parts, rows: u8| if parts.contains(part) { rows } else { 0 };
                let only_in = |wanted: u8, rows: u8| if row == wanted { rows } else { 0 };
                // With an even height, the middle of the digit is the bottom of a cell.
                let middle = match self.height % 2 {
                    0 => cell_height - stroke,
                    _ => centred,
                };
                let (upper, lower) = match row.cmp(&middle_row) {
                    core::cmp::Ordering::Less => (Block::rows(0, cell_height), 0),
                    core::cmp::Ordering::Equal => (
                        Block::rows(0, middle + stroke),
                        Block::rows(middle, cell_height),
                    ),
                    core::cmp::Ordering::Greater => (0, Block::rows(0, cell_height)),
                };
                let mut rows = lit(Parts::TOP, only_in(0, stroke_at(0)))
                    | lit(Parts::MIDDLE, only_in(middle_row, stroke_at(middle)))
                    | lit(
                        Parts::BOTTOM,
                        only_in(last_row, stroke_at(cell_height - stroke)),
                    );
                if column == 0 {
                    rows |= lit(Parts::UPPER_LEFT, upper) | lit(Parts::LOWER_LEFT, lower);
                } else if column == self.width - 1 {
                    rows |= lit(Parts::UPPER_RIGHT, upper) | lit(Parts::LOWER_RIGHT, lower);
                }
                let corner = self.corner(parts, column, row);
                let corner = corner.filter(|_| !FEW_SLOTS.contains(&M::GLYPH_SLOTS));
                (corner.unwrap_or(Form::Columns(cell_width)), rows)
            }
            _ => return SPACE,
        };
        if rows == 0 {
            return SPACE;
        }
        let (top, bottom) = (rows.leading_zeros() as u8, 8 - rows.trailing_zeros() as u8);
        let is_solid = rows == Block::rows(top, bottom);
        let form = if is_solid { form } else { Form::TwoStrokes };
        Block { form, top, bottom }.to_cell()
    }

    /// The round corner of a digit in this cell, if it has one.
    fn corner(self, parts: Parts, column: u8, row: u8) -> Option<Form> {
        let (right, bottom) = (self.width - 1, self.height - 1);
        let corners = [
            ((0, 0), Parts::ROUND_TOP_LEFT, Form::RoundTopLeft),
            ((right, 0), Parts::ROUND_TOP_RIGHT, Form::RoundTopRight),
            ((0, bottom), Parts::ROUND_BOTTOM_LEFT, Form::RoundBottomLeft),
            (
                (right, bottom),
                Parts::ROUND_BOTTOM_RIGHT,
                Form::RoundBottomRight,
            ),
        ];
        let mut here = corners.iter().filter(|(cell, ..)| *cell == (column, row));
        Some(here.find(|(_, part, _)| parts.contains(*part))?.2)
    }
}

impl<M: Model> Region<'_, M, Glyphs> {
    /// Draws digits as high as the region, which needs at least two rows.
    ///
    /// A digit, `-` or a space needs three cells, with one more between two of them. `:` and `.`
    /// need one cell. So does the punctuation space U+2008, which can replace a colon to make it
    /// blink. If there is room, punctuation gets a gap on each side, and digits of four rows or
    /// more get a fourth cell.
    ///
    /// Any other character is refused, and so is text that is wider than the region, because a
    /// number that is cut off would be wrong. The region is then not changed. The grid has to be
    /// made [`with_glyphs`](crate::Grid::with_glyphs).
    ///
    /// ```
    /// # use embedded_vfd::{Cu20045scpbT31a, Grid, text::Align};
    /// let mut grid = Grid::new(Cu20045scpbT31a).with_glyphs(&[]);
    /// let (hours, minutes) = (9, 41);
    /// let mut clock = grid.region(.., ..3)?.align(Align::Center);
    /// clock.big_digits(format_args!("{hours:2}:{minutes:02}"))?;
    /// # Ok::<(), embedded_vfd::InputError>(())
    /// ```
    pub fn big_digits(&mut self, text: impl Printable) -> Result<(), InputError> {
        check!(Height, self.height, 2, M::ROWS.max(2));
        let (size, width) = self.widest_fit(&text)?;
        let indent = usize::from(self.indent(width as u8));
        self.clear();
        size.lay_out::<M>(&text, &mut |symbol, start| {
            for row in 0..size.height {
                for column in 0..size.width {
                    let cell = size.cell::<M>(symbol, column, row);
                    self.set(indent + start + usize::from(column), row, cell);
                }
            }
        })
        .map(drop)
    }

    /// The most generous size in which `text` fits, and its width in that size.
    fn widest_fit(&self, text: &dyn Printable) -> Result<(Size, usize), InputError> {
        let mut size = Size {
            width: if self.height < TALL { 3 } else { 4 },
            height: self.height,
            spaced: true,
        };
        loop {
            let width = size.lay_out::<M>(text, &mut |_, _| {})?;
            if width <= self.width.into() || size.width == 3 && !size.spaced {
                check!(Width, width, 0, self.width);
                return Ok((size, width));
            }
            size.width -= u8::from(!size.spaced);
            size.spaced = !size.spaced;
        }
    }
}
