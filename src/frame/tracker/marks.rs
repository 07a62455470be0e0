use super::interface::{ColumnOf, Sealed, Tracker, Turnable};
use crate::frame::bitmap::{BAND, Column};
use crate::frame::{Area, Bitmap, Graphic};

/// With the frame's other fields, this makes 32 bytes.
const MARK_BYTES: usize = 18;

/// The tracker of a [`LeanFrame`](crate::LeanFrame), which has a bit for each patch of dots.
///
/// A patch is one band high and a few columns wide.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marks([u8; MARK_BYTES]);

impl Marks {
    const fn patch_width<Dots: Bitmap>() -> usize {
        const { (Dots::WIDTH as usize).div_ceil(MARK_BYTES * 8 / Dots::Column::BANDS as usize) }
    }

    /// Divides by the width of a patch. Small processors multiply much faster than they divide.
    fn patches_before<Dots: Bitmap>(x: usize) -> usize {
        let reciprocal = const { (1_u32 << 20).div_ceil(Self::patch_width::<Dots>() as u32) };
        ((x as u32 * reciprocal) >> 20) as usize
    }

    /// Returns the byte that holds the marks of a column, and the bit of its top band.
    fn place<Dots: Bitmap>(x: usize) -> (usize, u8) {
        let patch = Self::patches_before::<Dots>(x) * usize::from(Dots::Column::BANDS);
        (patch / 8, 1 << (patch % 8))
    }

    /// Returns the marks of a column's byte that stand for the bands which `rows` touches.
    fn bits<C: Column>(rows: C, top_bit: u8) -> u8 {
        let touched = (0..C::BANDS).filter(|band| rows.byte(band * BAND) != 0);
        touched.fold(0, |bits, band| bits | top_bit << band)
    }
}

impl Sealed for Marks {}
impl Turnable for Marks {}

impl<M: Graphic> Tracker<M> for Marks {
    const NEW: Self = Self([0; MARK_BYTES]);
    type Plan = M::Dots;

    fn mark(&mut self, x: usize, flipped: ColumnOf<M>) {
        let (byte, top_bit) = Self::place::<M::Dots>(x);
        if let Some(marks) = self.0.get_mut(byte) {
            *marks |= Self::bits(flipped, top_bit);
        }
    }

    fn changed(&self, x: usize, _: ColumnOf<M>) -> ColumnOf<M> {
        let (byte, top_bit) = Self::place::<M::Dots>(x);
        let (marks, mut changed) = (self.0.get(byte).map_or(0, |marks| *marks), Column::NONE);
        let mut band = 0;
        while marks != 0 && band < ColumnOf::<M>::BANDS {
            if marks & top_bit << band != 0 {
                changed = ColumnOf::<M>::from_byte(u8::MAX, band * BAND) | changed;
            }
            band += 1;
        }
        changed
    }

    fn flushed(&mut self, _: &M::Dots) {
        self.0 = [0; MARK_BYTES];
    }

    /// Takes the marks off the patches that lie wholly within `area`.
    fn mark_pending(&mut self, area: Area) {
        let (columns, width) = (area.columns(), Self::patch_width::<M::Dots>());
        let mut x = Self::patches_before::<M::Dots>(columns.start + width - 1) * width;
        while x < columns.end && (x + width).min(M::Dots::WIDTH.into()) <= columns.end {
            let (byte, top_bit) = Self::place::<M::Dots>(x);
            let rows: ColumnOf<M> = area.rows();
            if let Some(marks) = self.0.get_mut(byte) {
                *marks &= !Self::bits(rows, top_bit) | Self::bits(!rows, top_bit);
            }
            x += width;
        }
    }
}
