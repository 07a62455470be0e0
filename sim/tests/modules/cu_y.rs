use embedded_hal::digital::InputPin;
use embedded_io::{Read, Write};
use embedded_vfd_sim::{Model, ViolationKind};

use crate::*;

const MODEL: Model = Model::Cu24063Y100;

#[test]
fn characters_and_lines_are_inserted_and_deleted() {
    let module = fed(MODEL, b"one\r\ntwo\x1BX\xF5new\x0B\x1BX\xF4\n\x1BX\xF3");
    assert_eq!(lines(&module)[..3], ["ne", " new", "two"]);
    module.feed(b"\x1BX\xF6");
    assert_eq!(lines(&module)[..3], ["ne", "two", ""]);
}

#[test]
fn a_redefined_ram_glyph_changes_on_the_glass() {
    let module = fed(MODEL, b"\x1B%1\x1B&\x01AA\x05\x01\0\0\0\0A");
    assert_eq!(corner(&module, 5, 1), ["#...."]);
    module.feed(b"\x1B&\x01AA\x05\x10\0\0\0\0");
    assert_eq!(corner(&module, 5, 1), ["....#"]);
}

#[test]
fn magnified_characters_wrap_before_the_dead_space() {
    let module = fed(MODEL, b"\x1F(g\x40\x02\x02\x1F$\x15\0\0\0AB");
    assert_eq!(lines(&module)[..3], ["                     A", "", "B"]);
    module.feed(b"\x1F(g\x40\x02\x01");
    assert_eq!(
        problems(&module),
        [ViolationKind::OutOfRange {
            parameter: "y magnification",
            value: 1
        }]
    );
}

#[test]
fn attributes_apply_to_later_characters() {
    let screen = fed(MODEL, b"a\x1BB\x1BU\x1F(g\x50\x03\0\0b\x1FX\x08").screen();
    let [plain, marked] = [0, 1].map(|column| screen.attributes(column, 0).unwrap());
    assert_eq!(
        (plain.blinking, plain.underlined, plain.brightness),
        (false, false, 8)
    );
    assert_eq!(
        (marked.blinking, marked.underlined, marked.brightness),
        (true, true, 3)
    );
    assert_eq!(screen.brightness(), 200.0);
}

#[test]
fn set_up_mode_takes_the_from_font_and_nothing_else() {
    let module = fed(MODEL, b"\x1F(e\x01IN\x1F(e\x14");
    module.feed(&[0x1F; 1120]);
    module.feed(b"A\x1F(e\x02OUT\x1Bt\xFF!");
    assert_eq!(problems(&module), [ViolationKind::UnknownCommand]);
    assert_eq!(module.flash_font(), Some(vec![0x1F; 1120]));
    assert_eq!(
        (lines(&module).remove(0), corner(&module, 6, 1).remove(0)),
        ("\u{E021}".into(), "#####.".into())
    );
}

#[test]
fn serial_out_mode_replies_while_sbusy_reads_busy() {
    let module = ready(MODEL);
    let (mut uart, mut sbusy) = (module.uart(38_400), module.serial_busy());
    uart.write_all(b"\x1F(e\x83IN\x1F(e\x40\x30").unwrap();
    let mut reply = [0; 14];
    uart.read_exact(&mut reply).unwrap();
    assert_eq!(&reply, b"\x28\x65\x40CU24063Y100");
    assert!(sbusy.is_low().unwrap());
    module.feed(b"\x1F(e\x84OUT");
    assert!(sbusy.is_high().unwrap());
}

#[test]
fn sbusy_follows_the_room_in_the_buffer() {
    let module = ready(MODEL);
    let (mut uart, mut sbusy) = (module.uart(115_200), module.serial_busy());
    let mut busy_after = |bytes: &[u8]| {
        uart.write_all(bytes).unwrap();
        uart.flush().unwrap();
        module.advance(micros(20));
        sbusy.is_low().unwrap()
    };
    assert!(!busy_after(b"\x1F(a\x01\x01"));
    assert!(!busy_after(&[b'.'; 46]));
    assert!(busy_after(b"."));
    assert!(busy_after(&[b'.'; 17]));
    assert_eq!(problems(&module), [ViolationKind::ByteLost(b'.')]);
}
