//! Dots that belong to no model, so that one drawing serves frames and baselines alike.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_vfd::frame::{Bitmap, Graphic, Picture, Tracker};

use crate::cover::Column;

#[derive(Clone)]
pub struct Canvas {
    pub columns: Vec<Column>,
    pub height: u32,
}

impl Canvas {
    /// A dark canvas as large as the model's glass.
    pub fn of<M: Graphic>() -> Self {
        Self {
            columns: vec![0; M::Dots::WIDTH.into()],
            height: M::Dots::HEIGHT.into(),
        }
    }

    pub fn changes_since(&self, before: &Self) -> Vec<Column> {
        let pairs = self.columns.iter().zip(&before.columns);
        pairs.map(|(now, before)| now ^ before).collect()
    }

    /// Sets every dot once, so that a lean frame marks only those that differ.
    pub fn copy_to<M: Graphic, T: Tracker<M>>(&self, frame: &mut Picture<M, T>) {
        for (x, y, lit) in self.dots() {
            frame.set_dot(x, y, lit);
        }
    }

    pub fn dots(&self) -> impl Iterator<Item = (u16, u16, bool)> {
        (0..).zip(&self.columns).flat_map(|(x, column)| {
            (0..self.height as u16).map(move |y| (x, y, column >> y & 1 == 1))
        })
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        Size::new(self.columns.len() as u32, self.height)
    }
}

impl DrawTarget for Canvas {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let bounds = self.bounding_box();
        for Pixel(point, colour) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            let column = &mut self.columns[point.x as usize];
            *column = *column & !(1 << point.y) | Column::from(colour.is_on()) << point.y;
        }
        Ok(())
    }
}
