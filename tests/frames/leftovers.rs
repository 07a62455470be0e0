//! A flush is right whatever the user's own commands have left behind.

use embedded_graphics::geometry::OriginDimensions;
use embedded_vfd::frame::{Area, Picture, Tracker};
use embedded_vfd::gu7000::{self, Variant, Window};
use embedded_vfd::k610::{self, WindowMode, WriteFlags};
use embedded_vfd::model::{LineMode, Pen, ScreenMode};
use embedded_vfd::{
    Command, Frame, Gu144x16dK610a8, LeanFrame, Marquee, Micros, Ssvd160s321a1, ssvd,
};

use crate::glass::{Wired, each_frame, each_gu7000, flip, noise, show, showing};

const PENS: [Pen; 4] = [Pen::Overwrite, Pen::Or, Pen::And, Pen::Xor];

/// After `commands`: the same picture, a small change, a nearly dark picture and a new one.
fn survives<M: Wired, T: Tracker<M>>(
    model: M,
    mut frame: Picture<M, T>,
    commands: &[Command<'_, M>],
) {
    let edits: [fn(&mut Picture<M, T>); 4] = [
        |_| {},
        |frame| flip(frame, 77, 9),
        |frame| {
            frame.fill(false);
            frame.fill_rectangle(96, 2, 9, 9, true);
        },
        |frame| noise(frame, 2),
    ];
    println!(
        "{} after {:02X?}",
        M::NAME,
        commands.iter().flat_map(Command::bytes).collect::<Vec<_>>()
    );
    noise(&mut frame, 1);
    let (mut vfd, module) = showing(model, &mut frame);
    for edit in edits {
        vfd.send(commands).unwrap();
        edit(&mut frame);
        show(&mut vfd, &module, &mut frame);
    }
}

fn frames_survive<M: Wired>(model: M, commands: &[Command<'_, M>]) {
    survives(model, Frame::new(model), commands);
    survives(model, LeanFrame::new(model), commands);
}

fn gu7000_survives<M: Wired + Variant>(model: M, commands: &[Command<'_, M>]) {
    frames_survive(model, commands);
    survives(model, Marquee::new(model), commands);
}

#[test]
fn a_gu7000_is_right_in_every_pen_and_in_reverse() {
    each_gu7000!(|model| for pen in PENS {
        gu7000_survives(
            model,
            &[gu7000::pen(pen), gu7000::reverse(pen == Pen::Overwrite)],
        );
    });
    gu7000_survives(
        embedded_vfd::Gu140x16g7900,
        &[gu7000::reverse(true), gu7000::pen(Pen::Xor)],
    );
}

#[test]
fn a_gu7000_is_right_with_any_window_selected() {
    each_gu7000!(
        |model| for (window, x) in [(Window::User1, 30), (Window::User4, 200)] {
            let define = gu7000::define_window(window, x, 1, 40, 1).unwrap();
            gu7000_survives(model, &[define, gu7000::select_window(window)]);
        }
    );
    for window in [Window::User2, Window::User3] {
        let define = gu7000::define_window(window, 0, 0, 20, 2).unwrap();
        let commands = [define, gu7000::select_window_long(window), gu7000::clear()];
        gu7000_survives(embedded_vfd::Gu140x16g7900, &commands);
    }
}

#[test]
fn a_gu7000_is_right_in_either_screen_mode_with_the_cursor_in_hidden_memory() {
    each_gu7000!(|model| for mode in [ScreenMode::Display, ScreenMode::All] {
        let hidden = gu7000::cursor(Frame::new(model).size().width as u16 + 9, 0).unwrap();
        gu7000_survives(model, &[gu7000::screen_mode(mode), hidden]);
        gu7000_survives(model, &[gu7000::screen_mode(mode), hidden, gu7000::clear()]);
    });
}

#[test]
fn a_gu7000_is_right_wherever_its_view_was_scrolled() {
    // An odd shift swaps the bands.
    each_gu7000!(|model| for (bytes, count) in [(3, 77), (1020, 2)] {
        gu7000_survives(
            model,
            &[gu7000::scroll(bytes, count, Micros::ZERO).unwrap()],
        );
    });
}

#[test]
fn a_gu7000_is_right_after_text_modes_initialising_and_raw_bytes() {
    let model = embedded_vfd::Gu140x16g7900;
    gu7000_survives(
        model,
        &[
            gu7000::magnify(4, 2).unwrap(),
            gu7000::line_mode(LineMode::HorizontalScroll),
        ],
    );
    gu7000_survives(model, &[gu7000::initialize()]);
    gu7000_survives(model, &[gu7000::image(2, 1, &[0xFF, 0x81]).unwrap()]);
    // Reverse, the XOR pen and a scroll by five dots.
    gu7000_survives(
        model,
        &[Command::raw(
            b"\x1F\x72\x01\x1F\x77\x03\x1F\x28\x61\x10\x0A\x00\x01\x00\x00",
        )],
    );
}

#[test]
fn a_k610a8_is_right_in_every_write_mode() {
    let flags = [
        WriteFlags::empty(),
        WriteFlags::VERTICAL_BYTES,
        WriteFlags::VERTICAL_BYTES | WriteFlags::CURSOR_VERTICAL,
        WriteFlags::VERTICAL_BYTES | WriteFlags::CURSOR_BACKWARDS,
    ];
    for (pen, flags) in PENS
        .into_iter()
        .flat_map(|pen| flags.map(|flags| (pen, flags)))
    {
        frames_survive(Gu144x16dK610a8, &[k610::write_mode(pen, flags)]);
    }
}

#[test]
fn a_k610a8_is_right_after_drawing_hex_mode_and_raw_bytes() {
    let model = Gu144x16dK610a8;
    frames_survive(model, &[k610::invert_area(Area::new(5, 2, 90, 9)).unwrap()]);
    frames_survive(model, &[k610::hex_mode(true)]);
    frames_survive(model, &[k610::initialize()]);
    // Hex mode and the XOR pen.
    frames_survive(model, &[Command::raw(b"\x1B\x48\x1A\x03")]);
}

#[test]
fn a_k610a8_is_right_with_a_window_selected() {
    let define = k610::define_window(Area::new(10, 0, 50, 8)).unwrap();
    let commands = [
        k610::select_window(k610::Window::Second),
        define,
        k610::window_mode(WindowMode::Fill),
    ];
    frames_survive(Gu144x16dK610a8, &commands);
}

#[test]
fn a_160s321a1_is_right_in_any_screen_mode_scroll_mode_and_view() {
    let model = Ssvd160s321a1;
    for mode in [ScreenMode::Display, ScreenMode::All] {
        frames_survive(
            model,
            &[ssvd::screen_mode(mode), ssvd::cursor(300, 1).unwrap()],
        );
        frames_survive(
            model,
            &[
                ssvd::screen_mode(mode),
                ssvd::cursor(300, 1).unwrap(),
                ssvd::clear(),
            ],
        );
    }
    frames_survive(model, &[ssvd::scroll(3, 7, Micros::ZERO).unwrap()]);
    frames_survive(
        model,
        &[
            ssvd::font(ssvd::Font::Size8x16),
            ssvd::horizontal_scroll(),
            ssvd::codes(b"A").unwrap(),
        ],
    );
    frames_survive(model, &[Command::raw(b"\x1F\x65\x02\x05\x00\x00")]);
}

#[test]
fn a_flush_paints_over_text_and_restores_a_cleared_screen() {
    fn check<M: Wired, T: Tracker<M>>(model: M, mut frame: Picture<M, T>) {
        frame.fill_rectangle(3, 3, 40, 9, true);
        let (mut vfd, module) = showing(model, &mut frame);
        vfd.set_cursor(5, 1).unwrap();
        vfd.print("Over the frame").unwrap();
        assert!(module.screen().text()[1].contains("Over the frame"));
        show(&mut vfd, &module, &mut frame);
        vfd.clear().unwrap();
        show(&mut vfd, &module, &mut frame);
        vfd.init().unwrap();
        show(&mut vfd, &module, &mut frame);
    }
    each_frame!(|model, frame| check(model, frame));
}

#[test]
fn a_command_that_draws_nothing_does_not_cost_a_redraw() {
    fn check<M: Wired, T: Tracker<M>>(model: M, mut frame: Picture<M, T>) {
        noise(&mut frame, 1);
        let (mut vfd, module) = showing(model, &mut frame);
        vfd.set_brightness(50).unwrap();
        vfd.set_cursor(3, 1).unwrap();
        assert_eq!(show(&mut vfd, &module, &mut frame), []);
    }
    each_frame!(|model, frame| check(model, frame));
}
