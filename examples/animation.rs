//! Animates an embedded-graphics scene on a simulated GU140X16G-7900, for five seconds.

use std::io::{IsTerminal, stdout};
use std::thread::sleep;
use std::time::Duration;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use embedded_vfd::{Frame, Gu140x16g7900, Uart, Vfd};
use embedded_vfd_sim::{Model, Module};

const LAST_STEP: u32 = 100;
const STEP_TIME: Duration = Duration::from_millis(50);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Gu140x16g7900);
    let (tx, sbusy, delay) = (module.uart(38_400), module.serial_busy(), module.delay());

    let link = Uart::new(tx, 38_400).with_busy(sbusy).with_burst();
    let mut vfd = Vfd::new(Gu140x16g7900, link, delay);
    vfd.init()?;

    let mut frame = Frame::new(Gu140x16g7900);
    for step in 0..=LAST_STEP {
        // Draw everything again; the flush works out what differs.
        frame.clear(Off)?;
        draw(&mut frame, step)?;
        module.clear_log();
        vfd.flush(&mut frame)?;

        let (glass, bytes) = (module.screen().coloured(), module.received().len());
        let picture = format!("{glass}\n{bytes:3} bytes for this frame");
        if step == LAST_STEP {
            println!("{picture}");
        } else if stdout().is_terminal() {
            // The escape sequence takes the cursor back to the first line.
            println!("{picture}\x1B[{}F", picture.lines().count());
            sleep(STEP_TIME);
        }
    }
    Ok(())
}

/// A bouncing ball, a progress bar and its percentage.
fn draw<D: DrawTarget<Color = BinaryColor>>(target: &mut D, step: u32) -> Result<(), D::Error> {
    let (solid, outline) = (
        PrimitiveStyle::with_fill(On),
        PrimitiveStyle::with_stroke(On, 1),
    );
    let bounce = |room: u32| room.abs_diff(step % (2 * room)) as i32;
    Circle::new(Point::new(bounce(43), bounce(9)), 7)
        .into_styled(solid)
        .draw(target)?;

    Rectangle::new(Point::new(56, 3), Size::new(54, 10))
        .into_styled(outline)
        .draw(target)?;
    Rectangle::new(Point::new(58, 5), Size::new(step / 2, 6))
        .into_styled(solid)
        .draw(target)?;
    let style = MonoTextStyle::new(&FONT_6X10, On);
    Text::new(&format!("{step:3}%"), Point::new(115, 11), style).draw(target)?;
    Ok(())
}
