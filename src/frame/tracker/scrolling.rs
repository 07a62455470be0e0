use core::ops::Range;

use super::interface::{ColumnOf, Sealed, Tracker, Turnable};
use super::shadow::Shadow;
use crate::command::{Command, State};
use crate::frame::{Bitmap, Ring};

/// The tracker of a [`Marquee`](crate::Marquee), which is a copy of the glass and the distance
/// that the picture has scrolled since.
#[derive(Clone, Debug)]
pub struct Scrolling<M: Ring> {
    shown: Shadow<M>,
    moved: i16,
    /// The column of memory at which `shown` starts, if a flush has yet to move the view there.
    origin: Option<u16>,
}

impl<M: Ring> Scrolling<M> {
    pub(crate) fn scroll(&mut self, dots: i16) {
        self.moved = self.moved.saturating_add(dots);
    }
}

impl<M: Ring> Sealed for Scrolling<M> {}
impl<M: Ring> Turnable for Scrolling<M> {}

impl<M: Ring> Tracker<M> for Scrolling<M> {
    const NEW: Self = Self {
        shown: Shadow::NEW,
        moved: 0,
        origin: None,
    };
    const MAY_CLEAR: bool = false;
    const MEMORY_WIDTH: Option<u16> = Some(M::MEMORY_WIDTH);
    type Plan = M::Dots;

    fn changed(&self, x: usize, dots: ColumnOf<M>) -> ColumnOf<M> {
        self.shown
            .changed(x.wrapping_add_signed(self.shift().into()), dots)
    }

    fn flushed(&mut self, dots: &M::Dots) {
        self.shown.flushed(dots);
        (self.moved, self.origin) = (0, None);
    }

    fn sent(&mut self, x: usize, rows: ColumnOf<M>, dots: ColumnOf<M>) {
        self.shown.sent(x, rows, dots);
    }

    fn canvas(state: &State<M>) -> Option<Command<'static, M>> {
        M::ring_canvas(state)
    }

    /// The new columns have to fit in the hidden memory, and most of the old ones have to stay.
    fn shift(&self) -> i16 {
        let reach = M::MEMORY_WIDTH
            .saturating_sub(M::Dots::WIDTH)
            .min(M::Dots::WIDTH / 2);
        if self.moved.unsigned_abs() <= reach {
            self.moved
        } else {
            0
        }
    }

    fn in_memory(&self, x: i16, state: &State<M>) -> u16 {
        let origin = self.origin.unwrap_or(M::view(state));
        (origin + M::MEMORY_WIDTH).wrapping_add_signed(x) % M::MEMORY_WIDTH
    }

    fn follow_view(&mut self, state: &State<M>) -> Range<u16> {
        let shift = self.shift();
        (self.moved, self.origin) = (0, Some(self.in_memory(shift, state)));
        self.shown.0.move_left(shift);
        match shift {
            ..0 => 0..shift.unsigned_abs(),
            _ => M::Dots::WIDTH - shift.unsigned_abs()..M::Dots::WIDTH,
        }
    }

    fn closing(&self, state: &State<M>) -> Option<Command<'static, M>> {
        let target = self.in_memory(self.shift(), state);
        let columns = (target + M::MEMORY_WIDTH - M::view(state)) % M::MEMORY_WIDTH;
        (columns > 0).then(|| M::move_view(columns))
    }
}

#[cfg(feature = "defmt")]
impl<M: Ring> defmt::Format for Scrolling<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Scrolling({=i16})", self.moved);
    }
}
