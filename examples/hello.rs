//! Drives a simulated GU140X16G-7900 over its UART, and shows the glass in the terminal.

use embedded_vfd::{Gu140x16g7900, Uart, Vfd};
use embedded_vfd_sim::{Model, Module};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = Module::new(Model::Gu140x16g7900);
    let (tx, sbusy, delay) = (module.uart(38_400), module.serial_busy(), module.delay());

    let link = Uart::new(tx, 38_400).with_busy(sbusy);
    let mut vfd = Vfd::new(Gu140x16g7900, link, delay);
    vfd.init()?;
    let celsius = 21;
    write!(vfd, "Hello, Zürich!\n{celsius}°C, 5 €")?;

    println!("{}", module.screen().coloured());
    Ok(())
}
