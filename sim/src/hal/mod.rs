//! The host's side of the wires, behind the embedded-hal and embedded-io traits.

mod delay;
mod error;
mod i2c;
mod pins;
mod spi;
mod uart;
mod uart_traits;
mod wait;

pub use self::{
    delay::{Delay, Tick},
    error::BusError,
    i2c::I2c,
    pins::{BusyPin, ControlPin, DataPin},
    spi::Spi,
    uart::{Flush, Uart},
};
