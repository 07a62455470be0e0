//! DS-817-0000-02, section 7.

use embedded_vfd::cu_t::*;
use embedded_vfd::error::Conflict;
use embedded_vfd::{Glyph, InputError, Micros, glyph};

use crate::bench::Bench;

const BANG_ROWS: [&str; 7] = [
    "..#..", "..#..", "..#..", "..#..", ".....", ".....", "..#..",
];
const BANG: Glyph = glyph![
    "..#..", "..#..", "..#..", "..#..", ".....", ".....", "..#.."
];

fn bench() -> Bench<Cu20045scpbT31a> {
    Bench::new(Cu20045scpbT31a)
}

#[test]
fn control_codes_have_their_bytes() {
    sends! { bench();
        backspace() => "08",
        tab() => "09",
        line_feed() => "0A",
        home() => "0C",
        carriage_return() => "0D",
        clear() => "0E",
        clear_line() => "0F",
        line_mode(LineMode::Overwrite) => "11",
        line_mode(LineMode::VerticalScroll) => "12",
        line_mode(LineMode::HorizontalScroll) => "13",
        cursor_style(CursorStyle::Hidden) => "14",
        cursor_style(CursorStyle::BlinkingBlock) => "15",
        cursor_style(CursorStyle::AlwaysHidden) => "16",
        cursor_style(CursorStyle::HiddenUnderline) => "17",
        code_page(CodePage::Ct0) => "18",
        code_page(CodePage::Ct1) => "19",
        euro() => "1A",
        codes(b" A\xFF") => "20 | 41 | FF",
    }
    refuses! { bench(); code_page(CodePage::Pc437) => InputError::CodePage(CodePage::Pc437), }
}

#[test]
fn escape_sequences_have_their_bytes() {
    sends! { bench();
        cursor(0, 0) => "1B 48 00",
        cursor(19, 0) => "1B 48 13",
        cursor(0, 1) => "1B 48 14",
        cursor(2, 2) => "1B 48 2A",
        cursor(19, 3) => "1B 48 4F",
        brightness(1) => "1B 4C 00",
        brightness(2) => "1B 4C 40",
        brightness(3) => "1B 4C 80",
        brightness(4) => "1B 4C C0",
        flickerless() => "1B 53",
        blink_period(Micros(1)) => "1B 54 01",
        blink_period(Micros::from_millis(7_650)) => "1B 54 FF",
        blink_period(Micros::from_millis(7_680)) => "1B 54 00",
        initialize() => "1B 49",
    }
    out_of_range! { bench();
        cursor(20, 0) => Column 20, 0..=19;
        cursor(0, 4) => Row 4, 0..=3;
        brightness(0) => Brightness 0, 1..=4;
        brightness(5) => Brightness 5, 1..=4;
        blink_period(Micros::ZERO) => Time 0, 1..=7_680_000;
        blink_period(Micros(7_680_001)) => Time 7_680_001, 1..=7_680_000;
    }
}

#[test]
fn the_glyph_example_of_7_2_11_has_its_bytes_and_its_shape() {
    let mut bench = bench();
    sends! { bench;
        define_glyph(0xA0, &BANG) => "1B 43 A0 84 10 02 00 01",
        codes(&[0xA0]) => "A0",
    }
    bench.shows(0, 0, &BANG_ROWS);
}

#[test]
fn a_glyph_has_at_most_5x7_dots() {
    let lit = |row, rows| Glyph::from_rows(&vec![row; rows]).unwrap();
    sends! { bench();
        define_glyph(0x00, &lit("#", 1)) => "1B 43 00 01 00 00 00 00",
        define_glyph(0xFF, &lit("#####", 7)) => "1B 43 FF FF FF FF FF 07",
    }
    out_of_range! { bench();
        define_glyph(0xA0, &lit("######", 7)) => Width 6, 1..=5;
        define_glyph(0xA0, &lit("#####", 8)) => Height 8, 1..=7;
    }
}

#[test]
fn only_unassigned_codes_below_20h_can_be_glyphs_and_characters() {
    let mut bench = bench();
    for code in 0x00..0x20 {
        if matches!(code, 0x08..=0x0A | 0x0C..=0x0F | 0x11..=0x1B) {
            refuses! { bench;
                define_glyph(code, &BANG) => InputError::ControlCode(code),
                codes(&[b'A', code]) => InputError::ControlCode(code),
            }
        } else {
            refuses! { bench; codes(&[code]) => InputError::ControlCode(code), }
            sends! { bench;
                define_glyph(code, &BANG) => format!("1B 43 {code:02X} 84 10 02 00 01"),
                codes(&[code]) => format!("{code:02X}"),
            }
        }
    }
}

#[test]
fn horizontal_scroll_and_flickerless_mode_refuse_each_other() {
    let conflict = InputError::Conflict(Conflict::ScrollWithFlickerless);
    let scroll = line_mode(LineMode::HorizontalScroll);
    refuses! { bench().after(flickerless()); scroll => conflict, }
    refuses! { bench().after(scroll); flickerless() => conflict, }
    refuses! { bench(); [clear(), scroll, flickerless()] => conflict, }
}

#[test]
fn either_mode_is_allowed_once_the_other_has_ended() {
    let scroll = line_mode(LineMode::HorizontalScroll);
    sends! { bench();
        [flickerless(), initialize(), scroll] => "1B 53 | 1B 49 | 13",
        [scroll, line_mode(LineMode::VerticalScroll), flickerless()] => "13 | 12 | 1B 53",
    }
}
