use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource};

use super::{Attempt, BlockingTransport, Link, NotWired, Port, Receives, Transport, bus};
use crate::error::check;
use crate::{InputError, LinkError};

/// A link over I2C, with one byte per transfer so that a failure says which byte it hit.
pub type I2c<Bus, Busy = NotWired, Reset = NotWired> = Link<I2cTransport<Bus>, Busy, Reset>;

/// A 7-bit I2C address, without the read/write bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Address(u8);

impl Address {
    /// Takes 00h to 7Fh. Halve the "write address" of a datasheet.
    pub const fn new(address: u8) -> Result<Self, InputError> {
        check!(Address, address, 0, 0x7F);
        Ok(Self(address))
    }
}

/// The transport of an [`I2c`] link.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cTransport<Bus> {
    bus: Bus,
    address: Option<Address>,
}

impl<Bus> I2c<Bus> {
    /// Talks to the model's own address: 38h for the K610A8.
    pub const fn new(bus: Bus) -> Self {
        Self::over(I2cTransport { bus, address: None })
    }
}

impl<Bus, Busy, Reset> I2c<Bus, Busy, Reset> {
    /// Talks to another address.
    pub fn with_address(mut self, address: Address) -> Self {
        self.transport.address = Some(address);
        self
    }
}

impl<Bus> I2cTransport<Bus> {
    /// Hands back the bus.
    pub fn release(self) -> Bus {
        self.bus
    }

    fn address(&self, port: &Port) -> u8 {
        self.address.map_or(port.address, |address| address.0)
    }
}

/// Only a refused address proves that no data got through, so only that may be tried again.
fn attempt<E: i2c::Error>(result: Result<(), E>) -> Result<Attempt, LinkError<E>> {
    match result {
        Ok(()) => Ok(Attempt::Done),
        Err(error) => match error.kind() {
            ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address) => Ok(Attempt::NotYet),
            _ => Err(LinkError::Bus(error)),
        },
    }
}

impl<Bus: ErrorType> Transport for I2cTransport<Bus> {
    type Bus = bus::I2c;
    type Error = Bus::Error;

    const RECEIVES: bool = true;
}

impl<Bus: ErrorType> Receives for I2cTransport<Bus> {}

impl<Bus: i2c::I2c> BlockingTransport for I2cTransport<Bus> {
    fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Bus::Error>> {
        attempt(self.bus.write(self.address(port), &[byte]))
    }

    fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Bus::Error>> {
        let mut byte = [0];
        let read = attempt(self.bus.read(self.address(port), &mut byte))?;
        Ok((read == Attempt::Done).then_some(byte[0]))
    }
}

#[cfg(feature = "async")]
impl<Bus: embedded_hal_async::i2c::I2c> super::AsyncTransport for I2cTransport<Bus> {
    async fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Bus::Error>> {
        attempt(self.bus.write(self.address(port), &[byte]).await)
    }

    async fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Bus::Error>> {
        let mut byte = [0];
        let read = attempt(self.bus.read(self.address(port), &mut byte).await)?;
        Ok((read == Attempt::Done).then_some(byte[0]))
    }
}
