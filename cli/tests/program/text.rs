use crate::run::*;

#[test]
fn every_listed_model_prints_in_any_letter_case() {
    let ids = pipe("models", "").lines();
    assert_eq!(ids[..5], [GU, K610, CU_T, CU_Y, SSVD]);
    assert_eq!(ids.len(), 8);
    for id in ids {
        let line = format!("text --model {} 21°C now --format text", id.to_uppercase());
        assert_eq!(pipe(&line, "").quietly().rows(), "21°C now");
    }
}

#[test]
fn a_missing_or_unknown_model_gets_the_list_of_ids() {
    pipe("text hi", "").refused(&["--model", GU, SSVD]);
    pipe("text --model gu140 hi", "").refused(&["gu140\"", GU, SSVD]);
}

#[test]
fn out_gets_the_initialisation_and_the_codes() {
    let sent = pipe(&format!("text -m {SSVD} Hi --out -"), "").bytes();
    assert_eq!(sent, b"\x1B@Hi");
}

#[test]
fn cjk_text_shows_composed_or_not() {
    for (model, text, shown) in [
        (GU, "温度か\u{3099}", "温度が"),
        (SSVD, "\u{1112}\u{1161}\u{11AB}", "한"),
    ] {
        let line = format!("text -m {model} --format text");
        assert_eq!(pipe(&line, text).quietly().rows(), shown);
    }
}

#[test]
fn a_file_or_standard_input_in_any_form_sends_what_the_argument_does() {
    let clean = pipe(&format!("text -m {GU} --out - Grüße\n5€"), "").bytes();
    for form in saved_forms("Grüße  \n5€\n \n") {
        let desk = Desk::with("in.txt", &form);
        for source in [" --file in.txt", " --file -", " -", ""] {
            let sent = desk.pipe(&format!("text -m {GU} --out -{source}"), &form);
            assert_eq!(sent.quietly().bytes(), clean, "{form:02X?}");
        }
    }
}

#[test]
fn a_legacy_code_page_has_to_be_named() {
    let desk = Desk::with("in.txt", b"ok\r\nGr\xFC\xDFe");
    let line = format!("text -m {CU_Y} --file in.txt");
    desk.refuses_to_send(&line, &["in.txt", "line 2", "--encoding"]);
    let named = desk.run(&format!("{line} --encoding latin1 --format text"));
    assert_eq!(named.rows(), "ok|Grüße");
}

#[test]
fn a_missing_or_binary_file_is_refused() {
    let desk = Desk::with("blob", b"abc\0\0def");
    desk.refuses_to_send(&format!("text -m {GU} --file blob"), &["blob", "NUL"]);
    desk.refuses_to_send(&format!("text -m {GU} --file gone"), &["gone"]);
}

#[test]
fn a_character_that_the_module_lacks_is_named_and_refused_if_strict() {
    let line = format!("text -m {CU_T} a☃");
    let lenient = pipe(&format!("{line} --format text"), "");
    assert_eq!(lenient.says(&["U+2603"]).rows(), "a?");
    Desk::new().refuses_to_send(&format!("{line} --strict"), &["U+2603"]);
}

#[test]
fn only_text_longer_than_the_screen_gets_a_warning() {
    let line = format!("text -m {CU_T} --format text");
    let full = pipe(&line, "x".repeat(80) + "\n").quietly();
    assert_eq!(full.lines(), vec!["x".repeat(20); 4]);
    let long = pipe(&line, "1\n2\n3\n4\n5").says(&["longer than the screen", "20x4"]);
    assert_eq!(long.rows(), "5|2|3|4");
}

#[test]
fn control_characters_in_text_are_no_commands() {
    let sent = pipe(&format!("text -m {SSVD} --out -"), "a\x0C\x1Fb").bytes();
    assert_eq!(sent, b"\x1B@a??b");
}

#[test]
fn packets_are_framed_and_read_back() {
    let sent = pipe(&format!("text -m {K610} --packets Hi --out -"), "").bytes();
    assert!(sent.ends_with(b"\x02\x02Hi\xB1\x03"));
    let shown = pipe(&format!("render -m {K610} --packets --format text -"), sent);
    assert_eq!(shown.quietly().rows(), "Hi");
    pipe(&format!("text -m {GU} --packets Hi"), "").refused(&["--packets", K610]);
}

#[test]
fn a_port_that_cannot_work_is_named() {
    pipe(&format!("text -m {GU} Hi --port gone"), "").refused(&["gone", "cannot open"]);
    pipe(&format!("text -m {GU} Hi --port gone --baud 300"), "").refused(&["300", "38400"]);
}
