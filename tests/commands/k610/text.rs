use embedded_vfd::InputError;
use embedded_vfd::k610::*;

use super::bench;

#[test]
fn cursor_commands_have_their_bytes() {
    sends! { bench();
        backspace() => "08",
        tab() => "09",
        line_feed() => "0A",
        home() => "0B",
        cursor_up() => "0C",
        carriage_return() => "0D",
        clear_to_end_of_line() => "0E",
        cursor(0, 0) => "10 00 00",
        cursor(143, 15) => "10 8F 0F",
    }
    out_of_range! { bench();
        cursor(144, 0) => X 144, 0..=143;
        cursor(0, 16) => Y 16, 0..=15;
    }
}

#[test]
fn fonts_have_their_bytes() {
    sends! { bench();
        codes(b" A\xFF") => "20 | 41 | FF",
        font(Font::Mini) => "1C",
        font(Font::Size5x7) => "1D",
        font(Font::Size10x14) => "1E",
        font(Font::Size7x15) => "1B 98 03",
        font(Font::Cyrillic5x7) => "1B 98 04",
        font(Font::Cyrillic10x14) => "1B 98 05",
        extended_font(Font::Mini, Spacing::Fixed, 1) => "1B 98 00",
        extended_font(Font::Size5x7, Spacing::Proportional, 2) => "1B 98 19",
        extended_font(Font::Size10x14, Spacing::Fixed, 8) => "1B 98 72",
    }
    refuses! { bench(); codes(b"A\x1F") => InputError::ControlCode(0x1F), }
    out_of_range! { bench();
        extended_font(Font::Mini, Spacing::Fixed, 0) => Gap 0, 1..=8;
        extended_font(Font::Mini, Spacing::Fixed, 9) => Gap 9, 1..=8;
    }
}

#[test]
fn the_datasheets_text_example_shows_two_centred_lines() {
    let mut bench = bench();
    sends! { bench;
        font(Font::Size5x7) => "1D",
        cursor(30, 7) => "10 1E 07",
        codes(b"NORITAKE ITRON") => "4E|4F|52|49|54|41|4B|45|20|49|54|52|4F|4E",
        cursor(39, 15) => "10 27 0F",
        codes(b"VFD MODULES") => "56|46|44|20|4D|4F|44|55|4C|45|53",
    }
    assert_eq!(bench.row(0), "     NORITAKE ITRON");
    assert_eq!(bench.row(1).trim_start(), "VFD MODULES");
}

#[test]
fn settings_have_their_bytes() {
    sends! { bench();
        self_test() => "0F",
        initialize() => "19",
        brightness(0) => "1B F8",
        brightness(7) => "1B FF",
        fade(0, 3) => "1B 9C 30",
        fade(7, 0) => "1B 9C 07",
        power(true) => "1B 50",
        power(false) => "1B 46",
        hex_mode(true) => "1B 48",
        hex_mode(false) => "1B 42",
        lock_eeprom(true) => "1B 4C",
        lock_eeprom(false) => "1B 55",
    }
    out_of_range! { bench();
        brightness(8) => Brightness 8, 0..=7;
        fade(8, 0) => Brightness 8, 0..=7;
        fade(0, 4) => Speed 4, 0..=3;
    }
}
