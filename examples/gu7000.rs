//! GU140X16G-7900: an image kept in FROM, two windows, and large and reversed text.

use embedded_vfd::gu7000::{self, Font, StoredImage, Window};
use embedded_vfd::{Gu140x16g7900, Uart, Vfd};
use embedded_vfd_sim::{Model, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Gu140x16g7900);
    let link = Uart::new(module.uart(38_400), 38_400).with_busy(module.serial_busy());
    let mut vfd = Vfd::new(Gu140x16g7900, link, module.delay());
    vfd.init()?;

    // A ramp of 16x16 dots, streamed into bank 0. Real firmware would do this only once.
    let ramp = (0..32).map(|index: usize| (u16::MAX >> (15 - index / 2)).to_be_bytes()[index % 2]);
    vfd.send(gu7000::rewrite_from(0, ramp))?;
    vfd.send(gu7000::stored_image(StoredImage {
        address: 0,
        stride: 2,
        width: 16,
        bands: 2,
    }))?;

    vfd.send(gu7000::define_window(Window::User1, 20, 0, 64, 2))?;
    vfd.send(gu7000::define_window(Window::User2, 91, 0, 49, 2))?;
    vfd.send(gu7000::select_window(Window::User1))?;
    vfd.send(gu7000::font(Font::Size8x16))?;
    vfd.print("Volume")?;
    vfd.send([
        gu7000::select_window(Window::User2),
        gu7000::font(Font::Size5x7),
        gu7000::magnify(2, 2)?,
        gu7000::reverse(true),
    ])?;
    vfd.print("75%")?;

    println!("{}", module.screen().coloured());
    Ok(())
}
