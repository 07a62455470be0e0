//! Bytes onto the wire: four buses, and the BUSY and reset pins beside them.
//!
//! Start with [`Uart`], [`NbUart`], [`Parallel`], [`Spi`] or [`I2c`], and add the pins that you
//! have wired. For a bus of your own, implement [`Transport`] and pass it to [`Link::over`].

mod i2c;
mod lines;
mod link;
mod parallel;
mod pins;
mod port;
mod spi;
mod spin;
mod uart;

pub use i2c::{Address, I2c, I2cTransport};
#[cfg(feature = "async")]
pub use lines::AsyncBusyLine;
pub use lines::{Awaited, BusyLine, ControlLine, NotWired};
#[cfg(feature = "async")]
pub use link::AsyncLink;
pub use link::{AnyLink, BlockingLink, Link};
pub use parallel::{Edge, Parallel, ParallelTransport, StatusRead};
pub use pins::{DataPort, OpenDrain, Pins, StatusPort};
pub use port::{BitOrder, Level, Port, Strobe};
pub use spi::{Spi, SpiTransport};
pub use spin::SpinDelay;
pub use uart::{Io, Nb, NbUart, Receiver, SameUart, Uart, UartTransport};

use crate::{InputError, LinkError, Micros};

/// The kinds of bus, as types. A model [`Supports`](crate::Supports) some of them.
pub mod bus {
    /// A kind of bus.
    pub trait Bus {
        /// Whether a read yields a byte even when the module has nothing to say.
        const HOST_CLOCKS_READS: bool;
    }

    /// A bus on which the module can speak first.
    #[diagnostic::on_unimplemented(
        message = "a module sends no reports over `{Self}`",
        note = "read the keypad with `ask(k610::read_port())`"
    )]
    pub trait CarriesReports: Bus {}

    impl CarriesReports for Uart {}

    macro_rules! buses {
        ($($(#[$doc:meta])* $name:ident: $clocked:literal,)*) => {$(
            $(#[$doc])*
            #[derive(Clone, Copy, Debug)]
            #[cfg_attr(feature = "defmt", derive(defmt::Format))]
            pub enum $name {}

            impl Bus for $name {
                const HOST_CLOCKS_READS: bool = $clocked;
            }
        )*};
    }

    buses! {
        /// Eight data lines and a strobe.
        Parallel: false,
        /// Asynchronous serial.
        Uart: false,
        /// Clocked serial.
        Spi: true,
        /// I2C.
        I2c: true,
    }
}

/// Whether a transport has done what it was asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub enum Attempt {
    /// It has.
    Done,
    /// Nothing happened. The driver tries again until its timeout.
    NotYet,
}

/// A way to get bytes to a module. The driver decides when each one may go.
///
/// Implement [`BlockingTransport`], `AsyncTransport` or both as well.
pub trait Transport {
    /// The kind of bus, from [`bus`].
    type Bus: bus::Bus;
    /// What the hardware reports.
    type Error: core::fmt::Debug;

    /// Whether `read` works.
    const RECEIVES: bool = false;
    /// Whether `write` and `flush` can block while bytes are on their way.
    const BLOCKS: bool = false;

    /// Refuses a configuration that cannot work.
    fn check(&self) -> Result<(), InputError> {
        Ok(())
    }

    /// How long a byte can still be on its way after `write` has returned. Less than 0.5 s.
    fn byte_time(&self, port: &Port) -> Micros {
        let _ = port;
        Micros::ZERO
    }

    /// Whether `flush` returns only when the last bit has arrived.
    fn flush_is_exact(&self) -> bool {
        false
    }

    /// How many bytes to send each time the module is ready.
    fn burst(&self, port: &Port) -> u8 {
        let _ = port;
        1
    }
}

/// A transport whose `read` works, so that the module can be asked questions.
#[diagnostic::on_unimplemented(
    message = "this link cannot receive",
    note = "give a UART its receiver with `with_rx(rx)` or `with_own_rx()`",
    note = "in generic code, add the bound `L::Transport: transport::Receives`"
)]
pub trait Receives: Transport {}

/// The I/O of [`Vfd`](crate::Vfd) and [`QueuedVfd`](crate::QueuedVfd).
pub trait BlockingTransport: Transport {
    /// Starts one byte on its way. After an error the byte may or may not have arrived.
    fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Self::Error>>;

    /// Pushes out what is buffered.
    fn flush(&mut self) -> Result<Attempt, LinkError<Self::Error>> {
        Ok(Attempt::Done)
    }

    /// Takes a byte from the module if there is one, without waiting for it.
    fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Self::Error>> {
        let _ = port;
        Ok(None)
    }
}

/// The I/O of [`AsyncVfd`](crate::AsyncVfd): [`BlockingTransport`] with `await`.
#[cfg(feature = "async")]
#[allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, futures need not be Send"
)]
pub trait AsyncTransport: Transport {
    /// Starts one byte on its way. After an error the byte may or may not have arrived.
    async fn write(&mut self, byte: u8, port: &Port) -> Result<Attempt, LinkError<Self::Error>>;

    /// Pushes out what is buffered.
    async fn flush(&mut self) -> Result<Attempt, LinkError<Self::Error>> {
        Ok(Attempt::Done)
    }

    /// Takes a byte from the module if there is one, without waiting for it.
    async fn read(&mut self, port: &Port) -> Result<Option<u8>, LinkError<Self::Error>> {
        let _ = port;
        Ok(None)
    }
}
