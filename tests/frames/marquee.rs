//! Scrolling through hidden memory.

use embedded_vfd::frame::Ring;
use embedded_vfd::{Frame, Grid, Gu140x16g7900, Marquee};

use crate::glass::{Wired, each_gu7000, noise, rows_of, show, showing};

/// Scrolls, and draws into the columns that come in.
fn step<M: Ring>(marquee: &mut Marquee<M>, dots: i16, row: u16) {
    marquee.scroll(dots);
    let left = if dots < 0 {
        0
    } else {
        Frame::<M>::WIDTH.saturating_sub(dots as u16)
    };
    marquee.fill_rectangle(left, row % 14, dots.unsigned_abs(), 3, true);
}

#[test]
fn scrolling_moves_the_picture_and_brings_in_dark_columns() {
    let mut marquee = Marquee::new(Gu140x16g7900);
    marquee.fill(true);
    marquee.scroll(3);
    assert_eq!(rows_of(&marquee), vec!["#".repeat(137) + "..."; 16]);
    marquee.scroll(-5);
    assert_eq!(
        rows_of(&marquee),
        vec![".....".to_owned() + &"#".repeat(135); 16]
    );
}

#[test]
fn a_step_is_one_hidden_column_and_a_scroll_action() {
    let mut marquee = Marquee::new(Gu140x16g7900);
    noise(&mut marquee, 1);
    let (mut vfd, module) = showing(Gu140x16g7900, &mut marquee);
    step(&mut marquee, 1, 7);
    let bytes = show(&mut vfd, &module, &mut marquee);
    let cursor = b"\x1F\x24\x8C\x00\x00\x00".as_slice();
    let image = b"\x1F\x28\x66\x11\x01\x00\x02\x00\x01\x01\xC0";
    let scroll = b"\x1F\x28\x61\x10\x02\x00\x01\x00\x00";
    assert_eq!(bytes, [cursor, image, scroll].concat());
}

#[test]
fn every_step_round_the_memory_costs_under_a_tenth_of_a_frame() {
    for dots in [1, -1] {
        let mut marquee = Marquee::new(Gu140x16g7900);
        noise(&mut marquee, 1);
        let (mut vfd, module) = showing(Gu140x16g7900, &mut marquee);
        for count in 0..520 {
            step(&mut marquee, dots, count);
            assert!(show(&mut vfd, &module, &mut marquee).len() <= 295 / 10);
            module.clear_log();
        }
    }
}

#[test]
fn steps_of_any_size_and_direction_show_the_picture() {
    fn check<M: Wired + Ring>(model: M) {
        let mut marquee = Marquee::new(model);
        noise(&mut marquee, 1);
        let (mut vfd, module) = showing(model, &mut marquee);
        let across_the_seam = [67; 9].into_iter().chain([-53; 11]);
        let extremes = [
            0,
            70,
            71,
            116,
            117,
            139,
            140,
            141,
            -140,
            280,
            512,
            i16::MAX,
            i16::MIN,
        ];
        for (row, dots) in (0..).zip(across_the_seam.chain(extremes)) {
            step(&mut marquee, dots, row);
            show(&mut vfd, &module, &mut marquee);
        }
    }
    each_gu7000!(|model| check(model));
}

#[test]
fn steps_between_two_flushes_add_up_to_one_scroll_action() {
    let mut marquee = Marquee::new(Gu140x16g7900);
    noise(&mut marquee, 1);
    let (mut vfd, module) = showing(Gu140x16g7900, &mut marquee);
    (0..3).for_each(|row| step(&mut marquee, 1, row));
    let bytes = show(&mut vfd, &module, &mut marquee);
    assert_eq!(bytes[15 + 6..], *b"\x1F\x28\x61\x10\x06\x00\x01\x00\x00");
}

#[test]
fn a_frame_or_a_grid_brings_the_view_back() {
    fn check<M: Wired + Ring>(model: M) {
        let (mut marquee, mut frame, mut grid) =
            (Marquee::new(model), Frame::new(model), Grid::new(model));
        noise(&mut frame, 1);
        grid.print("Home");
        let (mut vfd, module) = showing(model, &mut marquee);
        step(&mut marquee, 33, 0);
        show(&mut vfd, &module, &mut marquee);
        show(&mut vfd, &module, &mut frame);
        step(&mut marquee, 33, 5);
        show(&mut vfd, &module, &mut marquee);
        vfd.flush(&mut grid).unwrap();
        assert_eq!(module.screen().text()[0].trim_end(), "Home");
    }
    each_gu7000!(|model| check(model));
}
