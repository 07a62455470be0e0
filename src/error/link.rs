use core::fmt;

/// A failure on the way to the module. `E` is the error type of the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LinkError<E> {
    /// The UART, SPI, I2C or data port reported an error.
    Bus(E),
    /// A control pin could not be set or read.
    Pin(Pin),
    /// The UART accepted no byte and gave no reason.
    WriteZero,
    /// The UART's receiver reported an error, such as a bad frame or an overrun.
    Receive,
    /// A wait timed out. The module may have lost its power, so call `recover()` next.
    Timeout(Wait),
    /// The module rejected a packet every time it was sent.
    PacketRejected,
    /// The module's sum of a FROM rewrite differs from the driver's, so the FROM holds wrong
    /// data. Send the rewrite again.
    SumRejected,
}

/// A control pin of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Pin {
    /// PBUSY, SBUSY, BUSY or MB.
    Busy,
    /// /WR or ENABLE.
    Write,
    /// /RD.
    Read,
    /// /CS.
    Select,
    /// /RESET or /RES.
    Reset,
    /// A data line, D0 to D7.
    Data(u8),
}

/// Something that the driver waits for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Wait {
    /// The driver waits for BUSY to clear.
    Busy,
    /// It waits for the bus to take a byte or, on I2C, for the module to acknowledge its address.
    Write,
    /// It waits for the UART to finish sending.
    Flush,
    /// It waits for the bus to finish a read.
    Read,
    /// It waits for the module to acknowledge a packet.
    Acknowledgement,
}

impl<E: fmt::Debug> fmt::Display for LinkError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "bus error: {error:?}"),
            Self::Pin(pin) => write!(f, "the {pin} pin failed"),
            Self::WriteZero => f.write_str("the UART accepted no byte"),
            Self::Receive => f.write_str("the UART's receiver reported an error"),
            Self::Timeout(wait) => write!(f, "timed out waiting for {wait}"),
            Self::PacketRejected => f.write_str("the module kept rejecting a packet"),
            Self::SumRejected => f.write_str("the FROM data arrived damaged; send it again"),
        }
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Busy => "BUSY",
            Self::Write => "/WR",
            Self::Read => "/RD",
            Self::Select => "/CS",
            Self::Reset => "/RESET",
            Self::Data(line) => return write!(f, "D{line}"),
        })
    }
}

impl fmt::Display for Wait {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Busy => "BUSY to clear",
            Self::Write => "the bus to take a byte",
            Self::Flush => "the UART to finish sending",
            Self::Read => "the bus to finish a read",
            Self::Acknowledgement => "the module to acknowledge a packet",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for LinkError<E> {}
