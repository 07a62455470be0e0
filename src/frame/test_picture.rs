use super::{Graphic, Picture, Tracker};

const BAND: u16 = 8;
const MARGIN: u16 = 2;

impl<M: Graphic, T: Tracker<M>> Picture<M, T> {
    /// Replaces the picture with one that shows whether a module lays out its dots as assumed.
    ///
    /// It has a border, a wedge in the top left corner, one unbroken line that falls to the right,
    /// and in each band as many bars as the band's number, counted from 1.
    pub fn draw_test_picture(&mut self) {
        let (width, height) = (Self::WIDTH, Self::HEIGHT);
        self.fill(true);
        self.fill_rectangle(1, 1, width.saturating_sub(2), height - 2, false);
        for y in 0..height {
            self.fill_rectangle(0, y, BAND.saturating_sub(y), 1, true);
            self.fill_rectangle(2 * (BAND + y), y, 2, 1, true);
        }
        for band in 0..height / BAND {
            for bar in 0..=band {
                let x = width.saturating_sub(BAND + 4 * bar);
                self.fill_rectangle(x, band * BAND + MARGIN, 2, BAND - 2 * MARGIN, true);
            }
        }
    }
}
