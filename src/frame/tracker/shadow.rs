use super::interface::{ColumnOf, Sealed, Tracker, Turnable};
use crate::frame::bitmap::Column;
use crate::frame::{Bitmap, Graphic};

/// The tracker of a [`Frame`](crate::Frame), which is a copy of the glass.
#[derive(Clone, Debug)]
pub struct Shadow<M: Graphic>(pub(super) M::Dots);

impl<M: Graphic> Sealed for Shadow<M> {}
impl<M: Graphic> Turnable for Shadow<M> {}

impl<M: Graphic> Tracker<M> for Shadow<M> {
    const NEW: Self = Self(M::Dots::DARK);
    type Plan = M::Dots;

    fn changed(&self, x: usize, dots: ColumnOf<M>) -> ColumnOf<M> {
        dots ^ self.0.column(x)
    }

    fn flushed(&mut self, dots: &M::Dots) {
        // This goes column by column because `memcpy` is large.
        let mut x = 0;
        while x < M::Dots::WIDTH.into() {
            self.0.set_rows(x, Column::ALL, dots.column(x));
            x += 1;
        }
    }

    fn sent(&mut self, x: usize, rows: ColumnOf<M>, dots: ColumnOf<M>) {
        self.0.set_rows(x, rows, dots);
    }
}

#[cfg(feature = "defmt")]
impl<M: Graphic> defmt::Format for Shadow<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Shadow");
    }
}
