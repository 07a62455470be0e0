//! What several models share: the common operations, and the tables of the two Noritake series.

use embedded_vfd::error::Parameter;
use embedded_vfd::text::{CodePage, NationalSet};
use embedded_vfd::transport::bus;
use embedded_vfd::*;

use crate::bench::{Bench, range};

struct Expected {
    init: &'static str,
    clear: &'static str,
    home: &'static str,
    /// Column and row.
    last_cell: (u8, u8),
    to_first_cell: &'static str,
    to_last_cell: &'static str,
    /// Percentages on both sides of a step.
    brightness: &'static [(u8, &'static str)],
}

fn check<M: Supports<bus::Uart>>(model: M, expected: &Expected) {
    let mut bench = Bench::powered_on(model);
    let (column, row) = expected.last_cell;
    bench.calls("init", |vfd| vfd.init(), expected.init);
    bench.calls(
        "first cell",
        |vfd| vfd.set_cursor(0, 0),
        expected.to_first_cell,
    );
    bench.calls(
        "last cell",
        |vfd| vfd.set_cursor(column, row),
        expected.to_last_cell,
    );
    bench.calls("home", |vfd| vfd.home(), expected.home);
    bench.calls("text", |vfd| vfd.print("Hi"), "48 | 69");
    assert_eq!(bench.row(0), "Hi");
    bench.calls("clear", |vfd| vfd.clear(), expected.clear);
    bench.calls("text", |vfd| vfd.print("!"), "21");
    assert_eq!(bench.row(0), "!");
    for (percent, bytes) in expected.brightness {
        bench.calls(
            &format!("{percent} %"),
            |vfd| vfd.set_brightness(*percent),
            bytes,
        );
    }

    let beyond = |parameter, last: u8| range(parameter, u32::from(last) + 1, 0..=last.into());
    bench.refuses_call(
        "column",
        |vfd| vfd.set_cursor(column + 1, 0),
        beyond(Parameter::Column, column),
    );
    bench.refuses_call(
        "row",
        |vfd| vfd.set_cursor(0, row + 1),
        beyond(Parameter::Row, row),
    );
    bench.refuses_call(
        "brightness",
        |vfd| vfd.set_brightness(101),
        beyond(Parameter::Brightness, 100),
    );
}

const GU7000: Expected = Expected {
    init: "1B 40 | 0C | 1F 28 61 40 01",
    clear: "0C",
    home: "0B",
    last_cell: (19, 1),
    to_first_cell: "1F 24 00 00 00 00",
    to_last_cell: "1F 24 85 00 01 00",
    brightness: &[
        (0, "1F 58 01"),
        (12, "1F 58 01"),
        (13, "1F 58 02"),
        (100, "1F 58 08"),
    ],
};

#[test]
fn the_gu7000_series_has_the_common_operations() {
    check(Gu140x16g7900, &GU7000);
    check(Gu140x16g7003, &GU7000);
    let (last_cell, to_last_cell) = ((19, 3), "1F 24 85 00 03 00");
    check(
        Gu140x32f7000,
        &Expected {
            last_cell,
            to_last_cell,
            ..GU7000
        },
    );
    let (last_cell, to_last_cell) = ((39, 1), "1F 24 11 01 01 00");
    check(
        Gu280x16g7000,
        &Expected {
            last_cell,
            to_last_cell,
            ..GU7000
        },
    );
}

#[test]
fn the_k610a8_has_the_common_operations() {
    let expected = Expected {
        init: "19 | 1B 42 | 1B 81 | 1B 85 | 1B 80 | 1B 85 | 1D | 10 00 07",
        clear: "12 00 00 8F 0F | 10 00 07",
        home: "10 00 07",
        last_cell: (23, 1),
        to_first_cell: "10 00 07",
        to_last_cell: "10 8A 0F",
        brightness: &[
            (0, "1B F8"),
            (1, "1B F9"),
            (14, "1B F9"),
            (15, "1B FA"),
            (100, "1B FF"),
        ],
    };
    check(Gu144x16dK610a8, &expected);
}

#[test]
fn the_cu_t_has_the_common_operations() {
    let expected = Expected {
        init: "1B 49",
        clear: "0E | 0C",
        home: "0C",
        last_cell: (19, 3),
        to_first_cell: "1B 48 00",
        to_last_cell: "1B 48 4F",
        brightness: &[
            (0, "1B 4C 00"),
            (30, "1B 4C 00"),
            (31, "1B 4C 40"),
            (50, "1B 4C 40"),
            (51, "1B 4C 80"),
            (75, "1B 4C 80"),
            (76, "1B 4C C0"),
            (100, "1B 4C C0"),
        ],
    };
    check(Cu20045scpbT31a, &expected);
}

