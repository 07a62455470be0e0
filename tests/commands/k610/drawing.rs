use embedded_vfd::k610::*;

use super::{GLASS, LAST_DOT, bench};

type OnArea = fn(Area) -> Checked<'static>;

#[test]
fn areas_go_out_as_inclusive_corners_on_the_glass() {
    let commands: [(OnArea, &str); 6] = [
        (fill_area, "11"),
        (clear_area, "12"),
        (invert_area, "13"),
        (outline, "14"),
        (clear_outline, "15"),
        (define_window, "1B 82"),
    ];
    sends! { bench(); clear() => "12 00 00 8F 0F | 0B", }
    for (command, code) in commands {
        sends! { bench();
            command(GLASS) => format!("{code} 00 00 8F 0F"),
            command(LAST_DOT) => format!("{code} 8F 0F 8F 0F"),
            command(Area::new(16, 2, 32, 5)) => format!("{code} 10 02 2F 06"),
        }
        out_of_range! { bench();
            command(Area::new(144, 0, 1, 1)) => X 144, 0..=143;
            command(Area::new(0, 16, 1, 1)) => Y 16, 0..=15;
            command(Area::new(0, 0, 0, 1)) => Width 0, 1..=144;
            command(Area::new(100, 0, 45, 1)) => Width 45, 1..=44;
            command(Area::new(0, 0, 1, 0)) => Height 0, 1..=16;
            command(Area::new(0, 10, 1, 7)) => Height 7, 1..=6;
        }
    }
}

#[test]
fn dots_and_lines_have_their_bytes() {
    sends! { bench();
        set_dot() => "16",
        clear_dot() => "17",
        line_to(0, 0) => "1B 9A 00 00",
        line_to(143, 15) => "1B 9A 8F 0F",
    }
    out_of_range! { bench();
        line_to(144, 0) => X 144, 0..=143;
        line_to(0, 16) => Y 16, 0..=15;
    }
}

#[test]
fn the_write_mode_has_a_bit_for_each_flag_and_counts_and_before_or() {
    sends! { bench();
        write_mode(Pen::Overwrite, WriteFlags::empty()) => "1A 00",
        write_mode(Pen::And, WriteFlags::empty()) => "1A 01",
        write_mode(Pen::Or, WriteFlags::empty()) => "1A 02",
        write_mode(Pen::Xor, WriteFlags::empty()) => "1A 03",
        write_mode(Pen::Overwrite, WriteFlags::VERTICAL_BYTES) => "1A 80",
        write_mode(Pen::Overwrite, WriteFlags::CURSOR_VERTICAL) => "1A 40",
        write_mode(Pen::Overwrite, WriteFlags::CURSOR_BACKWARDS) => "1A 20",
        write_mode(Pen::Overwrite, WriteFlags::CURSOR_SHOWN) => "1A 10",
        write_mode(Pen::Overwrite, WriteFlags::CURSOR_BLINKS) => "1A 08",
        write_mode(Pen::Overwrite, WriteFlags::from_bits_retain(0xFF)) => "1A F8",
    }
}

#[test]
fn an_image_has_a_length_of_one_byte() {
    sends! { bench();
        image(&[0x1B]) => "18 01 1B",
        image(&[0xA5; 255]) => "18 FF A5*255",
    }
    out_of_range! { bench();
        image(&[]) => Length 0, 1..=255;
        image(&[0; 256]) => Length 256, 1..=255;
    }
}

#[test]
fn an_area_image_sets_the_write_mode_that_its_length_depends_on() {
    let columns = |area, dots| image_area(area, Pen::Overwrite, WriteFlags::VERTICAL_BYTES, dots);
    let rows = |area, dots| image_area(area, Pen::Xor, WriteFlags::empty(), dots);
    let odd = Area::new(1, 2, 10, 9);
    sends! { bench();
        columns(GLASS, &[0x0F; 288]) => "1A 80 | 1F 00 00 8F 0F 0F*288",
        columns(LAST_DOT, &[0x80]) => "1A 80 | 1F 8F 0F 8F 0F 80",
        columns(odd, &[0x55; 20]) => "1A 80 | 1F 01 02 0A 0A 55*20",
        rows(odd, &[0x55; 18]) => "1A 03 | 1F 01 02 0A 0A 55*18",
    }
    out_of_range! { bench();
        columns(odd, &[0; 19]) => Length 19, 20..=20;
        rows(odd, &[0; 19]) => Length 19, 18..=18;
        rows(Area::new(143, 0, 2, 1), &[0]) => Width 2, 1..=1;
    }
}
