use embedded_vfd::k610::*;
use embedded_vfd::{InputError, Micros, Missing};
use embedded_vfd_sim::{Model, Module};

use super::{GLASS, bench};
use crate::bench::Bench;

fn windowed() -> Bench<Gu144x16dK610a8> {
    bench().after(define_window(GLASS))
}

#[test]
fn window_commands_have_their_bytes() {
    sends! { windowed();
        select_window(Window::First) => "1B 80",
        select_window(Window::Second) => "1B 81",
        window_mode(WindowMode::Invert) => "1B 83 00",
        window_mode(WindowMode::Clear) => "1B 83 01",
        window_mode(WindowMode::Fill) => "1B 83 02",
        window_mode(WindowMode::Pattern) => "1B 83 03",
        show_window() => "1B 84",
        remove_window() => "1B 85",
        pattern(0) => "1B 8D 00",
        pattern(15) => "1B 8D 0F",
        define_pattern(&[0xC3; 32]) => "1B 8E C3*32",
        pattern_options(PatternFlags::empty()) => "1B 8F 00",
        pattern_options(PatternFlags::LEFT) => "1B 8F 01",
        pattern_options(PatternFlags::TOP) => "1B 8F 02",
        pattern_options(PatternFlags::ALIGNED) => "1B 8F 04",
        pattern_options(PatternFlags::INVERTED) => "1B 8F 08",
    }
    out_of_range! { bench(); pattern(16) => Pattern 16, 0..=15; }
}

#[test]
fn a_flash_is_endless_at_ffh_and_stops_at_00h() {
    sends! { windowed();
        flash(Repeat::Times(1)) => "1B 86 01",
        flash(Repeat::Times(254)) => "1B 86 FE",
        flash(Repeat::Endless) => "1B 86 FF",
        stop_flash() => "1B 86 00",
    }
    out_of_range! { bench();
        flash(Repeat::Times(0)) => Count 0, 1..=254;
        flash(Repeat::Times(255)) => Count 255, 1..=254;
    }
}

#[test]
fn the_flash_speed_has_the_on_time_in_its_high_nibble() {
    use FlashTime::*;
    sends! { bench();
        flash_speed(Ms15, Ms30) => "1B 87 01",
        flash_speed(Ms45, Ms100) => "1B 87 23",
        flash_speed(Ms150, Ms200) => "1B 87 45",
        flash_speed(Ms250, Ms350) => "1B 87 67",
        flash_speed(Ms500, Ms750) => "1B 87 89",
        flash_speed(Ms1000, Ms1500) => "1B 87 AB",
        flash_speed(Ms2000, Ms2500) => "1B 87 CD",
        flash_speed(Ms3000, Ms3500) => "1B 87 EF",
        flash_speed(FlashTime::default(), FlashTime::default()) => "1B 87 88",
    }
}

#[test]
fn wipes_have_their_bytes() {
    sends! { windowed();
        wipe(Wipe::CoverRightwards) => "1B 88 00",
        wipe(Wipe::CoverLeftwards) => "1B 88 01",
        wipe(Wipe::CoverDownwards) => "1B 88 02",
        wipe(Wipe::CoverUpwards) => "1B 88 03",
        wipe(Wipe::UncoverRightwards) => "1B 88 04",
        wipe(Wipe::UncoverLeftwards) => "1B 88 05",
        wipe(Wipe::UncoverDownwards) => "1B 88 06",
        wipe(Wipe::UncoverUpwards) => "1B 88 07",
        wipe(Wipe::CoverToSides) => "1B 88 08",
        wipe(Wipe::UncoverFromSides) => "1B 88 09",
        wipe(Wipe::CoverToTopAndBottom) => "1B 88 0A",
        wipe(Wipe::UncoverFromTopAndBottom) => "1B 88 0B",
        wipe_speed(0) => "1B 89 00",
        wipe_speed(16) => "1B 89 10",
    }
    out_of_range! { bench(); wipe_speed(17) => Speed 17, 0..=16; }
}

#[test]
fn delays_have_their_bytes() {
    let until = |effect| wait_for(effect, Micros::from_secs(1));
    sends! { bench();
        wait_for_scan() => "1B 9F 00",
        wait(Micros(1)) => "1B 9F 01",
        wait(Micros::from_millis(2_400)) => "1B 9F F0",
        until(Effect::Scroll) => "1B 9F F8",
        until(Effect::Flash(Window::First)) => "1B 9F FA",
        until(Effect::Flash(Window::Second)) => "1B 9F FB",
        until(Effect::Wipe(Window::First)) => "1B 9F FC",
        until(Effect::Wipe(Window::Second)) => "1B 9F FD",
    }
    out_of_range! { bench();
        wait(Micros::ZERO) => Time 0, 1..=2_400_000;
        wait(Micros(2_400_001)) => Time 2_400_001, 1..=2_400_000;
    }
}

#[test]
fn scrolling_text_is_in_the_modules_codes_and_ends_at_00h() {
    use Direction::*;
    let (plain, endless) = (ScrollFlags::empty(), Repeat::Endless);
    sends! { windowed();
        scroll_text(Up, plain, endless, "A") => "1B 90 00 00 41 00",
        scroll_text(Down, plain, Repeat::Times(1), "A\r\nB") => "1B 90 01 01 41 0D 42 00",
        scroll_text(Left, ScrollFlags::WITH_CONTENTS, endless, "5€ é") => "1B 90 12 00 35 5E 20 E9 00",
        scroll_text(Right, ScrollFlags::PADDED, Repeat::Times(255), "A") => "1B 90 23 FF 41 00",
        scroll_speed(0) => "1B 91 00",
        scroll_speed(8) => "1B 91 08",
    }
    out_of_range! { bench();
        scroll_text(Up, plain, Repeat::Times(0), "A") => Count 0, 1..=255;
        scroll_speed(9) => Speed 9, 0..=8;
    }
}

#[test]
fn scrolling_text_has_255_characters_and_sideways_eight_lines() {
    let scroll =
        |direction, text| scroll_text(direction, ScrollFlags::empty(), Repeat::Endless, text);
    let (longest, too_long) = ("é".repeat(255), "é".repeat(256));
    let (eight, nine) = ("1\n2\n3\n4\n5\n6\n7\n8", "1\n2\n3\n4\n5\n6\n7\n8\n9");
    let eight_lines = "31 0D 32 0D 33 0D 34 0D 35 0D 36 0D 37 0D 38";
    sends! { windowed();
        scroll(Direction::Left, longest.as_str()) => "1B 90 02 00 E9*255 00",
        scroll(Direction::Left, eight) => format!("1B 90 02 00 {eight_lines} 00"),
        scroll(Direction::Up, nine) => format!("1B 90 00 00 {eight_lines} 0D 39 00"),
    }
    out_of_range! { bench();
        scroll(Direction::Left, "") => Length 0, 1..=255;
        scroll(Direction::Left, too_long.as_str()) => Length 256, 1..=255;
        scroll(Direction::Right, nine) => Lines 9, 1..=8;
    }
}

#[test]
fn a_character_that_cannot_scroll_is_replaced_or_refused() {
    let scroll = |text| scroll_text(Direction::Left, ScrollFlags::empty(), Repeat::Endless, text);
    sends! { windowed(); scroll("A☃B") => "1B 90 02 00 41 3F 42 00", }
    let module = Module::new(Model::Gu144x16dK610a8);
    let mut strict = Bench::on(Gu144x16dK610a8, module, |vfd| {
        vfd.with_missing(Missing::Refuse)
    });
    refuses! { strict; scroll("A☃B") => InputError::Character('☃'), }
}
