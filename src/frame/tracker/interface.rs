use core::ops::Range;

use crate::InputError;
use crate::command::{Command, State};
use crate::frame::{Area, Bitmap, Graphic};
use crate::text::Charset;

pub trait Sealed {}

pub type ColumnOf<M> = <<M as Graphic>::Dots as Bitmap>::Column;

/// A tracker whose frame can be [`rotated`](crate::frame::Picture::rotated).
#[diagnostic::on_unimplemented(
    message = "a frame with ROM text cannot be rotated or mirrored",
    note = "the module shows its own fonts only upright",
    note = "use a `Frame`, and draw the text as dots with embedded-graphics"
)]
pub trait Turnable: Sealed {}

/// How a [`Picture`](crate::frame::Picture) knows what has changed since its last flush.
///
/// Name this trait in code that takes any kind of frame. It cannot be implemented elsewhere.
#[expect(unused_variables, reason = "the provided methods do nothing")]
pub trait Tracker<M: Graphic>: Sealed {
    #[doc(hidden)]
    const NEW: Self;
    #[doc(hidden)]
    const MAY_CLEAR: bool = true;
    /// The planner's buffer. If it is empty, the frame is sent whole.
    #[doc(hidden)]
    type Plan: Bitmap<Column = ColumnOf<M>>;

    /// Notes the dots that drawing has just flipped.
    #[doc(hidden)]
    fn mark(&mut self, x: usize, flipped: ColumnOf<M>) {}

    /// Returns the rows in which `dots` may differ from the glass.
    #[doc(hidden)]
    fn changed(&self, x: usize, dots: ColumnOf<M>) -> ColumnOf<M>;

    /// Notes that the glass shows the whole picture.
    #[doc(hidden)]
    fn flushed(&mut self, dots: &M::Dots);

    // The next two record the progress of a flush that can be resumed.

    /// Notes that `area` will be drawn before anything else, from the dots of that time.
    #[doc(hidden)]
    fn mark_pending(&mut self, area: Area) {}

    /// Notes that the `rows` of a column of the glass show `dots`.
    #[doc(hidden)]
    fn sent(&mut self, x: usize, rows: ColumnOf<M>, dots: ColumnOf<M>) {}

    // The next ones are for a marquee.

    /// The column at which the module's memory starts again, if an image can reach it.
    #[doc(hidden)]
    const MEMORY_WIDTH: Option<u16> = None;

    #[doc(hidden)]
    fn canvas(state: &State<M>) -> Option<Command<'static, M>> {
        M::plain_canvas(state)
    }

    /// Returns how far the flush will move the view to the right.
    #[doc(hidden)]
    fn shift(&self) -> i16 {
        0
    }

    /// Returns where a column of the glass, before that shift, lies in the module's memory.
    #[doc(hidden)]
    fn in_memory(&self, x: i16, state: &State<M>) -> u16 {
        x as u16
    }

    /// Counts columns from where the view will be, so that the shift is 0. Returns the columns
    /// that come out of hidden memory, which may hold anything.
    #[doc(hidden)]
    fn follow_view(&mut self, state: &State<M>) -> Range<u16> {
        0..0
    }

    /// Returns the command that moves the view once all is drawn.
    #[doc(hidden)]
    fn closing(&self, state: &State<M>) -> Option<Command<'static, M>> {
        None
    }

    // The rest are for ROM text.

    #[doc(hidden)]
    const HAS_TEXT: bool = false;

    #[doc(hidden)]
    fn clear_text(&mut self) {}

    /// Refuses a character that the module lacks, if the user has asked for that.
    #[doc(hidden)]
    fn check_text<C: Charset<M>>(&self, state: &State<M>) -> Result<(), InputError> {
        Ok(())
    }

    /// Takes the dots that text will hide out of `changes`. Returns about how many bytes it would
    /// cost to send the characters again that can stay, which is none unless `as_left`.
    #[doc(hidden)]
    fn plan_text(&mut self, changes: &mut [ColumnOf<M>], as_left: bool) -> u16 {
        0
    }

    /// Returns the next command for the characters from `index` on, and moves `index` past a
    /// character when it returns that character's code.
    #[doc(hidden)]
    fn next_text<C: Charset<M>>(
        &self,
        index: &mut usize,
        state: &State<M>,
    ) -> Option<Command<'static, M>> {
        None
    }

    /// Notes that the glass shows the character at `index`.
    #[doc(hidden)]
    fn sent_character(&mut self, index: usize) {}

    /// Notes that the character that was sent last may not have arrived.
    #[doc(hidden)]
    fn invalidate_character(&mut self) {}

    #[doc(hidden)]
    fn hash_text(&self, so_far: u32) -> u32 {
        so_far
    }
}
