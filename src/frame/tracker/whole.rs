use super::interface::{ColumnOf, Sealed, Tracker, Turnable};
use crate::frame::bitmap::Column;
use crate::frame::{Area, Bitmap, Graphic};

/// The tracker of a [`WholeFrame`](crate::WholeFrame), which compares no dots.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Whole {
    /// Whether a dot has changed since an async flush began to send the picture.
    touched: bool,
}

impl Sealed for Whole {}
impl Turnable for Whole {}

impl<M: Graphic> Tracker<M> for Whole {
    const NEW: Self = Self { touched: false };
    type Plan = [ColumnOf<M>; 0];

    fn mark(&mut self, _: usize, flipped: ColumnOf<M>) {
        self.touched |= flipped != Column::NONE;
    }

    fn changed(&self, _: usize, _: ColumnOf<M>) -> ColumnOf<M> {
        if self.touched {
            Column::ALL
        } else {
            Column::NONE
        }
    }

    fn flushed(&mut self, _: &M::Dots) {
        self.touched = false;
    }

    fn mark_pending(&mut self, area: Area) {
        self.touched &= area.width < M::Dots::WIDTH || u16::from(area.height) < M::Dots::HEIGHT;
    }
}
