use embedded_hal::digital::PinState;

use crate::Micros;

/// The level of a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Level {
    /// 0 V.
    Low,
    /// The supply voltage.
    High,
}

impl From<Level> for PinState {
    fn from(level: Level) -> Self {
        Self::from(level == Level::High)
    }
}

/// Which end of a byte comes first: on the wire for SPI, from the top for images.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BitOrder {
    /// Bit 7 first.
    #[default]
    MsbFirst,
    /// Bit 0 first.
    LsbFirst,
}

/// The least times of a parallel write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Strobe {
    /// From BUSY clearing and the data being set to the start of the pulse.
    pub lead_ns: u16,
    /// The pulse.
    pub pulse_ns: u16,
    /// From the end of the pulse until the data may change and BUSY may be read.
    pub hold_ns: u16,
}

/// How a module behaves on one of its buses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Port {
    /// The level of the module's own pin while it is busy.
    pub busy_level: Level,
    /// The longest time from the arrival of a byte to BUSY.
    pub lag: Micros,
    /// The same in a mode that makes the module slow to react.
    pub late_lag: Micros,
    /// How many bytes are sure to fit once the module is ready.
    pub room: u8,
    /// How many bytes can still be waiting in the module although it is ready.
    pub backlog: u8,
    /// UART: whether frames have a parity bit as shipped.
    pub parity: bool,
    /// Parallel: the timing of a write.
    pub strobe: Strobe,
    /// Parallel: the level of the write pin during the pulse.
    pub strobe_level: Level,
    /// I2C: the 7-bit address as shipped.
    pub address: u8,
}

impl Port {
    /// An unbuffered serial port whose BUSY pin goes to `busy_level` within `lag`.
    pub const fn serial(busy_level: Level, lag: Micros) -> Self {
        Self {
            busy_level,
            lag,
            late_lag: lag,
            room: 1,
            backlog: 0,
            parity: false,
            strobe: Strobe {
                lead_ns: 0,
                pulse_ns: 0,
                hold_ns: 0,
            },
            strobe_level: Level::Low,
            address: 0,
        }
    }

    /// A parallel port with a /WR pin, whose BUSY pin goes high within `lag` of the hold time.
    pub const fn parallel(strobe: Strobe, lag: Micros) -> Self {
        Self {
            strobe,
            ..Self::serial(Level::High, lag)
        }
    }

    /// Adds a receive buffer.
    pub const fn buffered(self, room: u8, backlog: u8) -> Self {
        Self {
            room,
            backlog,
            ..self
        }
    }

    /// Sets the I2C address.
    pub const fn at_address(self, address: u8) -> Self {
        Self { address, ..self }
    }
}
