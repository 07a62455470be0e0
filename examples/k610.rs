//! GU144x16D-K610A8: a macro in EEPROM, the keypad, an inverting window and the checksum.

use embedded_vfd::k610::{self, Area, Macro, WindowMode};
use embedded_vfd::{Gu144x16dK610a8, Spi, Vfd};
use embedded_vfd_sim::{Model, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Gu144x16dK610a8);
    let link = Spi::new(module.spi(500_000)).with_busy(module.serial_busy());
    let mut vfd = Vfd::new(Gu144x16dK610a8, link, module.delay());
    vfd.init()?;

    // Once it is stored, one byte draws the whole form.
    let mut form = Macro::new(1)?;
    form.push(k610::outline(Area::new(0, 0, 144, 16)))?;
    form.push(k610::cursor(4, 12))?.print("Selected: key ")?;
    vfd.send([form.store(), k610::key_scan()])?;
    vfd.send(form.run())?;

    module.press_key(11);
    if let Some(key) = vfd.ask(k610::read_port())?.key() {
        write!(vfd, "{}", key.number())?;
        vfd.send([
            k610::define_window(Area::new(85, 3, 17, 11))?,
            k610::window_mode(WindowMode::Invert),
            k610::show_window(),
        ])?;
    }
    vfd.ask(k610::verify_checksum())?;

    println!("{}", module.screen().coloured());
    Ok(())
}
