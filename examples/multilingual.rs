//! Shows many languages on two simulated modules, and a bar graph made of user glyphs.

use embedded_vfd::{Cu24063Y100, Glyph, Grid, Gu140x16g7900, Slot, Uart, Vfd, cjk, glyph};
use embedded_vfd_sim::{Model, Module};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// A cell with one to five of its columns lit.
#[rustfmt::skip]
const BARS: [Glyph; 5] = [
    glyph![".....", "#....", "#....", "#....", "#....", "#....", "....."],
    glyph![".....", "##...", "##...", "##...", "##...", "##...", "....."],
    glyph![".....", "###..", "###..", "###..", "###..", "###..", "....."],
    glyph![".....", "####.", "####.", "####.", "####.", "####.", "....."],
    glyph![".....", "#####", "#####", "#####", "#####", "#####", "....."],
];

fn main() -> Outcome {
    weather()?;
    ideographs()
}

/// The driver picks a code page for each word, and sends only the cells that change.
fn weather() -> Outcome {
    let module = Module::new(Model::Cu24063Y100);
    let link = Uart::new(module.uart(38_400), 38_400).with_busy(module.serial_busy());
    let mut vfd = Vfd::new(Cu24063Y100, link, module.delay());
    vfd.init()?;
    for (slot, bar) in Slot::ALL.into_iter().zip(&BARS) {
        vfd.define_glyph(slot, bar)?;
    }

    let mut grid = Grid::new(Cu24063Y100);
    for zurich in [21, 22] {
        grid.clear();
        let cities = [
            ("Zürich", zurich),
            ("Łódź", 17),
            ("Москва", 9),
            ("São Paulo", 33),
            ("Tromsø", 3),
            ("ﾄｳｷｮｳ", 26),
        ];
        for (city, celsius) in cities {
            writeln!(grid, "{city:9} {celsius:2}°C {}", bar(celsius))?;
        }
        module.clear_log();
        vfd.flush(&mut grid)?;
        println!("{}", module.screen().coloured());
        println!("This update took {} bytes.", module.received().len());
    }
    Ok(())
}

/// A bar that is `columns` dots long.
fn bar(columns: usize) -> String {
    let starts = (0..columns).step_by(BARS.len());
    starts
        .map(|start| Slot::ALL[(columns - start).min(BARS.len()) - 1].to_char())
        .collect()
}

/// Fixed strings are encoded at compile time, so they need no table in flash.
fn ideographs() -> Outcome {
    let module = Module::new(Model::Gu140x16g7900);
    let link = Uart::new(module.uart(38_400), 38_400).with_busy(module.serial_busy());
    let mut vfd = Vfd::new(Gu140x16g7900, link, module.delay());
    vfd.init()?;
    vfd.print_cjk(cjk!(Japanese, "東京 "))?;
    vfd.print_cjk(cjk!(Korean, "서울 "))?;
    vfd.print_cjk(cjk!(SimplifiedChinese, "广州"))?;

    // The simulator has no CJK font and draws boxes, but it knows what they stand for.
    let screen = module.screen();
    println!("{}\n{}", screen.coloured(), screen.text().concat().trim());
    Ok(())
}
