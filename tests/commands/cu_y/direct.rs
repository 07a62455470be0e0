use embedded_vfd::cu_y::*;
use embedded_vfd::{InputError, Micros};

use super::{SPECKS, SPECKS_BYTES, TOO_WIDE, bench};

#[test]
fn cursor_and_editing_commands_have_their_bytes() {
    sends! { bench();
        backspace() => "08",
        tab() => "09",
        line_feed() => "0A",
        home() => "0B",
        clear() => "0C",
        carriage_return() => "0D",
        cursor_style(CursorStyle::Underline) => "13",
        cursor_style(CursorStyle::Hidden) => "14",
        cursor_style(CursorStyle::BlinkingBlock) => "15",
        cursor_style(CursorStyle::BlinkingUnderline) => "16",
        cursor(0, 0) => "1F 24 00 00 00 00",
        cursor(23, 5) => "1F 24 17 00 05 00",
        insert_character() => "1B 58 F3",
        delete_character() => "1B 58 F4",
        insert_line() => "1B 58 F5",
        delete_line() => "1B 58 F6",
        line_mode(LineMode::Overwrite) => "1F 01",
        line_mode(LineMode::VerticalScroll) => "1F 02",
        line_mode(LineMode::HorizontalScroll) => "1F 03",
        line_scroll_speed(0) => "1F 73 00",
        line_scroll_speed(31) => "1F 73 1F",
    }
    out_of_range! { bench();
        cursor(24, 0) => Column 24, 0..=23;
        cursor(0, 6) => Row 6, 0..=5;
        line_scroll_speed(32) => Speed 32, 0..=31;
    }
}

#[test]
fn character_commands_have_their_bytes() {
    sends! { bench();
        codes(b" A\xFF") => "20 | 41 | FF",
        character_blink(false) => "1B 41",
        character_blink(true) => "1B 42",
        underline(true) => "1B 55",
        underline(false) => "1B 57",
        descenders(false) => "1F 28 67 04 80",
        descenders(true) => "1F 28 67 04 81",
        alternative_magnified_font(false) => "1F 28 67 06 00",
        alternative_magnified_font(true) => "1F 28 67 06 01",
        magnify(1, 1) => "1F 28 67 40 01 01",
        magnify(1, 2) => "1F 28 67 40 01 02",
        magnify(2, 2) => "1F 28 67 40 02 02",
        character_brightness(1) => "1F 28 67 50 01 00 00",
        character_brightness(8) => "1F 28 67 50 08 00 00",
    }
    refuses! { bench(); codes(b"A\x1F") => InputError::ControlCode(0x1F), }
    out_of_range! { bench();
        magnify(0, 1) => MagnifyX 0, 1..=2;
        magnify(3, 2) => MagnifyX 3, 1..=2;
        magnify(1, 0) => MagnifyY 0, 1..=2;
        magnify(1, 3) => MagnifyY 3, 1..=2;
        magnify(2, 1) => MagnifyY 1, 2..=2;
        character_brightness(0) => Brightness 0, 1..=8;
        character_brightness(9) => Brightness 9, 1..=8;
    }
}

#[test]
fn user_glyphs_go_out_in_rows_from_bit_0() {
    let part = format!("05 {SPECKS_BYTES} ");
    sends! { bench();
        user_glyphs(false) => "1B 25 00",
        user_glyphs(true) => "1B 25 01",
        define_glyph(0x20, &SPECKS) => format!("1B 26 01 20 20 {part}"),
        define_glyph(0xFF, &SPECKS) => format!("1B 26 01 FF FF {part}"),
        define_glyphs(0x20, &[SPECKS]) => format!("1B 26 01 20 20 {part}"),
        define_glyphs(0xF0, &[SPECKS; 16]) => format!("1B 26 01 F0 FF {}", part.repeat(16)),
        delete_glyph(0x20) => "1B 3F 01 20",
        delete_glyph(0xFF) => "1B 3F 01 FF",
    }
    out_of_range! { bench();
        define_glyph(0x1F, &SPECKS) => Code 0x1F, 0x20..=0xFF;
        define_glyph(0x20, &TOO_WIDE) => Width 6, 1..=5;
        define_glyphs(0x1F, &[SPECKS]) => Code 0x1F, 0x20..=0xFF;
        define_glyphs(0xF1, &[SPECKS; 16]) => Code 0xF1, 0x20..=0xF0;
        define_glyphs(0x20, &[]) => Count 0, 1..=16;
        define_glyphs(0x20, &[SPECKS; 17]) => Count 17, 1..=16;
        define_glyphs(0x20, &[SPECKS, TOO_WIDE]) => Width 6, 1..=5;
        delete_glyph(0x1F) => Code 0x1F, 0x20..=0xFF;
    }
}

#[test]
fn settings_and_actions_have_their_bytes() {
    sends! { bench();
        initialize() => "1B 40",
        reset() => "1B 58 FF",
        quick_write() => "1B 45",
        flickerless() => "1B 53",
        blink_speed(0x00) => "1B 54 00",
        blink_speed(0xFF) => "1B 54 FF",
        brightness(1) => "1F 58 01",
        brightness(8) => "1F 58 08",
        wait(Micros::ZERO) => "1F 28 61 01 00",
        wait(Micros(500_000)) => "1F 28 61 01 01",
        wait(Micros(500_001)) => "1F 28 61 01 02",
        wait(Micros::from_millis(127_500)) => "1F 28 61 01 FF",
        blink(Micros::from_millis(14), Micros::from_millis(3_570), Repeat::Times(1)) => "1F 28 61 11 01 01 FF 01",
        blink(Micros::from_millis(3_570), Micros::from_millis(14), Repeat::Times(255)) => "1F 28 61 11 01 FF 01 FF",
        blink(Micros::from_millis(420), Micros::from_millis(140), Repeat::Endless) => "1F 28 61 11 01 1E 0A 00",
        stop_blink() => "1F 28 61 11 00 01 01 01",
        power(false) => "1F 28 61 40 00",
        power(true) => "1F 28 61 40 01",
        screen_saver(Saver::AllDark) => "1F 28 61 40 02",
        screen_saver(Saver::AllLit) => "1F 28 61 40 03",
    }
    out_of_range! { bench();
        brightness(0) => Brightness 0, 1..=8;
        brightness(9) => Brightness 9, 1..=8;
        blink(Micros::ZERO, Micros::from_millis(14), Repeat::Endless) => OnTime 0, 1..=3_570_000;
        blink(Micros::from_millis(14), Micros::ZERO, Repeat::Endless) => OffTime 0, 1..=3_570_000;
        blink(Micros(3_570_001), Micros(1), Repeat::Endless) => OnTime 3_570_001, 1..=3_570_000;
        blink(Micros(1), Micros(3_570_001), Repeat::Endless) => OffTime 3_570_001, 1..=3_570_000;
        wait(Micros(127_500_001)) => Time 127_500_001, 0..=127_500_000;
        blink(Micros::from_millis(14), Micros::from_millis(14), Repeat::Times(0)) => Count 0, 1..=255;
    }
}
