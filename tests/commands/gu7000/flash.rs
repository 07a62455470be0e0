use std::iter::repeat_n;

use embedded_vfd::gu7000::*;

use super::bench;

const ENTER: &str = "1C 7C 4D D0 4D 4F 44 45 49 4E";

#[test]
fn a_short_rewrite_is_padded_summed_and_can_then_be_shown() {
    let mut bench = bench();
    sends! { bench;
        rewrite_from(0, [0x80_u8, 0x40, 0xC0])
            => format!("{ENTER} | 42 BD 00 80 40 C0 00*32765 | 53 AC 00 00 01 80 00 | 45 BA"),
    }
    let image = StoredImage {
        address: 0,
        stride: 1,
        width: 4,
        bands: 1,
    };
    bench
        .after(stored_image(image))
        .shows(0, 0, &["#.#.", ".##."]);
}

#[test]
fn banks_are_streamed_from_an_iterator_and_summed_high_byte_first() {
    let mut bench = bench();
    // 66,000 × 255 = 16,830,000, which needs all four bytes of the sum.
    sends! { bench;
        rewrite_from(9, repeat_n(0xFF_u8, 66_000)) => format!(
            "{ENTER} | 42 BD 09 FF*32768 | 42 BD 0A FF*32768 | 42 BD 0B FF*464 00*32304 \
             | 53 AC 01 00 CE 30 00 | 45 BA"
        ),
    }
    let flash = bench.module.flash_images().unwrap();
    let written: Vec<_> = (0..16).filter(|bank| flash.bank(*bank).is_some()).collect();
    assert_eq!(written, [9, 10, 11]);
}

#[test]
fn the_last_bank_can_be_filled_and_the_sum_left_out() {
    sends! { bench();
        rewrite_from(15, vec![0x45_u8; 32_768]).without_sum_check()
            => format!("{ENTER} | 42 BD 0F 45*32768 | 45 BA"),
    }
}

#[test]
fn a_rewrite_that_does_not_fit_never_enters_the_mode() {
    let zeros = |count| repeat_n(0_u8, count);
    out_of_range! { bench();
        rewrite_from(16, zeros(1)) => Bank 16, 0..=15;
        rewrite_from(0, zeros(0)) => Length 0, 1..=524_288;
        rewrite_from(0, zeros(524_289)) => Length 524_289, 1..=524_288;
        rewrite_from(15, zeros(32_769)) => Length 32_769, 1..=32_768;
    }
}
