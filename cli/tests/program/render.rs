use std::fs::File;

use crate::{pictures::dots, run::*};

#[test]
fn dots_are_only_rows_of_marks_without_the_cursor() {
    let stream = "1F 43 01  1F 28 66 11 02 00 01 00 01 80 01";
    let shown = pipe(&format!("render -m {GU} --hex --format dots -"), stream);
    let lit = |x, y| matches!((x, y), (0, 0) | (1, 7));
    assert_eq!(shown.quietly().lines(), dots(140, 16, lit));
}

#[test]
fn text_is_padded_to_full_width() {
    let shown = pipe(&format!("render -m {CU_T} --format text -"), "Hi\r\nyou");
    let rows = ["Hi", "you", "", ""].map(|row| format!("{row:20}"));
    assert_eq!(shown.lines(), rows);
}

#[test]
fn png_holds_the_lit_glass() {
    let desk = Desk::new();
    let brightest = |stream: &str| {
        let ran = desk.pipe(&format!("render -m {GU} --png glass.png -"), stream);
        assert_eq!(ran.bytes(), b"");
        let picture = image::open(desk.path("glass.png")).unwrap();
        picture.as_bytes().iter().copied().max().unwrap()
    };
    assert!(brightest("") < 50);
    assert_eq!(brightest("Hi"), 255);
}

#[test]
fn a_faulty_stream_is_shown_with_a_warning() {
    let shown = pipe(&format!("render -m {GU} --format text -"), "Hi\x1F");
    assert_eq!(shown.says(&["cut short at offset 2"]).rows(), "Hi");
}

#[test]
fn a_stream_over_64_mib_is_refused() {
    let desk = Desk::new();
    let file = File::create(desk.path("big")).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    for verb in ["render", "decode", "decode --hex", "text --file"] {
        let ran = desk.run(&format!("{verb} big -m {GU}"));
        ran.refused(&["big", "64 MiB"]);
    }
}

#[test]
fn a_flood_of_calls_to_one_macro_is_played_to_the_end() {
    // Interpreted one by one, these calls would be over the limit.
    let stream = [b"\x1B\x01\xFF\rHi", &[0; 252][..], &[1; 300_000], b"!"].concat();
    let desk = Desk::with("in", stream);
    let shown = desk.run(&format!("render -m {K610} --format text in"));
    assert_eq!(shown.quietly().rows(), "Hi!");
}

#[test]
fn control_characters_never_come_out_raw() {
    let mut stream = b"\x1B]0;title\x07\x1B[2J\x9B".to_vec();
    stream.extend((0..=255).flat_map(|code| [code, b'a', 0x1B, b't', 16, code]));
    let desk = Desk::with("in", stream);
    for model in [GU, K610, CU_T, CU_Y, SSVD] {
        for verb in ["decode", "decode --hex", "render", "render --format text"] {
            let output = desk.run(&format!("{verb} -m {model} in")).0;
            let all = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert!(!all.is_empty());
            assert!(
                !all.contains(|c: char| c.is_control() && c != '\n'),
                "{all:?}"
            );
        }
    }
    let ran = desk.run(&format!("render -m {GU} a\x1B[2J"));
    ran.refused(&[r"a\u{1b}[2J"]);
}

#[test]
fn an_input_is_never_overwritten() {
    let desk = Desk::with("in", "Hi");
    for verb in [
        "render in --png ./in",
        "text --file in --out in",
        "image in --png in",
        "store in --out in",
    ] {
        desk.run(&format!("{verb} -m {GU}"))
            .refused(&["in", "overwrite"]);
        assert_eq!(std::fs::read(desk.path("in")).unwrap(), b"Hi");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let desk = Desk::with("in", [0x0C; 10_000]);
    for verb in [
        "decode in",
        "render in",
        "text a",
        "text a --out -",
        "models",
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = desk.command(&format!("{verb} -m {GU}"));
        let ran = Ran(command.stdout(closed).output().unwrap());
        ran.quietly().exits(0);
    }
}
