use embedded_vfd::{
    Gu144x16dK610a8, Micros,
    frame::Area,
    k610::*,
    model::{Pen, Repeat},
};

use super::{EDGES, Tape, time};

type K610Tape = Tape<Gu144x16dK610a8>;

fn drawing(tape: &mut K610Tape) {
    use Font::*;
    record!(tape: backspace(), tab(), line_feed(), home(), cursor_up(), carriage_return(),
        clear_to_end_of_line(), set_dot(), clear_dot());
    for face in [
        Size5x7,
        Mini,
        Size10x14,
        Size7x15,
        Cyrillic5x7,
        Cyrillic10x14,
    ] {
        record!(tape: font(face), extended_font(face, Spacing::Fixed, 1));
    }
    for pen in [Pen::Overwrite, Pen::Or, Pen::And, Pen::Xor] {
        for flags in [WriteFlags::empty(), WriteFlags::all()] {
            record!(tape: write_mode(pen, flags),
                image_area(Area::new(3, 8, 8, 8), pen, flags, &[0x60; 8]));
        }
    }
    for n in EDGES {
        let (area, dots) = (Area::new(n.into(), n % 16, 1, 1), [0x60; 255]);
        record!(tape: codes(&[n]), hex_character(n), extended_font(Size5x7, Spacing::Proportional, n),
            cursor(n, 0), cursor(0, n), line_to(n, 0), line_to(0, n), image(&dots[..n.into()]),
            fill_area(area), clear_area(area), invert_area(area), outline(area), clear_outline(area),
            define_window(area), [hex_mode(true), port_output(PortState(n))]);
    }
}

fn effects(tape: &mut K610Tape) {
    use {Direction::*, WindowMode::*, Wipe::*};
    record!(tape: stop_flash(), flash(Repeat::Endless), wait_for_scan(), show_window(),
        remove_window(), define_pattern(&[0x60; 32]), pattern_options(PatternFlags::all()),
        flash_speed(FlashTime::Ms15, FlashTime::Ms3500), wait_for(Effect::Scroll, Micros(1)),
        [Invert, Clear, Fill, Pattern].map(window_mode),
        [CoverRightwards, CoverLeftwards, CoverDownwards, CoverUpwards, UncoverRightwards,
            UncoverLeftwards, UncoverDownwards, UncoverUpwards, CoverToSides, UncoverFromSides,
            CoverToTopAndBottom, UncoverFromTopAndBottom].map(wipe));
    for window in [Window::First, Window::Second] {
        record!(tape: select_window(window), wait_for(Effect::Flash(window), Micros(1)),
            wait_for(Effect::Wipe(window), Micros(1)));
    }
    for direction in [Up, Down, Left, Right] {
        record!(tape: scroll_text(direction, ScrollFlags::all(), Repeat::Endless, "a`é\nb"));
    }
    for n in EDGES {
        record!(tape: flash(Repeat::Times(n)), wipe_speed(n), wait(time(n, 10)), scroll_speed(n),
            pattern(n), brightness(n), fade(n, 0), fade(0, n));
    }
}

fn settings(tape: &mut K610Tape) {
    record!(tape: self_test(), initialize(), key_scan(), port_direction(0x60),
        port_output(PortState(0x60)));
    for on in [true, false] {
        record!(tape: power(on), hex_mode(on), lock_eeprom(on));
    }
    for number in 0..8 {
        let mut greeting = Macro::new(number).unwrap();
        greeting.push(home()).unwrap().print("Hi `").unwrap();
        record!(tape: greeting.store(), greeting.run(), run_macro(number),
            replace_macros(std::slice::from_ref(&greeting)));
    }
    tape.record("questions", &mut |vfd| {
        vfd.ask(read_port())?;
        vfd.ask(read_checksum())?;
        vfd.ask(verify_checksum()).map(drop)
    });
    record!(tape: erase_macros(), store_comms(Baud::Inferred2400, Comms::all()));
}

#[test]
fn decode_reads_back_all_of_the_gu144x16d_k610a8() {
    let mut tape = Tape::new(Gu144x16dK610a8);
    drawing(&mut tape);
    effects(&mut tape);
    settings(&mut tape);
    tape.read_back();
}
