//! BUSY, the data lines and the control lines.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_async::digital::Wait;

use crate::{
    BusError, Level, Module,
    device::{BusyLine, Device, Input, Until},
};

/// A BUSY output, at the module's true polarity: `InputPin` and `Wait`.
#[derive(Clone, Debug)]
pub struct BusyPin(Module, BusyLine);

/// A data line: an open-drain `OutputPin` with a pull-up, and an `InputPin`.
///
/// On a GU-7000, set D7 high and /RD low to read BUSY on it.
#[derive(Clone, Debug)]
pub struct DataPin(Module, u8);

/// /WR, ENABLE, /CS, /RD or /RESET: an `OutputPin` that starts inactive.
#[derive(Clone, Debug)]
pub struct ControlPin(Module, Input);

impl Module {
    /// SBUSY, or the one busy line of a K610A8 or CU-T.
    pub fn serial_busy(&self) -> BusyPin {
        BusyPin(self.clone(), BusyLine::Serial)
    }

    /// PBUSY, or the one busy line of a K610A8 or CU-T.
    pub fn parallel_busy(&self) -> BusyPin {
        BusyPin(self.clone(), BusyLine::Parallel)
    }

    /// D0 to D7.
    pub fn data_pins(&self) -> [DataPin; 8] {
        std::array::from_fn(|bit| DataPin(self.clone(), bit as u8))
    }

    /// /WR, or the K610A8's ENABLE.
    pub fn write_pin(&self) -> ControlPin {
        ControlPin(self.clone(), Input::Write)
    }

    /// /CS. It counts as tied low until this is called, and then starts high.
    pub fn select_pin(&self) -> ControlPin {
        // Only the strobe can fail.
        let _ = self.device().drive(Input::Select, Level::High);
        ControlPin(self.clone(), Input::Select)
    }

    /// /RD, which only a GU-7000 answers.
    pub fn read_pin(&self) -> ControlPin {
        ControlPin(self.clone(), Input::Read)
    }

    /// /RESET, which the CU-T and the 160S321A1 lack.
    pub fn reset_pin(&self) -> ControlPin {
        ControlPin(self.clone(), Input::Reset)
    }

    fn sample(&self, level: impl FnOnce(&mut Device) -> Level) -> Result<bool, BusError> {
        let mut device = self.device();
        let time = device.read_time;
        device.advance(time);
        Ok(level(&mut device) == Level::High)
    }
}

impl ErrorType for BusyPin {
    type Error = BusError;
}

impl InputPin for BusyPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.0.sample(|device| device.busy_level(self.1))
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        Ok(!self.is_high()?)
    }
}

impl BusyPin {
    fn level(&self) -> Level {
        self.0.device().busy_level(self.1)
    }

    async fn reach(&self, levels: &[Level]) -> Result<(), BusError> {
        for &level in levels {
            if self.level() != level {
                self.0
                    .pend(Until::NextEvent, |device| {
                        device.busy_level(self.1) == level
                    })
                    .await;
            }
        }
        Ok(())
    }
}

impl Wait for BusyPin {
    async fn wait_for_high(&mut self) -> Result<(), BusError> {
        self.reach(&[Level::High]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), BusError> {
        self.reach(&[Level::Low]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), BusError> {
        self.reach(&[Level::Low, Level::High]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), BusError> {
        self.reach(&[Level::High, Level::Low]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), BusError> {
        self.reach(&[!self.level()]).await
    }
}

impl ErrorType for DataPin {
    type Error = BusError;
}

impl OutputPin for DataPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.device().drive(Input::Data(self.1), Level::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.device().drive(Input::Data(self.1), Level::High)
    }
}

impl InputPin for DataPin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        self.0.sample(|device| {
            device.check_status_read();
            device.data_level(self.1)
        })
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        Ok(!self.is_high()?)
    }
}

impl ErrorType for ControlPin {
    type Error = BusError;
}

impl OutputPin for ControlPin {
    fn set_low(&mut self) -> Result<(), BusError> {
        self.0.device().drive(self.1, Level::Low)
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        self.0.device().drive(self.1, Level::High)
    }
}
