use embedded_io::Write;
use embedded_vfd_sim::{CommandKind::*, Model, Module};

use crate::*;

const DOT: &[u8] = b"\x1F(f\x11\x01\x00\x01\x00\x01\x80";

#[test]
fn ids_parse_in_any_case() {
    assert_eq!("GU144x16D-K610A8".parse(), Ok(Model::Gu144x16dK610a8));
    assert_eq!(
        Model::ALL.map(|model| model.id().parse::<Model>().unwrap()),
        Model::ALL
    );
    assert!(
        "lcd"
            .parse::<Model>()
            .unwrap_err()
            .to_string()
            .contains("cu24063-y100")
    );
}

#[test]
fn looking_sees_bytes_still_on_their_way_and_leaves_the_clock() {
    let module = ready(Model::Gu140x16g7900);
    module.uart(38_400).write_all(b"\x0BA\x1Bt\x02").unwrap();
    let log: Vec<_> = module
        .commands()
        .iter()
        .map(|command| (command.offset, command.kind))
        .collect();
    assert_eq!(log, [(0, CursorMove), (1, Text), (2, Selection)]);
    assert_eq!(lines(&module)[0], "A");
    assert_eq!(module.now(), micros(100_000));
    module.settle();
    assert_eq!(module.received(), b"\x0BA\x1Bt\x02");
}

#[test]
fn with_the_log_off_memory_is_bounded() {
    let module = Module::new(Model::Gu140x16g7900).with_log(false);
    module.feed(&[0x03; 2_000]);
    let sizes = (
        module.received().len(),
        module.commands().len(),
        module.violations().len(),
    );
    assert_eq!(sizes, (0, 0, 1_000));
}

#[test]
fn the_terminal_picture_goes_dark_with_the_power() {
    let module = fed(Model::Gu140x16g7900, DOT);
    assert!(
        module
            .screen()
            .to_string()
            .lines()
            .nth(1)
            .unwrap()
            .starts_with("│▀ ")
    );
    assert!(
        module
            .screen()
            .coloured()
            .starts_with("\x1b[38;2;110;255;220;48;2;17;29;31m▀")
    );
    module.feed(b"\x1F(a\x40\x00");
    assert!(!module.screen().to_string().contains('▀'));
}

#[test]
fn the_png_has_lit_dots_faint_dots_and_dark_glass() {
    let file = fed(Model::Gu140x16g7900, DOT).screen().png();
    let mut reader = png::Decoder::new(std::io::Cursor::new(file))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((frame.width, frame.height), (876, 132));
    let green = |x: usize, y: usize| pixels[(y * 876 + x) * 3 + 1];
    assert_eq!([green(20, 20), green(80, 20), green(0, 0)], [255, 29, 10]);
}
