//! Dots in RAM, with one integer for each column.

use core::fmt::Debug;
use core::ops::{BitAnd, BitOr, BitXor, Not};

/// The rows in a band.
pub(super) const BAND: u8 = 8;

/// The dots of one column, with the top dot in the highest bit.
pub trait Column:
    Copy
    + Debug
    + Eq
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    const BANDS: u8;
    const NONE: Self;
    const ALL: Self;

    /// `height` rows from `top` down, as far as the column reaches.
    fn rows(top: u16, height: u16) -> Self;
    /// The eight rows from `top` down.
    fn byte(self, top: u8) -> u8;
    /// The bytes from row `top` down, padded with zeros.
    fn bytes(self, top: u8) -> [u8; 8];
    /// A column that holds only `byte`, from row `top` down.
    fn from_byte(byte: u8, top: u8) -> Self;
    /// Moves the dots up, or down if `rows` is negative.
    fn move_up(self, rows: i16) -> Self;
    /// The first row that is set, or the height if none is.
    fn top(self) -> u8;
    /// The row after the last one that is set.
    fn bottom(self) -> u8;
    /// The lowest 32 rows, and those above them.
    fn words(self) -> (u32, Option<u32>);
    fn from_word(word: u32) -> Self;
}

/// The dots of a model: `[u16; WIDTH]` for 16 rows, `[u32; WIDTH]` for 32 and `[u64; WIDTH]` for 64.
pub trait Bitmap: Copy + Debug {
    /// The number of dots from left to right.
    const WIDTH: u16;
    /// The number of dots from top to bottom.
    const HEIGHT: u16;

    #[doc(hidden)]
    type Column: Column;
    #[doc(hidden)]
    const DARK: Self;

    #[doc(hidden)]
    fn columns(&self) -> &[Self::Column];
    #[doc(hidden)]
    fn columns_mut(&mut self) -> &mut [Self::Column];

    /// Returns a dark column beyond the edge.
    #[doc(hidden)]
    fn column(&self, x: usize) -> Self::Column {
        self.columns().get(x).map_or(Column::NONE, |column| *column)
    }

    /// Replaces the `rows` of a column with those of `dots`.
    #[doc(hidden)]
    fn set_rows(&mut self, x: usize, rows: Self::Column, dots: Self::Column) {
        if let Some(column) = self.columns_mut().get_mut(x) {
            *column = *column & !rows | dots & rows;
        }
    }

    /// Moves all columns left, or right if `dots` is negative. Dark columns come in.
    #[doc(hidden)]
    fn move_left(&mut self, dots: i16) {
        let width = usize::from(Self::WIDTH);
        for step in 0..width {
            let x = if dots < 0 { width - 1 - step } else { step };
            let moved = self.column(x.wrapping_add_signed(dots.into()));
            self.set_rows(x, Column::ALL, moved);
        }
    }
}

impl<C: Column, const WIDTH: usize> Bitmap for [C; WIDTH] {
    const WIDTH: u16 = WIDTH as u16;
    const HEIGHT: u16 = (C::BANDS * BAND) as u16;
    type Column = C;
    const DARK: Self = [C::NONE; WIDTH];

    fn columns(&self) -> &[C] {
        self
    }

    fn columns_mut(&mut self) -> &mut [C] {
        self
    }
}

macro_rules! columns {
    ($($integer:ty),*) => {$(
        impl Column for $integer {
            const BANDS: u8 = size_of::<Self>() as u8;
            const NONE: Self = 0;
            const ALL: Self = Self::MAX;

            #[inline]
            fn rows(top: u16, height: u16) -> Self {
                (!Self::MAX.unbounded_shr(height.into())).unbounded_shr(top.into())
            }

            #[inline(always)]
            fn byte(self, top: u8) -> u8 {
                (self.wrapping_shl(top.into()) >> (Self::BITS - 8)) as u8
            }

            #[inline]
            fn bytes(self, top: u8) -> [u8; 8] {
                (u64::from(self.wrapping_shl(top.into())) << (64 - Self::BITS)).to_be_bytes()
            }

            #[inline(always)]
            fn from_byte(byte: u8, top: u8) -> Self {
                (Self::from(byte) << (Self::BITS - 8)).wrapping_shr(top.into())
            }

            #[inline]
            fn move_up(self, rows: i16) -> Self {
                match rows {
                    ..0 => self.unbounded_shr(rows.unsigned_abs().into()),
                    _ => self.unbounded_shl(rows.unsigned_abs().into()),
                }
            }

            #[inline]
            fn top(self) -> u8 {
                self.leading_zeros() as u8
            }

            #[inline]
            fn bottom(self) -> u8 {
                (Self::BITS - self.trailing_zeros()) as u8
            }

            #[inline]
            fn words(self) -> (u32, Option<u32>) {
                let wide = u64::from(self);
                (wide as u32, (Self::BITS > 32).then_some((wide >> 32) as u32))
            }

            #[inline]
            fn from_word(word: u32) -> Self {
                word as Self
            }
        }
    )*};
}

columns!(u16, u32, u64);
