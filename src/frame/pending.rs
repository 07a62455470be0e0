//! The rectangle that a flush is sending.

use super::area::Area;
use super::bitmap::BAND;

/// The part of a rectangle that a flush has yet to send, as one image or several.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // It is then copied in whole words, with no `memcpy`.
pub(super) struct Pending {
    /// The next column.
    pub x: u16,
    /// The column after the last of the rectangle.
    pub end: u16,
    /// The column after the last of the image that has been begun.
    pub image_end: u16,
    pub y: u8,
    pub height: u8,
}

impl Pending {
    pub const NONE: Self = Self::new(Area::new(0, 0, 0, 0));

    #[inline]
    pub const fn new(area: Area) -> Self {
        Self {
            x: area.x,
            end: area.x + area.width,
            image_end: 0,
            y: area.y,
            height: area.height,
        }
    }

    #[inline]
    pub const fn area(self) -> Area {
        Area::new(self.x, self.y, self.end - self.x, self.height)
    }

    /// Whether the module is waiting for more columns of an image.
    #[inline]
    pub const fn is_open(self) -> bool {
        self.x < self.image_end
    }

    /// Goes on to the band below, on a module whose images are one band high.
    ///
    /// Only a rectangle that starts at the left edge is taller than such an image.
    #[inline]
    pub const fn next_band(&mut self) {
        if self.x == self.end && self.height > BAND {
            *self = Self::new(Area::new(0, self.y + BAND, self.end, self.height - BAND));
        }
    }
}

/// The last command of an async flush that has not finished. It tells what filler may have spoilt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LastCommand {
    /// A command that draws nothing.
    Setting = 1, // `None` is then 0, so a new frame is all zeros.
    Header,
    Column,
    /// The header of an image that may hold the model's escape byte.
    EscapeHeader,
    /// A column of such an image.
    EscapeColumn,
    /// A fill or a clear, which filler can turn into one of any area.
    Fill,
    Character,
}
