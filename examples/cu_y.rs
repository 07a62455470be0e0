//! CU24063-Y100: a status read, a brightness for each character, underlines and line editing.

use embedded_vfd::{Cu24063Y100, Uart, Vfd, cu_y};
use embedded_vfd_sim::{Model, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Cu24063Y100);
    // SBUSY carries the answers, so it goes to the UART's receiver as well.
    let link = Uart::new(module.uart(38_400), 38_400)
        .with_busy(module.serial_busy())
        .with_own_rx();
    let mut vfd = Vfd::new(Cu24063Y100, link, module.delay());
    vfd.init()?;
    let product = vfd.ask(cu_y::read_product_type())?;

    vfd.send(cu_y::magnify(2, 2))?;
    vfd.print("Menu")?;
    vfd.send(cu_y::magnify(1, 1))?;
    vfd.set_cursor(0, 2)?;
    for (level, item) in [(8, "> Espresso"), (5, "  Lungo"), (3, "  Cappuccino")] {
        vfd.send(cu_y::character_brightness(level))?;
        writeln!(vfd, "{item}")?;
    }

    // The module itself moves the items down to make room.
    vfd.set_cursor(0, 2)?;
    vfd.send([
        cu_y::insert_line(),
        cu_y::character_brightness(8)?,
        cu_y::underline(true),
    ])?;
    vfd.print(product.as_str().unwrap_or("?"))?;

    println!("{}", module.screen().coloured());
    Ok(())
}
