//! The lines that pass between the Pico and the module. `pico/module.js` is the other end.

use std::{fmt, time::Duration};

use embedded_hal::digital::PinState;
use embedded_vfd_sim::Parity;

/// Something that the Pico does.
#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// It only lets the module catch up.
    Tick,
    /// It reads its input pins.
    Sample,
    /// It sleeps for this long, or until BUSY changes.
    Sleep(Duration),
    Data {
        line: usize,
        level: PinState,
    },
    Write(PinState),
    Reset(PinState),
    /// A start bit begins.
    Uart {
        byte: u8,
        baud: u32,
        parity: Parity,
    },
    Spi {
        byte: u8,
        hz: u32,
    },
    I2cWrite {
        address: u8,
        byte: u8,
        hz: u32,
    },
    I2cRead {
        address: u8,
        hz: u32,
    },
}

impl Event {
    /// Reads a name, the time in nanoseconds, and the event's own numbers.
    pub fn parse(line: &str) -> Option<(Duration, Self)> {
        let mut words = line.split_whitespace();
        let name = words.next()?;
        let time = Duration::from_nanos(words.next()?.parse().ok()?);
        let numbers: Vec<u32> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
        let level = |number| PinState::from(number != 0);
        let event = match (name, numbers.as_slice()) {
            ("tick", []) => Self::Tick,
            ("sample", []) => Self::Sample,
            ("sleep", &[nanos]) => Self::Sleep(Duration::from_nanos(nanos.into())),
            ("data", &[line @ 0..8, high]) => Self::Data {
                line: line as usize,
                level: level(high),
            },
            ("write", &[high]) => Self::Write(level(high)),
            ("reset", &[high]) => Self::Reset(level(high)),
            ("uart", &[byte, baud, parity]) => Self::Uart {
                byte: byte.try_into().ok()?,
                baud,
                parity: *[Parity::None, Parity::Odd, Parity::Even].get(parity as usize)?,
            },
            ("spi", &[byte, hz]) => Self::Spi {
                byte: byte.try_into().ok()?,
                hz,
            },
            ("i2c-write", &[address, byte, hz]) => Self::I2cWrite {
                address: address.try_into().ok()?,
                byte: byte.try_into().ok()?,
                hz,
            },
            ("i2c-read", &[address, hz]) => Self::I2cRead {
                address: address.try_into().ok()?,
                hz,
            },
            _ => return None,
        };
        Some((time, event))
    }
}

/// How things stand once an event is over.
#[derive(Clone, Copy, Debug)]
pub struct Answer {
    pub time: Duration,
    pub busy_pin: PinState,
    /// What the module sent on SPI or I2C, and otherwise 0.
    pub byte: u8,
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let high = u8::from(self.busy_pin == PinState::High);
        write!(f, "{} {high} {}", self.time.as_nanos(), self.byte)
    }
}
