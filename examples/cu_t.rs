//! CU20045SCPB-T31A: a scrolling log over the three-pin connector, which has no BUSY.

use embedded_vfd::cu_t::{self, CursorStyle, LineMode};
use embedded_vfd::{Cu20045scpbT31a, Glyph, Slot, Uart, Vfd, glyph};
use embedded_vfd_sim::{Model, Module};

const TICK: Glyph = glyph![
    ".....", "....#", "...##", "#.##.", "###..", ".#...", "....."
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Cu20045scpbT31a);
    // The execution times of the datasheet set the pace, in flickerless mode too.
    let link = Uart::new(module.uart(19_200), 19_200);
    let mut vfd = Vfd::new(Cu20045scpbT31a, link, module.delay());
    vfd.init()?;
    vfd.send([
        cu_t::flickerless(),
        cu_t::line_mode(LineMode::VerticalScroll),
        cu_t::cursor_style(CursorStyle::BlinkingBlock),
    ])?;

    let tick = Slot::new(0)?;
    vfd.define_glyph(tick, &TICK)?;
    // Five lines on four rows, with signs from both character tables.
    for check in [
        "Power",
        "Clock",
        "Coil 47 Ω ±5 %",
        "Oven ≤ 180°C",
        "ｵﾝﾄﾞ 21℃",
    ] {
        write!(vfd, "\n{tick} {check}")?;
    }

    println!("{}", module.screen().coloured());
    Ok(())
}
