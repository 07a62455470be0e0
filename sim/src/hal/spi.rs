//! SPI, with the host sending bit 7 first.

use std::time::Duration;

use embedded_hal::spi::{ErrorType, Operation};

use super::wait::{Pace, block};
use crate::{Bus, BusError, Module, ViolationKind};

/// SCK must be high and low for 125 ns each.
const FASTEST_CLOCK: u32 = 4_000_000;
/// What the host sends while it only reads, and the module while it has nothing to say.
const FILLER: u8 = 0x00;

/// `SpiDevice`, blocking and async. From [`Module::spi`].
///
/// The bus is full duplex: the module executes the 00h bytes that a read clocks out, and a reply
/// that is due during a write is lost.
#[derive(Clone, Debug)]
pub struct Spi {
    module: Module,
    hz: u32,
}

impl Module {
    /// An SPI device with this clock rate.
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    pub fn spi(&self, hz: u32) -> Spi {
        assert!(hz > 0, "the SPI clock must be above 0 Hz");
        Spi {
            module: self.clone(),
            hz,
        }
    }
}

impl Spi {
    async fn exchange(&self, pace: Pace, byte: u8) -> Result<u8, BusError> {
        let reply_was_due = self.module.device().has_reply();
        self.module
            .sleep(pace, Duration::from_secs(8) / self.hz)
            .await;
        let mut device = self.module.device();
        let failed = device.faults.bus_error.strikes();
        if failed && !device.faults.error_delivers {
            return Err(BusError::Injected);
        }
        let reply = if reply_was_due {
            device.take_reply()
        } else {
            None
        };
        let order = device.settings.spi_bit_order;
        let too_fast = (self.hz > FASTEST_CLOCK).then_some(ViolationKind::WrongBaud(self.hz));
        device.receive(Bus::Spi, order.apply(byte), too_fast);
        if failed {
            Err(BusError::Injected)
        } else {
            Ok(order.apply(reply.unwrap_or(FILLER)))
        }
    }

    async fn transfer(&self, pace: Pace, read: &mut [u8], write: &[u8]) -> Result<(), BusError> {
        for index in 0..read.len().max(write.len()) {
            let reply = self
                .exchange(pace, write.get(index).copied().unwrap_or(FILLER))
                .await?;
            if let Some(slot) = read.get_mut(index) {
                *slot = reply;
            }
        }
        Ok(())
    }

    async fn run(&self, pace: Pace, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        for operation in operations {
            match operation {
                Operation::Read(read) => self.transfer(pace, read, &[]).await?,
                Operation::Write(write) => self.transfer(pace, &mut [], write).await?,
                Operation::Transfer(read, write) => self.transfer(pace, read, write).await?,
                Operation::TransferInPlace(bytes) => {
                    for byte in bytes.iter_mut() {
                        *byte = self.exchange(pace, *byte).await?;
                    }
                }
                Operation::DelayNs(ns) => {
                    self.module
                        .sleep(pace, Duration::from_nanos((*ns).into()))
                        .await
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        block(self.run(Pace::Blocking, operations))
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.run(Pace::Async, operations).await
    }
}
