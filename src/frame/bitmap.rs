use core::fmt::Debug;

/// The dots of one column, with the top one in bit 31.
pub(super) type Column = u32;

/// `height` rows from `top` down, as far as a column reaches.
pub(super) const fn rows(top: u16, height: u16) -> Column {
    Column::MAX.unbounded_shr(top as u32) & !Column::MAX.unbounded_shr(top as u32 + height as u32)
}

/// A model's dots, a column to an integer: `[u16; WIDTH]` for 16 rows, `[u32; WIDTH]` for 32.
pub trait Bitmap: Copy + Debug {
    /// Dots from left to right.
    const WIDTH: u16;
    /// Dots from top to bottom.
    const HEIGHT: u16;

    #[doc(hidden)]
    const DARK: Self;
    /// A byte for each column.
    #[doc(hidden)]
    type Plan: AsRef<[u8]> + AsMut<[u8]>;
    #[doc(hidden)]
    const NO_PLAN: Self::Plan;

    /// Dark beyond the edge.
    #[doc(hidden)]
    fn column(&self, x: usize) -> Column;
    #[doc(hidden)]
    fn set_column(&mut self, x: usize, column: Column);
    /// Lends the planner its stack space, which grows with the picture.
    #[doc(hidden)]
    fn with_scratch<R>(work: impl FnOnce(&mut [u8]) -> R) -> R;
}

/// Below this width, rounding would leave the planner short of space.
const NARROW: usize = 40;

macro_rules! bitmaps {
    ($($integer:ty: $scratch_per_column:literal),*) => {$(
        impl<const WIDTH: usize> Bitmap for [$integer; WIDTH] {
            const WIDTH: u16 = WIDTH as u16;
            const HEIGHT: u16 = <$integer>::BITS as u16;
            const DARK: Self = [0; WIDTH];
            type Plan = [u8; WIDTH];
            const NO_PLAN: Self::Plan = [0; WIDTH];

            fn column(&self, x: usize) -> Column {
                self.get(x).map_or(0, |column| Column::from(*column) << (Column::BITS - <$integer>::BITS))
            }

            fn set_column(&mut self, x: usize, column: Column) {
                if let Some(stored) = self.get_mut(x) {
                    *stored = (column >> (Column::BITS - <$integer>::BITS)) as $integer;
                }
            }

            #[inline(always)]
            fn with_scratch<R>(work: impl FnOnce(&mut [u8]) -> R) -> R {
                if WIDTH < NARROW {
                    work(&mut [0; $scratch_per_column * NARROW])
                } else {
                    work([[0; $scratch_per_column]; WIDTH].as_flattened_mut())
                }
            }
        }
    )*};
}

bitmaps!(u16: 5, u32: 14);
