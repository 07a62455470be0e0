use embedded_vfd::error::Conflict;
use embedded_vfd::gu7000::*;
use embedded_vfd::{Glyph, InputError, glyph};

use super::bench;

const CORNERS: Glyph = glyph![
    "#...#", ".....", ".....", ".....", ".....", ".....", ".#..#"
];
const WIDE: Glyph = glyph![
    "#......", ".#.....", "..#....", "...#...", "....#..", ".....#.", "......#", "#......"
];
const TALL: Glyph = glyph![
    "#....", ".....", ".....", ".....", ".....", ".....", ".....", "....#"
];

#[test]
fn codes_from_20h_up_are_sent_as_they_are() {
    sends! { bench(); codes(b" A\xFF") => "20 | 41 | FF", }
    refuses! { bench();
        codes(b"A\x1F") => InputError::ControlCode(0x1F),
        codes(b"\x00") => InputError::ControlCode(0x00),
    }
}

#[test]
fn font_commands_have_their_bytes() {
    sends! { bench();
        font(Font::Size5x7) => "1F 28 67 01 01",
        font(Font::Size8x16) => "1F 28 67 01 02",
        two_byte_mode(false) => "1F 28 67 02 00",
        two_byte_mode(true) => "1F 28 67 02 01",
        script(Script::Japanese) => "1F 28 67 0F 00",
        script(Script::Korean) => "1F 28 67 0F 01",
        script(Script::SimplifiedChinese) => "1F 28 67 0F 02",
        script(Script::TraditionalChinese) => "1F 28 67 0F 03",
        spacing(Spacing::FixedNarrow) => "1F 28 67 03 00",
        spacing(Spacing::FixedWide) => "1F 28 67 03 01",
        spacing(Spacing::ProportionalNarrow) => "1F 28 67 03 02",
        spacing(Spacing::ProportionalWide) => "1F 28 67 03 03",
        magnify(1, 1) => "1F 28 67 40 01 01",
        magnify(4, 2) => "1F 28 67 40 04 02",
    }
    out_of_range! { bench();
        magnify(0, 1) => MagnifyX 0, 1..=4;
        magnify(5, 1) => MagnifyX 5, 1..=4;
        magnify(1, 0) => MagnifyY 0, 1..=2;
        magnify(1, 3) => MagnifyY 3, 1..=2;
    }
}

#[test]
fn the_two_byte_example_of_7_1_13_shows_its_character() {
    let mut bench = bench();
    sends! { bench;
        font(Font::Size8x16) => "1F 28 67 01 02",
        two_byte_mode(true) => "1F 28 67 02 01",
        script(Script::SimplifiedChinese) => "1F 28 67 0F 02",
        codes(&[0xB0, 0xA2]) => "B0 A2",
    }
    assert_eq!(bench.row(0), "阿");
    refuses! { bench; codes(&[0xB0, 0xA2, 0xB0]) => InputError::Conflict(Conflict::HalfCharacter), }
}

#[test]
fn user_glyphs_go_out_in_columns_with_bit_7_on_top() {
    sends! { bench();
        user_glyphs(false) => "1B 25 00",
        user_glyphs(true) => "1B 25 01",
        define_glyph(0x20, &CORNERS) => "1B 26 01 20 20 05 80 02 00 00 82",
        define_glyph(0xFF, &WIDE) => "1B 26 01 FF FF 07 81 40 20 10 08 04 02",
        // Only the 7x8 form has an eighth row.
        define_glyph(0x41, &TALL) => "1B 26 01 41 41 07 00 80 00 00 00 01 00",
        define_glyphs(0x20, &[CORNERS]) => "1B 26 01 20 20 05 80 02 00 00 82",
        define_glyphs(0xFE, &[CORNERS, WIDE])
            => "1B 26 01 FE FF  05 80 02 00 00 82  07 81 40 20 10 08 04 02",
        define_glyphs(0xF0, &[CORNERS; 16])
            => format!("1B 26 01 F0 FF {}", "05 80 02 00 00 82 ".repeat(16)),
        delete_glyph(0x20) => "1B 3F 01 20",
        delete_glyph(0xFF) => "1B 3F 01 FF",
    }
    out_of_range! { bench();
        define_glyph(0x1F, &CORNERS) => Code 0x1F, 0x20..=0xFF;
        define_glyphs(0x1F, &[CORNERS]) => Code 0x1F, 0x20..=0xFF;
        define_glyphs(0xFF, &[CORNERS; 2]) => Code 0xFF, 0x20..=0xFE;
        define_glyphs(0x20, &[]) => Count 0, 1..=16;
        define_glyphs(0x20, &[CORNERS; 17]) => Count 17, 1..=16;
        delete_glyph(0x1F) => Code 0x1F, 0x20..=0xFF;
    }
}

#[test]
fn a_user_glyph_shows_as_it_was_drawn() {
    let bench = bench()
        .after(define_glyph(b'A', &CORNERS))
        .after(user_glyphs(true))
        .after(codes(b"A"));
    bench.shows(
        1,
        0,
        &[
            "#...#", ".....", ".....", ".....", ".....", ".....", ".#..#",
        ],
    );
}
