use embedded_vfd_sim::{BitOrder, KoreanFont, Model, Module};

use crate::*;

const MODEL: Model = Model::Ssvd160s321a1;

#[test]
fn the_cursor_command_has_one_byte_for_the_row() {
    let module = fed(MODEL, b"\x1F\x24\x0E\x00\x03\x1Bt\x01\x9D\x1F\x0Aup");
    assert_eq!(lines(&module), ["", "", "   up", "  Ø"]);
}

#[test]
fn the_unknown_facts_can_be_turned_round() {
    let stream = b"\x1Ff\x01\x00\x01\x80\x1F$\x10\x00\x00\x1Fg\x02\xB0\xA1";
    let module = fed(MODEL, stream);
    assert!(module.screen().dot(0, 0));
    assert_eq!(lines(&module)[0], "  가");
    let module = Module::new(MODEL)
        .with_image_bit_order(BitOrder::LsbFirst)
        .with_korean_font(KoreanFont::Three);
    module.feed(stream);
    assert!(module.screen().dot(0, 7));
    assert_eq!(lines(&module)[0], "  啊");
}

#[test]
fn input_after_a_scroll_action_clears_first() {
    let module = fed(MODEL, b"ABC\x1Fe\x07\x01\x00\x01\x00\x1Fe\x07\x01\x00\x01");
    assert_eq!(lines(&module)[0], "C");
    module.feed(b"D");
    assert_eq!(lines(&module)[0], "D");
}

#[test]
fn horizontal_scroll_mode_brings_text_in_from_the_right() {
    let module = fed(MODEL, b"\x1Fg\x01\x1F\x03AB");
    assert_eq!(lines(&module)[0], "                  AB");
    module.feed(b"\x1B@C");
    assert_eq!(lines(&module)[0], "C");
}
