//! The small values that pass between a [`Model`](crate::Model) and the driver.

use super::Risk;
use crate::Micros;
use crate::transport::Port;

/// For a new model: the room that one character takes, in the units of a [`Position`](super::Position).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cell {
    /// How far the cursor advances.
    pub width: u8,
    /// How far a new line goes down.
    pub height: u8,
    /// Whether every character is known to be that wide.
    pub exact: bool,
}

impl Cell {
    /// Makes the cell of a font whose characters all have the same width.
    pub const fn fixed(width: u8, height: u8) -> Self {
        Self {
            width,
            height,
            exact: true,
        }
    }
}

/// For a new model: how long a module takes to start after power-on or a reset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Startup {
    /// The time until the BUSY pin is valid.
    pub least: Micros,
    /// The time until the module is sure to be ready. The driver waits this long if BUSY is not
    /// wired.
    pub most: Micros,
}

/// For a new model: how the driver converts a command's bytes as it sends them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Coding {
    /// The bytes are sent as they are.
    #[default]
    Plain,
    /// This byte is an escape, and is sent twice to stand for itself.
    Doubling(u8),
    /// From this index on, the bits of each byte are in reverse order.
    MirroredFrom(u8),
}

/// For a new model: what the driver knows about a command that was cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Damage {
    /// The most bytes that the module can still be waiting for.
    pub owed: u16,
    /// The harm that filler could do. Unless it is [`Risk::Harmless`], `init()` follows the filler.
    pub risk: Risk,
    /// Whether the module is reached through a receive buffer.
    pub buffered: bool,
}

impl Damage {
    #[inline]
    pub(crate) const fn new(owed: u16, risk: Risk, port: &Port) -> Self {
        Self {
            owed,
            risk,
            buffered: port.room > 1,
        }
    }
}
