use embedded_vfd::{Ssvd160s321a1, model::ScreenMode, ssvd::*};

use super::{EDGES, PAGES, Tape, time};

#[test]
fn decode_reads_back_all_of_the_160s321a1() {
    let mut tape = Tape::new(Ssvd160s321a1);
    record!(tape: initialize(), horizontal_scroll(), backspace(), tab(), line_feed(), cursor_up(),
        home(), carriage_return(), clear(),
        [Font::Size7x8, Font::Size8x16, Font::Korean, Font::Chinese].map(font),
        [ScreenMode::Display, ScreenMode::All].map(screen_mode));
    for n in EDGES {
        let (wide, dots) = (u16::from(n) + 1, [0x1F; 1024]);
        record!(tape: codes(&[n]), brightness(n), cursor(wide, 0), cursor(0, n),
            scroll(n, 1, time(1, 14)), scroll(1, n.into(), time(n, 14)),
            image(wide, 4, &dots[..4 * usize::from(wide)]));
    }
    for page in PAGES {
        record!(tape: code_page(page));
    }
    tape.read_back();
}
