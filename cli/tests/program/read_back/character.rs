use embedded_vfd::{Micros, cu_t, cu_y, model::LineMode::*};

use super::{EDGES, GLYPH, PAGES, Tape, time};

#[test]
fn decode_reads_back_all_of_the_cu20045scpb_t31a() {
    use cu_t::{CursorStyle::*, *};
    let mut tape = Tape::new(Cu20045scpbT31a);
    record!(tape: euro(), backspace(), tab(), line_feed(), home(), carriage_return(), clear(),
        clear_line(), flickerless(), initialize(),
        [Overwrite, VerticalScroll, HorizontalScroll].map(line_mode),
        [Hidden, BlinkingBlock, AlwaysHidden, HiddenUnderline].map(cursor_style));
    for n in EDGES {
        // Below 20h, a code means something only once it has a glyph.
        tape.record("a glyph and its code", &mut |vfd| {
            vfd.send(define_glyph(n, &GLYPH))?;
            vfd.send(codes(&[n]))
        });
        record!(tape: codes(&[n.max(0x20)]), cursor(n, 3), cursor(19, n),
            brightness(n), blink_period(time(n, 30)), blink_period(time(128, 60)));
    }
    for page in PAGES {
        record!(tape: code_page(page));
    }
    tape.read_back();
}

#[test]
fn decode_reads_back_all_of_the_cu24063_y100() {
    use cu_y::{CursorStyle::*, ShownStatus::*, *};
    let mut tape = Tape::new(Cu24063Y100);
    record!(tape: initialize(), quick_write(), flickerless(), reset(), stop_blink(), backspace(),
        tab(), line_feed(), home(), clear(), carriage_return(), insert_character(),
        delete_character(), insert_line(), delete_line(), NationalSet::ALL.map(national_set),
        [Saver::AllDark, Saver::AllLit].map(screen_saver),
        [Overwrite, VerticalScroll, HorizontalScroll].map(line_mode),
        [Underline, Hidden, BlinkingBlock, BlinkingUnderline].map(cursor_style),
        user_setup(&[Setup::DefineFont(&[GLYPH; FONT_GLYPHS])]));
    for n in EDGES {
        record!(tape: blink_speed(n), brightness(n), wait(time(n, 500)),
            blink(time(n, 14), time(1, 14), Repeat::Times(n)),
            blink(time(1, 14), time(n, 14), Repeat::Endless), codes(&[n]), define_glyph(n, &GLYPH),
            define_glyphs(n, &[GLYPH; 16]), delete_glyph(n), magnify(n, 2), magnify(1, n),
            character_brightness(n), cursor(n, 5), cursor(23, n), line_scroll_speed(n));
    }
    for on in [false, true] {
        record!(tape: power(on), user_glyphs(on), character_blink(on), underline(on),
            descenders(on), alternative_magnified_font(on));
    }
    for page in PAGES {
        record!(tape: code_page(page));
    }
    for status in [
        FirmwareVersion,
        FirmwareChecksum,
        FontChecksum,
        FontChecksumAlternative,
    ] {
        record!(tape: user_setup(&[Setup::ShowStatus(status, Micros::ZERO)]));
    }
    tape.record("questions", &mut |vfd| {
        vfd.ask(read_firmware_version())?;
        vfd.ask(read_checksum(0, 16))?;
        vfd.ask(read_product_type())?;
        vfd.ask(read_glyph(0x41)?).map(drop)
    });
    tape.read_back();
}
