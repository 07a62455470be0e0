use embedded_hal::spi::{ErrorType, SpiDevice};

use super::{Attempt, BitOrder, BlockingTransport, Link, NotWired, Port, Receives, Transport, bus};
use crate::LinkError;

/// Goes out while an answer is clocked in. The module runs it, and it does nothing.
const FILLER: u8 = 0x00;

/// A link over SPI, with one byte per transaction so that BUSY can be read in between.
pub type Spi<Device, Busy = NotWired, Reset = NotWired> = Link<SpiTransport<Device>, Busy, Reset>;

/// The transport of an [`Spi`] link.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiTransport<Device> {
    device: Device,
    order: BitOrder,
}

impl<Device> Spi<Device> {
    /// Takes a device that sends bit 7 first.
    ///
    /// A K610A8 as shipped wants mode 0, less than 4 MHz, and 125 ns from /SS to the first edge.
    pub const fn new(device: Device) -> Self {
        Self::over(SpiTransport {
            device,
            order: BitOrder::MsbFirst,
        })
    }
}

impl<Device, Busy, Reset> Spi<Device, Busy, Reset> {
    /// Sets the order that the module expects. The driver turns the bytes round itself.
    pub fn with_bit_order(mut self, order: BitOrder) -> Self {
        self.transport.order = order;
        self
    }
}

impl<Device> SpiTransport<Device> {
    /// Hands back the device.
    pub fn release(self) -> Device {
        self.device
    }

    fn ordered(&self, byte: u8) -> u8 {
        match self.order {
            BitOrder::MsbFirst => byte,
            BitOrder::LsbFirst => byte.reverse_bits(),
        }
    }
}

impl<Device: ErrorType> Transport for SpiTransport<Device> {
    type Bus = bus::Spi;
    type Error = Device::Error;

    const RECEIVES: bool = true;
}

impl<Device: ErrorType> Receives for SpiTransport<Device> {}

impl<Device: SpiDevice> BlockingTransport for SpiTransport<Device> {
    fn write(&mut self, byte: u8, _: &Port) -> Result<Attempt, LinkError<Device::Error>> {
        self.device
            .write(&[self.ordered(byte)])
            .map_err(LinkError::Bus)?;
        Ok(Attempt::Done)
    }

    fn read(&mut self, _: &Port) -> Result<Option<u8>, LinkError<Device::Error>> {
        let mut byte = [FILLER];
        self.device
            .transfer_in_place(&mut byte)
            .map_err(LinkError::Bus)?;
        Ok(Some(self.ordered(byte[0])))
    }
}

#[cfg(feature = "async")]
impl<Device: embedded_hal_async::spi::SpiDevice> super::AsyncTransport for SpiTransport<Device> {
    async fn write(&mut self, byte: u8, _: &Port) -> Result<Attempt, LinkError<Device::Error>> {
        self.device
            .write(&[self.ordered(byte)])
            .await
            .map_err(LinkError::Bus)?;
        Ok(Attempt::Done)
    }

    async fn read(&mut self, _: &Port) -> Result<Option<u8>, LinkError<Device::Error>> {
        let mut byte = [FILLER];
        self.device
            .transfer_in_place(&mut byte)
            .await
            .map_err(LinkError::Bus)?;
        Ok(Some(self.ordered(byte[0])))
    }
}
