//! 160S321A1: Korean and Chinese on 32 rows of dots, with one of its unknowns overridden.

use embedded_vfd::ssvd::{self, Assumptions, WideFonts};
use embedded_vfd::{Ssvd160s321a1, Uart, Vfd};
use embedded_vfd_sim::{KoreanFont, Model, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The datasheet does not say which 16x16 font is which. This module has Chinese first.
    let module = Module::new(Model::Ssvd160s321a1).with_korean_font(KoreanFont::Three);
    let assumptions = Assumptions::default().with_wide_fonts(WideFonts::ChineseFirst);

    let link = Uart::new(module.uart(9_600), 9_600).with_busy(module.serial_busy());
    let mut vfd = Vfd::new(Ssvd160s321a1, link, module.delay()).with_options(assumptions);
    vfd.init()?;
    vfd.send(ssvd::font(ssvd::Font::Size8x16))?;
    vfd.print("KR 환영합니다\nCN 欢迎光临")?;

    // Bars of the full height, at four bytes a column.
    let bar = |x: u32| {
        if x % 4 == 3 {
            0
        } else {
            u32::MAX >> (28 - x / 4 * 4)
        }
    };
    let bars: Vec<u8> = (0..32).flat_map(|x| bar(x).to_be_bytes()).collect();
    vfd.send([
        ssvd::screen_mode(ssvd::ScreenMode::All),
        ssvd::cursor(128, 0)?,
        ssvd::image(32, 4, &bars)?,
    ])?;

    let screen = module.screen();
    println!("{}", screen.coloured());
    // The simulator draws a CJK character as a box, so here is what it read.
    println!("{}", screen.text().join("\n"));
    Ok(())
}
