use embedded_vfd_sim::{CharacterTable, Model, Module, ViolationKind};

use crate::*;

const MODEL: Model = Model::Cu20045scpbT31a;

#[test]
fn the_datasheets_exclamation_mark_is_drawn() {
    let module = fed(MODEL, b"\x1B\x43\xA0\x84\x10\x02\x00\x01\xA0");
    let picture = [
        "..#..", "..#..", "..#..", "..#..", ".....", ".....", "..#..",
    ];
    assert_eq!(corner(&module, 5, 7), picture);
}

#[test]
fn a_user_glyph_takes_over_a_control_code() {
    assert_eq!(
        lines(&fed(MODEL, b"A\x1BC\x0E\0\0\0\0\0\x0E"))[0],
        "A\u{E00E}"
    );
}

#[test]
fn each_mode_ends_the_last_line_in_its_own_way() {
    assert_eq!(
        lines(&fed(MODEL, b"\x11\x1BH\x4FAB")),
        ["B", "", "", "                   A"]
    );
    assert_eq!(
        lines(&fed(MODEL, b"\x12\x1BH\x4FAB")),
        ["", "", "                   A", "B"]
    );
    assert_eq!(
        lines(&fed(MODEL, b"\x13\x1BH\x4FAB")),
        ["", "", "", "                  AB"]
    );
}

#[test]
fn the_euro_sign_comes_and_goes_on_the_glass() {
    let module = fed(MODEL, b"\x1A\xAD\xBE\x9F");
    assert_eq!(lines(&module)[0], "€█▒");
    module.feed(b"\x18");
    assert_eq!(lines(&module)[0], " █▒");
}

#[test]
fn the_jumper_selects_the_first_table() {
    let module = Module::new(MODEL).with_character_table(CharacterTable::Katakana);
    module.feed(b"\x80\x9F\xB1\xE0\xF8\xFF");
    assert_eq!(lines(&module)[0], "Б万ｱ日█♪");
}

#[test]
fn execution_times_are_those_of_section_9() {
    let module = Module::new(MODEL);
    let cases: [(&[u8], u64); 7] = [
        (b"A", 200),
        (b"\x0E", 900),
        (b"\x0F", 300),
        (b"\x12\x1BH\x3C\n", 1800),
        (b"\x1BI", 1600),
        (b"\x1BS", 400),
        (b"A", 3000),
    ];
    for (bytes, time) in cases {
        assert_eq!(time_of(&module, bytes), micros(time), "{bytes:02X?}");
    }
    module.feed(b"\x13");
    assert!(matches!(
        problems(&module)[..],
        [ViolationKind::Forbidden(_)]
    ));
}
