//! Frames on their own, with no display.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_vfd::{
    Frame, Gu140x16g7900, Gu140x32f7000, Gu144x16dK610a8, Gu280x16g7000, LeanFrame, Marquee,
    Ssvd160s321a1,
};

use crate::glass::{each_frame, each_graphic, each_gu7000, noise, rows_of};

#[test]
fn a_frame_is_as_large_as_the_glass() {
    assert_eq!(Frame::new(Gu140x16g7900).size(), Size::new(140, 16));
    assert_eq!(Frame::new(Gu144x16dK610a8).size(), Size::new(144, 16));
    assert_eq!(Frame::new(Ssvd160s321a1).size(), Size::new(160, 32));
    assert_eq!(LeanFrame::new(Gu140x32f7000).size(), Size::new(140, 32));
    assert_eq!(Marquee::new(Gu280x16g7000).size(), Size::new(280, 16));
}

#[test]
fn a_frame_is_its_buffers_and_at_most_32_bytes() {
    fn check<F: OriginDimensions>(frame: F, buffers: u32) {
        let Size { width, height } = frame.size();
        let least = (buffers * width * height / 8) as usize;
        assert!(
            (least..=least + 32).contains(&size_of::<F>()),
            "{} bytes",
            size_of::<F>()
        );
    }
    each_graphic!(|model| check(Frame::new(model), 2));
    each_graphic!(|model| check(LeanFrame::new(model), 1));
    each_gu7000!(|model| check(Marquee::new(model), 2));
}

#[test]
fn embedded_graphics_draws_on_a_frame() {
    let mut frame = Frame::new(Gu140x16g7900);
    let ring = Circle::new(Point::new(1, 0), 5).into_styled(PrimitiveStyle::with_stroke(On, 1));
    let Ok(()) = ring.draw(&mut frame);
    let rows = rows_of(&frame);
    let corner: Vec<_> = rows[..6].iter().map(|row| &row[..7]).collect();
    #[rustfmt::skip]
    assert_eq!(corner, [
        "..###..",
        ".##.##.",
        ".#...#.",
        ".##.##.",
        "..###..",
        ".......",
    ]);
}

#[test]
fn a_fast_fill_sets_the_same_dots_as_drawing_them_one_by_one() {
    let areas = [
        (3, 5, 20, 7),
        (0, 0, 280, 32),
        (-4, -3, 9, 12),
        (135, 14, 30, 30),
        (7, 31, 1, 1),
        (9, 32, 4, 4),
        (5, 5, 0, 9),
        (5, 5, 9, 0),
        (-20, 3, 20, 4),
    ];
    each_frame!(|model, frame| for (x, y, width, height) in areas {
        let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
        for colour in [On, Off] {
            let mut fast = frame.clone();
            noise(&mut fast, 1);
            let mut slow = fast.clone();
            let Ok(()) = fast.fill_solid(&area, colour);
            let Ok(()) = slow.draw_iter(area.points().map(|point| Pixel(point, colour)));
            assert_eq!(rows_of(&fast), rows_of(&slow), "{area:?} on {model:?}");
        }
    });
}

#[test]
fn drawing_far_outside_the_frame_changes_nothing() {
    each_frame!(|model, frame| {
        let mut frame = frame;
        for far in [i32::MIN, -65_536, -1, 280, 65_536, i32::MAX] {
            for corner in [Point::new(far, 0), Point::new(0, far)] {
                let Ok(()) = Pixel(corner, On).draw(&mut frame);
                let Ok(()) = frame.fill_solid(&Rectangle::new(corner, Size::new(1, 1)), On);
            }
        }
        frame.set_dot(u16::MAX, 0, true);
        frame.set_dot(0, frame.size().height as u16, true);
        frame.fill_rectangle(u16::MAX, u16::MAX, u16::MAX, u16::MAX, true);
        assert!(!rows_of(&frame).concat().contains('#'), "{model:?}");
    });
}

#[test]
fn the_largest_rectangle_is_clipped_to_the_frame() {
    let mut frame = Frame::new(Ssvd160s321a1);
    let plane = Rectangle::new(Point::new_equal(i32::MIN), Size::new_equal(u32::MAX));
    let Ok(()) = frame.fill_solid(&plane, On);
    assert_eq!(rows_of(&frame), vec!["#".repeat(160); 32]);
    assert!(!frame.dot(160, 0) && !frame.dot(0, 32));

    let Ok(()) = frame.clear(Off);
    assert_eq!(rows_of(&frame), vec![".".repeat(160); 32]);
}
