use embedded_vfd::{
    Gu140x16g7900,
    gu7000::*,
    model::{LineMode, Pen, Repeat, ScreenMode},
    text::{NationalSet, Script},
};

use super::{EDGES, GLYPH, PAGES, Tape, time};

#[test]
fn decode_reads_back_all_of_the_gu140x16g_7900() {
    let mut tape = Tape::new(Gu140x16g7900);
    record!(tape: initialize(), stop_blink(), backspace(), tab(), line_feed(), home(),
        carriage_return(), clear(), rewrite_from(15, [1, 2, 3]),
        [CursorStyle::Hidden, CursorStyle::BlinkingBar].map(cursor_style));
    for n in EDGES {
        let (wide, dots) = (u16::from(n) * 2 + 1, [0x1B; 1024]);
        let stored = StoredImage {
            address: u32::from(n) << 11,
            stride: wide,
            width: wide,
            bands: 2,
        };
        record!(tape: brightness(n), wait(time(n, 500)), scroll(wide, 1, time(n, 14)),
            line_scroll_speed(n),
            blink(Blink::Blank, time(n, 14), time(1, 14), Repeat::Times(n)),
            blink(Blink::Reverse, time(1, 14), time(n, 14), Repeat::Endless),
            codes(&[n]), define_glyph(n, &GLYPH), define_glyphs(n, &[GLYPH; 16]), delete_glyph(n),
            magnify(n, 1), magnify(1, n), cursor(wide, 0), cursor(0, n), stored_image(stored),
            image(wide, 2, &dots[..2 * usize::from(wide)]),
            define_window(Window::User1, wide, 0, 1, 2), define_window(Window::User4, 0, 1, wide, 1));
    }
    for on in [false, true] {
        record!(tape: power(on), two_byte_mode(on), user_glyphs(on), reverse(on));
    }
    for page in PAGES {
        record!(tape: code_page(page));
    }
    for window in [
        Window::Base,
        Window::User1,
        Window::User2,
        Window::User3,
        Window::User4,
    ] {
        record!(tape: select_window(window), select_window_long(window), remove_window(window));
    }
    use {LineMode::*, Saver::*, Script::*, Spacing::*};
    record!(tape: NationalSet::ALL.map(national_set),
        [AllDark, AllLit, Alternating].map(screen_saver),
        [Font::Size5x7, Font::Size8x16].map(font),
        [Japanese, Korean, SimplifiedChinese, TraditionalChinese].map(script),
        [FixedNarrow, FixedWide, ProportionalNarrow, ProportionalWide].map(spacing),
        [Overwrite, VerticalScroll, HorizontalScroll].map(line_mode),
        [Pen::Overwrite, Pen::Or, Pen::And, Pen::Xor].map(pen),
        [ScreenMode::Display, ScreenMode::All].map(screen_mode));
    tape.read_back();
}
