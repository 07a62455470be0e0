//! Chooses the rectangles that cover all changed dots in the fewest bytes.
//!
//! The planner works in one buffer that is as large as the picture. The buffer starts out with a
//! bit for each changed dot. For images of whole bands, [`Prices::plan`] replaces each byte with the
//! height of the image that starts in that band and spans that column.

mod lookahead;
mod rectangle;
mod savings;
mod strips;
mod tall;
mod two_bands;

use core::cell::Cell;

pub(super) use rectangle::Rectangle;
use rectangle::leftmost;

use super::area::Area;
use super::bitmap::{BAND, Bitmap, Column};

/// Which rectangles a module can draw, and what each costs in bytes.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Prices {
    /// The bytes that each rectangle costs before its dots.
    header: u8,
    /// Whether the module has fills, and images that are one band high and start at any row.
    pub(super) strips: bool,
}

impl Prices {
    /// For a module that draws images of any number of whole bands.
    ///
    /// `opening` is the length of the cursor command and the header that go before each image.
    pub const fn banded<Dots: Bitmap>(opening: u8) -> Self {
        Self {
            header: opening,
            strips: false,
        }
    }

    /// For a module that fills rectangles, and draws images that are 8 dots high at any row.
    ///
    /// `opening` is the length of a fill, and of all that goes before the dots of an image.
    pub const fn strips_and_fills(opening: u8) -> Self {
        Self {
            header: opening,
            strips: true,
        }
    }

    /// Turns `changes` into a plan for [`next`](Self::next), and returns its cost.
    pub(super) fn plan<D: Bitmap>(self, changes: &mut [D::Column], dots: &D) -> u16 {
        match D::Column::BANDS {
            _ if self.strips => strips::cost(changes, dots, self.header, u16::MAX),
            2 => {
                let changes = Cell::from_mut(changes).as_slice_of_cells();
                let cost = two_bands::sweep(changes, self.header, two_bands::NO_LIMIT);
                two_bands::trace(changes);
                cost
            }
            // The blocks span the widest part of each height.
            4 => tall::plan::<_, 4, 10>(changes, self.header),
            _ => tall::plan::<_, 8, 16>(changes, self.header),
        }
    }

    /// Whether drawing `dots` on a dark glass costs less than `limit`. It leaves them as they are.
    pub(super) fn draws_under<D: Bitmap>(self, dots: &mut D, limit: u16) -> bool {
        let cost = match D::Column::BANDS {
            _ if self.strips => strips::cost(dots.columns(), dots, self.header, limit),
            2 => {
                let dots = Cell::from_mut(dots.columns_mut()).as_slice_of_cells();
                two_bands::sweep(dots, self.header, limit.into())
            }
            4 => tall::estimate::<_, 4>(dots.columns(), self.header, limit),
            _ => tall::estimate::<_, 8>(dots.columns(), self.header, limit),
        };
        cost < limit
    }

    /// Takes the leftmost rectangle out of a plan, which has nothing to the left of `x`.
    #[inline(always)]
    pub(super) fn next<C: Column>(
        self,
        plan: &mut [C],
        x: &mut usize,
        dots: &[C],
        may_fill: bool,
    ) -> Option<Rectangle> {
        if self.strips {
            return strips::next(plan, x, dots, self.header, may_fill);
        }
        let (first, top, band) = leftmost(plan, x)?;
        let (lane, mut end) = (first & band, *x);
        while let Some(column) = plan.get_mut(end)
            && *column & band == lane
        {
            *column = *column ^ lane;
            end += 1;
        }
        let height = lane.byte(top);
        Some(Rectangle {
            area: Area::new(*x as u16, top, (end - *x) as u16, height * BAND),
            fill: None,
        })
    }
}