#[test]
fn the_cu_y_has_the_common_operations_and_stops_at_half_its_top_brightness() {
    let expected = Expected {
        init: "1B 40 | 14 | 1F 28 61 40 01",
        last_cell: (23, 5),
        to_last_cell: "1F 24 17 00 05 00",
        brightness: &[
            (0, "1F 58 01"),
            (25, "1F 58 01"),
            (26, "1F 58 02"),
            (100, "1F 58 04"),
        ],
        ..GU7000
    };
    check(Cu24063Y100, &expected);
}

#[test]
fn the_160s321a1_has_the_common_operations() {
    let expected = Expected {
        init: "1B 40",
        clear: "0C",
        home: "0B",
        last_cell: (21, 3),
        to_first_cell: "1F 24 00 00 00",
        to_last_cell: "1F 24 93 00 03",
        brightness: &[
            (0, "1F 58 00"),
            (10, "1F 58 01"),
            (11, "1F 58 02"),
            (100, "1F 58 0A"),
        ],
    };
    check(Ssvd160s321a1, &expected);
}

#[test]
fn both_noritake_series_number_their_national_sets_alike() {
    use NationalSet::*;
    let from_0_to_13 = [
        America,
        France,
        Germany,
        England,
        Denmark1,
        Sweden,
        Italy,
        Spain1,
        Japan,
        Norway,
        Denmark2,
        Spain2,
        LatinAmerica,
        Korea,
    ];
    let (mut gu, mut cu) = (Bench::new(Gu140x16g7900), Bench::new(Cu24063Y100));
    for (number, set) in from_0_to_13.into_iter().enumerate() {
        let bytes = format!("1B 52 {number:02X}");
        sends! { gu; gu7000::national_set(set) => bytes, }
        sends! { cu; cu_y::national_set(set) => bytes, }
    }
}

#[test]
fn both_noritake_series_number_their_code_pages_alike() {
    let (mut gu, mut cu) = (Bench::new(Gu140x16g7900), Bench::new(Cu24063Y100));
    for (page, bytes) in [
        (CodePage::Pc437, "1B 74 00"),
        (CodePage::Katakana, "1B 74 01"),
        (CodePage::Pc850, "1B 74 02"),
        (CodePage::Pc860, "1B 74 03"),
        (CodePage::Pc863, "1B 74 04"),
        (CodePage::Pc865, "1B 74 05"),
        (CodePage::Windows1252, "1B 74 10"),
        (CodePage::Pc866, "1B 74 11"),
        (CodePage::Pc852, "1B 74 12"),
        (CodePage::Pc858, "1B 74 13"),
    ] {
        sends! { gu; gu7000::code_page(page) => bytes, }
        sends! { cu; cu_y::code_page(page) => bytes, }
    }
    sends! { cu; cu_y::code_page(CodePage::UserFont) => "1B 74 FF", }
    refuses! { gu; gu7000::code_page(CodePage::UserFont) => InputError::CodePage(CodePage::UserFont), }
    refuses! { cu; cu_y::code_page(CodePage::Ct0) => InputError::CodePage(CodePage::Ct0), }
}

#[test]
fn a_command_gives_its_bytes_to_those_who_send_them_themselves() {
    let image = gu7000::image::<Gu140x16g7900>(2, 1, &[0xAA, 0x55]).unwrap();
    assert_eq!(*image.head(), *b"\x1F\x28\x66\x11\x02\x00\x01\x00\x01");
    assert_eq!(image.payload(), [0xAA, 0x55]);
    assert!(
        image
            .bytes()
            .eq(*b"\x1F\x28\x66\x11\x02\x00\x01\x00\x01\xAA\x55")
    );
    assert_eq!(cu_t::clear().busy_time(), Micros(900));
}

#[test]
fn raw_bytes_and_arrays_go_out_in_order() {
    sends! { Bench::new(Cu24063Y100);
        Command::raw(b"\x1B\x25\x31\x0B") => "1B 25 31 | 0B",
        [cu_y::clear(), cu_y::underline(true), cu_y::tab()] => "0C | 1B 55 | 09",
        [cu_y::brightness(2), cu_y::magnify(2, 2)] => "1F 58 02 | 1F 28 67 40 02 02",
    }
    out_of_range! { Bench::new(Cu24063Y100);
        [cu_y::magnify(2, 2), cu_y::brightness(9)] => Brightness 9, 1..=8;
    }
}
