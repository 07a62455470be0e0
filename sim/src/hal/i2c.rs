//! I2C, with the module as the only device on the bus.

use std::time::Duration;

use embedded_hal::i2c::{ErrorType, Operation};

use super::wait::{Pace, block};
use crate::{Bus, BusError, Module};

/// 70h to write and 71h to read.
const ADDRESS: u8 = 0x38;

/// `I2c`, blocking and async, with the K610A8 at address 38h. From [`Module::i2c`].
#[derive(Clone, Debug)]
pub struct I2c {
    module: Module,
    byte_time: Duration,
}

impl Module {
    /// An I2C bus with this clock rate.
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    pub fn i2c(&self, hz: u32) -> I2c {
        assert!(hz > 0, "the I2C clock must be above 0 Hz");
        I2c {
            module: self.clone(),
            byte_time: Duration::from_secs(9) / hz,
        }
    }
}

impl I2c {
    async fn start(&self, pace: Pace, address: u8) -> Result<(), BusError> {
        self.module.sleep(pace, self.byte_time).await;
        let acknowledged = address == ADDRESS && self.module.device().acknowledges_address();
        if acknowledged {
            Ok(())
        } else {
            Err(BusError::AddressRefused)
        }
    }

    async fn send(&self, pace: Pace, byte: u8) -> Result<(), BusError> {
        self.module.sleep(pace, self.byte_time).await;
        let mut device = self.module.device();
        if device.faults.data_refusal.strikes() || device.faults.unplugged {
            return Err(BusError::DataRefused);
        }
        let failed = device.faults.bus_error.strikes();
        if !failed || device.faults.error_delivers {
            device.receive(Bus::I2c, byte, None);
        }
        if failed {
            Err(BusError::Injected)
        } else {
            Ok(())
        }
    }

    async fn fetch(&self, pace: Pace) -> u8 {
        let reply = self.module.device().take_reply();
        self.module.sleep(pace, self.byte_time).await;
        reply.unwrap_or(0x00)
    }

    async fn run(
        &self,
        pace: Pace,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let mut direction = None;
        for operation in operations {
            let reading = matches!(operation, Operation::Read(_));
            if direction.replace(reading) != Some(reading) {
                self.start(pace, address).await?;
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in bytes.iter() {
                        self.send(pace, byte).await?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in bytes.iter_mut() {
                        *byte = self.fetch(pace).await;
                    }
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        block(self.run(Pace::Blocking, address, operations))
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.run(Pace::Async, address, operations).await
    }
}
