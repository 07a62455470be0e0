use embedded_vfd::Micros;
use embedded_vfd::gu7000::*;

use super::bench;

#[test]
fn cursor_commands_have_their_bytes() {
    sends! { bench();
        backspace() => "08",
        tab() => "09",
        line_feed() => "0A",
        home() => "0B",
        clear() => "0C",
        carriage_return() => "0D",
        cursor(0, 0) => "1F 24 00 00 00 00",
        cursor(511, 1) => "1F 24 FF 01 01 00",
        cursor_style(CursorStyle::Hidden) => "1F 43 00",
        cursor_style(CursorStyle::BlinkingBar) => "1F 43 01",
        line_mode(LineMode::Overwrite) => "1F 01",
        line_mode(LineMode::VerticalScroll) => "1F 02",
        line_mode(LineMode::HorizontalScroll) => "1F 03",
        line_scroll_speed(0) => "1F 73 00",
        line_scroll_speed(31) => "1F 73 1F",
    }
    out_of_range! { bench();
        cursor(512, 0) => X 512, 0..=511;
        cursor(0, 2) => Band 2, 0..=1;
        line_scroll_speed(32) => Speed 32, 0..=31;
    }
}

#[test]
fn settings_have_their_bytes() {
    sends! { bench();
        initialize() => "1B 40",
        brightness(1) => "1F 58 01",
        brightness(8) => "1F 58 08",
        power(false) => "1F 28 61 40 00",
        power(true) => "1F 28 61 40 01",
        screen_saver(Saver::AllDark) => "1F 28 61 40 02",
        screen_saver(Saver::AllLit) => "1F 28 61 40 03",
        screen_saver(Saver::Alternating) => "1F 28 61 40 04",
    }
    out_of_range! { bench();
        brightness(0) => Brightness 0, 1..=8;
        brightness(9) => Brightness 9, 1..=8;
    }
}

#[test]
fn actions_have_their_bytes() {
    sends! { bench();
        wait(Micros::ZERO) => "1F 28 61 01 00",
        wait(Micros(500_000)) => "1F 28 61 01 01",
        wait(Micros(500_001)) => "1F 28 61 01 02",
        wait(Micros::from_millis(127_500)) => "1F 28 61 01 FF",
        scroll(0, 1, Micros::ZERO) => "1F 28 61 10 00 00 01 00 00",
        scroll(280, 0x0102, Micros::from_millis(42)) => "1F 28 61 10 18 01 02 01 03",
        scroll(1023, 65_535, Micros::from_millis(3_570)) => "1F 28 61 10 FF 03 FF FF FF",
        blink(Blink::Blank, Micros::from_millis(14), Micros::from_millis(3_570), Repeat::Times(1)) => "1F 28 61 11 01 01 FF 01",
        blink(Blink::Reverse, Micros::from_millis(3_570), Micros::from_millis(14), Repeat::Times(255)) => "1F 28 61 11 02 FF 01 FF",
        blink(Blink::Blank, Micros::from_millis(420), Micros::from_millis(140), Repeat::Endless) => "1F 28 61 11 01 1E 0A 00",
        stop_blink() => "1F 28 61 11 00 01 01 01",
    }
    out_of_range! { bench();
        scroll(1024, 1, Micros::ZERO) => Shift 1024, 0..=1023;
        scroll(2, 0, Micros::ZERO) => Count 0, 1..=65_535;
        scroll(2, 1, Micros(3_570_001)) => Time 3_570_001, 0..=3_570_000;
        blink(Blink::Blank, Micros::ZERO, Micros::from_millis(14), Repeat::Endless) => OnTime 0, 1..=3_570_000;
        blink(Blink::Blank, Micros::from_millis(14), Micros::ZERO, Repeat::Endless) => OffTime 0, 1..=3_570_000;
        blink(Blink::Blank, Micros(3_570_001), Micros(1), Repeat::Endless) => OnTime 3_570_001, 1..=3_570_000;
        blink(Blink::Blank, Micros(1), Micros(3_570_001), Repeat::Endless) => OffTime 3_570_001, 1..=3_570_000;
        wait(Micros(127_500_001)) => Time 127_500_001, 0..=127_500_000;
        blink(Blink::Blank, Micros::from_millis(14), Micros::from_millis(14), Repeat::Times(0)) => Count 0, 1..=255;
    }
}

#[test]
fn the_scroll_example_of_7_1_28_moves_the_picture_a_dot_to_the_left() {
    let mut bench = bench().after(image(2, 1, &[0x00, 0x80]));
    bench.shows(0, 0, &[".#."]);
    sends! { bench; scroll(2, 1, Micros::ZERO) => "1F 28 61 10 02 00 01 00 00", }
    bench.shows(0, 0, &["#.."]);
}

#[test]
fn window_commands_have_their_bytes() {
    let mut bench = bench();
    sends! { bench;
        define_window(Window::User1, 0, 0, 512, 2) => "1F 28 77 02 01 01 00 00 00 00 00 02 02 00",
        define_window(Window::User2, 511, 1, 1, 1) => "1F 28 77 02 02 01 FF 01 01 00 01 00 01 00",
        define_window(Window::User3, 70, 0, 35, 2) => "1F 28 77 02 03 01 46 00 00 00 23 00 02 00",
        define_window(Window::User4, 7, 1, 260, 1) => "1F 28 77 02 04 01 07 00 01 00 04 01 01 00",
        select_window(Window::User1) => "11",
        select_window(Window::User2) => "12",
        // Printed as 03h and 04h in the English edition only.
        select_window(Window::User3) => "13",
        select_window(Window::User4) => "14",
        select_window(Window::Base) => "10",
        select_window_long(Window::User4) => "1F 28 77 01 04",
        select_window_long(Window::Base) => "1F 28 77 01 00",
        remove_window(Window::User1) => "1F 28 77 02 01 00",
        remove_window(Window::User4) => "1F 28 77 02 04 00",
        screen_mode(ScreenMode::All) => "1F 28 77 10 01",
        screen_mode(ScreenMode::Display) => "1F 28 77 10 00",
    }
}

#[test]
fn a_window_must_be_a_user_window_within_the_memory() {
    out_of_range! { bench();
        define_window(Window::Base, 0, 0, 1, 1) => Window 0, 1..=4;
        remove_window(Window::Base) => Window 0, 1..=4;
        define_window(Window::User1, 512, 0, 1, 1) => X 512, 0..=511;
        define_window(Window::User1, 0, 2, 1, 1) => Band 2, 0..=1;
        define_window(Window::User1, 0, 0, 0, 1) => Width 0, 1..=512;
        define_window(Window::User1, 0, 0, 513, 1) => Width 513, 1..=512;
        define_window(Window::User1, 500, 0, 13, 1) => Width 13, 1..=12;
        define_window(Window::User1, 0, 0, 1, 0) => Bands 0, 1..=2;
        define_window(Window::User1, 0, 0, 1, 3) => Bands 3, 1..=2;
        define_window(Window::User1, 0, 1, 1, 2) => Bands 2, 1..=1;
    }
}
