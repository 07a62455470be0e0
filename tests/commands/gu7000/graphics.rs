use embedded_vfd::gu7000::*;

use super::bench;

#[test]
fn pens_have_their_bytes() {
    sends! { bench();
        reverse(false) => "1F 72 00",
        reverse(true) => "1F 72 01",
        pen(Pen::Overwrite) => "1F 77 00",
        pen(Pen::Or) => "1F 77 01",
        pen(Pen::And) => "1F 77 02",
        pen(Pen::Xor) => "1F 77 03",
    }
}

#[test]
fn an_image_has_its_size_and_then_exactly_its_dots() {
    sends! { bench();
        image(1, 1, &[0x1B]) => "1F 28 66 11 01 00 01 00 01 1B",
        image(512, 2, &[0xA5; 1024]) => "1F 28 66 11 00 02 02 00 01 A5*1024",
    }
    out_of_range! { bench();
        image(0, 1, &[]) => Width 0, 1..=512;
        image(513, 1, &[0; 513]) => Width 513, 1..=512;
        image(1, 0, &[]) => Bands 0, 1..=2;
        image(1, 3, &[0; 3]) => Bands 3, 1..=2;
        image(3, 2, &[0; 5]) => Length 5, 6..=6;
        image(3, 2, &[0; 7]) => Length 7, 6..=6;
    }
}

#[test]
fn an_image_runs_down_each_column_first() {
    let bench = bench().after(image(2, 2, &[0x80, 0x00, 0x01, 0x80]));
    bench.shows(0, 0, &["#.", ".."]);
    bench.shows(0, 7, &[".#", ".#", ".."]);
}

#[test]
fn a_stored_image_has_its_fields_low_byte_first() {
    let stored = |address, stride, width, bands| {
        stored_image(StoredImage {
            address,
            stride,
            width,
            bands,
        })
    };
    sends! { bench();
        stored(0, 0, 1, 1) => "1F 28 66 10 01  00 00 00  00 00  01 00  01 00  01",
        stored(0x01_2345, 0x0102, 140, 2) => "1F 28 66 10 01  45 23 01  02 01  8C 00  02 00  01",
        stored(0x07_FFFF, 0xFFFF, 256, 2) => "1F 28 66 10 01  FF FF 07  FF FF  00 01  02 00  01",
    }
    out_of_range! { bench();
        stored(0x08_0000, 2, 1, 1) => Address 0x08_0000, 0..=0x07_FFFF;
        stored(0, 2, 0, 1) => Width 0, 1..=256;
        stored(0, 2, 257, 1) => Width 257, 1..=256;
        stored(0, 2, 1, 0) => Bands 0, 1..=2;
        stored(0, 2, 1, 3) => Bands 3, 1..=2;
    }
}
