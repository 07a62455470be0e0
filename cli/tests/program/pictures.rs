//! Test pictures, as files and as the rows that `--format dots` prints.

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat, Luma};

/// Symmetric in no way, and coarse enough to survive JPEG.
pub fn pattern(x: u32, y: u32) -> bool {
    (x / 3 + y / 2 * 2) % 5 < 2
}

pub fn grey(width: u32, height: u32, lit: impl Fn(u32, u32) -> bool) -> DynamicImage {
    GrayImage::from_fn(width, height, |x, y| Luma([255 * u8::from(lit(x, y))])).into()
}

pub fn encoded(image: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn png(width: u32, height: u32, lit: impl Fn(u32, u32) -> bool) -> Vec<u8> {
    encoded(&grey(width, height, lit), ImageFormat::Png)
}

type Lit<'a> = &'a dyn Fn(u32, u32) -> bool;

/// An animation of 140x16, with each frame's delay in hundredths of a second.
pub fn gif(frames: &[(Lit<'_>, u16)]) -> Vec<u8> {
    let mut encoder = gif::Encoder::new(Vec::new(), 140, 16, &[0, 0, 0, 255, 255, 255]).unwrap();
    for (lit, delay) in frames {
        let pixels = Vec::from_iter((0..140 * 16).map(|i| u8::from(lit(i % 140, i / 140))));
        let mut frame = gif::Frame::from_indexed_pixels(140, 16, pixels, None);
        frame.delay = *delay;
        encoder.write_frame(&frame).unwrap();
    }
    encoder.into_inner().unwrap()
}

pub fn dots(width: u32, height: u32, lit: impl Fn(u32, u32) -> bool) -> Vec<String> {
    let row = |y| String::from_iter((0..width).map(|x| if lit(x, y) { '#' } else { '.' }));
    (0..height).map(row).collect()
}
