//! Frames of dots for the graphic modules.
//!
//! You draw into a frame in RAM, which does no I/O. A flush then sends the dots that have changed.
//! With the `graphics` feature, each frame is an embedded-graphics `DrawTarget`.
//!
//! [`Bitmap`], [`Prices`] and the methods of [`Graphic`], [`Ring`] and [`RomFonts`] matter only if
//! you add a model.

mod area;
mod bitmap;
#[cfg(feature = "graphics")]
mod draw_target;
mod graphic;
mod pending;
mod picture;
mod planner;
mod resumable;
mod rom_text;
mod rotated;
mod test_picture;
mod tracker;
mod update;

pub use area::Area;
pub use bitmap::Bitmap;
pub(crate) use graphic::dark_margin;
pub use graphic::{Graphic, Ring};
pub use picture::Picture;
pub use planner::Prices;
use resumable::Resumable;
pub use rom_text::{Lettered, RomFonts, RomText, TextFrame, TextStyle};
pub use rotated::{Rotated, Rotation};
pub use tracker::{Marks, Scrolling, Shadow, Tracker, Turnable, Whole};
use update::Update;

use crate::command::Sequence;
use crate::text::Charset;
pub use crate::text::flushable::Flushable;

/// A frame that keeps a copy of the glass, so that a flush sends only the dots that differ.
///
/// You can clear it and draw everything again for each picture, at no cost on the wire.
/// [`Picture`] lists its methods.
///
/// ```
/// use embedded_vfd::{Frame, Gu140x16g7900, Uart, Vfd};
/// # let module = embedded_vfd_sim::Module::new(embedded_vfd_sim::Model::Gu140x16g7900);
/// # let (uart, delay) = (module.uart(38_400), module.delay());
///
/// let mut vfd = Vfd::new(Gu140x16g7900, Uart::new(uart, 38_400), delay);
/// vfd.init()?;
/// let mut frame = Frame::new(Gu140x16g7900);
/// frame.fill_rectangle(10, 4, 60, 8, true);
/// vfd.flush(&mut frame)?;
/// # assert!(module.screen().dot(69, 11));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Frame<M> = Picture<M, Shadow<M>>;

/// A frame in half the RAM of a [`Frame`].
///
/// A flush sends each small patch in which a dot has changed since the last flush, even if the dot
/// has changed back. So draw over what changes, and do not clear the frame first.
///
/// ```
/// use embedded_vfd::{LeanFrame, Ssvd160s321a1};
///
/// let mut frame = LeanFrame::new(Ssvd160s321a1);
/// frame.set_dot(80, 16, true);
/// assert_eq!(size_of_val(&frame), 160 * 32 / 8 + 32);
/// ```
pub type LeanFrame<M> = Picture<M, Marks>;

/// The frame that takes the least flash, because it has no planner. It has one buffer.
///
/// Each flush sends the whole picture, whether it has changed or not.
///
/// ```
/// use embedded_vfd::{Gu140x16g7900, WholeFrame};
///
/// let mut frame = WholeFrame::new(Gu140x16g7900);
/// frame.set_dot(2, 1, true);
/// assert!(frame.dot(2, 1));
/// ```
pub type WholeFrame<M> = Picture<M, Whole>;

/// A [`Frame`] that can [`scroll`](Picture::scroll) by moving the module's view of its memory.
///
/// ```
/// use embedded_vfd::{Gu140x16g7900, Marquee};
///
/// let mut marquee = Marquee::new(Gu140x16g7900);
/// marquee.set_dot(139, 8, true);
/// marquee.scroll(1); // The next flush sends one column and a scroll command.
/// assert!(marquee.dot(138, 8));
/// ```
pub type Marquee<M> = Picture<M, Scrolling<M>>;

impl<M: Graphic, T: Tracker<M>> Flushable<M> for Picture<M, T> {
    fn update<C: Charset<M>>(&mut self) -> impl Sequence<'static, M> {
        Update::<M, T, C>::new(self)
    }

    fn resumable_update<C: Charset<M>>(&mut self) -> impl Sequence<'static, M> {
        Resumable::<M, T, C>::new(self)
    }
}

impl<M: Graphic, T: Tracker<M>> Flushable<M> for Rotated<M, T> {
    fn update<C: Charset<M>>(&mut self) -> impl Sequence<'static, M> {
        self.picture.update::<C>()
    }

    fn resumable_update<C: Charset<M>>(&mut self) -> impl Sequence<'static, M> {
        self.picture.resumable_update::<C>()
    }
}
