use super::bitmap::{Column, rows};
use super::{Bitmap, Graphic, Ring};
use crate::command::{Command, State};

mod sealed {
    pub trait Sealed {}
}

/// How a [`Picture`](super::Picture) knows what has changed since its last flush.
pub trait Tracker<M: Graphic>: sealed::Sealed {
    #[doc(hidden)]
    const NEW: Self;
    #[doc(hidden)]
    const MAY_CLEAR: bool = true;

    /// Hears of the dots that have just flipped.
    #[doc(hidden)]
    fn mark(&mut self, x: usize, flipped: Column) {
        let _ = (x, flipped);
    }

    /// The rows in which `dots` may differ from the glass.
    #[doc(hidden)]
    fn changed(&self, x: usize, dots: Column) -> Column;

    #[doc(hidden)]
    fn flushed(&mut self, dots: &M::Dots);

    #[doc(hidden)]
    fn canvas(state: &State<M>) -> Option<Command<'static, M>> {
        M::plain_canvas(state)
    }

    /// Whether the column is about to come out of hidden memory, which may hold anything.
    #[doc(hidden)]
    fn is_exposed(&self, x: usize) -> bool {
        let _ = x;
        false
    }

    /// Where in the module's memory a column belongs.
    #[doc(hidden)]
    fn in_memory(&self, x: u16, state: &State<M>) -> u16 {
        let _ = state;
        x
    }

    /// What to send once all is drawn.
    #[doc(hidden)]
    fn closing(&self) -> Option<Command<'static, M>> {
        None
    }
}

/// A copy of the glass.
#[derive(Clone, Debug)]
pub struct Shadow<M: Graphic>(M::Dots);

impl<M: Graphic> sealed::Sealed for Shadow<M> {}

impl<M: Graphic> Tracker<M> for Shadow<M> {
    const NEW: Self = Self(M::Dots::DARK);

    fn changed(&self, x: usize, dots: Column) -> Column {
        dots ^ self.0.column(x)
    }

    #[inline(always)]
    fn flushed(&mut self, dots: &M::Dots) {
        // Column by column, as `memcpy` is large.
        (0..M::Dots::WIDTH.into()).for_each(|x| self.0.set_column(x, dots.column(x)));
    }
}

const MARK_BYTES: usize = 26;

/// A bit for each patch of one band and a few columns.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marks([u8; MARK_BYTES]);

impl Marks {
    /// The rows of each patch of a column, and the byte and the bit that stand for it.
    fn patches<Dots: Bitmap>(x: usize) -> impl Iterator<Item = (Column, usize, u8)> {
        let bands = Dots::HEIGHT / 8;
        let columns = const {
            (Dots::WIDTH as usize)
                .div_ceil(MARK_BYTES * 64 / Dots::HEIGHT as usize)
                .next_power_of_two()
        };
        (0..bands).map(move |band| {
            let patch = x / columns * usize::from(bands) + usize::from(band);
            (rows(band * 8, 8), patch / 8, 1 << (patch % 8))
        })
    }
}

impl sealed::Sealed for Marks {}

impl<M: Graphic> Tracker<M> for Marks {
    const NEW: Self = Self([0; MARK_BYTES]);

    fn mark(&mut self, x: usize, flipped: Column) {
        for (_, byte, bit) in Self::patches::<M::Dots>(x).filter(|(rows, ..)| flipped & rows != 0) {
            if let Some(marks) = self.0.get_mut(byte) {
                *marks |= bit;
            }
        }
    }

    fn changed(&self, x: usize, _: Column) -> Column {
        Self::patches::<M::Dots>(x)
            .filter(|(_, byte, bit)| self.0.get(*byte).is_some_and(|marks| marks & bit != 0))
            .fold(0, |changed, (rows, ..)| changed | rows)
    }

    fn flushed(&mut self, _: &M::Dots) {
        self.0 = [0; MARK_BYTES];
    }
}

/// A copy of the glass, and how far the picture has moved since.
#[derive(Clone, Debug)]
pub struct Scrolling<M: Ring> {
    shown: M::Dots,
    moved: i16,
}

impl<M: Ring> Scrolling<M> {
    pub(super) fn scroll(&mut self, dots: i16) {
        self.moved = self.moved.saturating_add(dots);
    }

    /// How far the view will move. New columns have to fit the hidden memory, and old ones to stay.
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

    /// The same move, round the ring to the right.
    fn turn(&self) -> u16 {
        M::MEMORY_WIDTH.wrapping_add_signed(self.shift()) % M::MEMORY_WIDTH
    }

    fn before(&self, x: usize) -> usize {
        x.wrapping_add_signed(self.shift().into())
    }
}

impl<M: Ring> sealed::Sealed for Scrolling<M> {}

impl<M: Ring> Tracker<M> for Scrolling<M> {
    const NEW: Self = Self {
        shown: M::Dots::DARK,
        moved: 0,
    };
    const MAY_CLEAR: bool = false;

    fn changed(&self, x: usize, dots: Column) -> Column {
        dots ^ self.shown.column(self.before(x))
    }

    fn flushed(&mut self, dots: &M::Dots) {
        *self = Self {
            shown: *dots,
            moved: 0,
        };
    }

    fn canvas(state: &State<M>) -> Option<Command<'static, M>> {
        M::ring_canvas(state)
    }

    fn is_exposed(&self, x: usize) -> bool {
        self.before(x) >= M::Dots::WIDTH.into()
    }

    fn in_memory(&self, x: u16, state: &State<M>) -> u16 {
        (M::view(state) + self.turn() + x) % M::MEMORY_WIDTH
    }

    fn closing(&self) -> Option<Command<'static, M>> {
        (self.turn() > 0).then(|| M::move_view(self.turn()))
    }
}

#[cfg(feature = "defmt")]
impl<M: Graphic> defmt::Format for Shadow<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Shadow");
    }
}

#[cfg(feature = "defmt")]
impl<M: Ring> defmt::Format for Scrolling<M> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Scrolling({=i16})", self.moved);
    }
}
